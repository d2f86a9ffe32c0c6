import { along, cosSin, times, type Vec3 } from '../math/vector.js';

/** Three unit vectors, at right angles to each other. */
export interface CursorHeading {
  readonly forward: Vec3;
  readonly right: Vec3;
  readonly up: Vec3;
}

/** A turn as the program asked for it, which the headings before and after it cannot tell. */
export interface Turn {
  readonly name: 'yaw' | 'pitch' | 'roll';
  readonly degrees: number;
}

/** Where the cursor is, and how it is turned. */
export interface Pose {
  readonly position: Vec3;
  readonly forward: Vec3;
  readonly up: Vec3;
}

export const FIRST_HEADING: CursorHeading = { forward: [0, 1, 0], right: [1, 0, 0], up: [0, 0, 1] };

/** Swings `from` towards `to`, and `to` along with it. */
function swing(from: Vec3, to: Vec3, degrees: number): [Vec3, Vec3] {
  const [cos, sin] = cosSin(degrees);
  return [along(times(from, cos), to, sin), along(times(to, cos), from, -sin)];
}

export function yaw(heading: CursorHeading, degrees: number): CursorHeading {
  const [forward, right] = swing(heading.forward, heading.right, degrees);
  return { forward, right, up: heading.up };
}

export function pitch(heading: CursorHeading, degrees: number): CursorHeading {
  const [up, forward] = swing(heading.up, heading.forward, degrees);
  return { forward, right: heading.right, up };
}

export function roll(heading: CursorHeading, degrees: number): CursorHeading {
  const [up, right] = swing(heading.up, heading.right, degrees);
  return { forward: heading.forward, right, up };
}
