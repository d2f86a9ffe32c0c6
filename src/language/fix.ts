import type { Message } from '../messages/message.js';
import type { Span } from './source.js';

/** Replaces a stretch of a source. An empty span inserts. */
export interface TextEdit extends Span {
  readonly text: string;
}

/** A change that mends what a diagnostic is about. It suits only the very source that was diagnosed. */
export interface Fix {
  /** What its button says. */
  readonly label: Message;
  /** In order, and not overlapping. */
  readonly edits: readonly TextEdit[];
}

export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const { start, end, text } of edits) {
    result += source.slice(copied, start) + text;
    copied = end;
  }
  return result + source.slice(copied);
}
