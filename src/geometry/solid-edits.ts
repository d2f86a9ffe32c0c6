import type { BuildContext } from './csg/build-context.js';
import { tallyOf, transformSolid, unionOf } from './csg/operations.js';
import type { Solid } from './csg/solid.js';
import { boundsOf } from './math/bounds.js';
import { compose, IDENTITY, type Matrix, transformPositions, translation } from './math/matrix.js';
import { add, mix, ORIGIN, pointAt, setPoint, times, type Vec3 } from './math/vector.js';
import type { Mesh } from './mesh/mesh.js';
import { kernel } from './model/kernel.js';
import { solidWithin } from './solidifiers/enclosed.js';
import { requireNear } from './support/limits.js';

interface Member {
  readonly mesh: Mesh;
  readonly sheet: boolean;
}

/** The meshes that a solid is a union of, where they are. Only carving and the like need the kernel. */
function membersOf(whole: Solid): Member[] {
  const members: Member[] = [];
  const waiting: [Solid, Matrix][] = [[whole, IDENTITY]];
  for (const [given, matrix] of waiting) {
    const solid = given.kind === 'deferred' ? given.resolve() : given;
    if (given.kind === 'union') for (const operand of given.operands) waiting.push([operand, matrix]);
    else if (given.kind === 'transformed') waiting.push([given.operand, compose(given.matrix, matrix)]);
    else {
      const mesh = 'mesh' in solid ? solid.mesh : kernel().evaluate(solid);
      if (!mesh) continue;
      const positions = transformPositions(matrix, mesh.positions);
      members.push({ mesh: { ...mesh, positions }, sheet: solid.kind === 'sheet' });
    }
  }
  return members;
}

/** Moves the middle of a solid's box to the origin. */
export function centredSolid(solid: Solid): Solid {
  const box = boundsOf(membersOf(solid).map(({ mesh }) => mesh.positions));
  return box ? transformSolid(solid, translation(times(mix(box.min, box.max, 0.5), -1))) : solid;
}

/** Moves each vertex. The result may be turned inside out or pushed through itself, and is still a solid. */
export function distorted(solid: Solid, move: (point: Vec3) => Vec3, { site, reserve }: BuildContext): Solid {
  reserve(tallyOf(solid).triangles);
  return unionOf(
    membersOf(solid).map(({ mesh, sheet }) => {
      const { positions } = mesh;
      // Adding the origin turns -0 into 0, which a function such as `atan2` would tell apart.
      for (let i = 0; 3 * i < positions.length; i++)
        setPoint(positions, i, move(add(pointAt(positions, i), ORIGIN)));
      positions.forEach(requireNear);
      return sheet ? { kind: 'sheet', mesh, site } : solidWithin(mesh, site);
    }),
  );
}
