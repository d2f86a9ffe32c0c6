import { Box3, Vector3 } from 'three';
import type { Overlay } from '../state/workbench.js';
import type { DisplayedScene } from './displayed-scene.js';
import { boxAround, corners } from './framing.js';

/** The room that something takes up. It lies within the convex hull of `points`, which is closer than its box. */
export interface Extent {
  readonly box: Box3;
  readonly points: readonly Vector3[];
}

/** Along each side of the grid that stands in for a large model. */
const COLUMNS = 16;
/** A smaller path, in millimetres, would be lost on the bed. */
const LEAST_BED_PATH = 4;
/** How far from the model the cursor is kept in view, in sizes of the model: further where shapes are placed on it. */
const CURSOR_REACH = { placing: 6, otherwise: 0.5 };

export const isFinitePoint = ({ x, y, z }: Vector3) => Number.isFinite(x + y + z);

export function around(points: readonly Vector3[]): Extent {
  return { box: new Box3().setFromPoints([...points]), points };
}

export const NO_EXTENT = around([]);
/** The part of the bed that is shown before there is anything on it. */
export const BED = around(corners(new Box3(new Vector3(-12, -12, 0), new Vector3(12, 12, 0))));

/** The box around the vertices in each upright column of a grid over them all. */
function columnBoxes(arrays: readonly Float32Array[]): Box3[] {
  const { min, max } = boxAround(arrays);
  const cell = (value: number, least: number, most: number) =>
    Math.min(COLUMNS - 1, Math.floor((COLUMNS * (value - least)) / (most - least || 1)));
  const boxes = Array.from({ length: COLUMNS ** 2 }, () => new Box3());
  const point = new Vector3();
  for (const positions of arrays) {
    for (let at = 0; at < positions.length; at += 3) {
      if (!isFinitePoint(point.fromArray(positions, at))) continue;
      boxes[COLUMNS * cell(point.x, min.x, max.x) + cell(point.y, min.y, max.y)].expandByPoint(point);
    }
  }
  return boxes.filter((box) => !box.isEmpty());
}

/** Of few vertices, they themselves. Of many, the corners of boxes that hold them. */
export function extentOf(arrays: readonly Float32Array[]): Extent {
  const count = arrays.reduce((sum, { length }) => sum + length / 3, 0);
  if (count > 8 * COLUMNS ** 2) return around(columnBoxes(arrays).flatMap(corners));
  const vertices = arrays.flatMap((positions) =>
    Array.from({ length: positions.length / 3 }, (_, vertex) =>
      new Vector3().fromArray(positions, 3 * vertex),
    ),
  );
  return around(vertices.filter(isFinitePoint));
}

/** What the camera should show: the model, its paths, a lesson's target, and where the next shape would go. */
export function contentExtent({ scene, meshes }: DisplayedScene, overlays: readonly Overlay[]): Extent {
  const paths = scene?.paths.filter((path) => path.role !== 'used') ?? [];
  const drawn = extentOf([
    ...[...meshes, ...paths, ...overlays.flatMap((overlay) => overlay.meshes)].map(
      ({ positions }) => positions,
    ),
    ...overlays.flatMap((overlay) => overlay.paths ?? []),
  ]);
  if (!scene) return drawn;
  const cursor = new Vector3(...scene.cursor.position);
  const sizeOf = ({ box }: Extent) => box.min.distanceTo(box.max);
  const withCursor = around([...drawn.points, cursor]);
  if (meshes.length > 0) {
    const reach = scene.placements.length > 0 ? CURSOR_REACH.placing : CURSOR_REACH.otherwise;
    const near = drawn.box.distanceToPoint(cursor) < reach * sizeOf(drawn);
    return near ? withCursor : drawn;
  }
  // One point has no size of its own: it is seen by how far it is from the start.
  const walked = sizeOf(withCursor) > 0 ? withCursor : around([cursor, new Vector3()]);
  if (sizeOf(walked) === 0) return NO_EXTENT;
  // Fitted closely, `move 5` and `move 10` would make the very same picture.
  const onBed = sizeOf(walked) >= LEAST_BED_PATH && walked.box.intersectsBox(BED.box);
  return onBed ? around([...walked.points, ...BED.points]) : walked;
}
