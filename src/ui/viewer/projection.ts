import { Box2, MathUtils, Vector2, Vector3 } from 'three';
import type { Extent } from './extent.js';
import { halfHeightAt, type Viewpoint } from './framing.js';
import type { Pane } from './pane.js';

// A model's share is how much of a clear area's width or height it fills, whichever is more.

/** How near a flat view may be fitted, as a share of the model's size. */
const FLAT_CLOSENESS = 0.1;
/** The search for a fitting distance starts this many times the model's size away. */
const FAR_OFF = 1000;
const FITTING_STEPS = 6;
/** A roomy area is nearer the middle of the view, which is worth a slightly smaller model. */
const ROOM_WEIGHT = 0.25;

export type Angle = Pick<Viewpoint, 'direction' | 'flatness'>;

/** An extent as it looks from one angle, when the camera is aimed at `target`. */
export class Projection {
  /** Right, up and towards the eye. In a flat view nothing is nearer than anything else. */
  readonly #points: readonly Vector3[];
  readonly nearest: number;
  readonly #focalLength: number;

  constructor(
    readonly extent: Extent,
    readonly angle: Angle,
    readonly size: Vector2,
    readonly target = extent.box.getCenter(new Vector3()),
  ) {
    const { direction, flatness } = angle;
    const right = new Vector3(0, 0, 1).cross(direction).normalize();
    const up = direction.clone().cross(right);
    const offset = new Vector3();
    this.#points = extent.points.map((point) => {
      offset.subVectors(point, target);
      return new Vector3(offset.dot(right), offset.dot(up), offset.dot(direction) * (1 - flatness));
    });
    this.nearest = this.#points.reduce((most, { z }) => Math.max(most, z), -Infinity);
    this.#focalLength = size.y / 2 / halfHeightAt(1);
  }

  /** In pixels from the target. Null if any of it is behind the eye. */
  boundsAt(distance: number): Box2 | null {
    if (distance <= this.nearest) return null;
    const bounds = new Box2();
    const spot = new Vector2();
    for (const { x, y, z } of this.#points)
      bounds.expandByPoint(spot.set(x, -y).multiplyScalar(this.#focalLength / (distance - z)));
    return bounds;
  }

  shareAt(distance: number, area: Box2): number {
    const bounds = this.boundsAt(distance);
    return bounds ? Math.max(...bounds.getSize(new Vector2()).divide(area.getSize(new Vector2()))) : Infinity;
  }

  /** Closes in from far off. Nothing grows faster than the nearest point does, so no step overshoots. */
  distanceFor(share: number, area: Box2): number {
    const diagonal = this.extent.box.min.distanceTo(this.extent.box.max) || 1;
    // A rod seen from its end would otherwise touch the eye.
    const least = diagonal * MathUtils.lerp(1, FLAT_CLOSENESS, this.angle.flatness);
    let distance = FAR_OFF * diagonal;
    for (let step = 0; step < FITTING_STEPS; step++) {
      distance = Math.max(
        least,
        this.nearest + ((distance - this.nearest) * this.shareAt(distance, area)) / share,
      );
    }
    return distance;
  }
}

/** An extent in the middle of the clear area where it can be largest. */
export class Framing {
  readonly area: Box2;
  readonly #projection: Projection;

  constructor(extent: Extent, angle: Angle, { size, areas }: Pane) {
    const projection = (this.#projection = new Projection(extent, angle, size));
    const shape = projection.boundsAt(projection.distanceFor(1, areas[0]))!.getSize(new Vector2());
    const ranked = areas.map((area) => {
      const room = area.getSize(new Vector2());
      return { area, cost: Math.max(...shape.clone().divide(room)) / (room.x * room.y) ** ROOM_WEIGHT };
    });
    this.area = ranked.sort((a, b) => a.cost - b.cost)[0].area;
  }

  shareAt(distance: number): number {
    return this.#projection.shareAt(distance, this.area);
  }

  viewpointAt(distance: number): Viewpoint {
    const { target, angle, size } = this.#projection;
    const middle = this.#projection.boundsAt(distance)!.getCenter(new Vector2());
    const shift = this.area.getCenter(new Vector2()).sub(middle).divide(size).subScalar(0.5);
    return { target, direction: angle.direction, flatness: angle.flatness, distance, shift };
  }

  viewpointFor(share: number): Viewpoint {
    return this.viewpointAt(this.#projection.distanceFor(share, this.area));
  }
}
