import type { Vec2 } from 'manifold-3d';
import { AabbTree } from '../math/aabb-tree.js';
import type { FaceSource } from '../mesh/welded-mesh.js';
import type { PrismEdit } from './prism.js';

/** A stretch of a wall, up to `end`, that comes from one source. */
export interface WallStretch {
  readonly end: Vec2;
  readonly source: FaceSource;
}

/** Finds which of a slab's prisms each wall of their boolean came from, which Clipper2 does not tell. */
export class WallSources {
  /** Every side of every prism, turned to run the way that a wall from it would. */
  readonly #sides: { from: Vec2; to: Vec2; source: FaceSource }[] = [];
  readonly #tree: AabbTree | undefined;
  readonly #first: FaceSource;
  readonly #tolerance: number;

  constructor(edits: readonly PrismEdit[], tolerance: number) {
    this.#tolerance = tolerance;
    this.#first = edits[0].source;
    if (edits.every(({ source }) => source === this.#first)) return;
    for (const { outlines, adds, source } of edits) {
      for (const outline of outlines) {
        outline.forEach((point, i) => {
          const next = outline[(i + 1) % outline.length];
          this.#sides.push(adds ? { from: point, to: next, source } : { from: next, to: point, source });
        });
      }
    }
    const ends = this.#sides.flatMap(({ from, to }) => [...from, 0, ...to, 0]);
    this.#tree = new AabbTree(ends, [...Array(2 * this.#sides.length).keys()], 2, tolerance);
  }

  /** Where several prisms have a side in the same place, the wall is the latest one's. */
  along(from: Vec2, to: Vec2): WallStretch[] {
    if (!this.#tree) return [{ end: to, source: this.#first }];
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    const pointAt = (distance: number): Vec2 =>
      distance === length ? to : [from[0] + distance * dx, from[1] + distance * dy];
    const distanceOf = ([x, y]: Vec2) =>
      Math.min(Math.max((x - from[0]) * dx + (y - from[1]) * dy, 0), length);

    const overlaps: { start: number; end: number; side: number }[] = [];
    this.#tree.searchAlong([...from, 0], [dx, dy, 0], length, (side) => {
      const [start, end] = [distanceOf(this.#sides[side].from), distanceOf(this.#sides[side].to)];
      if (end > start && this.#liesOn(side, pointAt(start)) && this.#liesOn(side, pointAt(end)))
        overlaps.push({ start, end, side });
    });
    overlaps.sort((a, b) => b.side - a.side);

    const stretches: WallStretch[] = [];
    let start = 0;
    for (const end of Float64Array.from([
      length,
      ...overlaps.flatMap((each) => [each.start, each.end]),
    ]).sort()) {
      if (end < length && Math.min(end - start, length - end) <= 4 * this.#tolerance) continue;
      const middle = (start + end) / 2;
      const cover = overlaps.find((each) => each.start <= middle && middle <= each.end);
      const source = cover ? this.#sides[cover.side].source : (stretches.at(-1)?.source ?? this.#first);
      if (stretches.at(-1)?.source === source) stretches.pop();
      stretches.push({ end: pointAt(end), source });
      if ((start = end) === length) break;
    }
    return stretches;
  }

  #liesOn(side: number, [x, y]: Vec2): boolean {
    const { from, to } = this.#sides[side];
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    return Math.abs((x - from[0]) * dy - (y - from[1]) * dx) <= this.#tolerance * Math.hypot(dx, dy);
  }
}
