import { distance, pointAt, type Vec3 } from '../math/vector.js';
import { MeshBuilder } from './builder.js';
import type { Mesh } from './mesh.js';

/** Cells much wider than the tolerance mean that a search seldom has to look in more than one. */
const CELL_WIDTH = 16;

const hash = (x: number, y: number, z: number) =>
  (Math.imul(x, 73856093) ^ Math.imul(y, 19349663) ^ Math.imul(z, 83492791)) >> 1;

/** Collects points in a spatial hash, and merges those that lie within a tolerance of each other. */
export class PointWelder {
  readonly points: Vec3[] = [];
  readonly #newestInCell = new Map<number, number>();
  readonly #olderInCell: number[] = [];
  readonly #tolerance: number;

  constructor(tolerance: number) {
    this.#tolerance = tolerance;
  }

  /** The index in `points` of this one, or of an earlier one within the tolerance. */
  add(point: Vec3): number {
    const found = this.#find(point);
    if (found >= 0) return found;
    const key = hash(this.#cell(point[0]), this.#cell(point[1]), this.#cell(point[2]));
    this.#olderInCell.push(this.#newestInCell.get(key) ?? -1);
    this.#newestInCell.set(key, this.points.length);
    return this.points.push(point) - 1;
  }

  #cell(coordinate: number): number {
    return Math.round(coordinate / (CELL_WIDTH * this.#tolerance));
  }

  #find(point: Vec3): number {
    const tolerance = this.#tolerance;
    for (let x = this.#cell(point[0] - tolerance); x <= this.#cell(point[0] + tolerance); x++) {
      for (let y = this.#cell(point[1] - tolerance); y <= this.#cell(point[1] + tolerance); y++) {
        for (let z = this.#cell(point[2] - tolerance); z <= this.#cell(point[2] + tolerance); z++) {
          for (let i = this.#newestInCell.get(hash(x, y, z)) ?? -1; i >= 0; i = this.#olderInCell[i]) {
            if (distance(this.points[i], point) <= tolerance) return i;
          }
        }
      }
    }
    return -1;
  }
}

/** Merges vertices that are within `tolerance`, and drops unused ones and the triangles that collapse. */
export function weldNearby({ positions, colors, triangles }: Mesh, tolerance: number): Mesh {
  const welder = new PointWelder(tolerance);
  const welded = new MeshBuilder(positions.length / 3, triangles.length / 3);
  const numbers = new Int32Array(positions.length / 3).fill(-1);
  const renumber = (vertex: number) => {
    if (numbers[vertex] < 0) {
      const point = pointAt(positions, vertex);
      numbers[vertex] = welder.add(point);
      if (numbers[vertex] === welded.vertexCount) welded.vertex(point, pointAt(colors, vertex));
    }
    return numbers[vertex];
  };
  for (let i = 0; i < triangles.length; i += 3) {
    welded.triangle(renumber(triangles[i]), renumber(triangles[i + 1]), renumber(triangles[i + 2]));
  }
  return welded.finish();
}
