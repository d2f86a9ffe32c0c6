import type { Token } from '../../src/language/tree.js';
import { everyPiece, type Piece } from '../piece.js';
import { hasLineBreak, OFF } from './spelling.js';

/** A block that is switched off, and where its last marked line ends. */
export interface Disabled {
  readonly piece: Piece;
  readonly end: number;
}

/** The indent before a marked comment that starts its line; undefined for any other comment. */
function markedIndent(source: string, { text, start }: Token): string | undefined {
  if (!text.startsWith(OFF) || text.slice(OFF.length).trim() === '') return undefined;
  let lineStart = start;
  while (lineStart > 0 && !/[\r\n\ufeff]/.test(source[lineStart - 1])) lineStart--;
  const indent = source.slice(lineStart, start);
  return indent.trim() === '' ? indent : undefined;
}

function readRun(
  source: string,
  run: readonly Token[],
  read: (code: string) => Piece[],
): [Token, Disabled][] {
  const indent = markedIndent(source, run[0])!;
  let code = '';
  const lines = run.map((token, index) => {
    code += index > 0 ? source.slice(run[index - 1].end, token.start) : indent;
    const start = code.length;
    code += token.text.slice(OFF.length);
    return { start, end: code.length };
  });
  const lineAt = (offset: number) => lines.findIndex(({ end }) => offset <= end);
  const inSource = (offset: number) =>
    run[0].start - indent.length + offset + OFF.length * (lineAt(offset) + 1);

  const pieces = read(code);
  const starts = pieces.map(({ spelling }) => spelling!.span.start);
  const firstLines = [...starts.map(lineAt), run.length];
  return pieces.flatMap((piece, index) => {
    // Switching the block off must give back just these lines. Any others stay plain comments.
    const sharesLine = index + 1 < pieces.length && !hasLineBreak(pieces[index + 1].spelling!.lead);
    if (starts[index] !== lines[firstLines[index]].start || sharesLine) return [];
    if (piece.type === 'comment' || piece.disabled) return [];
    for (const { spelling } of everyPiece([piece])) {
      spelling!.span = { start: inSource(spelling!.span.start), end: inSource(spelling!.span.end) };
    }
    const first = run[firstLines[index]];
    piece.spelling!.span = { ...piece.spelling!.span, start: first.start };
    piece.disabled = true;
    return [[first, { piece, end: run[firstLines[index + 1] - 1].end }]];
  });
}

/** Finds the disabled blocks among comments that follow one another, by the comment that each starts with. */
export function findDisabled(
  source: string,
  comments: readonly Token[],
  read: (code: string) => Piece[],
): Map<Token, Disabled> {
  const runs: Token[][] = [];
  let runIndent: string | undefined;
  for (const comment of comments) {
    const indent = markedIndent(source, comment);
    if (indent !== undefined && indent !== runIndent) runs.push([]);
    if (indent !== undefined) runs.at(-1)!.push(comment);
    runIndent = indent;
  }
  return new Map(runs.flatMap((run) => readRun(source, run, read)));
}
