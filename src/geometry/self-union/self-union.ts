import { draft, NOTHING } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import { BoxTree } from '../math/aabb-tree.js';
import { toleranceOf } from '../math/bounds.js';
import { Groups } from '../math/union-find.js';
import { cross, normalize, pointAt, subtract, type Vec3 } from '../math/vector.js';
import { facingOutward } from '../mesh/builder.js';
import { edgeKey, nextCorner } from '../mesh/edges.js';
import type { Mesh } from '../mesh/mesh.js';
import { between, type Corner, middleOf, partAbove } from '../outline/outline.js';
import type { SiteId } from '../support/site.js';
import { findPockets } from './cavities.js';
import {
  type Cut,
  facesOf,
  findCuts,
  heightsOf,
  isThin,
  levelPoints,
  sharedStretch,
} from './intersections.js';
import { closedMeshOf, sew } from './t-junctions.js';
import { woundSides } from './winding.js';

/** Shares of the mesh's tolerance to work to. A near miss that confuses one attempt is plain to another. */
const FINENESS = [1e-4, 1e-6, 1e-2];

type Polygon = readonly Corner[];

/**
 * The space that a closed skin goes round, whichever way it faces and however it crosses itself. Should rounding
 * defeat every attempt, the skin stays a sheet, so that the model is not called watertight.
 */
export function enclosedBy(skin: Mesh, site: SiteId) {
  const preview = facingOutward(skin);
  return draft(preview, { site }, (): Solid => {
    for (const fineness of FINENESS) {
      const mesh = outerSkin(preview, fineness * toleranceOf(skin.positions));
      if (mesh) return mesh.triangles.length > 0 ? { kind: 'shell', mesh, site } : NOTHING;
    }
    return { kind: 'sheet', mesh: preview, site };
  });
}

/**
 * Cuts the faces where they meet, and keeps the patches that have the inside on just one side. The inside is
 * whatever the skin winds round or seals off: a globe covered twice, once each way, winds round nothing.
 */
function outerSkin(mesh: Mesh, tolerance: number): Mesh | undefined {
  const faces = facesOf(mesh, tolerance);
  const tree = new BoxTree(mesh.positions, mesh.triangles, 3, 4 * tolerance);
  const cuts = findCuts(mesh, faces, tree, tolerance);
  if (cuts.size === 0 && isOneShell(mesh)) return mesh;

  const patches = faces.flatMap((face, index) => {
    if (isThin(face)) return [];
    const whole = face.corners.map((point, k) => ({
      point,
      color: pointAt(mesh.colors, mesh.triangles[3 * index + k]),
    }));
    return cutUp(whole, face.normal, cuts.get(index) ?? [], tolerance).flatMap((polygon) => {
      const wound = woundSides(faces, tree, index, sampleOf(polygon), tolerance);
      return wound ? { polygon, normal: face.normal, ...wound } : [];
    });
  });
  const patchwork = sew(
    patches.map(({ polygon }) => polygon),
    4 * tolerance,
  );
  // A separate skin inside another is a hollow that was meant.
  const isSealed = hangsTogether(mesh)
    ? findPockets(
        patchwork,
        patches.map(({ normal }) => normal),
        tolerance,
      )
    : () => false;
  const rims = patchwork.rims.flatMap((rim, k) => {
    const [front, back] = (['front', 'back'] as const).map((side) => patches[k][side] || isSealed(k, side));
    return front === back ? [] : [back ? rim : rim.toReversed()];
  });
  return closedMeshOf({ ...patchwork, rims }, 4 * tolerance);
}

/** A point inside a polygon, off its middle, where the lines of a symmetrical drawing tend to pass. */
function sampleOf(polygon: Polygon): Vec3 {
  return between(between(middleOf(polygon), polygon[0], 0.0731), polygon[1], 0.0317).point;
}

/** Whether each edge has exactly two faces, and every face can be reached across edges. */
function isOneShell({ triangles }: Mesh): boolean {
  const shells = new Groups(triangles.length / 3);
  const faceOfEdge = new Map<number, number>();
  let paired = 0;
  triangles.forEach((from, corner) => {
    const [to, face] = [triangles[nextCorner(corner)], Math.floor(corner / 3)];
    const other = faceOfEdge.get(edgeKey(to, from));
    faceOfEdge.set(edgeKey(from, to), face);
    if (other === undefined) return;
    shells.join(face, other);
    paired += 2;
  });
  return shells.count === 1 && paired === triangles.length && faceOfEdge.size === triangles.length;
}

/** Whether every face can be reached, if only across corners. */
function hangsTogether({ positions, triangles }: Mesh): boolean {
  const pieces = new Groups(positions.length / 3);
  triangles.forEach((vertex, corner) => pieces.join(vertex, triangles[nextCorner(corner)]));
  return triangles.every((vertex) => pieces.leaderOf(vertex) === pieces.leaderOf(triangles[0]));
}

/** Divides a convex polygon into convex pieces that no cut passes through. */
function cutUp(whole: Polygon, normal: Vec3, cuts: readonly Cut[], tolerance: number): Polygon[] {
  const pieces = [whole];
  for (const cut of cuts) {
    const across = normalize(cross(normal, subtract(cut[1], cut[0])));
    for (let i = pieces.length - 1; i >= 0; i--) {
      const piece = pieces[i];
      const points = piece.map(({ point }) => point);
      const heights = heightsOf(points, cut[0], across, tolerance);
      if (!heights.some((height) => height > 0) || !heights.some((height) => height < 0)) continue;
      if (!sharedStretch(levelPoints(points, heights), cut, tolerance)) continue;
      pieces[i] = partAbove(piece, heights);
      pieces.push(
        partAbove(
          piece,
          heights.map((height) => -height),
        ),
      );
    }
  }
  return pieces;
}
