import {
  add,
  along,
  cosSin,
  cross,
  degreesBetween,
  distance,
  dot,
  length,
  normalize,
  perpendicular,
  projectOnPlane,
  turn,
  type Vec3,
} from '../math/vector.js';
import { type Brush, looksAlike, type Path } from '../path/path.js';
import { refuse } from '../support/errors.js';
import { requirePositive, requireSides, type Reserve } from '../support/limits.js';
import { bendSteps, directionOf, type Knot, rounded, SHARPEST_MITRE, type Spine, spineOf } from './spine.js';

/** A change of radius or colour on the spot is spread over this share of the radius. */
const STEP_LENGTH = 2e-3;

export interface RodStyle {
  readonly sides: number;
  readonly maxBend: number;
  readonly twist: number;
}

/** A flat slice through a rod. Its corners are `centre + radius * (across * cos + upward * sin)`. */
export interface RodSection {
  readonly centre: Vec3;
  /** A mitre stretches these two. */
  readonly across: Vec3;
  readonly upward: Vec3;
  /** A unit vector perpendicular to the slice, pointing on along the rod. */
  readonly normal: Vec3;
  readonly radius: number;
  readonly innerRadius: number;
  readonly colour: Vec3;
}

/** Segment `i` of a rod lies between section `i` and the next. */
export interface Rod {
  readonly sections: readonly RodSection[];
  readonly closed: boolean;
  /** The cosine and sine for each corner of a section. */
  readonly corners: readonly (readonly [number, number])[];
  /** How many corners further round a ring is when it comes back to its first section. */
  readonly slip: number;
  readonly tolerance: number;
}

export const segmentCount = ({ sections, closed }: Rod): number => sections.length - (closed ? 0 : 1);

/** Counts on round a ring, in either direction. */
export const sectionAt = ({ sections }: Rod, i: number): RodSection =>
  sections[(i + sections.length) % sections.length];

export function rodOf(path: Path, { sides, maxBend, twist }: RodStyle, reserve: Reserve): Rod {
  requireSides(sides);
  requirePositive('maxBend', maxBend);
  const sharp = spineOf(path);
  const steps = bendSteps(sharp, maxBend);
  reserve(2 * sides * steps.reduce((sum, count) => sum + count));
  const spine = rounded(sharp, steps);
  const { sections, slip } = slice(spine, sides);
  if (sections.every(({ radius }) => radius === 0)) {
    const isLost = ({ radius }: Brush) => radius > 0 && radius <= 4 * spine.tolerance;
    const hasRadius = spine.knots.some(({ arriving, leaving }) => isLost(arriving) || isLost(leaving));
    refuse(hasRadius ? 'too-thin-to-measure' : 'zero-radius');
  }
  reserve(2 * sides * (sections.length - spine.knots.length));
  const corners = Array.from({ length: sides }, (_, k) => cosSin(twist + (360 * k) / sides));
  return { sections, closed: spine.closed, corners, slip, tolerance: spine.tolerance };
}

/** A straight stretch of a spine, with a perpendicular that is carried round bends without twisting: a parallel transport frame. */
interface Leg {
  readonly direction: Vec3;
  readonly side: Vec3;
  readonly length: number;
}

function carried({ direction, side }: Leg, onward: Vec3): Vec3 {
  const hinge = cross(direction, onward);
  const turned =
    length(hinge) < 1e-9 ? side : turn(side, normalize(hinge), degreesBetween(direction, onward));
  return normalize(projectOnPlane(turned, onward));
}

function legsOf({ knots, closed }: Spine): Leg[] {
  const legs: Leg[] = [];
  for (let i = 0; i < knots.length - (closed ? 0 : 1); i++) {
    const next = knots[(i + 1) % knots.length];
    const direction = directionOf(knots[i], next);
    const side = i === 0 ? perpendicular(direction) : carried(legs[i - 1], direction);
    legs.push({ direction, side, length: distance(knots[i].point, next.point) });
  }
  return legs;
}

/** Round a ring that is not flat, the frame comes back turned. Whole corners of that turn become `slip`, and the rest is undone evenly along the ring. */
function untwisting(legs: readonly Leg[], sides: number): { slip: number; degreesPerUnit: number } {
  const [{ direction, side }] = legs;
  const returned = carried(legs[legs.length - 1], direction);
  const corners =
    (Math.atan2(dot(returned, cross(direction, side)), dot(returned, side)) * sides) / (2 * Math.PI);
  const total = legs.reduce((sum, leg) => sum + leg.length, 0);
  return {
    slip: (Math.round(corners) + sides) % sides,
    degreesPerUnit: ((Math.round(corners) - corners) * 360) / sides / total,
  };
}

function slice(spine: Spine, sides: number): Pick<Rod, 'sections' | 'slip'> {
  const { knots, closed, tolerance } = spine;
  const legs = legsOf(spine);
  const { slip, degreesPerUnit } = closed ? untwisting(legs, sides) : { slip: 0, degreesPerUnit: 0 };
  const sections: RodSection[] = [];
  let travelled = 0;

  function cut(centre: Vec3, leg: Leg, normal: Vec3, { radius, innerRadius, colour }: Brush): void {
    const { direction } = leg;
    const side = degreesPerUnit ? turn(leg.side, direction, degreesPerUnit * travelled) : leg.side;
    const ontoSlice = (v: Vec3) => along(v, direction, -dot(v, normal) / dot(direction, normal));
    sections.push({
      centre,
      across: ontoSlice(side),
      upward: ontoSlice(cross(direction, side)),
      normal,
      radius: radius > 4 * tolerance ? radius : 0,
      innerRadius: innerRadius > 4 * tolerance ? innerRadius : 0,
      colour,
    });
  }

  function bend({ point, arriving, leaving }: Knot, before: Leg, after: Leg): void {
    if (degreesBetween(before.direction, after.direction) > SHARPEST_MITRE) {
      cut(point, before, before.direction, arriving);
      cut(point, after, after.direction, leaving);
      return;
    }
    const normal = normalize(add(before.direction, after.direction));
    if (looksAlike(arriving, leaving)) return cut(point, after, normal, leaving);
    const step = Math.max(STEP_LENGTH * Math.max(arriving.radius, leaving.radius), 8 * tolerance);
    cut(point, after, normal, arriving);
    cut(along(point, after.direction, Math.min(step, after.length / 2)), after, normal, leaving);
  }

  knots.forEach((knot, i) => {
    const last = legs[legs.length - 1];
    if (i === legs.length) return cut(knot.point, last, last.direction, knot.arriving);
    if (i > 0) bend(knot, legs[i - 1], legs[i]);
    else if (closed) bend(knot, { ...last, side: carried(legs[0], last.direction) }, legs[0]);
    else cut(knot.point, legs[0], legs[0].direction, knot.leaving);
    travelled += legs[i].length;
  });
  return { sections, slip };
}
