import { UnionFind } from '../math/union-find.js';
import type { Vec3 } from '../math/vector.js';
import type { SurfaceSample } from './surface-samples.js';

const keyOf = (x: number, y: number, z: number): number => (x * 2 ** 17 + y) * 2 ** 17 + z;

/** What to add to a cell's key to get those of the cells up to `range` away, the nearest first. */
function offsetsWithin(range: number): number[] {
  const steps = Array.from({ length: 2 * range + 1 }, (_, index) => index - range);
  return steps
    .flatMap((x) => steps.flatMap((y) => steps.map((z): Vec3 => [x, y, z])))
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))
    .map((offset) => keyOf(...offset));
}

/** Samples, sorted into cubic cells. */
export class SampleGrid<Sample extends SurfaceSample> {
  readonly #cells = new Map<number, Sample[]>();
  readonly #cellSize: number;
  readonly #offsets: number[][] = [];

  constructor(samples: readonly Sample[], cellSize: number) {
    this.#cellSize = cellSize;
    for (const sample of samples) {
      const key = this.#keyAt(sample.point);
      if (!this.#cells.get(key)?.push(sample)) this.#cells.set(key, [sample]);
    }
  }

  /** Whether a sample passes the test. It tries all that are within `distance` of a point, and some further off. */
  someNear(point: Vec3, distance: number, test: (sample: Sample) => boolean): boolean {
    const range = Math.ceil(distance / this.#cellSize);
    const key = this.#keyAt(point);
    return (this.#offsets[range] ??= offsetsWithin(range)).some((offset) =>
      this.#cells.get(key + offset)?.some(test),
    );
  }

  /** The samples of each group of cells that touch. */
  clusters(): Sample[][] {
    const numbers = new Map([...this.#cells.keys()].map((key, index) => [key, index]));
    const groups = new UnionFind(numbers.size);
    const neighbours = offsetsWithin(1).filter((offset) => offset > 0);
    for (const [key, index] of numbers) {
      for (const offset of neighbours) groups.union(index, numbers.get(key + offset) ?? index);
    }
    const clusters = new Map<number, Sample[][]>();
    for (const [key, samples] of this.#cells) {
      const group = groups.find(numbers.get(key)!);
      if (!clusters.get(group)?.push(samples)) clusters.set(group, [samples]);
    }
    return [...clusters.values()].map((cells) => cells.flat());
  }

  #keyAt(point: Vec3): number {
    const size = this.#cellSize;
    return keyOf(Math.floor(point[0] / size), Math.floor(point[1] / size), Math.floor(point[2] / size));
  }
}
