import { refuse } from '../fault.js';
import { toleranceOf } from '../mesh.js';
import { fitPlane } from '../outline/outline.js';
import type { Mesh, SiteId, Solid } from '../solid.js';
import { enclosedBy } from '../untangle/untangle.js';
import { pointAt } from '../vector.js';

/** The solid inside a closed skin that a program laid out point by point, and which may well be flat. */
export function solidWithin(skin: Mesh, site: SiteId): Solid {
  const points = Array.from({ length: skin.positions.length / 3 }, (_, i) => pointAt(skin.positions, i));
  const plane = fitPlane(points, toleranceOf(skin.positions));
  return !plane || plane.flat ? refuse({ kind: 'no-thickness' }) : enclosedBy(skin, site);
}
