import type { Fix, TextEdit } from '../../language/fix.js';
import { message } from '../../messages/message.js';

/** More would not fit on a button. */
const LONGEST_SHOWN = 30;

/** A fix whose button shows the new code, if that is short. */
export function changeTo(code: string, ...edits: TextEdit[]): Fix {
  const isShort = code.length <= LONGEST_SHOWN && !code.includes('\n');
  return { label: isShort ? message('fix-change', { code }) : message('fix-mend'), edits };
}

export const add = (code: string, ...edits: TextEdit[]): Fix => ({
  label: message('fix-add', { code }),
  edits,
});

export const takeOut = (code: string, ...edits: TextEdit[]): Fix => ({
  label: message('fix-take-out', { code }),
  edits,
});
