import type { BuildContext } from '../csg/build-context.js';
import type { Solid } from '../csg/solid.js';
import { dot, normalize, ORIGIN, subtract, times, type Vec3 } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import { weldNearby } from '../mesh/weld-nearby.js';
import { fitPlane, middleOf, type Outline, outlineOf, type Plane } from '../outline/outline.js';
import { addSkin } from '../outline/skin.js';
import { fill } from '../outline/region.js';
import type { Path } from '../path/path.js';
import { refuse } from '../support/errors.js';
import { solidWithin } from './enclosed.js';

/** One of a loft's outlines. A point or a line has no plane, and makes a tip or a ridge. */
interface Rib extends Outline {
  readonly middle: Vec3;
  readonly plane?: Plane;
}

function ribOf(path: Path): Rib {
  const outline = outlineOf(path);
  const points = outline.corners.map(({ point }) => point);
  return { ...outline, middle: middleOf(outline.corners).point, plane: fitPlane(points, outline.tolerance) };
}

/** Whether two ribs run opposite ways round the line from one to the other. */
function opposed(before: Rib, rib: Rib): boolean {
  const [a, b] = [before.plane?.normal ?? ORIGIN, rib.plane?.normal ?? ORIGIN];
  const onward = normalize(subtract(rib.middle, before.middle));
  const agreement = dot(a, onward) * dot(b, onward);
  return (Math.abs(agreement) > 0.01 ? agreement : dot(a, b)) < 0;
}

/** Ribs that match corner for corner are left so, since a twist may be meant. Others are turned to line up. */
function aligned(before: Rib, rib: Rib): Rib {
  const reversed = opposed(before, rib);
  if (!reversed && rib.corners.length === before.corners.length) return rib;
  const corners = reversed ? [...rib.corners].reverse() : rib.corners;
  const wanted = subtract(before.corners[0].point, before.middle);
  const likeness = corners.map(({ point }) => dot(normalize(subtract(point, rib.middle)), wanted));
  const start = likeness.reduce((best, next, i) => (next > likeness[best] + rib.tolerance ? i : best), 0);
  const plane = reversed && rib.plane ? { ...rib.plane, normal: times(rib.plane.normal, -1) } : rib.plane;
  return { ...rib, plane, corners: [...corners.slice(start), ...corners.slice(0, start)] };
}

/** Covers each part of a rib as often as the rib goes round it, so that the surface's winding adds up. */
function addCap(mesh: MeshBuilder, rib: Rib, facing: 1 | -1, { reserve }: BuildContext): void {
  if (!rib.plane) return;
  const { corners, triangles, windings, crossed } = fill(rib, rib.plane.normal, true);
  if (crossed && !rib.plane.flat) refuse('not-flat');
  reserve(windings.reduce((sum, winding) => sum + Math.abs(winding), 0));
  const vertices = corners.map(({ point, colour }) => mesh.vertex(point, colour));
  windings.forEach((winding, face) => {
    const [a, b, c] = triangles.slice(3 * face, 3 * face + 3).map((corner) => vertices[corner]);
    for (let layer = 0; layer < Math.abs(winding); layer++) {
      if (winding * facing > 0) mesh.triangle(a, b, c);
      else mesh.triangle(c, b, a);
    }
  });
}

export function loft(paths: readonly Path[], context: BuildContext): Solid {
  const drawn = paths.filter(({ brushes }) => brushes.length > 0);
  if (drawn.length < 2) refuse('too-few-outlines', { count: drawn.length });
  context.reserve(drawn.reduce((sum, { brushes }) => sum + 2 * brushes.length, 0));
  const ribs = drawn.map(ribOf);
  const mesh = new MeshBuilder();
  for (let i = 1; i < ribs.length; i++) ribs[i] = aligned(ribs[i - 1], ribs[i]);
  const [first, last] = addSkin(
    mesh,
    ribs.map(({ corners }) => corners),
    context.reserve,
  );
  addCap(mesh, { ...ribs[0], corners: first }, -1, context);
  addCap(mesh, { ...ribs[ribs.length - 1], corners: last }, 1, context);
  const finest = ribs.reduce((least, { tolerance }) => Math.min(least, tolerance), Infinity);
  const widest = ribs.reduce((most, { tolerance }) => Math.max(most, tolerance), 0);
  return solidWithin(weldNearby(mesh.finish(), Math.max(finest, widest / 100)), context.site);
}
