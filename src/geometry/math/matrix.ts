import { type Coordinates, cross, dot, length, ORIGIN, turn, type Vec3 } from './vector.js';

/** An affine transform: sixteen numbers, column by column. */
export type Matrix = readonly number[];

/** The transform that takes the three axes and the origin to the given places. */
export function frame(x: Vec3, y: Vec3, z: Vec3, origin: Vec3 = ORIGIN): Matrix {
  return [x[0], x[1], x[2], 0, y[0], y[1], y[2], 0, z[0], z[1], z[2], 0, origin[0], origin[1], origin[2], 1];
}

export const translation = (offset: Vec3): Matrix => frame([1, 0, 0], [0, 1, 0], [0, 0, 1], offset);
export const scaling = ([x, y, z]: Vec3): Matrix => frame([x, 0, 0], [0, y, 0], [0, 0, z]);

/** Right-handed, about a unit axis through the origin. */
export function rotation(axis: Vec3, degrees: number): Matrix {
  return frame(
    turn([1, 0, 0], axis, degrees),
    turn([0, 1, 0], axis, degrees),
    turn([0, 0, 1], axis, degrees),
  );
}

/** Compared by reference, to skip work when no transform is in force. */
export const IDENTITY = translation(ORIGIN);

const column = (m: Matrix, index: number): Vec3 => [m[4 * index], m[4 * index + 1], m[4 * index + 2]];

export function transformDirection(m: Matrix, v: Vec3): Vec3 {
  return [
    m[0] * v[0] + m[4] * v[1] + m[8] * v[2],
    m[1] * v[0] + m[5] * v[1] + m[9] * v[2],
    m[2] * v[0] + m[6] * v[1] + m[10] * v[2],
  ];
}

export function transformPoint(m: Matrix, point: Vec3): Vec3 {
  if (m === IDENTITY) return point;
  const v = transformDirection(m, point);
  return [v[0] + m[12], v[1] + m[13], v[2] + m[14]];
}

/** Writes transformed points (x, y, z for each) into `target`, which may be `points` itself, and gives it. */
export function transformInto<Target extends Coordinates>(
  target: Target,
  m: Matrix,
  points: Coordinates,
): Target {
  if (m === IDENTITY) {
    target.set(points);
    return target;
  }
  for (let i = 0; i < points.length; i += 3) {
    const x = points[i];
    const y = points[i + 1];
    const z = points[i + 2];
    target[i] = m[0] * x + m[4] * y + m[8] * z + m[12];
    target[i + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
    target[i + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
  }
  return target;
}

export function transformPositions(m: Matrix, points: Coordinates): Float64Array {
  return transformInto(new Float64Array(points.length), m, points);
}

/** The transform that does `first` and then `second`. */
export function compose(first: Matrix, second: Matrix): Matrix {
  if (first === IDENTITY) return second;
  if (second === IDENTITY) return first;
  const axis = (index: number) => transformDirection(second, column(first, index));
  return frame(axis(0), axis(1), axis(2), transformPoint(second, column(first, 3)));
}

/** The same rotation and scale, with the origin at `origin`. */
export function movedTo(m: Matrix, origin: Vec3): Matrix {
  return frame(column(m, 0), column(m, 1), column(m, 2), origin);
}

/** Negative for a transform that mirrors. */
export function determinant(m: Matrix): number {
  return dot(column(m, 0), cross(column(m, 1), column(m, 2)));
}

/** Whether the transform leaves a solid no thickness to speak of. */
export function flattens(m: Matrix): boolean {
  const [x, y, z] = [0, 1, 2].map((index) => column(m, index));
  const longest = Math.max(length(x), length(y), length(z));
  const broadest = Math.max(length(cross(x, y)), length(cross(y, z)), length(cross(z, x)));
  return Math.abs(determinant(m)) <= 1e-6 * longest * broadest || broadest <= 1e-6 * longest * longest;
}

/** At least the most that the transform stretches any direction, and exactly that unless it shears. */
export function mostStretch(m: Matrix): number {
  const axes = [0, 1, 2].map((index) => column(m, index));
  // Gershgorin's bound on the largest eigenvalue of the axes' dot products.
  return Math.sqrt(Math.max(...axes.map((a) => axes.reduce((sum, b) => sum + Math.abs(dot(a, b)), 0))));
}
