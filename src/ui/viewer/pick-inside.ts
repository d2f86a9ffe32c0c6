import { along } from '../../geometry/math/vector.js';
import { castRay, type Ray } from '../../geometry/mesh/cast-ray.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { Insides } from './insides.js';
import type { Picked } from './picking.js';

/** Each face that is met costs a pass over every face. */
const MOST_FACES = 16;
/** How far past a face the ray starts again, as a share of the way that it has come. */
const STRIDE = 1e-5;

function facesAlong({ origin, direction }: Ray, meshes: readonly PartMesh[]): Picked[] {
  const met: Picked[] = [];
  for (let travelled = 0; met.length < MOST_FACES;) {
    const hit = castRay({ origin: along(origin, direction, travelled), direction }, meshes);
    if (!hit) break;
    met.push({ site: hit.mesh.sites[hit.triangle], point: hit.point });
    travelled = (travelled + hit.distance) * (1 + STRIDE);
  }
  return met;
}

/**
 * Picks in the see-through view. What is inside comes before what is around it, since that can be picked anywhere
 * else. Given the site that was last picked along this ray, it gives the one after it.
 */
export function pickInside(ray: Ray, { outer, carved, buried }: Insides, last?: number): Picked | null {
  const met = [...facesAlong(ray, [...buried, ...carved]), ...facesAlong(ray, outer)];
  const things = met.filter(({ site }, index) => met.findIndex((other) => other.site === site) === index);
  return things[(things.findIndex(({ site }) => site === last) + 1) % things.length] ?? null;
}
