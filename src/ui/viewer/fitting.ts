import { MathUtils, Vector2, type Box2, type Vector3 } from 'three';
import type { Extent } from './extent.js';
import { flatnessAlong, type Viewpoint } from './framing.js';
import type { Pane } from './pane.js';
import { Framing, Projection, type Angle } from './projection.js';

/** A fitted model leaves room to grow into: less of it in a small pane, where it needs this many pixels. */
const FITTED = { share: 0.66, pixels: 180, mostShare: 0.85 };
/** A model that outgrows the view is given this much of the room that it had left. */
const ROOM_TAKEN = 0.8;
/** Below `share` the camera closes in on a model, but leaves it smaller than it was by `ratio`. */
const SMALL = { share: 0.2, ratio: 0.7, leastShare: 0.14, mostShare: 0.5 };
const SPECK_SHARE = 0.02;
/** A model that spans more views than this cannot be made out. */
const MOST_VIEWS = 4;
const SPILL_SHARE = 0.05;

export function fitted(extent: Extent, direction: Vector3, pane: Pane): Viewpoint {
  const framing = new Framing(extent, { direction, flatness: flatnessAlong(direction) }, pane);
  const fullest = boundsOnScreen(extent, framing.viewpointFor(1), pane.size);
  const side = fullest ? Math.max(...fullest.getSize(new Vector2())) : Infinity;
  return framing.viewpointFor(MathUtils.clamp(FITTED.pixels / side, FITTED.share, FITTED.mostShare));
}

/** As large as the pane allows, for a picture. */
export function filling(extent: Extent, angle: Angle, pane: Pane): Viewpoint {
  return new Framing(extent, angle, pane).viewpointFor(1);
}

/** The same share of another pane. */
export function resized(extent: Extent, viewpoint: Viewpoint, from: Pane, to: Pane): Viewpoint {
  const share = new Framing(extent, viewpoint, from).shareAt(viewpoint.distance);
  return new Framing(extent, viewpoint, to).viewpointFor(MathUtils.clamp(share, SMALL.leastShare, 1));
}

/** Where the extent is in the view, in pixels. Null if any of it is behind the eye. */
function boundsOnScreen(extent: Extent, viewpoint: Viewpoint, size: Vector2): Box2 | null {
  const middle = viewpoint.shift.clone().addScalar(0.5).multiply(size);
  return (
    new Projection(extent, viewpoint, size, viewpoint.target)
      .boundsAt(viewpoint.distance)
      ?.translate(middle) ?? null
  );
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
  const { distance } = viewpoint;
  const framing = new Framing(extent, viewpoint, pane);
  const share = framing.shareAt(distance);
  const was = Math.min(1, new Projection(before, viewpoint, pane.size).shareAt(distance, framing.area));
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
