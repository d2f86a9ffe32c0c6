import { type Bounds, boundsOf, sizeOf } from '../math/bounds.js';
import type { Coordinates, Vec3 } from '../math/vector.js';
import type { Mesh, TriangleMesh } from '../mesh/mesh.js';

/** The steps of a low-discrepancy sequence, which spreads points evenly: inverse powers of the root of x⁴ = x + 1. */
const SPREAD = [0.8191725134, 0.6710436067, 0.5497004779];
const MOST_COLUMNS = 200_000;

/** Says quickly whether a point is inside a closed mesh, by the faces straight above it. */
export class Interior<Shape extends TriangleMesh<Coordinates> = Mesh> {
  readonly bounds: Bounds;
  readonly #size: Vec3;
  readonly #side: number;
  readonly #cells: number[][];

  constructor(readonly mesh: Shape) {
    const { positions, triangles } = mesh;
    this.bounds = boundsOf([positions])!;
    this.#size = sizeOf(this.bounds);
    this.#side = Math.min(64, Math.ceil(Math.sqrt(triangles.length / 12)));
    this.#cells = Array.from({ length: this.#side ** 2 }, () => []);
    for (let first = 0; first < triangles.length; first += 3) {
      const [xs, ys] = [0, 1].map((axis) =>
        [0, 1, 2].map((k) => this.#cell(positions[3 * triangles[first + k] + axis], axis)),
      );
      const [right, top] = [Math.max(...xs), Math.max(...ys)];
      for (let x = Math.min(...xs); x <= right; x++) {
        for (let y = Math.min(...ys); y <= top; y++) this.#cells[x * this.#side + y].push(first);
      }
    }
  }

  contains([x, y, z]: Vec3): boolean {
    const { min, max } = this.bounds;
    if (x < min[0] || x > max[0] || y < min[1] || y > max[1] || z < min[2] || z > max[2]) return false;
    return this.#crossings(x, y).filter((height) => height > z).length % 2 === 1;
  }

  /** About `count` points spread through the solid, the same ones every time. */
  samples(count: number): Vec3[] {
    const points: Vec3[] = [];
    const { min } = this.bounds;
    for (let n = 1; points.length < count && n < MOST_COLUMNS; n++) {
      const [x, y, z] = SPREAD.map((step) => (n * step) % 1);
      const [atX, atY] = [min[0] + x * this.#size[0], min[1] + y * this.#size[1]];
      const heights = this.#crossings(atX, atY).sort((a, b) => a - b);
      for (let i = 1; i < heights.length; i += 2)
        points.push([atX, atY, heights[i - 1] + z * (heights[i] - heights[i - 1])]);
    }
    return points;
  }

  #cell(coordinate: number, axis: number): number {
    const share = (coordinate - this.bounds.min[axis]) / this.#size[axis];
    return Math.min(this.#side - 1, Math.floor(share * this.#side));
  }

  #crossings(x: number, y: number): number[] {
    const heights = [];
    for (const first of this.#cells[this.#cell(x, 0) * this.#side + this.#cell(y, 1)]) {
      const crossing = crossingOf(this.mesh, first, x, y);
      if (crossing) heights.push(crossing.height);
    }
    return heights;
  }
}

/** Where the upright line through x, y meets the face that starts at corner `first`, and whether that faces up. */
function crossingOf(
  { positions: p, triangles }: TriangleMesh<Coordinates>,
  first: number,
  x: number,
  y: number,
) {
  const a = 3 * triangles[first];
  const b = 3 * triangles[first + 1];
  const c = 3 * triangles[first + 2];
  const u = (p[b] - x) * (p[c + 1] - y) - (p[c] - x) * (p[b + 1] - y);
  const v = (p[c] - x) * (p[a + 1] - y) - (p[a] - x) * (p[c + 1] - y);
  const w = (p[a] - x) * (p[b + 1] - y) - (p[b] - x) * (p[a + 1] - y);
  if (!(u * v > 0 && u * w > 0)) return null;
  return { height: (u * p[a + 2] + v * p[b + 2] + w * p[c + 2]) / (u + v + w), facesUp: u > 0 };
}

/** How many of a mesh's shells hold a point. They may overlap. It tries every face, so it suits only a few points. */
export function windingAbout(mesh: TriangleMesh<Coordinates>, [x, y, z]: Vec3): number {
  let winding = 0;
  for (let first = 0; first < mesh.triangles.length; first += 3) {
    const crossing = crossingOf(mesh, first, x, y);
    if (crossing && crossing.height > z) winding += crossing.facesUp ? 1 : -1;
  }
  return winding;
}
