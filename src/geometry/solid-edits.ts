import { requireNear } from './limits.js';
import { compose, IDENTITY, transformPositions, translation } from './matrix.js';
import { boundsOf } from './model/bounds.js';
import { kernel } from './model/kernel.js';
import { tallyOf, transformSolid, unionOf } from './recipes.js';
import type { Matrix, Mesh, Solid, Vec3 } from './solid.js';
import type { Job } from './solidifiers/job.js';
import { solidWithin } from './solidifiers/skinned.js';
import { mix, pointAt, setPoint, times } from './vector.js';

interface Member {
  readonly mesh: Mesh;
  readonly sheet: boolean;
}

/** The meshes that a solid is a union of, where they are. Only carving and the like need the kernel. */
function membersOf(whole: Solid): Member[] {
  const members: Member[] = [];
  const waiting: [Solid, Matrix][] = [[whole, IDENTITY]];
  for (const [given, matrix] of waiting) {
    const solid = given.kind === 'draft' ? given.resolve() : given;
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
export function distorted(solid: Solid, move: (point: Vec3) => Vec3, { site, reserve }: Job): Solid {
  reserve(tallyOf(solid).triangles);
  return unionOf(
    membersOf(solid).map(({ mesh, sheet }) => {
      const { positions } = mesh;
      for (let i = 0; 3 * i < positions.length; i++) setPoint(positions, i, move(pointAt(positions, i)));
      positions.forEach(requireNear);
      return sheet ? { kind: 'sheet', mesh, site } : solidWithin(mesh, site);
    }),
  );
}
