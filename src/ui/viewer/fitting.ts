import { Box2, MathUtils, Vector2, Vector3 } from 'three';
import type { Extent } from './extent.js';
import { flatnessAlong, halfHeightAt, type Viewpoint } from './framing.js';
import type { Pane } from './pane.js';

// A model's share is how much of a clear area's width or height it fills, whichever is more.

/** A fitted model leaves room to grow into: less of it in a small pane, where it needs this many pixels. */
const FITTED = { share: 0.66, pixels: 180, mostShare: 0.85 };
/** A model that outgrows the view is given this much of the room that it had left. */
const ROOM_TAKEN = 0.8;
/** Below `share` the camera closes in on a model, but leaves it smaller than it was by `ratio`. */
const SMALL = { share: 0.2, ratio: 0.7, leastShare: 0.14, mostShare: 0.5 };
/** How near a flat view may be fitted, as a share of the model's size. */
const FLAT_CLOSENESS = 0.1;
const SPECK_SHARE = 0.02;
/** A model that spans more views than this cannot be made out. */
const MOST_VIEWS = 4;
const SPILL_SHARE = 0.05;

/** The points as right, up and towards the eye, measured from `origin`. */
function seenFrom({ points }: Extent, direction: Vector3, origin: Vector3): Vector3[] {
  const right = new Vector3(0, 0, 1).cross(direction).normalize();
  const up = direction.clone().cross(right);
  const offset = new Vector3();
  return points.map((point) => {
    offset.subVectors(point, origin);
    return new Vector3(offset.dot(right), offset.dot(up), offset.dot(direction));
  });
}

/** An extent seen from one direction, in the middle of one clear area. */
class Framing {
  readonly #view: Omit<Viewpoint, 'distance'>;
  /** For each point, the distance at which it would touch the area's edge, in its two parts. */
  readonly #needs: readonly { readonly depth: number; readonly spread: number }[];
  readonly #leastDistance: number;

