import type { LayerMap, LayerStack } from './layer-map.js';
import type { LayerOutline } from './layers.js';

/** The longest gap that a line of plastic spans without sagging much. */
const LONGEST_BRIDGE = 30;
/** Rounding must not decide about a gap of exactly that. */
const SPAN = LONGEST_BRIDGE + 0.05;
/** How far in from a layer's rim a bridge is looked for. The rim may be this much wider than what holds it. */
const INSETS = [0.02, 1, 2, 2.8];
/** A place that is further than this outside its layer is not printed in it. */
const MOST_OUTSIDE = 0.5;
const DIRECTIONS = 32;
/** Holds that leave a wider angle than this between them are all on one side. */
const WIDEST_OPENING = (175 * Math.PI) / 180;

/** Tells whether a place with nothing under it is held from both sides. */
export class BridgeFinder {
  readonly #stack: LayerStack;
  readonly #gaps = new Map<LayerMap, Map<LayerOutline, number>>();
  /** Neighbouring places are usually bridged the same way. */
  #lastAngle = 0;

  constructor(stack: LayerStack) {
    this.#stack = stack;
  }

  /** The next layer may do it instead, since one stray layer under a bridge is only a blemish. */
  isBridged(layer: number, x: number, y: number): boolean {
    const below = this.#stack.mapOf(layer - 1);
    return this.#spans(layer, below, x, y) || this.#spans(layer + 1, below, x, y);
  }

  #spans(layer: number, below: LayerMap, x: number, y: number): boolean {
    const own = this.#stack.mapOf(layer);
    const [rim, support] = [own.nearestRim(x, y), below.nearestRim(x, y)];
    if (!rim || !support || support.distance > SPAN / 2) return false;
    const depth = own.contains(x, y) ? rim.distance : -rim.distance;
    if (depth < -MOST_OUTSIDE) return false;
    // The line round a hole is drawn first. Unless it passes over a hold, as a frame does on its posts, it is in the air.
    if (depth < INSETS[1] && rim.outline.area < 0) {
      if (this.#gapUnder(rim.outline, below) > Math.min(INSETS.at(-1)!, support.distance / 2)) return false;
    }

    const starts = INSETS.filter((inset) => inset > depth).map((inset) => [
      rim.x - inset * rim.alongY,
      rim.y + inset * rim.alongX,
    ]);
    if (depth >= INSETS[0]) starts.unshift([x, y]);
    // A start on the layer below is no bridge: it is one step of a ledge or a flare.
    const rays = starts
      .filter(([u, v]) => own.contains(u, v) && !below.contains(u, v))
      .map(([u, v]) => rayFrom(own, below, u, v));
    if (rays.length === 0) return false;

    const towardsSupport = Math.atan2(support.y - y, support.x - x);
    const fan = Array.from(
      { length: 2 * DIRECTIONS },
      (_, step) => towardsSupport + (step * Math.PI) / DIRECTIONS,
    );
    for (const angle of [Math.atan2(rim.alongY, rim.alongX), this.#lastAngle, ...fan.slice(0, DIRECTIONS)]) {
      for (const toHold of rays) {
        const oneWay = toHold(angle);
        if (oneWay > SPAN || oneWay + toHold(angle + Math.PI) > SPAN) continue;
        this.#lastAngle = angle;
        return true;
      }
    }
    // Between three or more legs, lines are laid from bridge to bridge.
    const holds = fan.filter((angle) => rays[0](angle) <= SPAN);
    const opening = (angle: number, index: number) => (holds[index + 1] ?? holds[0] + 2 * Math.PI) - angle;
    return holds.length > 2 && holds.every((angle, index) => opening(angle, index) < WIDEST_OPENING);
  }

  #gapUnder(hole: LayerOutline, below: LayerMap): number {
    const known = this.#gaps.get(below) ?? new Map<LayerOutline, number>();
    this.#gaps.set(below, known);
    if (!known.has(hole)) known.set(hole, below.gapTo(hole));
    return known.get(hole)!;
  }
}

/** For an angle, how far a line runs within its own layer until it lies on the one below. Infinity if it never does. */
function rayFrom(own: LayerMap, below: LayerMap, x: number, y: number) {
  return (angle: number): number => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const distance = below.cast(x, y, cos, sin, SPAN);
    if (distance < 0) return 0;
    return distance < Infinity && own.cast(x, y, cos, sin, distance - INSETS[0]) === Infinity
      ? distance
      : Infinity;
  };
}
