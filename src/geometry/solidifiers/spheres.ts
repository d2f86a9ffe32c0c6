import type { BuildContext } from '../csg/build-context.js';
import type { Solid } from '../csg/solid.js';
import { frame, transformInto } from '../math/matrix.js';
import { ORIGIN } from '../math/vector.js';
import { uvSphere, uvSphereTriangles } from '../mesh/rings.js';
import type { Path } from '../path/path.js';
import { requireSides } from '../support/limits.js';
import { type Sizing, stamp } from './stamp.js';

const POLES_ON_Y = frame([1, 0, 0], [0, 0, 1], [0, -1, 0]);

export function spheres(path: Path, sides: number, sizing: Sizing, { site, reserve }: BuildContext): Solid {
  requireSides(sides);
  const bands = Math.floor(sides / 2) + 2;
  reserve(uvSphereTriangles(sides, bands) * path.brushes.length);
  const unit = uvSphere(1, sides, bands, ORIGIN, 'bands');
  transformInto(unit.positions, POLES_ON_Y, unit.positions);
  return stamp(unit, path, sizing, site);
}