  constructor(
    extent: Extent,
    direction: Vector3,
    flatness: number,
    size: Vector2,
    readonly area: Box2,
  ) {
    const target = extent.box.getCenter(new Vector3());
    const shift = area.getCenter(new Vector2()).divide(size).subScalar(0.5);
    const slopes = area.getSize(new Vector2()).multiplyScalar(halfHeightAt(1) / size.y);
    this.#view = { target, direction, flatness, shift };
    this.#needs = seenFrom(extent, direction, target).map(({ x, y, z }) => ({
      depth: z * (1 - flatness),
      spread: Math.max(Math.abs(x) / slopes.x, Math.abs(y) / slopes.y),
    }));
    // A rod seen from its end would otherwise touch the eye, and a lone point has no size at all.
    this.#leastDistance =
      extent.box.min.distanceTo(extent.box.max) * MathUtils.lerp(1, FLAT_CLOSENESS, flatness) || 1;
  }

  distanceFor(share: number): number {
    return Math.max(this.#leastDistance, ...this.#needs.map(({ depth, spread }) => depth + spread / share));
  }

  shareAt(distance: number): number {
    return Math.max(
      ...this.#needs.map(({ depth, spread }) => (depth < distance ? spread / (distance - depth) : Infinity)),
    );
  }

  viewpointAt(distance: number): Viewpoint {
    return { ...this.#view, distance };
  }

  viewpointFor(share: number): Viewpoint {
    return this.viewpointAt(this.distanceFor(share));
  }
}

type Angle = Pick<Viewpoint, 'direction' | 'flatness'>;

/** In the area where the extent can be largest. */
function bestFraming(extent: Extent, { direction, flatness }: Angle, { size, areas }: Pane): Framing {
  const room = ({ area }: Framing) => (area.max.x - area.min.x) * (area.max.y - area.min.y);
  return areas
    .map((area) => new Framing(extent, direction, flatness, size, area))
    .map((framing) => ({ framing, distance: framing.distanceFor(1) }))
    .sort((a, b) => a.distance - b.distance || room(b.framing) - room(a.framing))[0].framing;
}

export function fitted(extent: Extent, direction: Vector3, pane: Pane): Viewpoint {
  const framing = bestFraming(extent, { direction, flatness: flatnessAlong(direction) }, pane);
  const fullest = boundsOnScreen(extent, framing.viewpointFor(1), pane.size);
  const side = fullest ? Math.max(...fullest.getSize(new Vector2())) : Infinity;
  return framing.viewpointFor(MathUtils.clamp(FITTED.pixels / side, FITTED.share, FITTED.mostShare));
}

/** As large as the pane allows, for a picture. */
export function filling(extent: Extent, angle: Angle, pane: Pane): Viewpoint {
  return bestFraming(extent, angle, pane).viewpointFor(1);
}

/** The same share of another pane. */
export function resized(extent: Extent, viewpoint: Viewpoint, from: Pane, to: Pane): Viewpoint {
  const share = bestFraming(extent, viewpoint, from).shareAt(viewpoint.distance);
  return bestFraming(extent, viewpoint, to).viewpointFor(MathUtils.clamp(share, SMALL.leastShare, 1));
}

/** Where the extent is in the view, in pixels. Null if any of it is behind the eye. */
export function boundsOnScreen(extent: Extent, viewpoint: Viewpoint, size: Vector2): Box2 | null {
  const { target, direction, distance, flatness, shift } = viewpoint;
  const middle = shift.clone().addScalar(0.5).multiply(size);
  const bounds = new Box2();
  const spot = new Vector2();
  for (const { x, y, z } of seenFrom(extent, direction, target)) {
    const half = halfHeightAt(distance - z * (1 - flatness));
    if (half <= 0) return null;
    bounds.expandByPoint(
      spot
        .set(x, -y)
        .multiplyScalar(size.y / 2 / half)
        .add(middle),
    );
  }
  return bounds;
}

/**
 * Where the camera should go now that `before` has become `extent`, or null if it can stay. It goes only part of the
 * way to a fit, so that a model that has grown never looks smaller than it did, nor one that has shrunk larger.
 */
export function following(
  before: Extent,
  extent: Extent,
  viewpoint: Viewpoint,
  pane: Pane,
): Viewpoint | null {
  const { distance, direction, flatness } = viewpoint;
  const framing = bestFraming(extent, viewpoint, pane);
  const share = framing.shareAt(distance);
  const was = Math.min(
    1,
    new Framing(before, direction, flatness, pane.size, framing.area).shareAt(distance),
  );
  const shrunk = MathUtils.clamp(was * SMALL.ratio, SMALL.leastShare, SMALL.mostShare);
  if (share < Math.min(SMALL.share, 0.99 * shrunk)) return framing.viewpointFor(shrunk);
  const bounds = boundsOnScreen(extent, viewpoint, pane.size)?.expandByScalar(-0.5);
  if (bounds && pane.areas.some((area) => area.containsBox(bounds))) return null;
  return share > 1 ? framing.viewpointFor(was + (1 - was) * ROOM_TAKEN) : framing.viewpointAt(distance);
}

export type Visibility = 'whole' | 'spilling' | 'lost';

/** A lost model is out of sight, a speck, or far too close. */
export function visibilityOf(extent: Extent, viewpoint: Viewpoint, size: Vector2): Visibility {
  if (extent.box.isEmpty()) return 'whole';
  const bounds = boundsOnScreen(extent, viewpoint, size);
  if (!bounds) return 'lost';
  const [min, max] = [bounds.min.divide(size), bounds.max.divide(size)];
  const span = Math.max(max.x - min.x, max.y - min.y);
  const away = Math.max(min.x, min.y, 1 - max.x, 1 - max.y) > 1 - SPILL_SHARE;
  if (away || span < SPECK_SHARE || span > MOST_VIEWS) return 'lost';
  return Math.max(-min.x, -min.y, max.x - 1, max.y - 1) > SPILL_SHARE ? 'spilling' : 'whole';
}
