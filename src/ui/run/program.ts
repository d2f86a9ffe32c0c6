import { UNITING_LIMITS } from '../../language/limits.js';
import type { Program } from '../../language/source.js';
import { programOf, type Work } from '../../projects/work.js';
import { preferences } from '../state/preferences.js';

/** What running this work means on this device. */
export function programToRun(work: Work, { limited = true } = {}): Program {
  const { timeLimitSeconds } = preferences.state;
  return { ...programOf(work), timeLimitSeconds, ...(limited && UNITING_LIMITS) };
}

/** Moving blocks about, or changing the view, changes the work but not what it makes. */
export function sameProgram(a: Work, b: Work): boolean {
  return a.sliders === b.sliders && sameButForSliders(a, b);
}

export function sameButForSliders(a: Work, b: Work): boolean {
  return a.source === b.source && a.seed === b.seed && a.libraries === b.libraries;
}
