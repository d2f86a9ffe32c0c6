import { colourText } from '../../src/builtins/colours.js';
import { hasLineBreak } from '../model/spelling.js';

// A word processor makes a long dash of two short ones.
const LONG_COMMENT = /^(--|—)-/;
const OPENING = /^(--|—)-?/;
const CLOSING = /(--|—)-$/;

/** What a comment says, without its dashes. */
export function commentWords(text: string): string {
  const opened = text.replace(OPENING, '');
  return (LONG_COMMENT.test(text) ? opened.replace(CLOSING, '') : opened).replace(/\r\n?/g, '\n').trim();
}

/** A comment between dashes stays so, since code may follow it on its line. */
function commentText(words: string, was: string): string {
  if (!hasLineBreak(words) && !LONG_COMMENT.test(was)) return `-- ${words}`.trimEnd();
  const safe = words.replace(/-{3,}|—-[-—]*/g, (dashes) => [...dashes].join(' '));
  return hasLineBreak(words) ? `---\n${safe}\n---` : `--- ${safe} ---`;
}

/** A string has no way to hold its own quotes, so they become single ones. */
export const legalString = (typed: string): string => typed.replaceAll('"', "'").replace(/[\r\n]+/g, ' ');

/** Madeup text for a field's value; `was` is the text that it replaces. A note that is emptied goes. */
export function fieldText(field: string, value: string, was = ''): string {
  if (field === 'COMMENT') return commentText(value, was);
  if (field.startsWith('NOTE')) return value && commentText(value, was);
  if (field === 'STRING') return `"${legalString(value)}"`;
  return field === 'COLOUR' ? colourText(value) : value;
}
