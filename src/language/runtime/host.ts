import type { Message } from '../../messages/message.js';
import type { Span } from '../source.js';
import type { BinaryOperator } from '../tree.js';
import type { Handle, Value } from '../values.js';

/** For each argument of a call, its label, or null if it goes by position. */
export type Labels = readonly (string | null)[];

/** A function of one or two numbers that does nothing but give another. */
export interface Calculation {
  /** `same` gives an integer for integers, and a real otherwise. */
  readonly result: 'real' | 'integer' | 'same';
  /** Gives something that is not finite where there is no answer. */
  readonly compute: (a: number, b: number) => number;
}

/** A builtin, as the language sees it. */
export interface Native {
  readonly required: number;
  readonly parameters: readonly string[];
  /** What it does with its `required` arguments when they are numbers, if that is a calculation. */
  readonly calculation?: Calculation;
  /** Prepares for calls with these arguments. Fails if they cannot fit. */
  bind(calledAs: string, labels: Labels): BoundNative;
}

export interface BoundNative {
  /** Whether it is a solidifier, which builds even as the last line of a function. */
  readonly builds: boolean;
  /** Whether its arguments are lengths or angles, where a lost fraction deserves a hint. */
  readonly measures: boolean;
  /** Whether its first argument is often a string, so that an unknown name there may just lack its quotes. */
  readonly takesText: boolean;
  /** The arguments start at `stack[base]`. */
  call(host: MachineHost, stack: readonly Value[], base: number): Value;
}

export interface Predeclared {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly initial: Value;
}

/** What exists before a program starts. */
export interface Prelude {
  readonly natives: ReadonlyMap<string, Native>;
  readonly variables: readonly Predeclared[];
  /** The variables that natives consult. A program and its libraries share those that are predeclared. */
  readonly settings: readonly string[];
}

/** What the machine needs from whoever runs it. */
export interface MachineHost {
  /** Adds a solid or path to the model, because it is the value of a statement. */
  place(value: Handle): void;
  /** An operator has a handle on one side. Undefined if it does not apply. */
  operate(operator: BinaryOperator, left: Value, right: Value): Value | undefined;
  reseed(seed: number): void;
  /** Runs a library's top level so that it builds, prints and changes nothing. */
  isolate(work: () => void): void;
  /** The message for an exception that is not a `UserError`. One that gets none is thrown on. */
  explain(thrown: unknown): Message | undefined;
  /** Comes before each statement and each further turn of a loop, in programs compiled for tracing. */
  step(span: Span): void;
}
