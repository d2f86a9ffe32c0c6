import type { BuildContext } from '../csg/build-context.js';
import type { Solid } from '../csg/solid.js';
import { toleranceOf } from '../math/bounds.js';
import type { Vec3 } from '../math/vector.js';
import { uniformColours } from '../mesh/builder.js';
import { orientedToClose } from '../mesh/orient.js';
import { weldNearby } from '../mesh/weld-nearby.js';
import { refuse } from '../support/errors.js';
import { requireNear } from '../support/limits.js';
import { solidWithin } from './enclosed.js';

/** A solid if the faces close, whichever way round each was listed; otherwise a sheet. */
export function trimesh(
  points: readonly Vec3[],
  faces: readonly Vec3[],
  colour: Vec3,
  { site, reserve }: BuildContext,
): Solid {
  reserve(faces.length);
  const indices = faces.flat();
  const stray = indices.find((index) => index < 0 || index >= points.length);
  if (stray !== undefined) refuse('no-such-vertex', { index: stray, count: points.length });
  const positions = Float64Array.from(points.flat());
  positions.forEach(requireNear);
  const given = {
    positions,
    colors: uniformColours(points.length, colour),
    triangles: Uint32Array.from(indices),
  };
  const mesh = weldNearby(given, toleranceOf(positions));
  if (mesh.triangles.length === 0) refuse('no-inside');
  const closed = orientedToClose(mesh);
  return closed ? solidWithin(closed, site) : { kind: 'sheet', mesh, site };
}
