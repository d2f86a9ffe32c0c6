import { refuse } from '../support/errors.js';

export type Vec3 = readonly [x: number, y: number, z: number];

/** x, y and z for each of many points. Solids are built in 64 bits, and are drawn, united and exported in 32. */
export type Coordinates = Float32Array | Float64Array;

export const ORIGIN: Vec3 = [0, 0, 0];

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const times = (a: Vec3, k: number): Vec3 => [a[0] * k, a[1] * k, a[2] * k];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vec3, b: Vec3): number => length(subtract(a, b));

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** `a` plus `k` times `b`. */
export function along(a: Vec3, b: Vec3, k: number): Vec3 {
  return [a[0] + b[0] * k, a[1] + b[1] * k, a[2] + b[2] * k];
}

export function mix(a: Vec3, b: Vec3, share: number): Vec3 {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share, a[2] + (b[2] - a[2]) * share];
}

/** The zero vector stays as it is. */
export function normalize(a: Vec3): Vec3 {
  const size = length(a);
  return size === 0 ? a : [a[0] / size, a[1] / size, a[2] / size];
}

/** An axis that a program gave, at length 1. */
export function unitAxis(axis: Vec3): Vec3 {
  const size = Math.hypot(...axis);
  return size > 0 ? [axis[0] / size, axis[1] / size, axis[2] / size] : refuse('zero-axis');
}

/** The part of `a` that is perpendicular to a unit `axis`. */
export const projectOnPlane = (a: Vec3, axis: Vec3): Vec3 => along(a, axis, -dot(a, axis));

/** A unit vector perpendicular to a unit `axis`: as near to +z as can be, or +x if the axis is upright. */
export function perpendicular(axis: Vec3): Vec3 {
  return normalize(projectOnPlane(Math.abs(axis[2]) > 1 - 1e-9 ? [1, 0, 0] : [0, 0, 1], axis));
}

export function pointAt(coordinates: ArrayLike<number>, index: number): Vec3 {
  return [coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]];
}

export function setPoint(coordinates: Coordinates, index: number, point: Vec3): void {
  coordinates[3 * index] = point[0];
  coordinates[3 * index + 1] = point[1];
  coordinates[3 * index + 2] = point[2];
}

/** Exact at quarter turns, so that a walked square closes. */
export function cosSin(degrees: number): readonly [cos: number, sin: number] {
  const angle = degrees % 360;
  if (angle % 90 === 0) return QUARTER_TURNS[(angle / 90 + 4) % 4];
  return [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
}

const QUARTER_TURNS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
] as const;

/** The angle between two unit vectors, accurate near 0 and 180 too. */
export function degreesBetween(a: Vec3, b: Vec3): number {
  return (Math.atan2(length(cross(a, b)), dot(a, b)) * 180) / Math.PI;
}

/** Turns `a` right-handed about a unit `axis`. */
export function turn(a: Vec3, axis: Vec3, degrees: number): Vec3 {
  const [cos, sin] = cosSin(degrees);
  return along(along(times(a, cos), cross(axis, a), sin), axis, dot(axis, a) * (1 - cos));
}
