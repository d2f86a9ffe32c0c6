import { MathUtils } from 'three';
import { FLOAT_STEP } from '../../geometry/math/bounds.js';
import { nextEdge, pairEdges } from '../../geometry/mesh/edges.js';
import { distanceSquared, faceNormal } from '../../geometry/mesh/faces.js';
import type { TriangleMesh } from '../../geometry/mesh/mesh.js';
import { weldExact } from '../../geometry/mesh/weld-exact.js';

/** Faces that meet at more than this make a crease. A prism of seven sides has them, and one of eight is round. */
const CREASE_COSINE = Math.cos(MathUtils.degToRad(50));
/** A face that is narrower than this many roundings of its coordinates has no normal to go by. */
const SLIVER_STEPS = 4;

/** The sharp edges of a mesh, and the rims of its sheets. */
export interface Creases {
  /** Two vertex indices for each. */
  readonly ends: Uint32Array;
  /** Roughly how far apart they lie, in millimetres. */
  readonly spacing: number;
}

/** Each face's unit normal, which is zero for a sliver, and the area of them all. */
function normalsOf({ positions, triangles }: TriangleMesh): { normals: Float32Array; area: number } {
  const normals = new Float32Array(triangles.length);
  const normal = new Float64Array(3);
  let area = 0;
  for (let first = 0; first < triangles.length; first += 3) {
    const a = triangles[first];
    const b = triangles[first + 1];
    const c = triangles[first + 2];
    const twiceArea = faceNormal(positions, a, b, c, normal);
    const length = Math.sqrt(Math.max(distanceSquared(positions, a, b), distanceSquared(positions, a, c)));
    const reach =
      Math.abs(positions[3 * a]) + Math.abs(positions[3 * a + 1]) + Math.abs(positions[3 * a + 2]);
    if (!(twiceArea > length * (reach + length) * FLOAT_STEP * SLIVER_STEPS)) continue;
    area += twiceArea / 2;
    for (let axis = 0; axis < 3; axis++) normals[first + axis] = normal[axis] / twiceArea;
  }
  return { normals, area };
}

function findCreases(mesh: TriangleMesh): Creases {
  const { positions, triangles } = mesh;
  let twins = pairEdges(triangles, positions.length / 3);
  // Where two colours meet, each has vertices of its own.
  if (twins.includes(-1)) twins = pairEdges(weldExact(mesh), positions.length / 3);
  const { normals, area } = normalsOf(mesh);
  const cosine = (a: number, b: number) =>
    normals[a] * normals[b] + normals[a + 1] * normals[b + 1] + normals[a + 2] * normals[b + 2];
  const ends: number[] = [];
  let length = 0;
  for (let edge = 0; edge < twins.length; edge++) {
    const twin = twins[edge];
    if (twin > edge) continue;
    const face = edge - (edge % 3);
    const other = twin - (twin % 3);
    if (twin >= 0 && (cosine(face, other) > CREASE_COSINE || cosine(other, other) === 0)) continue;
    if (cosine(face, face) === 0) continue;
    ends.push(triangles[edge], triangles[nextEdge(edge)]);
    length += Math.sqrt(distanceSquared(positions, triangles[edge], triangles[nextEdge(edge)]));
  }
  return { ends: Uint32Array.from(ends), spacing: area / length };
}

const known = new WeakMap<TriangleMesh, Creases>();

export function creasesOf(mesh: TriangleMesh): Creases {
  if (!known.has(mesh)) known.set(mesh, findCreases(mesh));
  return known.get(mesh)!;
}
