/** Adds a shape to what there is so far, or takes one away. */
export interface CsgEdit<Shape> {
  readonly adds: boolean;
  readonly shape: Shape;
}

/** Booleans on some kind of shape. They leave their operands usable. */
export interface Booleans<Shape> {
  union(a: Shape, b: Shape): Shape;
  difference(a: Shape, b: Shape): Shape;
}

/** What a run of edits does to any shape: it takes one thing away, and then adds another. */
interface NetEdit<Shape> {
  readonly removed?: Shape;
  readonly added?: Shape;
}

/**
 * The shape that edits make from nothing, or undefined if none adds.
 *
 * Applied one by one, each edit would work on all that came before, which takes quadratic time. But any run of edits
 * comes to one removal and one addition, so the two halves of the list are worked out apart, and then joined.
 */
export function applyEdits<Shape>(
  edits: readonly CsgEdit<Shape>[],
  { union, difference }: Booleans<Shape>,
): Shape | undefined {
  const either = (a?: Shape, b?: Shape) => (a && b ? union(a, b) : (a ?? b));

  /** At the start of the list there is nothing to remove from. */
  function netOf(from: number, to: number): NetEdit<Shape> {
    if (to - from === 1)
      return edits[from].adds ? { added: edits[from].shape } : { removed: edits[from].shape };
    const middle = (from + to) >> 1;
    const [first, second] = [netOf(from, middle), netOf(middle, to)];
    const left = first.added && second.removed ? difference(first.added, second.removed) : first.added;
    return {
      removed: from === 0 ? undefined : either(first.removed, second.removed),
      added: either(left, second.added),
    };
  }

  return edits.length > 0 ? netOf(0, edits.length).added : undefined;
}
