import { FunctionValue, numberIn, type Value } from '../language/values.js';
import type { Converted } from './declare.js';
import type { Kind } from './description.js';
import { pathIn, solidIn } from './handles.js';

/** For each kind: what an implementation gets for a value, or undefined if the value is not of that kind. */
export const converters: { readonly [K in Kind]: (value: Value) => Converted[K] | undefined } = {
  number: numberIn,
  angle: numberIn,
  integer: (value) => {
    const number = numberIn(value);
    return Number.isInteger(number) ? number : undefined;
  },
  boolean: (value) => (typeof value === 'boolean' ? value : undefined),
  string: (value) => (typeof value === 'string' ? value : undefined),
  array: (value) => (Array.isArray(value) ? value : undefined),
  vector: (value) => {
    if (!Array.isArray(value) || value.length > 3) return undefined;
    const x = numberIn(value[0]);
    const y = numberIn(value[1]);
    const z = value.length === 3 ? numberIn(value[2]) : 0;
    return x === undefined || y === undefined || z === undefined ? undefined : [x, y, z];
  },
  path: pathIn,
  solid: solidIn,
  function: (value) => (value instanceof FunctionValue ? value : undefined),
  any: (value) => value,
};
