import { NOTHING } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import { boundsOf, toleranceOf } from '../math/bounds.js';
import { distance, pointAt } from '../math/vector.js';
import type { Mesh } from '../mesh/mesh.js';
import { signedVolume } from '../mesh/orient.js';
import { fitPlane } from '../outline/outline.js';
import { selfUnion } from '../self-union/self-union.js';
import { refuse } from '../support/errors.js';
import type { SiteId } from '../support/site.js';

/** In triangles. */
const SMALL_MESH = 200;

/** The solid inside a closed surface that a program laid out point by point, and which may well be flat. */
export function solidWithin(surface: Mesh, site: SiteId): Solid {
  const points = Array.from({ length: surface.positions.length / 3 }, (_, i) =>
    pointAt(surface.positions, i),
  );
  const tolerance = toleranceOf(surface.positions);
  const plane = fitPlane(points, tolerance);
  if (!plane || plane.flat) refuse('no-thickness');
  const { min, max } = boundsOf([surface.positions])!;
  const solid = selfUnion(surface, site);
  // Only a surface whose windings cancel can turn out to hold nothing, so a small one of that kind is resolved now, to say so.
  const cancels = Math.abs(signedVolume(surface)) < tolerance * distance(min, max) ** 2;
  return cancels && surface.triangles.length <= 3 * SMALL_MESH && solid.resolve() === NOTHING
    ? refuse('no-thickness')
    : solid;
}
