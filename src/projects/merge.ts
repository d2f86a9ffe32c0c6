import { sameJson } from './json.js';
import type { Work } from './work.js';

/** The side that changed since `base`; the arriving one if both did. */
export function changedSide<Value>(arriving: Value, stored: Value, base: Value): Value {
  return sameJson(arriving, base) ? stored : arriving;
}

/** Joins two versions of a work, unless each has code of its own. Without `base`, the stored settings stand. */
export function mergeWork(arriving: Work, stored: Work, base: Work | undefined): Work | undefined {
  const same = arriving.source === stored.source;
  if (!base) return same ? stored : undefined;
  if (!same && arriving.source !== base.source && stored.source !== base.source) return undefined;
  const pick = <Key extends keyof Work>(key: Key) => changedSide(arriving[key], stored[key], base[key]);
  // A layout describes one text, so the two are taken from the same side.
  const author = arriving.source === base.source ? stored : arriving;
  return {
    source: author.source,
    layout: same ? pick('layout') : author.layout,
    view: pick('view'),
    seed: pick('seed'),
    sliders: pick('sliders'),
    libraries: same ? pick('libraries') : author.libraries,
  };
}
