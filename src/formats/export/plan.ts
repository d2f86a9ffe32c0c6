import { boundsOf, sizeOf } from '../../geometry/math/bounds.js';
import type { WalkedPath } from '../../geometry/world.js';

export function isPlanLine({ role, positions }: WalkedPath): boolean {
  return (role === 'line' || role === 'guide') && positions.length > 0;
}

/** The axes that run across and up the page: x and y, unless the plan was drawn standing up. */
export function planAxes(lines: readonly WalkedPath[]): readonly [across: number, up: number] {
  const bounds = boundsOf(lines.map(({ positions }) => positions));
  const [x, y, z] = bounds ? sizeOf(bounds) : [0, 0, 0];
  if (Math.min(x, y) >= z / 1000) return [0, 1];
  return y <= x ? [0, 2] : [1, 2];
}
