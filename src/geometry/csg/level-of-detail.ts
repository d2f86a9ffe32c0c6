import { type Matrix, mostStretch } from '../math/matrix.js';
import type { Mesh } from '../mesh/mesh.js';

/** A model has very many round shapes when they come to this many triangles: about 30 balls, or 500 cylinders. */
export const MANY_ROUND_TRIANGLES = 120_000;
/** In millimetres: the furthest that using fewer sides may move a surface. */
const MOST_DEVIATION = 0.05;

/** A stand-in for a mesh, with fewer triangles and the same volume. */
export interface CoarseMesh {
  /** The furthest apart that the two surfaces are. */
  readonly deviation: number;
  make(): Mesh;
}

/** Keyed by the mesh itself, so that one made from it by moving its vertices has no stand-in. */
const standIns = new WeakMap<Mesh, CoarseMesh & { made?: Mesh }>();

export function withCoarseMesh(mesh: Mesh, coarse: CoarseMesh): Mesh {
  standIns.set(mesh, coarse);
  return mesh;
}

export const hasCoarseMesh = (mesh: Mesh): boolean => standIns.has(mesh);

/** The mesh's stand-in if it has one that is close enough under this transform, or else the mesh. */
export function coarsened(mesh: Mesh, matrix: Matrix): Mesh {
  const coarse = standIns.get(mesh);
  if (!coarse || coarse.deviation * mostStretch(matrix) > MOST_DEVIATION) return mesh;
  return (coarse.made ??= coarse.make());
}
