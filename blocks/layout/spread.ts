import type { BoardPoint } from '../model/block-node.js';

export const MARGIN = 24;
/** Stacks are never nearer than this, so that they cannot look joined. A stack's number fits in it. */
export const CLEARANCE = 24;
/** Leaves room for one more block, so that a stack can gain a line without moving the next. */
const GAP = CLEARANCE + 48;

export interface StackBox<At = BoardPoint> {
  readonly at: At;
  readonly width: number;
  readonly height: number;
}

/** Stacks run from top to bottom, and in the direction of reading at the same height. */
export const byRunningOrder = (a: BoardPoint, b: BoardPoint): number => a.y - b.y || a.x - b.x;

const crowds = (a: StackBox, b: StackBox): boolean =>
  a.at.x < b.at.x + b.width + CLEARANCE &&
  b.at.x < a.at.x + a.width + CLEARANCE &&
  a.at.y < b.at.y + b.height + CLEARANCE &&
  b.at.y < a.at.y + a.height + CLEARANCE;

const below = ({ at, height }: StackBox) => Math.ceil(at.y + height + GAP);
const beside = ({ at, width }: StackBox) => Math.ceil(at.x + width + CLEARANCE);

/** Moves a box clear of the others. It goes only down or along, so it never comes to run before one of them. */
function clearOf(
  others: readonly StackBox[],
  box: StackBox,
  goesAlong: (box: StackBox, other: StackBox) => boolean,
) {
  for (;;) {
    const other = others.find((each) => crowds(box, each));
    if (!other) return box;
    const { x, y } = box.at;
    box = { ...box, at: goesAlong(box, other) ? { x: beside(other), y } : { x, y: below(other) } };
  }
}

/** Whether a stack is more beside another than under it. */
const standsBeside = ({ at }: StackBox, other: StackBox): boolean =>
  at.x > other.at.x + other.width / 2 && beside(other) - at.x < below(other) - at.y;

/** Places the stack that runs after those placed so far. It moves only if it has no place or crowds one of them. */
export function placeNext(placed: readonly StackBox[], extent: StackBox<BoardPoint | null>): StackBox {
  const above = placed.at(-1);
  const x = extent.at?.x ?? above?.at.x ?? MARGIN;
  let y = extent.at?.y ?? MARGIN;
  if (above && (!extent.at || byRunningOrder(above.at, { x, y }) >= 0)) y = below(above);
  return clearOf(placed, { ...extent, at: { x, y } }, standsBeside);
}

/** A loose value steps aside, since over a stack it would look plugged in, and under one it would be lost. */
export const placeLoose = (placed: readonly StackBox[], box: StackBox): StackBox =>
  clearOf(placed, box, () => true);
