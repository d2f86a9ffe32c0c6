import type { BuildContext } from './csg/build-context.js';
import { tallyOf, transformSolid, unionOf } from './csg/operations.js';
import type { Solid } from './csg/solid.js';
import { boundsOf } from './math/bounds.js';
import { compose, IDENTITY, type Matrix, transformPositions, translation } from './math/matrix.js';
import { mix, times } from './math/vector.js';
import type { Mesh } from './mesh/mesh.js';
import { type Warp, warped } from './mesh/warp.js';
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

/** One call may use this share of the vertices that the run has to spare, so that later calls have some too. */
const SHARE_OF_SPARE = 1 / 8;

/**
 * Moves each point. The result may be turned inside out or pushed through itself, and is still a solid.
 * New vertices along bent edges come out of `world.spareVertices`.
 */
export function distorted(
  solid: Solid,
  moves: Pick<Warp, 'move' | 'tryMove'>,
  world: { spareVertices: number; readonly trianglesLeft: number },
  { site, reserve }: BuildContext,
): Solid {
  reserve(tallyOf(solid).triangles);
  const members = membersOf(solid);
  const spareVertices = SHARE_OF_SPARE * Math.min(world.spareVertices, world.trianglesLeft);
  const { meshes, tried } = warped(
    members.map(({ mesh }) => mesh),
    { ...moves, spareVertices },
  );
  world.spareVertices -= tried;
  return unionOf(
    meshes.map((mesh, i) => {
      reserve((mesh.triangles.length - members[i].mesh.triangles.length) / 3);
      mesh.positions.forEach(requireNear);
      return members[i].sheet ? { kind: 'sheet', mesh, site } : solidWithin(mesh, site);
    }),
  );
}
