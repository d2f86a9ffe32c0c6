import {
  type Coordinates,
  cross,
  distance,
  length,
  mix,
  normalize,
  subtract,
  type Vec3,
} from '../math/vector.js';
import { cornersOf, widestCorner } from '../mesh/faces.js';
import type { TriangleMesh } from '../mesh/mesh.js';

type Surface = TriangleMesh<Coordinates>;

/** A point on a surface, which stands for the area round it. */
export interface SurfaceSample {
  readonly point: Vec3;
  readonly normal: Vec3;
  readonly face: number;
  readonly area: number;
}

/** Points inside a face, about `spacing` apart, in rows along its longest side so that a slender face gets many. */
export function pointsOnFace(mesh: Surface, face: number, spacing: number): Vec3[] {
  const { positions, triangles } = mesh;
  const corners = cornersOf(mesh, face);
  const widest = widestCorner(
    positions,
    triangles[3 * face],
    triangles[3 * face + 1],
    triangles[3 * face + 2],
  );
  const [apex, from, to] = [0, 1, 2].map((k) => corners[(widest + k) % 3]);
  const base = distance(from, to);
  const height = length(cross(subtract(to, from), subtract(apex, from))) / base;
  const rows = Math.ceil(height / spacing);
  const points: Vec3[] = [];
  for (let row = 0; row < rows; row++) {
    const rise = (row + 1 / 3) / rows;
    const [start, end] = [mix(from, apex, rise), mix(to, apex, rise)];
    const count = Math.ceil(((1 - rise) * base) / spacing);
    for (let i = 0; i < count; i++) points.push(mix(start, end, (i + 0.5) / count));
  }
  return points;
}

/** Samples the whole surface, `finest` apart, or as much more widely as keeps their number near `most`. */
export function sampleSurface(
  mesh: Surface,
  finest: number,
  most: number,
): { samples: SurfaceSample[]; spacing: number } {
  const count = mesh.triangles.length / 3;
  const [areas, longest] = [new Float64Array(count), new Float64Array(count)];
  const normals: Vec3[] = [];
  for (let face = 0; face < count; face++) {
    const [a, b, c] = cornersOf(mesh, face);
    const normal = cross(subtract(b, a), subtract(c, a));
    normals.push(normal);
    areas[face] = length(normal) / 2;
    longest[face] = Math.max(distance(a, b), distance(b, c), distance(c, a));
  }
  /** How many samples a face is due. Small faces save theirs up, and share one. */
  const shareOf = (face: number, spacing: number) => {
    const span = longest[face] / spacing;
    return span < 1 ? span * span : Math.max(span, areas[face] / spacing ** 2);
  };
  let spacing = finest;
  for (;;) {
    let total = 0;
    for (let face = 0; face < count; face++) total += shareOf(face, spacing);
    if (!(total > most)) break;
    spacing *= Math.max(1.05, Math.sqrt(total / most));
  }

  const samples: SurfaceSample[] = [];
  let [due, area] = [0, 0];
  for (let face = 0; face < count; face++) {
    due += shareOf(face, spacing);
    area += areas[face];
    if (due < 1 || areas[face] === 0) continue;
    const points = pointsOnFace(mesh, face, spacing);
    const normal = normalize(normals[face]);
    for (const point of points) samples.push({ point, normal, face, area: area / points.length });
    [due, area] = [0, 0];
  }
  return { samples, spacing };
}
