import type { BoardPoint } from '../model/block-node.js';

export const MARGIN = 24;
/** A little more than one block, so that a stack can gain a line without moving the next. */
const GAP = 52;

export interface StackBox<At = BoardPoint> {
  readonly at: At;
  readonly width: number;
  readonly height: number;
  /** It has become taller or been moved, so it may now cover a stack that the child had left clear of it. */
  readonly grown: boolean;
}

/** Stacks run from top to bottom, and in the direction of reading at the same height. */
export const byRunningOrder = (a: BoardPoint, b: BoardPoint): number => a.y - b.y || a.x - b.x;

/** Places the stack that runs after those placed so far. It moves only if it has no place or has been covered. */
export function placeNext(placed: readonly StackBox[], extent: StackBox<BoardPoint | null>): StackBox {
  const above = placed.at(-1);
  const below = ({ at, height }: StackBox) => Math.round(at.y + height + GAP);
  const x = extent.at?.x ?? above?.at.x ?? MARGIN;
  let y = extent.at?.y ?? MARGIN;
  if (above && (!extent.at || byRunningOrder(above.at, { x, y }) >= 0)) y = below(above);
  for (const other of placed) {
    const beside = x >= other.at.x + other.width || other.at.x >= x + extent.width;
    if (!beside && y < other.at.y + other.height && (other.grown || y !== extent.at?.y)) y = below(other);
  }
  return { ...extent, at: { x, y }, grown: extent.grown || y !== extent.at?.y };
}
