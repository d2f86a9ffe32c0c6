import { everyPiece, isLiteral, newId, type Board, type Piece, type Stack } from '../piece.js';
import type { BlockLayout } from './format.js';
import { align, identified, linesOf, statementsOf } from './lines.js';

/** Blockly slows with the square of a stack's height, so long text is cut up: at a blank line if there is one. */
const LONG_STACK = 14;
const LONGEST_STACK = 28;
/** Even a stack that a layout asks for is cut up past this. */
export const LONGEST_COLUMN = 400;

const startsParagraph = (piece: Piece) => piece.spelling!.lead.split(/\r\n?|\n/).length > 2;

/** Stacks for statements that have no places yet. Each function stands alone, under its comments. */
function split(pieces: readonly Piece[]): Stack[] {
  const opensFunction = pieces.map(({ type }) => type === 'define');
  for (let index = pieces.length - 1; index > 0; index--) {
    if (!opensFunction[index] || pieces[index - 1].type !== 'comment' || startsParagraph(pieces[index]))
      continue;
    [opensFunction[index - 1], opensFunction[index]] = [true, false];
  }
  const stacks: Stack[] = [];
  let height = 0;
  pieces.forEach((piece, index) => {
    const full = height >= (startsParagraph(piece) ? LONG_STACK : LONGEST_STACK);
    if (index === 0 || full || opensFunction[index] || pieces[index - 1].type === 'define') {
      stacks.push({ pieces: [], at: null });
      height = 0;
    }
    stacks.at(-1)!.pieces.push(piece);
    height += statementsOf([piece]).length;
  });
  return stacks;
}

/** The old stack of each statement. A new one joins the stack above, unless it opens the paragraph below. */
function stackNumbers(pieces: readonly Piece[], known: readonly (number | undefined)[]): number[] {
  const numbers = [...known];
  for (let index = pieces.length - 1; index >= 0; index--) {
    if (numbers[index] === undefined || known[index] === undefined) continue;
    let first = index;
    while (first > 0 && known[first - 1] === undefined && !startsParagraph(pieces[first])) first--;
    if (first === 0 || startsParagraph(pieces[first])) numbers.fill(numbers[index], first, index);
  }
  let above = numbers.find((number) => number !== undefined) ?? 0;
  return numbers.map((number) => (above = number ?? above));
}

function restack(
  pieces: readonly Piece[],
  layout: BlockLayout,
  oldLines: ReadonlyMap<Piece, number>,
): Stack[] {
  const known = pieces.map((piece) => {
    // A new loop round old statements stays where they were.
    const line = statementsOf([piece]).find((each) => oldLines.has(each));
    return line && layout.stacks.findLastIndex((stack) => stack.line <= oldLines.get(line)!);
  });
  const numbers = stackNumbers(pieces, known);
  const stacks: Stack[] = [];
  pieces.forEach((piece, index) => {
    if (numbers[index] !== numbers[index - 1]) {
      stacks.push({ pieces: [], at: layout.stacks[numbers[index]]?.at ?? null });
    }
    stacks.at(-1)!.pieces.push(piece);
  });
  return stacks.flatMap((stack) => {
    const added = stack.pieces.filter((piece) => !oldLines.has(piece)).length;
    const grown = statementsOf(stack.pieces).some((each) => !oldLines.has(each));
    if (added < LONGEST_STACK && stack.pieces.length <= LONGEST_COLUMN)
      return [grown ? { ...stack, grown } : stack];
    return split(stack.pieces).map((part, index) => (index === 0 ? { ...part, at: stack.at, grown } : part));
  });
}

/** Gives newly read pieces the ids, places and folds that they had when the layout was made, whatever changed since. */
export function arrange(pieces: Piece[], layout: BlockLayout | null): Board {
  const parked = structuredClone(layout?.parked ?? []);
  const taken = new Set<string>();
  const claim = (piece: Piece, wanted: string | undefined) => {
    piece.id = wanted && !taken.has(wanted) ? wanted : newId();
    taken.add(piece.id);
  };
  const statements = statementsOf(pieces);
  const lines = linesOf(statements);
  const pairing = align(layout?.lines ?? [], lines);
  const collapsed = new Set(layout?.collapsed);
  const oldLines = new Map<Piece, number>();
  let unchanged = 0;
  statements.forEach((statement, index) => {
    const [, head, ...ids] = layout?.lines[pairing[index]] ?? [];
    if (head !== undefined) oldLines.set(statement, pairing[index]);
    if (head === lines[index][1]) unchanged++;
    identified(statement).forEach((piece, place) => {
      claim(piece, ids[place]);
      if (collapsed.has(piece.id)) piece.collapsed = true;
    });
  });
  for (const piece of everyPiece(parked.map((each) => each.piece)))
    if (!isLiteral(piece)) claim(piece, piece.id);

  const isOtherProgram = unchanged === 0 && statements.length > 2;
  return { stacks: layout && !isOtherProgram ? restack(pieces, layout, oldLines) : split(pieces), parked };
}
