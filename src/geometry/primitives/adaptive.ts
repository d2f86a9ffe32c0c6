import type { BuildContext } from '../csg/build-context.js';
import { withCoarseMesh } from '../csg/level-of-detail.js';
import type { Solid } from '../csg/solid.js';
import { boundsOf } from '../math/bounds.js';
import type { Vec3 } from '../math/vector.js';
import type { Mesh } from '../mesh/mesh.js';
import { cone, sphere } from './shapes.js';

// Round shapes whose number of sides the program left open. In a model with very many, each gives way to one with half
// the sides. That one is a little wider, so that the volume stays, and is kept inside the same box.

/** The area of a regular polygon, as a share of its circle's. A sphere loses about two and a half times as much. */
const fullness = (sides: number) => (sides / (2 * Math.PI)) * Math.sin((2 * Math.PI) / sides);
/** How far the middle of a side is inside its circle, as a share of the radius. */
const sagitta = (sides: number) => 1 - Math.cos(Math.PI / sides);

const meshOf = (solid: Solid) => (solid as Extract<Solid, { kind: 'shell' }>).mesh;

function keptInside(fine: Mesh, coarse: Solid): Mesh {
  const { min, max } = boundsOf([fine.positions])!;
  const mesh = meshOf(coarse);
  return {
    ...mesh,
    positions: mesh.positions.map((value, i) => Math.min(Math.max(value, min[i % 3]), max[i % 3])),
  };
}

/** The stand-in's triangles are not counted against the limit, since it only ever replaces more. */
const uncounted = ({ site }: BuildContext): BuildContext => ({ site, reserve: () => {}, spend: () => {} });

let latestSphere: { readonly key: string; readonly mesh: Mesh } | undefined;

/** A loop nearly always makes the same sphere again, so the latest one's mesh is shared. */
export function adaptiveSphere(radius: number, sides: number, colour: Vec3, context: BuildContext): Solid {
  const key = `${radius} ${sides} ${colour}`;
  if (latestSphere?.key === key) {
    context.reserve(latestSphere.mesh.triangles.length / 3);
    return { kind: 'shell', mesh: latestSphere.mesh, site: context.site };
  }
  const fine = sphere(radius, sides, colour, context);
  const mesh = meshOf(fine);
  const growth = (fullness(sides) / fullness(sides / 2)) ** (2.5 / 3);
  latestSphere = { key, mesh };
  const plain = uncounted(context);
  withCoarseMesh(mesh, {
    // A face's middle sags in two directions. It is lowest beside a corner that the box has held back.
    deviation: radius * (2 * sagitta(sides / 2) - (growth - 1) / 2),
    make: () => keptInside(mesh, sphere(radius * growth, sides / 2, colour, plain)),
  });
  return fine;
}

export function adaptiveCone(
  height: number,
  [bottom, top]: readonly [bottom: number, top: number],
  sides: number,
  colour: Vec3,
  context: BuildContext,
): Solid {
  const fine = cone(height, [bottom, top], sides, colour, context);
  const mesh = meshOf(fine);
  const growth = Math.sqrt(fullness(sides) / fullness(sides / 2));
  withCoarseMesh(mesh, {
    deviation: Math.max(bottom, top) * sagitta(sides / 2),
    make: () =>
      keptInside(mesh, cone(height, [bottom * growth, top * growth], sides / 2, colour, uncounted(context))),
  });
  return fine;
}
