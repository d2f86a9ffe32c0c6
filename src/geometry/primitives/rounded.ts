import type { BuildContext } from '../csg/build-context.js';
import type { Solid } from '../csg/solid.js';
import { cosSin, type Vec3 } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import { joinRings, type Level, regularPolygon, type Ring } from '../mesh/rings.js';
import { requireSides } from '../support/limits.js';
import { cuboid } from './shapes.js';

/** As a share of a shape's size: a flat or a gap narrower than this is left out. */
const NEGLIGIBLE = 1e-4;

/** A torus's section, anticlockwise. Where it would cross the axis, it is cut off there. */
function torusSection(radius: number, thickness: number, corners: number): Level[] {
  const circle = regularPolygon(corners).map(([cos, sin], corner): Level => {
    const out = radius + thickness * cos;
    const onAxis = Math.abs(out) < NEGLIGIBLE * thickness;
    // A hole that only just closes would pinch the surface to a point, so it is closed a little further.
    const pinches = corner === corners / 2 && Math.abs(out) < 10 * NEGLIGIBLE * thickness;
    return [pinches ? -10 * NEGLIGIBLE * thickness : onAxis ? 0 : out, thickness * (1 + sin)];
  });
  return circle.flatMap(([out, z], corner): Level[] => {
    const [nextOut, nextZ] = circle[(corner + 1) % corners];
    const kept: Level[] = out >= 0 ? [[out, z]] : [];
    return out * nextOut < 0 ? [...kept, [0, z + ((nextZ - z) * out) / (out - nextOut)]] : kept;
  });
}

/** Lies on the origin. A rod too fat to leave a hole gives the space that it sweeps. */
export function torus(
  radius: number,
  thickness: number,
  sides: number,
  colour: Vec3,
  { site, reserve }: BuildContext,
): Solid {
  requireSides(sides);
  // A multiple of four gives the rod its full height and width.
  const corners = 4 * Math.ceil(sides / 8);
  reserve(2 * sides * corners);
  const mesh = new MeshBuilder(sides * corners);
  const around = regularPolygon(sides);
  const rings = torusSection(radius, thickness, corners).map(([out, z]): Ring =>
    out === 0
      ? Array<number>(sides).fill(mesh.vertexAt(0, 0, z, colour))
      : around.map(([x, y]) => mesh.vertexAt(out * x, out * y, z, colour)),
  );
  rings.forEach((ring, i) => joinRings(mesh, ring, rings[(i + 1) % rings.length]));
  return { kind: 'shell', mesh: mesh.finish(), site };
}

const QUADRANTS = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
] as const;

/** Centred on the origin: the eighths of a sphere, moved apart. The radius is at most half of the least size. */
export function roundbox(
  size: Vec3,
  radius: number,
  sides: number,
  colour: Vec3,
  context: BuildContext,
): Solid {
  requireSides(sides);
  if (radius < NEGLIGIBLE * Math.min(...size)) return cuboid(size, colour, context);
  const steps = Math.ceil(sides / 4);
  context.reserve(16 * (steps + 1) ** 2);
  const [x, y, z] = size.map((side) => (side / 2 - radius > NEGLIGIBLE * side ? side / 2 - radius : 0));
  const mesh = new MeshBuilder(8 * (steps + 1) ** 2);
  // Eighths that are not moved apart share their vertices, and the faces between them fall away.
  const known = new Map<string, number>();
  const vertexAt = (...point: Vec3) => {
    const key = point.join();
    if (!known.has(key)) known.set(key, mesh.vertex(point, colour));
    return known.get(key)!;
  };
  const quarter = Array.from({ length: steps + 1 }, (_, step) => (90 * step) / steps);
  const rings = [-1, 1].flatMap((half) =>
    quarter.map((degrees): Ring => {
      const [out, up] = cosSin(half < 0 ? degrees - 90 : degrees);
      return QUADRANTS.flatMap(([east, north], quadrant) =>
        quarter.map((turn) => {
          const [cos, sin] = cosSin(90 * quadrant + turn);
          return vertexAt(
            east * x + radius * out * cos,
            north * y + radius * out * sin,
            half * z + radius * up,
          );
        }),
      );
    }),
  );
  for (let i = 1; i < rings.length; i++) joinRings(mesh, rings[i - 1], rings[i]);
  const [bottom, top] = [rings[0], rings.at(-1)!].map((pole) =>
    QUADRANTS.map((_, k) => pole[k * quarter.length]),
  );
  mesh.quad(bottom[3], bottom[2], bottom[1], bottom[0]);
  mesh.quad(top[0], top[1], top[2], top[3]);
  return { kind: 'shell', mesh: mesh.finish(), site: context.site };
}
