import { distance, dot, times, type Vec3 } from '../../../geometry/math/vector.js';

/**
 * An open line as the side of something spun: both of its ends are joined straight to the spindle, which goes through
 * the origin. Where that would cross the line, or enclose nothing, the corners are an outline as they are.
 */
export function closedAtSpindle(corners: readonly Vec3[], spindle: Vec3): readonly Vec3[] {
  if (corners.length < 2) return corners;
  const heightOf = (corner: Vec3) => dot(corner, spindle);
  const footOf = (corner: Vec3) => times(spindle, heightOf(corner));
  const radiusOf = (corner: Vec3) => distance(corner, footOf(corner));
  const isCutOff = (end: Vec3) =>
    corners.slice(1).some((to, index) => {
      const from = corners[index];
      const share = (heightOf(end) - heightOf(from)) / (heightOf(to) - heightOf(from));
      return (
        share >= 0 && share <= 1 && radiusOf(from) + share * (radiusOf(to) - radiusOf(from)) < radiusOf(end)
      );
    });
  const [first, last] = [corners[0], corners.at(-1)!];
  if (heightOf(first) === heightOf(last) || isCutOff(first) || isCutOff(last)) return corners;
  const joint = (end: Vec3) => (radiusOf(end) > 0 ? [footOf(end)] : []);
  return [...joint(first), ...corners, ...joint(last)];
}
