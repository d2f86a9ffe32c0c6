import { along, distance, dot, subtract, type Vec3 } from '../math/vector.js';
import { type Rod, type RodSection, sectionAt, segmentCount } from './rod.js';

/** Works out where a rod meets itself, from its sections alone. It errs on the side of meeting. */
export class Clearance {
  readonly count: number;
  /** For each segment, whether it is long enough for the mitres at its ends not to cross. */
  readonly sound: readonly boolean[];
  /** For each segment, how far its surface can be from its middle line. */
  readonly #girths: readonly number[];
  readonly #widest: number;
  readonly #rod: Rod;
  /** For each section, how far along the rod it is. */
  readonly #travelled = [0];

  constructor(rod: Rod) {
    this.#rod = rod;
    this.count = segmentCount(rod);
    const segments = Array.from({ length: this.count }, (_, i) => this.#ends(i));
    this.sound = segments.map(
      ([start, end]) => this.#isOnSide(end, start, 1) && this.#isOnSide(start, end, -1),
    );
    this.#girths = segments.map(([start, end]) => Math.max(reachOf(start), reachOf(end)) + rod.tolerance);
    this.#widest = this.#girths.reduce((most, girth) => Math.max(most, girth));
    segments.forEach(([start, end], i) =>
      this.#travelled.push(this.#travelled[i] + distance(start.centre, end.centre)),
    );
  }

  /** Whether the whole rod stays clear of itself. */
  get clear(): boolean {
    return this.sound.every((sound, i) => sound && !this.meetsEarlier(i, 0));
  }

  /** Whether a segment meets any from `first` on that comes before it and is not its neighbour. */
  meetsEarlier(segment: number, first: number): boolean {
    const { count } = this;
    const [rod, travelled] = [this.#rod, this.#travelled];
    if (!rod.closed && segment >= count) return false;
    const earliest = rod.closed ? Math.max(first, segment - count + 2) : Math.max(first, 0);
    const [start, end] = this.#ends(segment);
    const reach = distance(start.centre, end.centre) + 2 * this.#widest;
    for (let i = segment - 2; i >= earliest; i--) {
      // A rod cannot close a gap in less than that length, so the sections within `gap` behind this one are skipped.
      const gap = distance(sectionAt(rod, i + 1).centre, start.centre) - reach;
      const cleared = gap > 0 && i >= 0 ? this.#firstSectionFrom(travelled[i + 1] - gap) : Infinity;
      if (cleared <= i) i = cleared;
      else if (this.#meet(i, segment)) return true;
    }
    return false;
  }

  #ends(segment: number): [RodSection, RodSection] {
    return [sectionAt(this.#rod, segment), sectionAt(this.#rod, segment + 1)];
  }

  #firstSectionFrom(travelled: number): number {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#travelled[middle] < travelled) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #meet(i: number, j: number): boolean {
    const [p, q] = [(i + this.count) % this.count, j % this.count];
    if (this.#liesBeyond(q, p) || this.#liesBeyond(p, q)) return false;
    const [[a, b], [c, d]] = [this.#ends(p), this.#ends(q)];
    return segmentDistance(a.centre, b.centre, c.centre, d.centre) <= this.#girths[p] + this.#girths[q];
  }

  /** A sound segment lies between the planes of its ends, so whatever is past either is clear of it. */
  #liesBeyond(segment: number, other: number): boolean {
    if (!this.sound[other]) return false;
    const [a, b] = this.#ends(segment);
    const [start, end] = this.#ends(other);
    if (this.#isOnSide(a, end, 1) && this.#isOnSide(b, end, 1)) return true;
    return this.#isOnSide(a, start, -1) && this.#isOnSide(b, start, -1);
  }

  /** Whether all of a section is ahead of another's plane (side 1), or behind it (side -1). */
  #isOnSide(section: RodSection, { centre, normal }: RodSection, side: 1 | -1): boolean {
    const tilt = Math.sqrt(dot(section.across, normal) ** 2 + dot(section.upward, normal) ** 2);
    const height = side * (dot(section.centre, normal) - dot(centre, normal));
    return height - section.radius * tilt > this.#rod.tolerance;
  }
}

/** A section is an ellipse whose short axis is the radius, so its long axis follows from the other two. */
function reachOf({ across, upward, radius }: RodSection): number {
  return radius * Math.sqrt(dot(across, across) + dot(upward, upward) - 1);
}

const clamp = (share: number) => (share > 0 ? Math.min(share, 1) : 0);

function segmentDistance(a: Vec3, b: Vec3, c: Vec3, d: Vec3): number {
  const [u, v, w] = [subtract(b, a), subtract(d, c), subtract(a, c)];
  const [uu, uv, vv, uw, vw] = [dot(u, u), dot(u, v), dot(v, v), dot(u, w), dot(v, w)];
  const guess = clamp((uv * vw - vv * uw) / (uu * vv - uv * uv));
  const t = clamp((uv * guess + vw) / vv);
  return distance(along(a, u, clamp((uv * t - uw) / uu)), along(c, v, t));
}
