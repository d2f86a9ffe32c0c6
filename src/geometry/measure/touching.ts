import { AabbTree } from '../math/aabb-tree.js';
import { type Bounds, boundsOf } from '../math/bounds.js';
import { along, cross, dot, length, pointAt, subtract, type Vec3 } from '../math/vector.js';
import { cornersOf } from '../mesh/faces.js';
import type { TriangleMesh } from '../mesh/mesh.js';
import { findShells } from '../mesh/shells.js';
import { weldExact } from '../mesh/weld-exact.js';
import { Interior } from './interior.js';

/** A direction that follows no edge or diagonal of a usual model. */
const ASKEW: Vec3 = [0.3183, 0.5772, 0];

/** A closed mesh with its box, which settles most questions of contact. */
export interface BoxedMesh {
  readonly mesh: TriangleMesh;
  readonly bounds: Bounds;
}

export const boxed = (mesh: TriangleMesh): BoxedMesh => ({ mesh, bounds: boundsOf([mesh.positions])! });

/** Whether two solids overlap, or come within about `gap` of each other. One that is loose in the other's hollow does not. */
export function areTouching(a: BoxedMesh, b: BoxedMesh, gap: number): boolean {
  const isApart = (axis: number) =>
    a.bounds.min[axis] > b.bounds.max[axis] + gap || b.bounds.min[axis] > a.bounds.max[axis] + gap;
  if ([0, 1, 2].some(isApart)) return false;
  return surfacesMeet(a.mesh, b.mesh, gap) || isBuried(a.mesh, b.mesh, gap) || isBuried(b.mesh, a.mesh, gap);
}

function surfacesMeet(a: TriangleMesh, b: TriangleMesh, gap: number): boolean {
  return treeOf(a, gap).somePair(treeOf(b, 0), (i, j) => facesMeet(cornersOf(a, i), cornersOf(b, j), gap));
}

const treeOf = ({ positions, triangles }: TriangleMesh, margin: number) =>
  new AabbTree(positions, triangles, 3, margin);

/** The separating axis test: two faces are apart if their shadows on some line are. */
function facesMeet(a: readonly Vec3[], b: readonly Vec3[], gap: number): boolean {
  const separates = (axis: Vec3) => {
    const [ofA, ofB] = [a, b].map((corners) => corners.map((corner) => dot(corner, axis)));
    const between = Math.max(Math.min(...ofA) - Math.max(...ofB), Math.min(...ofB) - Math.max(...ofA));
    return between > gap * length(axis);
  };
  const sides = [a, b].map((corners) => corners.map((corner, k) => subtract(corners[(k + 1) % 3], corner)));
  const normals = sides.map(([first, second]) => cross(first, second));
  return !(
    normals.some(separates) ||
    sides[0].some((side) => sides[1].some((other) => separates(cross(side, other)))) ||
    sides.some((own, face) => own.some((side) => separates(side) || separates(cross(side, normals[face]))))
  );
}

/** With the surfaces apart, each shell is wholly inside or outside, so one point near it answers for it. */
function isBuried({ positions, triangles }: TriangleMesh, around: TriangleMesh, gap: number): boolean {
  const interior = new Interior(around);
  const { shellOf } = findShells({ positions, triangles: weldExact({ positions, triangles }) });
  const tried = new Set<object>();
  for (let face = 0; face < triangles.length / 3; face++) {
    if (tried.has(shellOf(face))) continue;
    tried.add(shellOf(face));
    if (interior.contains(along(pointAt(positions, triangles[3 * face]), ASKEW, gap))) return true;
  }
  return false;
}
