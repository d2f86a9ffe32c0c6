import { cosSin, type Vec3 } from '../math/vector.js';
import { MeshBuilder } from './builder.js';
import type { Mesh } from './mesh.js';

/** The vertices round one cross-section. One that has shrunk to a point has the same vertex all round. */
export type Ring = readonly number[];

/** Fills the band between two rings. Its faces point outward if they run anticlockwise seen from beyond `to`. */
export function joinRings(mesh: MeshBuilder, from: Ring, to: Ring): void {
  for (let k = 0, previous = from.length - 1; k < from.length; previous = k++) {
    mesh.quad(from[previous], from[k], to[k], to[previous]);
  }
}

/** A convex polygon, anticlockwise seen from above. */
export type ConvexPolygon = readonly (readonly [x: number, y: number])[];
export type Level = readonly [scale: number, z: number];

/** Whether faces are listed one band at a time, or one side at a time. Exported files keep this order. */
type FaceOrder = 'bands' | 'sides';

export function regularPolygon(sides: number): ConvexPolygon {
  return Array.from({ length: sides }, (_, corner) => cosSin((360 * corner) / sides));
}

/** A closed mesh through scaled copies of a polygon, from the bottom up. A copy of scale 0 is one point. */
export function stackRings(
  polygon: ConvexPolygon,
  levels: readonly Level[],
  colour: Vec3,
  order: FaceOrder = 'sides',
): Mesh {
  const sides = polygon.length;
  const mesh = new MeshBuilder(sides * levels.length);
  const rings = levels.map(([scale, z]): Ring =>
    scale === 0
      ? Array<number>(sides).fill(mesh.vertexAt(0, 0, z, colour))
      : polygon.map(([x, y]) => mesh.vertexAt(scale * x, scale * y, z, colour)),
  );
  const [bottom, top] = [rings[0], rings[rings.length - 1]];
  for (let i = 1; order === 'bands' && i < rings.length; i++) joinRings(mesh, rings[i - 1], rings[i]);
  for (let k = 0; k < sides; k++) {
    const next = (k + 1) % sides;
    for (let i = 1; order === 'sides' && i < rings.length; i++) {
      mesh.quad(rings[i - 1][k], rings[i - 1][next], rings[i][next], rings[i][k]);
    }
    mesh.triangle(bottom[0], bottom[next], bottom[k]);
    mesh.triangle(top[0], top[k], top[next]);
  }
  return mesh.finish();
}

export const uvSphereTriangles = (sides: number, bands: number): number => 2 * sides * (bands - 1);

/** A sphere of meridians and parallels, centred on the origin, with its poles on z. */
export function uvSphere(
  radius: number,
  sides: number,
  bands: number,
  colour: Vec3,
  order?: FaceOrder,
): Mesh {
  const levels = Array.from({ length: bands + 1 }, (_, band): Level => {
    const [cos, sin] = cosSin((180 * band) / bands);
    return [radius * sin, -radius * cos];
  });
  return stackRings(regularPolygon(sides), levels, colour, order);
}
