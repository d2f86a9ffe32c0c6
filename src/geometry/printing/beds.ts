import type { Vec3 } from '../math/vector.js';

/** The room inside common school printers, in millimetres. */
export const BEDS = {
  small: [180, 180, 180],
  medium: [220, 220, 250],
  large: [256, 256, 256],
  huge: [300, 300, 400],
} as const satisfies Record<string, Vec3>;
export type BedName = keyof typeof BEDS;

export function bedNamed(stored: string): BedName {
  return Object.hasOwn(BEDS, stored) ? (stored as BedName) : 'medium';
}
