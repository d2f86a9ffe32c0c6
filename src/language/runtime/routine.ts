import type { Node, ParameterNode, Tree } from '../tree.js';
import type { Value } from '../values.js';
import type { BoundNative, Labels, Native } from './host.js';
import type { Scope } from './scope.js';

/** The instructions of a stack machine. Each is one integer: the operation in the low byte, its operand above. */
export const Op = {
  constant: 0,
  /** The three loads and `call` have a `Use` as their detail. */
  local: 1,
  global: 2,
  load: 3,
  call: 4,
  /** Detail: a `BoundNative`. */
  native: 5,
  return: 6,
  setLocal: 7,
  setGlobal: 8,
  /** Drops a statement's value, placing it if it is a solid or a path. */
  finish: 9,
  drop: 10,
  jump: 11,
  /** Jumps back, and watches the clock. */
  loop: 12,
  jumpUnless: 13,
  /** Pushes the next value of the `LoopIterator` on top of the stack, or jumps. */
  next: 14,
  add: 15,
  subtract: 16,
  multiply: 17,
  less: 18,
  greater: 19,
  /** Any operator, named by the instruction's node. The operand is 1 where a lost fraction deserves a hint. */
  binary: 20,
  index: 21,
  /** Jump if the top of the stack settles an `and` or an `or`, and leave it there. */
  skipIfFalse: 22,
  skipIfTrue: 23,
  jumpIfLastIteration: 24,
  /** Detail: a `Formula`. If that has an answer, pushes it and jumps over the instructions for the same expression. */
  formula: 25,
  /** Detail: an `Action`. For everything too rare to need an operation of its own. */
  act: 26,
} as const;
export type Op = typeof Op;

/** Where a variable lives. Locals that an inner function may use are kept in cells, off the stack. */
export interface Address {
  readonly kind: 'local' | 'cell' | 'global';
  readonly slot: number;
  /** For a cell, how many enclosing sets of cells to go out by. */
  readonly hops: number;
}

/** Everything that a name can mean at one spot, nearest first. */
export interface Reference {
  readonly name: string;
  readonly scope: Scope;
  readonly addresses: readonly Address[];
  /** The slot of its only address, if that is a global; otherwise -1. */
  readonly global: number;
  readonly initial: Value | undefined;
  readonly native: Native | undefined;
}

/** A name being read or called. */
export interface Use {
  readonly reference: Reference;
  readonly labels: Labels;
  /** Whether a bare name may stand for a function that still needs arguments, as a variable's may. */
  readonly passes: boolean;
  /** Made when the name first turns out to mean its builtin. */
  bound: BoundNative | null;
}

/** The compiled form of a function, or of a module's top level. */
export interface Routine {
  readonly name: string;
  readonly parameters: readonly ParameterNode[];
  readonly scope: Scope;
  readonly code: Int32Array;
  /** For each instruction, the node that it belongs to, and whatever else it needs. */
  readonly nodes: readonly Node[];
  readonly details: readonly unknown[];
}

/** A program or one of its libraries. */
export interface Module {
  /** Null for the program itself. */
  readonly library: string | null;
  readonly tree: Tree;
  /** The top level of each imported library, by alias. */
  readonly imports: ReadonlyMap<string, Routine>;
}
