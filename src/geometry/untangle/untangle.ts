import { BoxTree } from '../box-tree.js';
import { openEdgesOf } from '../edges.js';
import { facingOutward, toleranceOf } from '../mesh.js';
import { between, type Corner, middleOf, partAbove } from '../outline/outline.js';
import { draft, NOTHING } from '../recipes.js';
import type { Mesh, SiteId, Solid, Vec3 } from '../solid.js';
import { cross, normalize, pointAt, subtract } from '../vector.js';
import { type Cut, facesOf, findCuts, heightsOf, isThin, levelPoints, sharedStretch } from './contacts.js';
import { stitch } from './stitch.js';
import { exposure } from './winding.js';

/** Shares of the mesh's tolerance to work to. A near miss that confuses one attempt is plain to another. */
const FINENESS = [1e-4, 1e-6, 1e-2];

type Polygon = readonly Corner[];

/**
 * The space that a closed skin goes round, by non-zero winding, whichever way it faces and however it crosses
 * itself. Should rounding defeat every attempt, the skin stays a sheet, so that the model is not called watertight.
 */
export function enclosedBy(skin: Mesh, site: SiteId): Solid {
  const preview = facingOutward(skin);
  return draft(preview, { site }, () => {
    for (const fineness of FINENESS) {
      const mesh = outerSkin(preview, fineness * toleranceOf(skin.positions));
      if (mesh) return mesh.triangles.length > 0 ? { kind: 'shell', mesh, site } : NOTHING;
    }
    return { kind: 'sheet', mesh: preview, site };
  });
}

/** Cuts the faces where they meet, and keeps the pieces that have the inside on just one side. */
function outerSkin(mesh: Mesh, tolerance: number): Mesh | undefined {
  const faces = facesOf(mesh, tolerance);
  const tree = new BoxTree(mesh.positions, mesh.triangles, 3, 4 * tolerance);
  const cuts = findCuts(mesh, faces, tree, tolerance);
  if (cuts.size === 0 && isOnePiece(mesh) && openEdgesOf(mesh.triangles).length === 0) return mesh;

  const kept: Polygon[] = [];
  faces.forEach((face, index) => {
    if (isThin(face)) return;
    const whole = face.corners.map((point, k) => ({
      point,
      color: pointAt(mesh.colors, mesh.triangles[3 * index + k]),
    }));
    for (const piece of cutUp(whole, face.normal, cuts.get(index) ?? [], tolerance)) {
      const side = exposure(faces, tree, index, sampleOf(piece), tolerance);
      if (side !== 0) kept.push(side > 0 ? piece : [...piece].reverse());
    }
  });
  return stitch(kept, 4 * tolerance);
}

/** A point inside a polygon, off its middle, where the lines of a symmetrical drawing tend to pass. */
function sampleOf(polygon: Polygon): Vec3 {
  return between(between(middleOf(polygon), polygon[0], 0.0731), polygon[1], 0.0317).point;
}

function isOnePiece({ positions, triangles }: Mesh): boolean {
  const leaders = new Uint32Array(positions.length / 3).map((_, vertex) => vertex);
  const leaderOf = (vertex: number) => {
    while (leaders[vertex] !== vertex) vertex = leaders[vertex] = leaders[leaders[vertex]];
    return vertex;
  };
  triangles.forEach((vertex, i) => (leaders[leaderOf(vertex)] = leaderOf(triangles[i - (i % 3)])));
  return triangles.every((vertex) => leaderOf(vertex) === leaderOf(triangles[0]));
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
