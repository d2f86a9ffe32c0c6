import type { BuildContext } from '../csg/build-context.js';
import type { Solid } from '../csg/solid.js';
import type { Vec3 } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import {
  joinRings,
  type ConvexPolygon,
  type Level,
  regularPolygon,
  stackRings,
  uvSphere,
  uvSphereTriangles,
} from '../mesh/rings.js';
import { requireSides } from '../support/limits.js';

const rectangle = (x: number, y: number): ConvexPolygon => [
  [x / 2, y / 2],
  [-x / 2, y / 2],
  [-x / 2, -y / 2],
  [x / 2, -y / 2],
];

/** Centred on the origin. */
export function cuboid([x, y, z]: Vec3, colour: Vec3, { site, reserve }: BuildContext): Solid {
  reserve(12);
  const levels = [-z / 2, z / 2].map((height): Level => [1, height]);
  return {
    kind: 'shell',
    mesh: stackRings(rectangle(x, y), levels, colour),
    site,
  };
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
  return { kind: 'shell', mesh, site };
}

/** Centred on the origin, with its poles on z. An even number of bands gives it an equator of the full radius. */
export function sphere(radius: number, sides: number, colour: Vec3, { site, reserve }: BuildContext): Solid {
  requireSides(sides);
  const bands = 2 * Math.ceil(sides / 4);
  reserve(uvSphereTriangles(sides, bands));
  return { kind: 'shell', mesh: uvSphere(radius, sides, bands, colour), site };
}

/** A rectangle on the origin that narrows to a ridge along y, which is a tip if it has no length. */
function ridged([x, y, z]: Vec3, ridge: number, colour: Vec3, { site, reserve }: BuildContext): Solid {
  reserve(8);
  const mesh = new MeshBuilder(6, 8);
  const base = rectangle(x, y).map((corner) => mesh.vertexAt(...corner, 0, colour));
  const far = mesh.vertexAt(0, ridge / 2, z, colour);
  const near = ridge > 0 ? mesh.vertexAt(0, -ridge / 2, z, colour) : far;
  joinRings(mesh, base, [far, far, near, near]);
  mesh.quad(base[3], base[2], base[1], base[0]);
  return { kind: 'shell', mesh: mesh.finish(), site };
}

/** Stands on the origin, with its sides along x and y. */
export function pyramid(side: number, height: number, colour: Vec3, context: BuildContext): Solid {
  return ridged([side, side, height], 0, colour, context);
}

/** A triangular prism that stands on the origin, with its ridge along y. */
export function roof(size: Vec3, colour: Vec3, context: BuildContext): Solid {
  return ridged(size, size[1], colour, context);
}
