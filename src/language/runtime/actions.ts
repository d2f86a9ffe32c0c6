import { message, type Message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { formatReal } from '../describe.js';
import type { Span } from '../source.js';
import type { ForNode, IndexNode, SliceNode } from '../tree.js';
import { Handle, numberIn, type Value } from '../values.js';
import { functionNamed } from './calling.js';
import { invoke, type Action } from './execute.js';
import { Closure, PartialCall } from './functions.js';
import type { Labels } from './host.js';
import type { Machine } from './machine.js';
import { ARRAY_OVERHEAD } from './meter.js';
import { applyBinary, applyUnary } from './operators.js';
import type { Address, Reference, Routine } from './routine.js';
import { sequenceIn, setItem, sizeOf, sliceOf } from './sequences.js';
import {
  boundIn,
  FillIterator,
  itemIterator,
  rangeIterator,
  repeatIterator,
  type LoopIterator,
} from './iterators.js';

const peek = (machine: Machine): Value => machine.stack[machine.top - 1];
const pushIterator = (machine: Machine, iterator: LoopIterator) => machine.push(iterator as unknown as Value);

export const refuse =
  (reasonOf: () => Message): Action =>
  () =>
    fail(reasonOf());
export const step = ({ start, end }: Span): Action => {
  const span = { start, end };
  return (machine) => machine.host.step(span);
};

// Variables

export const duplicate: Action = (machine) => machine.push(peek(machine));
export const store =
  (address: Address): Action =>
  (machine) =>
    machine.write(address, machine.pop());
export const isLeftOut =
  (address: Address): Action =>
  (machine) =>
    machine.push(machine.read(address) === undefined);

export const noteSetting: Action = (machine) => {
  machine.settingsChanged = true;
};

export const reseed: Action = (machine) => {
  const seed = numberIn(peek(machine));
  if (seed !== undefined) machine.host.reseed(seed);
};

// Solids at the end of a function

/** Keeps the value on top of the stack, if it is a solid or path, from being placed by the calling statement. */
export const markPlaced: Action = (machine) => {
  const value = peek(machine);
  if (value instanceof Handle) machine.alreadyPlaced = value;
};

export const build: Action = (machine) => {
  const value = peek(machine);
  if (value instanceof Handle && value !== machine.alreadyPlaced) machine.host.place(value);
  markPlaced(machine);
};

// Functions and libraries

export const close =
  (routine: Routine): Action =>
  (machine) => {
    machine.meter.allocate(2 * ARRAY_OVERHEAD);
    machine.push(new Closure(routine, machine.frame.cells));
  };

export const refer =
  (reference: Reference): Action =>
  (machine) =>
    machine.push(functionNamed(machine, reference));

export const applyPartly =
  (reference: Reference, labels: Labels): Action =>
  (machine) => {
    machine.meter.allocate(4 * ARRAY_OVERHEAD + labels.length);
    machine.push(new PartialCall(functionNamed(machine, reference), labels, machine.popMany(labels.length)));
  };

/** Runs a library's top level once, with the shared variables as a program starts with them. */
export const load =
  (library: Routine): Action =>
  (machine) => {
    if (machine.loaded.has(library)) return;
    machine.loaded.add(library);
    const { globals } = machine;
    const shared = globals.slice(0, library.scope.globals.shared.size);
    globals.fill(undefined, 0, shared.length);
    machine.host.isolate(() => invoke(machine, new Closure(library, null), []));
    globals.splice(0, shared.length, ...shared);
  };

// Operators and arrays

export const unary =
  (operator: '-' | 'not' | '|'): Action =>
  (machine) =>
    machine.push(applyUnary(machine.meter, operator, machine.pop()));

export const measure: Action = (machine) => machine.push(sizeOf(machine.meter, machine.pop()));

export const gather =
  (count: number): Action =>
  (machine) => {
    machine.meter.allocate(count + ARRAY_OVERHEAD);
    machine.push(machine.popMany(count));
  };

export const slice =
  (node: SliceNode): Action =>
  (machine) => {
    const [target, from, to] = machine.popMany(3);
    machine.push(sliceOf(machine.meter, target, from, to, () => machine.textOf(node.target)));
  };

/** Leaves the value on the stack. */
export const storeItem =
  (node: IndexNode): Action =>
  (machine) => {
    const value = machine.pop();
    const index = machine.pop();
    setItem(machine.meter, machine.pop(), index, value, () => machine.textOf(node.target));
    // The array may be .rgb under another name.
    noteSetting(machine);
    machine.push(value);
  };

export const startFilling =
  (dimensions: number): Action =>
  (machine) =>
    pushIterator(machine, new FillIterator(machine.meter, machine.popMany(dimensions)));

export const addElement: Action = (machine) => {
  const element = machine.pop();
  (peek(machine) as unknown as FillIterator).elements.push(element);
};

export const finishFilling: Action = (machine) =>
  machine.push((machine.pop() as unknown as FillIterator).finish());

// Loops

export const startRepeat: Action = (machine) => pushIterator(machine, repeatIterator(machine.pop()));

/** The stack holds whichever of `from`, `second`, `limit` and `step` the loop has. */
export const startFor =
  (node: ForNode): Action =>
  (machine) => {
    let step = node.step ? machine.pop() : 1;
    const limit = machine.pop();
    const second = node.second ? machine.pop() : null;
    const from = node.from ? machine.pop() : 0;
    const items =
      node.word === 'in' && !node.from && !node.step ? sequenceIn(machine.meter, limit) : undefined;
    if (items !== undefined) return pushIterator(machine, itemIterator(items));
    if (node.second) {
      [from, second].forEach(boundIn);
      step = applyBinary(machine, '-', second, from);
    }
    const iterator = rangeIterator(from, limit, step, node.word !== 'to');
    const spelledOut =
      node.from?.kind === 'number' && node.limit.kind === 'number' && !node.step && !node.second;
    if (iterator.count <= 0 && spelledOut && machine.frame.routine.scope.module.library === null) {
      const reason = message('loop-never-runs', {
        from: formatReal(boundIn(from)),
        to: formatReal(boundIn(limit)),
      });
      machine.hint(reason, { start: node.start, end: node.limit.end });
    }
    pushIterator(machine, iterator);
  };

/** Stores an iteration's value as the loop's result, whose slot is under `above` other items on the stack. */
export const keepLoopResult =
  (above: number): Action =>
  (machine) => {
    build(machine);
    const value = machine.pop();
    machine.stack[machine.top - 1 - above] = value instanceof Handle ? null : value;
  };
