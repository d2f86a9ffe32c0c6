import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { nearest } from '../suggest.js';
import { FunctionValue, type Value } from '../values.js';
import { sampleCall, tooManyArguments, unknownLabel } from './errors.js';
import type { Labels, Native } from './host.js';
import type { Routine } from './routine.js';

/** The locals of one call that inner functions may use, perhaps after it has returned. */
export class Cells {
  constructor(
    readonly values: (Value | undefined)[],
    readonly outer: Cells | null,
  ) {}
}

export class Closure extends FunctionValue {
  readonly name: string;
  readonly required: number;

  constructor(
    readonly routine: Routine,
    readonly cells: Cells | null,
  ) {
    super();
    this.name = routine.name;
    this.required = routine.parameters.filter((parameter) => !parameter.default).length;
  }
}

/** A builtin as a value: `@sin`. */
export class NativeFunction extends FunctionValue {
  readonly required: number;

  constructor(
    readonly name: string,
    readonly native: Native,
  ) {
    super();
    this.required = native.required;
  }
}

/** A call that still has holes: `times 3, ?`. */
export class PartialCall extends FunctionValue {
  readonly name: string;
  readonly required: number;
  /** The parameters that the holes stand for. */
  readonly holes: readonly FormalParameter[];

  constructor(
    readonly callee: FunctionValue,
    readonly labels: Labels,
    readonly args: readonly (Value | undefined)[],
  ) {
    super();
    const names = parameterNames(callee);
    this.name = callee.name;
    this.holes = args.flatMap((arg, i) =>
      arg === undefined ? [{ name: labels[i] ?? names[i] ?? '?' }] : [],
    );
    this.required = this.holes.length;
  }

  /** The callee's whole argument list. */
  fill(given: readonly (Value | undefined)[]): Value[] {
    let next = 0;
    return this.args.map((arg) => (arg === undefined ? given[next++]! : arg));
  }
}

function parameterNames(callee: FunctionValue): readonly string[] {
  if (callee instanceof NativeFunction) return callee.native.parameters;
  const wanted = callee instanceof Closure ? callee.routine.parameters : (callee as PartialCall).holes;
  return wanted.map(({ name }) => name);
}

export interface FormalParameter {
  readonly name: string;
  /** Anything truthy makes the parameter optional. */
  readonly default?: unknown;
  /** A value to show in an example call. */
  readonly suggested?: string;
}

/** For each parameter, the index of the argument that it gets, or -1. Fails if the arguments do not fit. */
export function matchArguments(callee: string, wanted: readonly FormalParameter[], labels: Labels): number[] {
  const names = wanted.map(({ name }) => name);
  const example = () => wanted.flatMap((one) => (one.default ? [] : [one.suggested ?? one.name]));
  const sources = wanted.map(() => -1);
  labels.forEach((label, i) => {
    if (label === null) return;
    const position = names.indexOf(label);
    if (position < 0) fail(unknownLabel(callee, label, names, nearest(label, names)));
    if (sources[position] >= 0) fail(message('repeated-label', { name: callee, label }));
    sources[position] = i;
  });
  let free = 0;
  labels.forEach((label, i) => {
    if (label !== null) return;
    free = sources.indexOf(-1, free);
    if (free < 0) fail(tooManyArguments(callee, names.length, labels.length, example()));
    sources[free] = i;
  });
  const missing = names.filter((_, i) => sources[i] < 0 && !wanted[i].default);
  if (missing.length > 0)
    fail(message('missing-argument', { name: callee, missing, sample: sampleCall(callee, example()) }));
  return sources;
}
