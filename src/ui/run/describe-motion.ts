import { motionAt } from '../../engine/replay.js';
import type { Trace } from '../../engine/trace.js';
import { t } from '../../messages/format.js';

/** The way that each turn goes, by a positive angle and by a negative one. */
const WAYS = {
  yaw: ['right', 'left'],
  pitch: ['down', 'up'],
  roll: ['roll-right', 'roll-left'],
} as const;

/** Sentences for someone who cannot see a step's arc or its jump. */
export function describeMotion(trace: Trace, step: number): string[] {
  const { turn, jump } = motionAt(trace, step);
  if (turn?.degrees) {
    const way = WAYS[turn.name][turn.degrees > 0 ? 0 : 1];
    return [t('stepping-turned', { way, degrees: Math.abs(turn.degrees) })];
  }
  if (!jump) return [];
  // Adding 0 turns -0 into 0.
  const [x, y, z] = jump[1].map((value) => Number(value.toFixed(2)) + 0);
  return [t('stepping-jumped', { x, y, z })];
}
