import { diagnosticAt } from '../diagnostic.js';
import { is } from '../lexer.js';
import { limits } from '../limits.js';
import type { Node, Token } from '../tree.js';
import type { Opening, Reader, ParseError } from './reader.js';
import { acceptCloser, readBody } from './statements.js';

/** More than anyone reads. */
const MOST_DIAGNOSTICS = 100;

/** The reader's state where a statement began. */
interface Mark {
  readonly index: number;
  readonly depth: number;
  readonly openings: number;
  readonly braces: number;
  readonly salvage: number;
}

export function markOf({ index, depth, openings, braces, salvage }: Reader): Mark {
  return { index, depth, openings: openings.length, braces: braces.length, salvage: salvage.length };
}

/** Reports a broken statement, moves past it, and gives the nodes that stand in its place. */
export function recover(reader: Reader, mark: Mark, error: ParseError): Node[] {
  const { reason, span } = error;
  // An array may span lines, so a broken one runs to its `}`.
  const [arrayEnd = 0] = reader.braces.splice(mark.braces);
  if (!error.betweenLines) reader.index = Math.max(reader.index, arrayEnd);
  if (reader.diagnostics.length < MOST_DIAGNOSTICS) {
    reader.diagnostics.push(diagnosticAt(span, reason));
  }
  // Too deep to go on: every line from here would only say the same.
  if (mark.depth >= limits.nesting) return abandon(reader, mark);

  if (!error.betweenLines) {
    reader.skipLine();
    reader.depth = mark.depth + 1;
    const opening = reader.openings.slice(mark.openings).findLast((open) => hasBody(reader, open));
    if (opening) readOrphanedBodies(reader, opening);
  }
  reader.depth = mark.depth;
  reader.openings.length = mark.openings;
  return salvagedNodes(reader, mark);
}

function abandon(reader: Reader, mark: Mark): Node[] {
  reader.index = reader.tokens.length - 1;
  reader.depth = mark.depth;
  reader.openings.length = mark.openings;
  const last = reader.tokens.findLast((token) => token.kind !== 'newline')!;
  return [{ kind: 'error', start: reader.tokens[mark.index].start, end: last.end }];
}

/** Guesses whether a broken header was meant to have lines under it. */
function hasBody(reader: Reader, opening: Opening): boolean {
  if (opening.closers.length > 0) return true;
  const { token, indent } = reader.nextLine();
  return (
    indent > opening.indent || token.kind === 'newline' || (indent === opening.indent && is(token, 'end'))
  );
}

/** Reads on to a broken construct's `end`, so that it neither closes something else nor is a second error. */
function readOrphanedBodies(reader: Reader, opening: Opening): void {
  const closers = ['else', 'around', 'end'];
  while (!opening.closed) {
    readBody(reader, opening, closers);
    if (!closers.some((word) => acceptCloser(reader, opening, word))) return;
    reader.skipLine();
  }
}

/** The good statements inside a broken one, with an error node for each of its other lines. */
function salvagedNodes(reader: Reader, mark: Mark): Node[] {
  let nodes: Node[] = [];
  let next = mark.index;
  for (const { statements, from, to } of reader.salvage.slice(mark.salvage)) {
    nodes = extended(extended(nodes, errorLines(reader.tokens.slice(next, from))), statements);
    next = to;
  }
  return extended(nodes, errorLines(reader.tokens.slice(next, reader.index)));
}

function errorLines(tokens: readonly Token[]): Node[] {
  const lines: { kind: 'error'; start: number; end: number }[] = [];
  tokens.forEach(({ kind, start, end }, i) => {
    if (kind === 'newline') return;
    if (i === 0 || tokens[i - 1].kind === 'newline') lines.push({ kind: 'error', start, end });
    else lines[lines.length - 1].end = end;
  });
  return lines;
}

/** Concatenates, in place if `more` is the shorter. A long body passes through here for each broken construct round it. */
export function extended(nodes: Node[], more: readonly Node[]): Node[] {
  if (more.length > nodes.length) return nodes.concat(more);
  for (const node of more) nodes.push(node);
  return nodes;
}
