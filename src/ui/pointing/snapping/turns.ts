import { cosSin, type Vec3 } from '../../../geometry/math/vector.js';
import { roundestNear } from './rounding.js';

/** A yaw and then a pitch, in degrees, from the cursor's first heading. */
export interface Turns {
  readonly yaw: number;
  readonly pitch: number;
}

const DEGREES = 180 / Math.PI;

/**
 * The turns that point the cursor's up along a normal. Its right stays level and its forward points uphill, so
 * lettering reads the right way up, and no roll is ever needed. Under a level face it reads as seen from the front.
 */
export function turnsOnto([x, y, z]: Vec3, round = (degrees: number) => roundestNear(degrees, 0.05)): Turns {
  const tilt = round(Math.atan2(Math.hypot(x, y), z) * DEGREES);
  if (tilt === 0 || tilt === 180) return { yaw: 0, pitch: tilt };
  const yaw = round(Math.atan2(-x, -y) * DEGREES);
  return { yaw: yaw === -180 ? 180 : yaw + 0, pitch: -tilt };
}

/** The cursor's up after the turns. */
export function upAfter({ yaw, pitch }: Turns): Vec3 {
  const [[cosYaw, sinYaw], [cosPitch, sinPitch]] = [cosSin(yaw), cosSin(pitch)];
  return [sinYaw * sinPitch + 0, cosYaw * sinPitch + 0, cosPitch];
}
