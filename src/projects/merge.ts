import { sameJson } from './storage/json.js';
import type { Work } from './work.js';

/** The side that changed since `base`; the incoming one if both did. */
export function changedSide<Value>(incoming: Value, stored: Value, base: Value): Value {
  return sameJson(incoming, base) ? stored : incoming;
}

/** A layout describes one text, and may hold loose blocks, so the two count as one thing. */
const codeOf = ({ source, layout }: Work) => ({ source, layout });

/** Where the blocks sit can be done without, but loose blocks are in no text. */
function holdsAllOf(work: Work, other: Work): boolean {
  const loose = other.layout?.parked ?? [];
  return work.source === other.source && (sameJson(loose, []) || sameJson(loose, work.layout?.parked));
}

/** Joins two versions of a work, unless each has code of its own. Without `base`, the stored one stands. */
export function mergeWork(incoming: Work, stored: Work, base: Work | undefined): Work | undefined {
  if (!base) return holdsAllOf(stored, incoming) ? stored : undefined;
  const [ours, theirs, common] = [incoming, stored, base].map(codeOf);
  if (!sameJson(ours, theirs) && !sameJson(ours, common) && !sameJson(theirs, common)) return undefined;
  const pick = <Key extends keyof Work>(key: Key) => changedSide(incoming[key], stored[key], base[key]);
  return {
    ...changedSide(ours, theirs, common),
    view: pick('view'),
    seed: pick('seed'),
    sliders: pick('sliders'),
    libraries: pick('libraries'),
  };
}
