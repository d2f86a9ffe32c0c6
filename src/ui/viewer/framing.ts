import { Box3, MathUtils, PerspectiveCamera, Vector3, type Camera, type Vector2 } from 'three';

const FIELD_OF_VIEW = 30;

/** From the model towards the eye. The top view leans a hair to the front so that y points up the screen. */
export const directions = {
  corner: new Vector3(0.52, -1, 0.8).normalize(),
  front: new Vector3(0, -1, 0),
  top: new Vector3(0, -1e-4, 1).normalize(),
  side: new Vector3(1, 0, 0),
};
export type ViewDirection = keyof typeof directions;

/** Where the camera is. */
export interface Viewpoint {
  readonly target: Vector3;
  /** From the target towards the eye. */
  readonly direction: Vector3;
  /** Of the eye in full perspective. It gives a flat view its scale too. */
  readonly distance: number;
  /** From 0, in full perspective, to 1, in parallel projection. */
  readonly flatness: number;
  /** How far right of and below the middle of the view the target is, as shares of its size. */
  readonly shift: Vector2;
}

/** A view along an axis is flat, so that what lines up in the model lines up on the screen. */
export function flatnessAlong({ x, y, z }: Vector3): number {
  return Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) > 1 - 1e-6 ? 1 : 0;
}

/** The part of the bed that is shown before there is anything on it. */
export const BED = new Box3(new Vector3(-16, -16, 0), new Vector3(16, 16, 0));

export function newCamera(): PerspectiveCamera {
  const camera = new PerspectiveCamera(FIELD_OF_VIEW);
  camera.up.set(0, 0, 1);
  return camera;
}

/** Half the height that is in view at this distance. */
export function halfHeightAt(distance: number): number {
  return distance * Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2));
}

export function boxAround(arrays: readonly Float32Array[]): Box3 {
  const min = [Infinity, Infinity, Infinity];
  const max = [-Infinity, -Infinity, -Infinity];
  for (const positions of arrays) {
    for (let axis = 0; axis < 3; axis++) {
      let least = min[axis];
      let most = max[axis];
      for (let i = axis; i < positions.length; i += 3) {
        const value = positions[i];
        if (value < least && value !== -Infinity) least = value;
        if (value > most && value !== Infinity) most = value;
      }
      min[axis] = least;
      max[axis] = most;
    }
  }
  return new Box3(new Vector3(...min), new Vector3(...max));
}

export function corners({ min, max }: Box3): Vector3[] {
  return [min.x, max.x].flatMap((x) =>
    [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new Vector3(x, y, z))),
  );
}

/** How far from the box's centre the eye must be for the box to take up `share` of the view. */
export function fittingDistance(box: Box3, direction: Vector3, aspect: number, share: number): number {
  const centre = box.getCenter(new Vector3());
  const right = new Vector3(0, 0, 1).cross(direction).normalize();
  const up = direction.clone().cross(right);
  const slope = halfHeightAt(1) * share;
  const distances = corners(box).map((corner) => {
    const offset = corner.sub(centre);
    const spread = Math.max(Math.abs(offset.dot(right)) / aspect, Math.abs(offset.dot(up)));
    return offset.dot(direction) + spread / slope;
  });
  // A rod seen from its end would otherwise touch the eye, and a lone point has no size at all.
  return Math.max(...distances, box.min.distanceTo(box.max)) || 1;
}

export type Visibility = 'whole' | 'small' | 'spilling' | 'lost';

const SMALL_SPAN = 0.4;
const SPECK_SPAN = 0.04;
const EDGE_OF_VIEW = 1.1;

/** How well the camera shows the box. The view spans -1 to 1 each way. */
export function visibilityOf(box: Box3, camera: Camera): Visibility {
  if (box.containsPoint(camera.position)) return 'lost';
  const ahead = corners(box)
    .map((corner) => corner.applyMatrix4(camera.matrixWorldInverse))
    .filter((corner) => corner.z < 0);
  if (ahead.length < 8) return 'lost';
  const { min, max } = new Box3().setFromPoints(
    ahead.map((corner) => corner.applyMatrix4(camera.projectionMatrix)),
  );
  const span = Math.max(max.x - min.x, max.y - min.y);
  if (span < SPECK_SPAN || Math.max(min.x, min.y, -max.x, -max.y) > 0.9) return 'lost';
  if (Math.max(-min.x, -min.y, max.x, max.y) > EDGE_OF_VIEW) return span > 8 ? 'lost' : 'spilling';
  return span < SMALL_SPAN ? 'small' : 'whole';
}
