import type { Bounds } from './bounds.js';
import type { Vec3 } from './vector.js';

const LEAF_SIZE = 4;

interface Branch {
  /** Least x, y, z and then greatest x, y, z. */
  readonly box: readonly number[];
  readonly from: number;
  readonly to: number;
  readonly halves?: readonly [Branch, Branch];
}

/** A hierarchy of axis-aligned bounding boxes. It finds the few items that may meet each other, or a ray. */
export class AabbTree {
  readonly #boxes: Float64Array;
  readonly #order: Uint32Array;
  readonly #root: Branch;

  /** Each item is `size` consecutive `indices` of points; its box is widened by `margin`. */
  constructor(positions: ArrayLike<number>, indices: ArrayLike<number>, size: number, margin: number) {
    const count = indices.length / size;
    this.#boxes = new Float64Array(6 * count);
    for (let item = 0; item < count; item++) {
      for (let axis = 0; axis < 3; axis++) {
        let least = Infinity;
        let greatest = -Infinity;
        for (let k = 0; k < size; k++) {
          least = Math.min(least, positions[3 * indices[size * item + k] + axis]);
          greatest = Math.max(greatest, positions[3 * indices[size * item + k] + axis]);
        }
        this.#boxes[6 * item + axis] = least - margin;
        this.#boxes[6 * item + axis + 3] = greatest + margin;
      }
    }
    this.#order = new Uint32Array(count).map((_, item) => item);
    this.#root = this.#branch(0, count);
  }

  /** Visits each item whose box a ray passes through, within `reach` of its start. */
  searchAlong(start: Vec3, direction: Vec3, reach: number, visit: (item: number) => void): void {
    const [boxes, order] = [this.#boxes, this.#order];
    const isHit = (box: ArrayLike<number>, at: number) => {
      let enter = 0;
      let leave = reach;
      for (let axis = 0; axis < 3; axis++) {
        const a = (box[at + axis] - start[axis]) / direction[axis];
        const b = (box[at + axis + 3] - start[axis]) / direction[axis];
        enter = Math.max(enter, Math.min(a, b));
        leave = Math.min(leave, Math.max(a, b));
      }
      return enter <= leave;
    };
    const search = ({ box, halves, from, to }: Branch): void => {
      if (!isHit(box, 0)) return;
      if (halves) return halves.forEach(search);
      for (let i = from; i < to; i++) if (isHit(boxes, 6 * order[i])) visit(order[i]);
    };
    search(this.#root);
  }

  /** Whether an item whose box comes within `distance` of some bounds, along each axis, passes the test. */
  someNear({ min, max }: Bounds, distance: number, test: (item: number) => boolean): boolean {
    const [boxes, order] = [this.#boxes, this.#order];
    const near = [
      min[0] - distance,
      min[1] - distance,
      min[2] - distance,
      max[0] + distance,
      max[1] + distance,
      max[2] + distance,
    ];
    const search = ({ box, halves, from, to }: Branch): boolean => {
      if (!overlap(box, 0, near, 0)) return false;
      if (halves) return search(halves[0]) || search(halves[1]);
      for (let i = from; i < to; i++)
        if (overlap(boxes, 6 * order[i], near, 0) && test(order[i])) return true;
      return false;
    };
    return search(this.#root);
  }

  /** Visits each pair of items whose boxes overlap, once. */
  forEachPair(visit: (a: number, b: number) => void): void {
    const [boxes, order] = [this.#boxes, this.#order];
    const meet = (a: Branch, b: Branch): void => {
      if (!overlap(a.box, 0, b.box, 0)) return;
      if (a === b && a.halves) {
        meet(a.halves[0], a.halves[0]);
        meet(a.halves[0], a.halves[1]);
        meet(a.halves[1], a.halves[1]);
      } else if (a.halves && a.to - a.from >= b.to - b.from) {
        meet(a.halves[0], b);
        meet(a.halves[1], b);
      } else if (b.halves) {
        meet(a, b.halves[0]);
        meet(a, b.halves[1]);
      } else {
        for (let i = a.from; i < a.to; i++) {
          for (let j = a === b ? i + 1 : b.from; j < b.to; j++) {
            if (overlap(boxes, 6 * order[i], boxes, 6 * order[j])) visit(order[i], order[j]);
          }
        }
      }
    };
    meet(this.#root, this.#root);
  }

  /** Whether an item of this tree and one of the other have boxes that overlap, and pass the test. */
  somePair(other: AabbTree, test: (own: number, others: number) => boolean): boolean {
    const meet = (a: Branch, b: Branch): boolean => {
      if (!overlap(a.box, 0, b.box, 0)) return false;
      if (a.halves && a.to - a.from >= b.to - b.from) return a.halves.some((half) => meet(half, b));
      if (b.halves) return b.halves.some((half) => meet(a, half));
      for (const i of this.#order.subarray(a.from, a.to)) {
        for (const j of other.#order.subarray(b.from, b.to)) {
          if (overlap(this.#boxes, 6 * i, other.#boxes, 6 * j) && test(i, j)) return true;
        }
      }
      return false;
    };
    return meet(this.#root, other.#root);
  }

  #branch(from: number, to: number): Branch {
    const [boxes, order] = [this.#boxes, this.#order];
    const box = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
    for (let i = from; i < to; i++) {
      for (let axis = 0; axis < 3; axis++) {
        box[axis] = Math.min(box[axis], boxes[6 * order[i] + axis]);
        box[axis + 3] = Math.max(box[axis + 3], boxes[6 * order[i] + axis + 3]);
      }
    }
    if (to - from <= LEAF_SIZE) return { box, from, to };
    const middle = this.#partition(from, to, box);
    return { box, from, to, halves: [this.#branch(from, middle), this.#branch(middle, to)] };
  }

  /** Splits at the middle of the longest side, or evenly where that would be lopsided. */
  #partition(from: number, to: number, box: readonly number[]): number {
    const [boxes, order] = [this.#boxes, this.#order];
    const sides = [box[3] - box[0], box[4] - box[1], box[5] - box[2]];
    const axis = sides.indexOf(Math.max(...sides));
    const centre = (item: number) => boxes[6 * item + axis] + boxes[6 * item + axis + 3];
    let middle = from;
    for (let i = from; i < to; i++) {
      const item = order[i];
      if (centre(item) >= box[axis] + box[axis + 3]) continue;
      order[i] = order[middle];
      order[middle++] = item;
    }
    return Math.min(middle - from, to - middle) > (to - from) / 16 ? middle : (from + to) >> 1;
  }
}

function overlap(a: ArrayLike<number>, i: number, b: ArrayLike<number>, j: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (a[i + axis] > b[j + axis + 3] || b[j + axis] > a[i + axis + 3]) return false;
  }
  return true;
}
