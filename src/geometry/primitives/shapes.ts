import type { BuildContext } from '../csg/build-context.js';
import type { Solid } from '../csg/solid.js';
import type { Vec3 } from '../math/vector.js';
import {
  type ConvexPolygon,
  type Level,
  regularPolygon,
  stackRings,
  uvSphere,
  uvSphereTriangles,
} from '../mesh/rings.js';
import { requireSides } from '../support/limits.js';

/** Centred on the origin. */
export function cuboid([x, y, z]: Vec3, colour: Vec3, { site, reserve }: BuildContext): Solid {
  reserve(12);
  const base: ConvexPolygon = [
    [x / 2, y / 2],
    [-x / 2, y / 2],
    [-x / 2, -y / 2],
    [x / 2, -y / 2],
  ];
  const levels = [-z / 2, z / 2].map((height): Level => [1, height]);
  return { kind: 'shell', mesh: stackRings(base, levels, colour), site, thickness: Math.min(x, y, z) };
}

/** Stands on the origin, along z. Either radius may be 0, but not both. */
export function cone(
  height: number,
  radii: readonly [bottom: number, top: number],
  sides: number,
  colour: Vec3,
  { site, reserve }: BuildContext,
): Solid {
  requireSides(sides);
  reserve(4 * sides);
  const levels = radii.map((radius, end): Level => [radius, end * height]);
  const mesh = stackRings(regularPolygon(sides), levels, colour);
  return { kind: 'shell', mesh, site, thickness: Math.min(height, 2 * Math.max(...radii)) };
}

/** Centred on the origin, with its poles on z. An even number of bands gives it an equator of the full radius. */
export function sphere(radius: number, sides: number, colour: Vec3, { site, reserve }: BuildContext): Solid {
  requireSides(sides);
  const bands = 2 * Math.ceil(sides / 4);
  reserve(uvSphereTriangles(sides, bands));
  return { kind: 'shell', mesh: uvSphere(radius, sides, bands, colour), site, thickness: 2 * radius };
}
