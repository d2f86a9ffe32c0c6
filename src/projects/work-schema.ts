import * as v from 'valibot';
import { byName, isJson, isObject } from './storage/json.js';
import type { Layout, Work } from './work.js';

const finite = v.pipe(v.number(), v.finite());
const isLayout = (value: unknown) => isObject(value) && isJson(value);

/** Only the code is indispensable: a fault in anything else costs that one thing, and never the program. */
export const workSchema: v.GenericSchema<unknown, Work> = v.object({
  source: v.string(),
  layout: v.fallback(v.nullable(v.custom<Layout>(isLayout)), null),
  view: v.fallback(v.picklist(['blocks', 'text', 'split']), 'blocks'),
  seed: v.fallback(finite, 0),
  sliders: v.fallback(byName(finite), {}),
  libraries: v.optional(byName(v.string()), {}),
});
