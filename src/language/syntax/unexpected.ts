import { message, type Message } from '../../messages/message.js';
import { shorten } from '../describe.js';
import { BLANK, is } from '../lexer.js';
import type { Node, Token } from '../tree.js';
import { startsValue } from './calls.js';
import type { Reader } from './reader.js';

const UNITS = new Set(['mm', 'cm', 'degrees', 'steps', 'times']);

/** For signs that other languages, or maths books, use. */
const ADVICE_FOR_SIGN: ReadonlyMap<string, Message> = new Map([
  ['#', message('sign-advice-comment')],
  ['//', message('sign-advice-comment')],
  ["'", message('sign-advice-quotes')],
  ['‘', message('sign-advice-quotes')],
  ['’', message('sign-advice-quotes')],
  [';', message('sign-advice-semicolon')],
  ['**', message('sign-advice-power')],
  ['×', message('sign-advice-multiply')],
  ['÷', message('sign-advice-divide')],
  ['\\', message('sign-advice-divide')],
  ['&', message('sign-advice-and')],
  ['!', message('sign-advice-not')],
  ['≠', message('sign-advice-instead', { sign: '!=' })],
  ['≤', message('sign-advice-instead', { sign: '<=' })],
  ['≥', message('sign-advice-instead', { sign: '>=' })],
  ['°', message('sign-advice-degrees')],
]);

function strayCharacter(sign: string): Message {
  if (/[\p{C}\p{M}]/u.test(sign)) return message('stray-character.invisible');
  return message('stray-character', {
    sign,
    advice: ADVICE_FOR_SIGN.get(sign) ?? message('sign-advice-remove'),
  });
}

/** Whether the token is a name that can mean nothing in this program. */
export function isUnknown({ names }: Reader, { kind, value }: Token): boolean {
  const known = names.variables.has(value) || names.functions.has(value) || names.aliases.has(value);
  return kind === 'name' && !known && value !== BLANK;
}

function failIfInvalid(reader: Reader): void {
  const { kind, text, start } = reader.token;
  if (kind !== 'invalid') return;
  if (/^["“”„]/.test(text)) reader.fail(message('unclosed-string'));
  if (/^[-—]/.test(text)) reader.fail(message('unclosed-comment'), { start, end: start + 2 });
  reader.fail(strayCharacter(text));
}

/** A value was wanted and something else came. */
export function failOnMissingValue(reader: Reader): never {
  failIfInvalid(reader);
  const { token } = reader;
  const before: Token | undefined = reader.previous;
  if (reader.at('?')) reader.fail(message('stray-hole'));
  if (reader.at('*') && is(before, '*')) reader.fail(strayCharacter('**'));
  if (reader.at('[')) reader.fail(message('square-array'));
  const assignee: Token | undefined = reader.tokens[reader.index - 2];
  if (reader.at('=') && assignee?.kind === 'name' && /^[-+*/]+$/.test(reader.previous.value)) {
    reader.fail(
      message('compound-assignment', {
        sign: `${reader.previous.value}=`,
        sample: `${shorten(assignee.text)} = ${shorten(assignee.text)} ${reader.previous.value} 1`,
      }),
    );
  }
  if (is(before, ',')) reader.fail(message('missing-value.comma'), before);
  if (before && before.kind !== 'newline')
    reader.fail(message('missing-value', { last: shorten(before.text) }), before);
  reader.fail(reader.at('//') ? strayCharacter('//') : message('bad-start', { text: token.text }));
}

export function failOnUnclosed(reader: Reader, open: Token, closer: string): never {
  const wrongCloser = [')', ']', '}'].some((sign) => reader.at(sign));
  if (reader.atLineEnd || wrongCloser)
    reader.fail(message('unclosed-bracket', { open: open.text, close: closer }), open);
  failOnLeftover(reader);
}

/** The reader is at a `{` without a partner, which an unclosed string on its line may have swallowed. */
export function failOnOpenArray(reader: Reader): never {
  const open = reader.token;
  for (; !reader.atLineEnd; reader.next()) failIfInvalid(reader);
  reader.fail(message('unclosed-bracket', { open: '{', close: '}' }), open);
}

/** Something was complete after `last`, and yet more came. */
export function failOnLeftover(
  reader: Reader,
  last = reader.previous,
  inList = false,
  statement?: Node,
): never {
  failIfInvalid(reader);
  const { token } = reader;
  const callee = statement?.kind === 'call' ? statement.callee.name : undefined;
  if (reader.at('to') && reader.names.functions.has(`${last.text}to`))
    reader.fail(message('split-name', { apart: `${last.text} to`, joined: `${last.text}to` }));
  if (reader.at('to') && callee === 'set') {
    const value = reader.textOf({ start: token.end, end: reader.lastOnLine().end }).trim();
    reader.fail(message('set-to', { sample: shorten(`${last.text} = ${value || 4}`, 80) }));
  }
  if (UNITS.has(token.text) && isUnknown(reader, token)) reader.fail(message('unit', { text: token.text }));
  if (last.kind === 'number' && token.start === last.end && (token.kind === 'name' || is(token, '('))) {
    reader.fail(message('missing-times', { last: shorten(last.text), text: shorten(token.text) }));
  }
  if (token.kind === 'name' && reader.names.functions.get(token.value)?.command && !inList) {
    reader.fail(message('two-statements', { text: token.text }));
  }
  if (startsValue(token) && (inList || (callee && !isUnknown(reader, token))))
    reader.fail(message('missing-comma', { last: shorten(last.text), text: shorten(token.text) }));
  if (reader.at(',') && last.kind === 'number' && reader.peek(1).kind === 'number' && reader.touching) {
    reader.fail(message('decimal-comma', { sample: shorten(`${last.text}.${reader.peek(1).text}`) }));
  }
  if (reader.at('=')) reader.fail(message('cannot-assign'));
  if (reader.at('end') || reader.at('else')) reader.fail(message('closer-on-line', { keyword: token.text }));
  if ([')', ']', '}'].some((sign) => reader.at(sign)))
    reader.fail(message('unopened-bracket', { close: token.text }));
  reader.fail(message('leftover', { last: shorten(last.text), text: shorten(token.text) }));
}
