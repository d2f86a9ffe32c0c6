import { deferred, NOTHING } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import { AabbTree } from '../math/aabb-tree.js';
import { toleranceOf } from '../math/bounds.js';
import { UnionFind } from '../math/union-find.js';
import { cross, normalize, pointAt, subtract, type Vec3 } from '../math/vector.js';
import { edgeKey, nextEdge, pairEdges } from '../mesh/edges.js';
import type { Mesh } from '../mesh/mesh.js';
import { facingOutward } from '../mesh/orient.js';
import { between, type Corner, middleOf, partAbove } from '../outline/outline.js';
import type { SiteId } from '../support/site.js';
import { findCavities } from './cavities.js';
import {
  type CutSegment,
  facesOf,
  findCuts,
  heightsOf,
  isDegenerate,
  levelPoints,
  sharedSegment,
} from './intersections.js';
import { closedMeshOf, stitch } from './t-junctions.js';
import { woundSides } from './winding.js';

/** Shares of the mesh's tolerance to work to. A contact that is borderline at one tolerance is clear at another. */
const TOLERANCE_SCALES = [1e-4, 1e-6, 1e-2];

type Polygon = readonly Corner[];

/**
 * The self-union of a closed surface: all the space that it goes round, whichever way it faces and however it crosses itself. Should rounding
 * defeat every attempt, the surface stays a sheet, so that the model is not called watertight.
 */
export function selfUnion(surface: Mesh, site: SiteId) {
  const preview = facingOutward(surface);
  return deferred(preview, site, (): Solid => {
    for (const scale of TOLERANCE_SCALES) {
      const mesh = outerSurface(preview, scale * toleranceOf(surface.positions));
      if (mesh) return mesh.triangles.length > 0 ? { kind: 'shell', mesh, site } : NOTHING;
    }
    return { kind: 'sheet', mesh: preview, site };
  });
}

/**
 * Cuts the faces where they meet, and keeps the patches that have the inside on just one side. The inside is
 * whatever the surface winds round or seals off: a globe covered twice, once each way, winds round nothing.
 */
function outerSurface(mesh: Mesh, tolerance: number): Mesh | undefined {
  const faces = facesOf(mesh, tolerance);
  const tree = new AabbTree(mesh.positions, mesh.triangles, 3, 4 * tolerance);
  const cuts = findCuts(mesh, faces, tree, tolerance);
  if (cuts.size === 0 && isOneShell(mesh)) return mesh;

  const patches = faces.flatMap((face, index) => {
    if (isDegenerate(face)) return [];
    const whole = face.corners.map((point, k) => ({
      point,
      colour: pointAt(mesh.colors, mesh.triangles[3 * index + k]),
    }));
    return cutUp(whole, face.normal, cuts.get(index) ?? [], tolerance).flatMap((polygon) => {
      const wound = woundSides(faces, tree, index, sampleOf(polygon), tolerance);
      return wound ? { polygon, normal: face.normal, ...wound } : [];
    });
  });
  const stitched = stitch(
    patches.map(({ polygon }) => polygon),
    4 * tolerance,
  );
  // A separate surface inside another is a hollow that was meant.
  const isSealed = isConnected(mesh)
    ? findCavities(
        stitched,
        patches.map(({ normal }) => normal),
        tolerance,
      )
    : () => false;
  const loops = stitched.loops.flatMap((loop, k) => {
    const [front, back] = (['front', 'back'] as const).map((side) => patches[k][side] || isSealed(k, side));
    return front === back ? [] : [back ? loop : loop.toReversed()];
  });
  return closedMeshOf({ ...stitched, loops }, 4 * tolerance);
}

/** A point inside a polygon, off its middle, where the lines of a symmetrical drawing tend to pass. */
function sampleOf(polygon: Polygon): Vec3 {
  return between(between(middleOf(polygon), polygon[0], 0.0731), polygon[1], 0.0317).point;
}

/** Whether each edge has exactly two faces, and every face can be reached across edges. */
function isOneShell({ positions, triangles }: Mesh): boolean {
  const twins = pairEdges(triangles, positions.length / 3);
  if (twins.includes(-1)) return false;
  const shells = new UnionFind(triangles.length / 3);
  const distinct = new Set<number>();
  twins.forEach((twin, edge) => {
    shells.union(Math.floor(edge / 3), Math.floor(twin / 3));
    distinct.add(edgeKey(triangles[edge], triangles[twin]));
  });
  return shells.count === 1 && distinct.size === triangles.length;
}

/** Whether every face can be reached, if only across corners. */
function isConnected({ positions, triangles }: Mesh): boolean {
  const components = new UnionFind(positions.length / 3);
  triangles.forEach((vertex, corner) => components.union(vertex, triangles[nextEdge(corner)]));
  return triangles.every((vertex) => components.find(vertex) === components.find(triangles[0]));
}

/** Divides a convex polygon into convex patches that no cut passes through. */
function cutUp(whole: Polygon, normal: Vec3, cuts: readonly CutSegment[], tolerance: number): Polygon[] {
  const patches = [whole];
  for (const cut of cuts) {
    const across = normalize(cross(normal, subtract(cut[1], cut[0])));
    for (let i = patches.length - 1; i >= 0; i--) {
      const patch = patches[i];
      const points = patch.map(({ point }) => point);
      const heights = heightsOf(points, cut[0], across, tolerance);
      if (!heights.some((height) => height > 0) || !heights.some((height) => height < 0)) continue;
      if (!sharedSegment(levelPoints(points, heights), cut, tolerance)) continue;
      patches[i] = partAbove(patch, heights);
      patches.push(
        partAbove(
          patch,
          heights.map((height) => -height),
        ),
      );
    }
  }
  return patches;
}
