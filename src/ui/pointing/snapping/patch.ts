import { FLOAT_STEP } from '../../../geometry/math/bounds.js';
import {
  add,
  cosSin,
  cross,
  dot,
  length,
  normalize,
  ORIGIN,
  pointAt,
  subtract,
  times,
  type Vec3,
} from '../../../geometry/math/vector.js';
import { faceNormal } from '../../../geometry/mesh/faces.js';
import type { TriangleMesh } from '../../../geometry/mesh/mesh.js';

/** One triangle of a mesh. */
export interface Facet {
  readonly index: number;
  readonly corners: readonly [Vec3, Vec3, Vec3];
  readonly normal: Vec3;
  readonly area: number;
}

/** Facets that meet at a smaller angle are one curved surface: 24 sides make a cylinder, and 20 a prism. */
export const SMOOTH_COSINE = cosSin(16)[0];
/** How far round a curved surface a patch reaches. */
const PATCH_COSINE = cosSin(40)[0];

export function facetOf({ positions, triangles }: TriangleMesh, index: number): Facet {
  const [a, b, c] = [0, 1, 2].map((corner) => pointAt(positions, triangles[3 * index + corner]));
  const across = cross(subtract(b, a), subtract(c, a));
  return { index, corners: [a, b, c], normal: normalize(across), area: length(across) / 2 };
}

export const areaOf = (facets: readonly Facet[]) => facets.reduce((sum, { area }) => sum + area, 0);

export const meanNormalOf = (facets: readonly Facet[]): Vec3 =>
  normalize(facets.reduce((sum, { normal, area }) => add(sum, times(normal, area)), ORIGIN));

/** How far a 32-bit coordinate near this facet may be from the true one. */
export const noiseAt = ({ corners }: Facet) => 8 * FLOAT_STEP * Math.max(...corners.flat().map(Math.abs));

/** The facets that face roughly as the first does, and are joined to it without a crease. It comes first. */
export function smoothPatch(mesh: TriangleMesh, first: Facet): Facet[] {
  const { positions, triangles } = mesh;
  const [x, y, z] = first.normal;
  const normal = new Float64Array(3);
  // By place and not by index, since a vertex is repeated where colours meet.
  const atCorner = new Map<string, Facet[]>();
  for (let at = 0; at < triangles.length; at += 3) {
    const size = faceNormal(positions, triangles[at], triangles[at + 1], triangles[at + 2], normal);
    if (normal[0] * x + normal[1] * y + normal[2] * z <= PATCH_COSINE * size) continue;
    const facet = facetOf(mesh, at / 3);
    for (const key of facet.corners.map(String)) {
      if (!atCorner.get(key)?.push(facet)) atCorner.set(key, [facet]);
    }
  }
  const patch = new Map([[first.index, first]]);
  for (const facet of patch.values()) {
    for (const key of facet.corners.map(String)) {
      const beyondCrease = (atCorner.get(key) ?? []).filter((other) => {
        if (dot(other.normal, facet.normal) < SMOOTH_COSINE) return true;
        if (!patch.has(other.index)) patch.set(other.index, other);
        return false;
      });
      atCorner.set(key, beyondCrease);
    }
  }
  return [...patch.values()];
}

/** Those of a patch's facets that lie in the plane of its first. */
export function flatPartOf(patch: readonly Facet[]): Facet[] {
  const [{ normal, corners, area }] = patch;
  const noise = noiseAt(patch[0]);
  // A small facet's normal is less sure, so its plane is trusted less far away.
  const inPlane = (corner: Vec3) => {
    const offset = subtract(corner, corners[0]);
    return Math.abs(dot(offset, normal)) <= noise * (1 + length(offset) / Math.sqrt(area));
  };
  return patch.filter((facet, index) => index === 0 || facet.corners.every(inPlane));
}

/** How much of each corner is in a point, seen along a direction. All are from 0 to 1 within the facet. */
export function weightsIn({ corners }: Facet, point: Vec3, direction: Vec3): number[] {
  const offsets = corners.map((corner) => subtract(corner, point));
  const areas = offsets.map((_, k) => dot(cross(offsets[(k + 1) % 3], offsets[(k + 2) % 3]), direction));
  return areas.map((area) => area / (areas[0] + areas[1] + areas[2]));
}
