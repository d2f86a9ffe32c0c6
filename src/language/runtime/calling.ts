import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { describeValue, shorten } from '../describe.js';
import { FunctionValue, Handle, type Value } from '../values.js';
import { Closure, matchArguments, NativeFunction, PartialCall, type FormalParameter } from './functions.js';
import type { BoundNative, Labels } from './host.js';
import type { Machine } from './machine.js';
import type { Reference, Use } from './routine.js';
import { unknownName } from './unknown.js';

// Each of these either leaves a result on the stack or enters a function, whose `return` will.

/** A bare name: a variable's value, or a call without arguments. */
export function useBare(machine: Machine, use: Use): void {
  const value = machine.valueOf(use.reference);
  if (value === undefined) return useNative(machine, use);
  if (value instanceof FunctionValue && !(use.passes && value.required > 0))
    return apply(machine, value, use.labels);
  if (value instanceof Handle) machine.alreadyPlaced = null;
  machine.push(value);
}

/** A name with arguments, which are on the stack. */
export function useWithArguments(machine: Machine, use: Use): void {
  const callee = functionHeldBy(machine, use.reference);
  if (callee) apply(machine, callee, use.labels);
  else useNative(machine, use);
}

function useNative(machine: Machine, use: Use): void {
  const { reference, labels } = use;
  use.bound ??= (reference.native ?? refuse(machine, reference)).bind(reference.name, labels);
  callNative(machine, use.bound, labels.length);
}

function callNative(machine: Machine, bound: BoundNative, count: number): void {
  const result = bound.call(machine.host, machine.stack, machine.top - count);
  machine.top -= count;
  machine.push(result);
}

/** A variable that holds something else does not hide a function of its name. */
function functionHeldBy(machine: Machine, { addresses }: Reference): FunctionValue | undefined {
  for (const address of addresses) {
    const value = machine.read(address);
    if (value instanceof FunctionValue) return value;
  }
  return undefined;
}

export function functionNamed(machine: Machine, reference: Reference): FunctionValue {
  return (
    functionHeldBy(machine, reference) ??
    new NativeFunction(reference.name, reference.native ?? refuse(machine, reference))
  );
}

function refuse(machine: Machine, reference: Reference): never {
  const value = machine.valueOf(reference);
  fail(
    value === undefined
      ? unknownName(reference)
      : message('not-a-function', { name: shorten(reference.name), value: describeValue(value) }),
  );
}

/** Calls a function with the arguments on top of the stack. */
export function apply(machine: Machine, callee: FunctionValue, labels: Labels): void {
  while (callee instanceof PartialCall) {
    machine.meter.spend(1);
    for (const value of callee.fill(orderArguments(machine, callee.name, callee.holes, labels)))
      machine.push(value);
    ({ callee, labels } = callee);
  }
  if (callee instanceof NativeFunction)
    return callNative(machine, callee.native.bind(callee.name, labels), labels.length);
  const { routine, cells } = callee as Closure;
  for (const value of orderArguments(machine, routine.name, routine.parameters, labels))
    machine.push(value as Value);
  machine.enter(routine, cells);
}

/** Takes the arguments off the stack, in the order of the parameters. Those left out are undefined. */
function orderArguments(
  machine: Machine,
  name: string,
  wanted: readonly FormalParameter[],
  labels: Labels,
): (Value | undefined)[] {
  const sources = matchArguments(name, wanted, labels);
  const args = machine.popMany(labels.length);
  return sources.map((source) => (source < 0 ? undefined : args[source]));
}
