import type { Program } from '../../language/source.js';
import type { Work } from '../../projects/work.js';
import { preferences } from '../state/preferences.js';

/** What running this work means on this device. */
export function programOf({ source, seed, sliders, libraries }: Work): Program {
  return { source, seed, sliders, libraries, timeLimitSeconds: preferences.state.timeLimitSeconds };
}

/** Moving blocks about, or changing the view, changes the work but not what it makes. */
export function sameProgram(a: Work, b: Work): boolean {
  return a.sliders === b.sliders && sameButForSliders(a, b);
}

export function sameButForSliders(a: Work, b: Work): boolean {
  return a.source === b.source && a.seed === b.seed && a.libraries === b.libraries;
}
