import { describeValue } from '../../language/describe.js';
import { adviceForNumber } from '../../language/runtime/errors.js';
import { FunctionValue, numberIn, wholeNumberIn, type Value } from '../../language/values.js';
import { message, type Message, type MessageTypes, type PlainMessageId } from '../../messages/message.js';
import type { Converted } from './declare.js';
import type { ParameterKind, ParameterDescription } from './description.js';
import { pathIn, solidIn } from './handles.js';

/** For each kind: what an implementation gets for a value, or undefined if the value is not of that kind. */
export const converters: { readonly [K in ParameterKind]: (value: Value) => Converted[K] | undefined } = {
  number: numberIn,
  angle: numberIn,
  integer: wholeNumberIn,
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

const KIND_NAMES: Readonly<Record<ParameterKind, PlainMessageId>> = {
  number: 'kind-number',
  integer: 'kind-integer',
  angle: 'kind-number',
  boolean: 'kind-boolean',
  string: 'kind-string',
  array: 'kind-array',
  vector: 'kind-vector',
  path: 'kind-path',
  solid: 'kind-solid',
  function: 'kind-function',
  any: 'kind-any',
};

function adviceFor({ kind, suggested }: ParameterDescription, value: Value): Message {
  if (kind === 'number' || kind === 'integer' || kind === 'angle') return adviceForNumber(value);
  if (kind === 'path') return message('kind-advice-path');
  if (kind === 'solid') return message('kind-advice-solid');
  if (kind === 'function') return message('kind-advice-function');
  return message('kind-advice-sample', { wanted: message(KIND_NAMES[kind]), sample: suggested });
}

/** How a message in Blocks points at a socket. */
export type SocketPlace = MessageTypes['wrong-kind']['socket'];

/** For a value that its parameter's converter has refused. */
export function wrongKind(
  name: string,
  parameter: ParameterDescription,
  socket: SocketPlace,
  value: Value,
): Message {
  return message('wrong-kind', {
    name,
    socket,
    parameter: parameter.name,
    wanted: message(KIND_NAMES[parameter.kind]),
    value: describeValue(value),
    advice: adviceFor(parameter, value),
  });
}
