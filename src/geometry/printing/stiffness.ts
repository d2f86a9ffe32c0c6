import type { LayerOutline } from './layers.js';

/** The most height for the square root of the base's stiffness. It allows a square post 3 mm wide to be 36 mm tall. */
const SLENDERNESS = 13;

/** How tall something may be that stands on the bed with this section. */
export const tallestOn = (base: readonly LayerOutline[]): number =>
  SLENDERNESS * Math.sqrt(stiffnessOf(base));

export const areaOf = (outlines: readonly LayerOutline[]): number =>
  outlines.reduce((sum, { area }) => sum + area, 0);

/** How well a section resists being rocked in its weakest direction: its area times its radius of gyration. */
function stiffnessOf(base: readonly LayerOutline[]): number {
  const [originX, originY] = base[0].points;
  let [sumX, sumY, sumXX, sumYY, sumXY] = [0, 0, 0, 0, 0];
  for (const { points } of base) {
    for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
      const [ax, ay] = [points[from] - originX, points[from + 1] - originY];
      const [bx, by] = [points[to] - originX, points[to + 1] - originY];
      const twiceArea = ax * by - bx * ay;
      sumX += (twiceArea * (ax + bx)) / 6;
      sumY += (twiceArea * (ay + by)) / 6;
      sumXX += (twiceArea * (ax * ax + ax * bx + bx * bx)) / 12;
      sumYY += (twiceArea * (ay * ay + ay * by + by * by)) / 12;
      sumXY += (twiceArea * (2 * ax * ay + ax * by + bx * ay + 2 * bx * by)) / 24;
    }
  }
  const area = areaOf(base);
  const [xx, yy, xy] = [
    sumXX - (sumX * sumX) / area,
    sumYY - (sumY * sumY) / area,
    sumXY - (sumX * sumY) / area,
  ];
  const weakest = (xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy);
  return Math.sqrt(Math.max(0, area * weakest));
}
