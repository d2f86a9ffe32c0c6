import type { PrintLayer } from './layers.js';

/**
 * A region of a layer, as the chords of parallel scan lines that lie in it: start, end, start, end… The lines are laid
 * end to end, so comparing two regions is one merge of two sorted lists.
 */
export type Hatch = readonly number[];

/** In radians. The first is near the 45° at which slicers fill. */
const SCAN_ANGLES = [0.73, 1.17, 0.35];
/** A side within this angle of the scan lines is seldom crossed by one. No more than a small share may be. */
const GRAZING = { angle: 0.1, share: 0.12 };
const LAYERS_FOR_ANGLE = 16;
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
  readonly #cos: number;
  readonly #sin: number;
  readonly #firstLine: number;
  readonly #lineLength: number;

  constructor(layers: readonly PrintLayer[]) {
    const angle = scanAngleFor(layers);
    this.#cos = Math.cos(angle);
    this.#sin = Math.sin(angle);
    let [left, right, low, high] = [Infinity, -Infinity, Infinity, -Infinity];
    for (const { outlines } of layers) {
      for (const { points } of outlines) {
        for (let i = 0; i < points.length; i += 2) {
          left = Math.min(left, this.#along(points, i));
          right = Math.max(right, this.#along(points, i));
          low = Math.min(low, this.#across(points, i));
          high = Math.max(high, this.#across(points, i));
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
    const lineAt = (points: Float64Array, i: number) =>
      (this.#across(points, i) - this.#firstLine) / this.pitch;
    for (const { points } of outlines) {
      for (let i = 0, last = points.length - 2; i < points.length; last = i, i += 2) {
        const from = lineAt(points, last);
        const to = lineAt(points, i);
        if (Math.ceil(from) === Math.ceil(to)) continue;
        const start = this.#along(points, last);
        const step = (this.#along(points, i) - start) / (to - from);
        const slant = Math.sqrt(1 + (step / this.pitch) ** 2);
        for (let line = Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++)
          crossings.push({ at: line * this.#lineLength + start + step * (line - from), slant });
      }
    }
    return crossings.sort((a, b) => a.at - b.at);
  }

  #along(points: Float64Array, i: number): number {
    return points[i] * this.#cos + points[i + 1] * this.#sin;
  }

  #across(points: Float64Array, i: number): number {
    return points[i + 1] * this.#cos - points[i] * this.#sin;
  }
}

function scanAngleFor(layers: readonly PrintLayer[]): number {
  const stride = Math.ceil(layers.length / LAYERS_FOR_ANGLE);
  const outlines = layers.flatMap((layer, index) => (index % stride === 0 ? layer.outlines : []));
  const allowed = GRAZING.share * outlines.reduce((sum, { perimeter }) => sum + perimeter, 0);
  const grazing = SCAN_ANGLES.map((angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    let length = 0;
    for (const { points } of outlines) {
      for (let i = 0, last = points.length - 2; i < points.length; last = i, i += 2) {
        const [x, y] = [points[i] - points[last], points[i + 1] - points[last + 1]];
        const along = Math.abs(x * cos + y * sin);
        if (Math.abs(y * cos - x * sin) < GRAZING.angle * along) length += along;
      }
    }
    return Math.max(length, allowed);
  });
  return SCAN_ANGLES[grazing.indexOf(Math.min(...grazing))];
}

function intersect(a: Hatch, b: Hatch): Hatch {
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

/** For each hatch, what it shares with those after it, `count` in all. Doubling the runs takes few merges. */
export function intersectRuns(hatches: readonly Hatch[], count: number): readonly Hatch[] {
  let runs = hatches;
  for (let covered = 1; covered < count; covered *= 2) {
    const step = Math.min(covered, count - covered);
    runs = runs.slice(step).map((later, index) => intersect(runs[index], later));
  }
  return runs;
}

export function without(a: Hatch, b: Hatch): Hatch {
  if (b.length === 0) return a;
  const left: number[] = [];
  for (let i = 0, j = 0; i < a.length; i += 2) {
    let start = a[i];
    for (; j < b.length && b[j] < a[i + 1]; j += 2) {
      if (b[j] > start) left.push(start, b[j]);
      start = Math.max(start, b[j + 1]);
      if (start > a[i + 1]) break;
    }
    if (start < a[i + 1]) left.push(start, a[i + 1]);
  }
  return left;
}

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
