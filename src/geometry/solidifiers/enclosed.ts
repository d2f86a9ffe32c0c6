import { NOTHING } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import { boundsOf, toleranceOf } from '../math/bounds.js';
import { distance, pointAt } from '../math/vector.js';
import { signedVolume } from '../mesh/builder.js';
import type { Mesh } from '../mesh/mesh.js';
import { fitPlane } from '../outline/outline.js';
import { enclosedBy } from '../self-union/self-union.js';
import { refuse } from '../support/errors.js';
import type { SiteId } from '../support/site.js';

/** In triangles. */
const SMALL_SKIN = 200;

/** The solid inside a closed skin that a program laid out point by point, and which may well be flat. */
export function solidWithin(skin: Mesh, site: SiteId): Solid {
  const points = Array.from({ length: skin.positions.length / 3 }, (_, i) => pointAt(skin.positions, i));
  const tolerance = toleranceOf(skin.positions);
  const plane = fitPlane(points, tolerance);
  if (!plane || plane.flat) refuse('no-thickness');
  const { min, max } = boundsOf([skin.positions])!;
  const solid = enclosedBy(skin, site);
  // Only a skin whose windings cancel can turn out to hold nothing, so a small one of that kind is untangled straight away.
  const cancels = Math.abs(signedVolume(skin)) < tolerance * distance(min, max) ** 2;
  return cancels && skin.triangles.length <= 3 * SMALL_SKIN && solid.resolve() === NOTHING
    ? refuse('no-thickness')
    : solid;
}
