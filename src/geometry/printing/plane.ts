export type PlanePoint = readonly [x: number, y: number];

/** Twice the area of a triangle: positive if `c` is on the left of the way from `a` to `b`. */
export const leftOf = (a: PlanePoint, b: PlanePoint, c: PlanePoint): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** The corners of the convex hull, anticlockwise, by Andrew's monotone chain. */
export function planeHull(points: readonly PlanePoint[]): PlanePoint[] {
  const chainThrough = (ordered: readonly PlanePoint[]) => {
    const chain: PlanePoint[] = [];
    for (const point of ordered) {
      while (chain.length > 1 && leftOf(chain[chain.length - 2], chain[chain.length - 1], point) <= 0)
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...chainThrough(sorted), ...chainThrough(sorted.reverse())];
}

/** x and y of each point in a list that has `stride` numbers for each. */
export function planePointsOf(coordinates: ArrayLike<number>, stride: number): PlanePoint[] {
  const points: PlanePoint[] = [];
  for (let i = 0; i < coordinates.length; i += stride) points.push([coordinates[i], coordinates[i + 1]]);
  return points;
}
