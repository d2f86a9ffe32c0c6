import { suggestionFor, type Head } from './look.js';
import { everyPiece, newId, type Piece } from './piece.js';
import { readProgram, type Libraries } from './text/read.js';

/** New blocks for the last statement of some Madeup text; the lines before it may define what it uses. */
export function statementFrom(source: string, libraries?: Libraries): Piece {
  const piece = readProgram(source, libraries).pieces.at(-1)!;
  for (const each of everyPiece([piece])) each.id = newId();
  return piece;
}

/** New blocks for a value. */
export const valueFrom = (source: string): Piece | null => statementFrom(`(${source})`).sockets.VALUE ?? null;

export function suggestedValue(head: Head, socket: string): Piece | null {
  const text = suggestionFor(head, socket);
  if (text === undefined) return null;
  // Only in its setting is a list of three numbers read as a colour.
  return head.type === 'setting'
    ? statementFrom(`${head.shape.name} = ${text}`).sockets.VALUE
    : valueFrom(text);
}
