import type { LayerOutline, PrintLayer } from './layers.js';

/** The nearest place on a layer's outlines. */
export interface Rim {
  readonly x: number;
  readonly y: number;
  readonly distance: number;
  /** The outline's direction there, at length 1. The plastic is on its left. */
  readonly alongX: number;
  readonly alongY: number;
  readonly outline: LayerOutline;
}

const SIDES_IN_LEAF = 8;
/** A direction that no drawing is likely to line up with. */
const [PROBE_X, PROBE_Y] = [Math.cos(0.7231), Math.sin(0.7231)];

/**
 * Answers questions about places in one layer. Sides that follow each other lie near each other, so a binary tree of
 * boxes over them in their own order needs no sorting. Node `n` has the children `2n` and `2n + 1`.
 */
export class LayerMap {
  /** Four numbers each: where it starts, and its x and y extent. */
  readonly #sides: Float64Array;
  readonly #outlines: LayerOutline[] = [];
  /** Least x, y and greatest x, y of each node. */
  readonly #boxes: Float64Array;
  readonly #firstLeaf: number;
  readonly #stack = new Int32Array(64);
  readonly #work: { steps: number };

  /** Every box and side that a question looks at is counted in `work`. */
  constructor({ outlines }: PrintLayer, work: { steps: number }) {
    this.#work = work;
    const sides = (this.#sides = new Float64Array(
      outlines.reduce((sum, { points }) => sum + 2 * points.length, 0),
    ));
    for (const outline of outlines) {
      const { points } = outline;
      for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
        const at = 4 * this.#outlines.length;
        sides[at] = points[from];
        sides[at + 1] = points[from + 1];
        sides[at + 2] = points[to] - points[from];
        sides[at + 3] = points[to + 1] - points[from + 1];
        if (sides[at + 2] !== 0 || sides[at + 3] !== 0) this.#outlines.push(outline);
      }
    }
    const count = this.#outlines.length;
    this.#firstLeaf = 2 ** Math.ceil(Math.log2(Math.max(1, count / SIDES_IN_LEAF)));
    const boxes = (this.#boxes = new Float64Array(8 * this.#firstLeaf));
    for (let i = 0; i < boxes.length; i++) boxes[i] = i % 4 < 2 ? Infinity : -Infinity;
    for (let axis = 0; axis < 2; axis++) {
      for (let side = 0; side < count; side++) {
        const at = 4 * (this.#firstLeaf + Math.floor(side / SIDES_IN_LEAF)) + axis;
        const from = sides[4 * side + axis];
        const to = from + sides[4 * side + 2 + axis];
        boxes[at] = Math.min(boxes[at], from, to);
        boxes[at + 2] = Math.max(boxes[at + 2], from, to);
      }
      for (let node = this.#firstLeaf - 1; node > 0; node--) {
        boxes[4 * node + axis] = Math.min(boxes[8 * node + axis], boxes[8 * node + 4 + axis]);
        boxes[4 * node + 2 + axis] = Math.max(boxes[8 * node + 2 + axis], boxes[8 * node + 6 + axis]);
      }
    }
  }

  /** Null in an empty layer. */
  nearestRim(x: number, y: number): Rim | null {
    const sides = this.#sides;
    const stack = this.#stack;
    let least = Infinity;
    let nearest = -1;
    let nearestShare = 0;
    stack[0] = 1;
    for (let depth = 1; depth > 0; this.#work.steps++) {
      const node = stack[--depth];
      if (this.#squaredGap(node, x, y) >= least) continue;
      if (node < this.#firstLeaf) {
        const nearer = this.#squaredGap(2 * node, x, y) < this.#squaredGap(2 * node + 1, x, y) ? 0 : 1;
        stack[depth++] = 2 * node + 1 - nearer;
        stack[depth++] = 2 * node + nearer;
        continue;
      }
      const first = SIDES_IN_LEAF * (node - this.#firstLeaf);
      for (let side = first; side < Math.min(first + SIDES_IN_LEAF, this.#outlines.length); side++) {
        const ux = x - sides[4 * side];
        const uy = y - sides[4 * side + 1];
        const dx = sides[4 * side + 2];
        const dy = sides[4 * side + 3];
        const share = Math.max(0, Math.min(1, (ux * dx + uy * dy) / (dx * dx + dy * dy)));
        const squared = (ux - share * dx) ** 2 + (uy - share * dy) ** 2;
        if (squared >= least) continue;
        least = squared;
        nearest = side;
        nearestShare = share;
      }
    }
    if (nearest < 0) return null;
    const dx = sides[4 * nearest + 2];
    const dy = sides[4 * nearest + 3];
    const length = Math.sqrt(dx * dx + dy * dy);
    return {
      x: sides[4 * nearest] + nearestShare * dx,
      y: sides[4 * nearest + 1] + nearestShare * dy,
      distance: Math.sqrt(least),
      alongX: dx / length,
      alongY: dy / length,
      outline: this.#outlines[nearest],
    };
  }

  /**
   * How far a ray of unit direction goes until it crosses an outline: negative if it then leaves the plastic, and
   * Infinity if it crosses none within `reach`.
   */
  cast(x: number, y: number, rayX: number, rayY: number, reach: number): number {
    const sides = this.#sides;
    const boxes = this.#boxes;
    const stack = this.#stack;
    const perX = 1 / (rayX || 1e-30);
    const perY = 1 / (rayY || 1e-30);
    let found = Infinity;
    stack[0] = 1;
    for (let depth = 1; depth > 0; this.#work.steps++) {
      const node = stack[--depth];
      const enterX = (boxes[4 * node + (perX > 0 ? 0 : 2)] - x) * perX;
      const leaveX = (boxes[4 * node + (perX > 0 ? 2 : 0)] - x) * perX;
      const enterY = (boxes[4 * node + (perY > 0 ? 1 : 3)] - y) * perY;
      const leaveY = (boxes[4 * node + (perY > 0 ? 3 : 1)] - y) * perY;
      if (Math.max(0, enterX, enterY) > Math.min(reach, leaveX, leaveY) + 1e-9) continue;
      if (node < this.#firstLeaf) {
        stack[depth++] = 2 * node;
        stack[depth++] = 2 * node + 1;
        continue;
      }
      const first = SIDES_IN_LEAF * (node - this.#firstLeaf);
      for (let side = first; side < Math.min(first + SIDES_IN_LEAF, this.#outlines.length); side++) {
        const ux = sides[4 * side] - x;
        const uy = sides[4 * side + 1] - y;
        const dx = sides[4 * side + 2];
        const dy = sides[4 * side + 3];
        const turn = rayX * dy - rayY * dx;
        const share = (ux * rayY - uy * rayX) / turn;
        const distance = (ux * dy - uy * dx) / turn;
        if (!(share >= -1e-9 && share <= 1 + 1e-9 && distance > 0 && distance < reach)) continue;
        reach = distance;
        found = turn > 0 ? -distance : distance;
      }
    }
    return found;
  }

  contains(x: number, y: number): boolean {
    return this.cast(x, y, PROBE_X, PROBE_Y, Number.MAX_VALUE) < 0;
  }

  /** How near the corners of another layer's outline come to this layer's plastic: 0 if one is on it. */
  gapTo({ points }: LayerOutline): number {
    let gap = Infinity;
    for (let i = 0; i < points.length && gap > 0; i += 2) {
      const [x, y] = [points[i], points[i + 1]];
      gap = this.contains(x, y) ? 0 : Math.min(gap, this.nearestRim(x, y)?.distance ?? Infinity);
    }
    return gap;
  }

  #squaredGap(node: number, x: number, y: number): number {
    const boxes = this.#boxes;
    const dx = Math.max(0, boxes[4 * node] - x, x - boxes[4 * node + 2]);
    const dy = Math.max(0, boxes[4 * node + 1] - y, y - boxes[4 * node + 3]);
    return dx * dx + dy * dy;
  }
}

const NO_LAYER: PrintLayer = { outlines: [], area: 0, perimeter: 0 };
const MOST_STEPS = 40_000_000;

/** A model's layers, each mapped when it is first asked about, with one limit on the work of all their questions. */
export class LayerStack {
  readonly layers: readonly PrintLayer[];
  readonly layerHeight: number;
  readonly #maps = new Map<number, LayerMap>();
  readonly #work = { steps: 0 };

  constructor(layers: readonly PrintLayer[], layerHeight: number) {
    this.layers = layers;
    this.layerHeight = layerHeight;
  }

  get exhausted(): boolean {
    return this.#work.steps > MOST_STEPS;
  }

  mapOf(layer: number): LayerMap {
    let map = this.#maps.get(layer);
    if (!map) this.#maps.set(layer, (map = new LayerMap(this.layers[layer] ?? NO_LAYER, this.#work)));
    return map;
  }
}
