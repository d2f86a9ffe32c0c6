import { add, distance, length, ORIGIN, type Vec3 } from '../../../geometry/math/vector.js';
import { displacement } from '../code/movable.js';
import { roundTo, stepFor } from '../snapping/rounding.js';
import { withCoordinate } from '../snapping/surface.js';
import type { DragHandle } from './handles.js';
import { write } from './present.js';
import type { ToolContext } from './tool.js';

let gestures = 0;

/** One drag of a handle, or one run of key presses on it. It edits the program as it goes, as one step of undo. */
export class Gesture {
  /** The text as the gesture has left it. */
  source: string;
  readonly #context: ToolContext;
  readonly #group = `gesture ${++gestures}`;
  readonly #steps: readonly number[];
  /** What earlier gestures have added to the movable's numbers, and what this one has. */
  readonly #earlier: Vec3;
  #amounts = ORIGIN;

  /** It can carry on from the `previous` gesture on the same movable, before the picture has caught up with that. */
  constructor(
    context: ToolContext,
    readonly handle: DragHandle,
    previous?: Gesture,
  ) {
    this.#context = context;
    this.#earlier = previous ? add(previous.#earlier, previous.#amounts) : ORIGIN;
    this.source = context.bench.work.source;
    const { origin, axes } = handle.movable;
    this.#steps = axes.map((axis) => stepFor(context.stage.millimetresPerPixel(origin) / length(axis)));
  }

  /** Where the thing was when the gesture began. */
  get start(): Vec3 {
    const { origin, axes } = this.handle.movable;
    return add(origin, displacement(axes, this.#earlier));
  }

  get position(): Vec3 {
    return add(this.start, displacement(this.handle.movable.axes, this.#amounts));
  }

  /** Takes an amount for each of the handle's axes. A number that is computed stays as it is. */
  moveTo(wanted: readonly number[]): void {
    const { axes, movable } = this.handle;
    const amounts = axes.reduce(
      (all, axis, k) =>
        movable.computed[axis] ? all : withCoordinate(all, axis, roundTo(wanted[k], this.#steps[axis])),
      ORIGIN,
    );
    if (distance(amounts, this.#amounts) === 0) return;
    if (length(amounts) === 0) return this.cancel();
    const rewrite = movable.moveBy(add(this.#earlier, amounts));
    [this.#amounts, this.source] = [amounts, rewrite.source];
    write(this.#context, rewrite, this.#group);
  }

  nudge(steps: readonly number[]): void {
    this.moveTo(this.handle.axes.map((axis, k) => this.#amounts[axis] + steps[k] * this.#steps[axis]));
  }

  /** Puts everything back, and leaves nothing to undo or redo. */
  cancel(): void {
    const { source, written } = this.handle.movable.moveBy(this.#earlier);
    [this.#amounts, this.source] = [ORIGIN, source];
    this.#context.bench.retract(this.#group);
    this.#context.bench.select(written, 'viewer');
  }
}
