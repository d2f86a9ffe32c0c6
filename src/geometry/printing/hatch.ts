import type { PrintLayer } from './layers.js';

/**
 * A region of a layer, as the chords of parallel scan lines that lie in it: start, end, start, end… The lines are laid
 * end to end, so comparing two regions is one merge of two sorted lists.
 */
export type Hatch = readonly number[];

/** Near the 45° at which slicers fill, and along no side of a usual shape. */
const [COS, SIN] = [Math.cos(0.73), Math.sin(0.73)];
/** The scan lines of all layers together, so a low model gets more in each. */
const LINES_IN_ALL = 10_000;
const FEWEST_LINES = 32;
/** In millimetres. */
const FINEST_PITCH = 0.3;

interface Crossing {
  readonly at: number;
  /** How far the line runs for each millimetre that it gets from the outline. */
  readonly slant: number;
}

/** Lays the same scan lines over each layer of a model. */
export class Hatcher {
  /** The distance between lines. */
  readonly pitch: number;
  readonly #firstLine: number;
  readonly #lineLength: number;

  constructor(layers: readonly PrintLayer[]) {
    let [left, right, low, high] = [Infinity, -Infinity, Infinity, -Infinity];
    for (const { outlines } of layers) {
      for (const { points } of outlines) {
        for (let i = 0; i < points.length; i += 2) {
          left = Math.min(left, alongOf(points, i));
          right = Math.max(right, alongOf(points, i));
          low = Math.min(low, acrossOf(points, i));
          high = Math.max(high, acrossOf(points, i));
        }
      }
    }
    this.pitch = Math.max(FINEST_PITCH, (high - low) / Math.max(FEWEST_LINES, LINES_IN_ALL / layers.length));
    this.#firstLine = low + this.pitch / 2;
    this.#lineLength = right - left + 4 * this.pitch;
  }

  /** The whole layer, and what is left of it `inset` from its outlines. */
  cut(layer: PrintLayer, inset: number): { whole: Hatch; inside: Hatch } {
    const crossings = this.#crossings(layer);
    const inside: number[] = [];
    for (let i = 1; i < crossings.length; i += 2) {
      const start = crossings[i - 1].at + inset * crossings[i - 1].slant;
      const end = crossings[i].at - inset * crossings[i].slant;
      if (start < end) inside.push(start, end);
    }
    return { whole: crossings.map(({ at }) => at), inside };
  }

  /** About how many patches a nozzle fills one by one: the chords that follow on from none in the line before. */
  countPatches(hatch: Hatch): number {
    let patches = 0;
    for (let i = 0, before = 0; i < hatch.length; i += 2) {
      while (hatch[before + 1] + this.#lineLength + this.pitch < hatch[i]) before += 2;
      if (hatch[before] + this.#lineLength - this.pitch > hatch[i + 1]) patches++;
      else before += 2;
    }
    return patches;
  }

  #crossings({ outlines }: PrintLayer): Crossing[] {
    const crossings: Crossing[] = [];
    const lineAt = (points: ArrayLike<number>, i: number) =>
      (acrossOf(points, i) - this.#firstLine) / this.pitch;
    for (const { points } of outlines) {
      for (let i = 0, last = points.length - 2; i < points.length; last = i, i += 2) {
        const from = lineAt(points, last);
        const to = lineAt(points, i);
        if (Math.ceil(from) === Math.ceil(to)) continue;
        const start = alongOf(points, last);
        const step = (alongOf(points, i) - start) / (to - from);
        const slant = Math.sqrt(1 + (step / this.pitch) ** 2);
        for (let line = Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++)
          crossings.push({ at: line * this.#lineLength + start + step * (line - from), slant });
      }
    }
    return crossings.sort((a, b) => a.at - b.at);
  }
}

const alongOf = (points: ArrayLike<number>, i: number) => points[i] * COS + points[i + 1] * SIN;
const acrossOf = (points: ArrayLike<number>, i: number) => points[i + 1] * COS - points[i] * SIN;

export function intersect(a: Hatch, b: Hatch): Hatch {
  const both: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const start = Math.max(a[i], b[j]);
    const end = Math.min(a[i + 1], b[j + 1]);
    if (start < end) both.push(start, end);
    if (a[i + 1] < b[j + 1]) i += 2;
    else j += 2;
  }
  return both;
}

export const without = (a: Hatch, b: Hatch): Hatch => intersect(a, [-Infinity, ...b, Infinity]);

export function withoutSlivers(hatch: Hatch, least: number): Hatch {
  const kept: number[] = [];
  for (let i = 0; i < hatch.length; i += 2)
    if (hatch[i + 1] - hatch[i] >= least) kept.push(hatch[i], hatch[i + 1]);
  return kept;
}

/** Lengthens both ends of each chord. */
export function widen(hatch: Hatch, margin: number): Hatch {
  const widened: number[] = [];
  for (let i = 0; i < hatch.length; i += 2) {
    if (widened.length > 0 && widened.at(-1)! >= hatch[i] - margin) widened.pop();
    else widened.push(hatch[i] - margin);
    widened.push(hatch[i + 1] + margin);
  }
  return widened;
}

export function lengthOf(hatch: Hatch): number {
  let length = 0;
  for (let i = 0; i < hatch.length; i += 2) length += hatch[i + 1] - hatch[i];
  return length;
}
