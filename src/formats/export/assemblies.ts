import { type Bounds, boundsOf } from '../../geometry/math/bounds.js';
import { translation } from '../../geometry/math/matrix.js';
import { UnionFind } from '../../geometry/math/union-find.js';
import type { Vec3 } from '../../geometry/math/vector.js';
import { areTouching, boxed } from '../../geometry/measure/touching.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import { transformMesh } from '../../geometry/model/transform-for-export.js';

/** The solids of parts that touch, directly or through others. A slicer must move them as one. */
export type Assembly = readonly PartMesh[];

/** In millimetres. A narrower gap is no clearance: a printer closes it. */
const TOUCHING = 0.05;
/** Left between an assembly that is moved aside and the others. */
const SPACING = 5;

export function findAssemblies(solids: readonly PartMesh[]): Assembly[] {
  const boxes = solids.map(boxed);
  const joined = new UnionFind(solids.length);
  boxes.forEach((solid, index) => {
    for (let other = 0; other < index; other++) {
      if (joined.find(index) !== joined.find(other) && areTouching(solid, boxes[other], TOUCHING))
        joined.union(index, other);
    }
  });
  const assemblies = new Map<number, PartMesh[]>();
  solids.forEach((solid, index) => {
    const root = joined.find(index);
    assemblies.set(root, [...(assemblies.get(root) ?? []), solid]);
  });
  return [...assemblies.values()];
}

const boundsAround = (meshes: Assembly): Bounds => boundsOf(meshes.map(({ positions }) => positions))!;
const moved = (assembly: Assembly, offset: Vec3) =>
  assembly.map((mesh) => transformMesh(mesh, translation(offset)));

/**
 * Lowers each assembly that floats, as a slicer will. One that would land in another, as a lid does in its box, goes
 * beside the rest. Those that stand on the bed stay, so that hinges and chains print as they were drawn.
 */
export function setEachOnBed(assemblies: readonly Assembly[]): Assembly[] {
  const floats = (assembly: Assembly) => boundsAround(assembly).min[2] > TOUCHING;
  const standing = assemblies
    .filter((assembly) => !floats(assembly))
    .flatMap((assembly) => assembly.map(boxed));
  let edge = Math.max(...assemblies.map((assembly) => boundsAround(assembly).max[0]));
  return assemblies.map((assembly) => {
    if (!floats(assembly)) return assembly;
    const { min, max } = boundsAround(assembly);
    let lowered = moved(assembly, [0, 0, -min[2]]);
    if (lowered.map(boxed).some((solid) => standing.some((other) => areTouching(solid, other, TOUCHING)))) {
      lowered = moved(assembly, [edge + SPACING - min[0], 0, -min[2]]);
      edge += SPACING + max[0] - min[0];
    }
    standing.push(...lowered.map(boxed));
    return lowered;
  });
}
