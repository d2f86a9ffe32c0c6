import * as v from 'valibot';

/** Deeper values overflow the stack of `JSON.stringify` or of IndexedDB's copying. */
const DEEPEST = 700;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether a value can be written as JSON and stored. One that contains itself cannot. */
export function isJson(value: unknown, depth = DEEPEST): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'bigint';
  return depth > 0 && Object.values(value).every((item) => isJson(item, depth - 1));
}

export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const defined = (object: object) => Object.entries(object).filter(([, value]) => value !== undefined);
  const [ours, theirs] = [defined(a), new Map(defined(b))];
  return ours.length === theirs.size && ours.every(([key, value]) => sameJson(value, theirs.get(key)));
}

/** `JSON.parse` takes a gigabyte of memory to refuse a few megabytes of opening brackets. */
function nestsTooDeep(text: string): boolean {
  let [depth, inString] = [0, false];
  for (let at = 0; at < text.length && depth <= DEEPEST * 2; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
  }
  return depth > DEEPEST * 2;
}

/** Gives nothing for text that is not JSON, or that nests far deeper than anything we write. */
export function parseJson(text: string): unknown {
  try {
    return nestsTooDeep(text) ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** An object keyed by users' names. Valibot's own `record` drops `constructor` and `__proto__`. */
export function byName<Item>(item: v.GenericSchema<unknown, Item>) {
  return v.pipe(
    v.custom<Record<string, unknown>>(isObject),
    v.transform((object): unknown => Object.entries(object)),
    v.array(v.tuple([v.string(), item])),
    v.transform((entries): Readonly<Record<string, Item>> => Object.fromEntries(entries)),
  );
}
