import type { Token } from '../../src/language/tree.js';
import { everyPiece, type Piece } from '../piece.js';
import { hasLineBreak, lastLine, OFF } from './spelling.js';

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

function readRun(source: string, run: readonly Token[], read: (code: string) => Piece[]): [Token, Disabled][] {
  const indent = markedIndent(source, run[0])!;
  let code = '';
  const lineEnds = run.map((token, index) => {
    code += (index > 0 ? source.slice(run[index - 1].end, token.start) : indent) + token.text.slice(OFF.length);
    return code.length;
  });
  const lineAt = (offset: number) => lineEnds.findIndex((lineEnd) => offset <= lineEnd);
  const inSource = (offset: number) => run[0].start - indent.length + offset + OFF.length * (lineAt(offset) + 1);

  const pieces = read(code);
  const firstLines = [...pieces.map(({ spelling }) => lineAt(spelling!.span.start)), run.length];
  const startsLine = (index: number) => index === 0 || index === pieces.length || hasLineBreak(pieces[index].spelling!.lead);
  return pieces.flatMap((piece, index) => {
    // Switching the block off must give back just these lines. Any others stay plain comments.
    const hasOwnLines = startsLine(index) && startsLine(index + 1) && lastLine(piece.spelling!.lead) === indent;
    if (!hasOwnLines || piece.type === 'comment' || piece.disabled) return [];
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
export function findDisabled(source: string, comments: readonly Token[], read: (code: string) => Piece[]): Map<Token, Disabled> {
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
