import type * as Geometry from '../../geometry/index.js';
import type { World } from '../../geometry/world.js';
import type { Fix } from '../../language/fix.js';
import type { Span } from '../../language/source.js';
import type { BinaryOperator } from '../../language/tree.js';
import type { FunctionValue, Handle, Value } from '../../language/values.js';
import type { Message } from '../../messages/message.js';

/** The variables that builtins consult. `.outerRadius` is another name for `.radius`. */
export const Setting = {
  radius: 0,
  innerRadius: 1,
  rgb: 2,
  nsides: 3,
  energy: 4,
  halflife: 5,
  plainRadius: 6,
} as const;
/** In the order of `Setting`. */
export const SETTING_NAMES = ['.radius', '.innerRadius', '.rgb', 'nsides', '.energy', '.halflife', 'radius'];
export type Setting = (typeof Setting)[keyof typeof Setting];

export interface SliderRange {
  readonly name: string;
  readonly start: number;
  readonly least: number;
  readonly most: number;
  readonly integer: boolean;
}

/** What a builtin is handed when it is called. To end the run with an error, call `fail`. */
export interface RunContext {
  readonly geometry: typeof Geometry;
  readonly world: World;
  /** The running builtin's name as the program wrote it: `box` or `boxes`. */
  calledAs(): string;

  /**
   * A variable as the running call sees it, so a parameter named `nsides` counts. Unchecked: a program may
   * store anything there. Plain `radius` is null until it is assigned.
   */
  setting(which: Setting): Value;
  /** Whether the program has given the variable a value. */
  assigned(which: Setting): boolean;
  /** Whether any setting may have changed since this was last asked. */
  settingsChanged(): boolean;
  /** To be called after changing an array, since it may be a setting's. */
  arrayChanged(): void;

  /** The running call or statement with its chain of callers, as an index into the run's sites. */
  site(): number;
  /**
   * Advises without stopping, at the running call or at an earlier site. Repeats at one place are dropped.
   * `fixAt` is given the span of that call.
   */
  hint(reason: Message, site?: number, fixAt?: (span: Span) => Fix | undefined): void;
  /** Calls one of the program's functions. */
  call(callee: FunctionValue, args: readonly Value[]): Value;
  /** The same, but a mistake in the function gives `nothing`. A limit still ends the run. */
  tryCall(callee: FunctionValue, args: readonly Value[]): Value;
  /** Accounts for work on about this many items, and ends the run if its time is up. Call it in long loops. */
  spend(items: number): void;
  /** Accounts for this many new array elements, and ends the run if there are too many. */
  allocate(elements: number): void;

  /** Prints one line: the prefix, then the value. */
  print(prefix: string, value: Value): void;
  /** The source text of the running call's first argument. */
  argumentText(): string;
  /** The next random number, from 0 up to but not including 1. */
  random(): number;
  /** Declares a slider and gives its present value. */
  slider(range: SliderRange): number;
}

/** What solids and paths mean to the language, which only carries them. */
export interface Hooks {
  /** A solid, path or view is a statement's value. */
  statement(run: RunContext, value: Handle): void;
  /** An operator has a handle on at least one side. Undefined if it does not apply to them. */
  operate(run: RunContext, operator: BinaryOperator, left: Value, right: Value): Value | undefined;
  /** The program has reached its end without an error. */
  finish(run: RunContext): void;
  /** The message for something that geometry threw, completed with the running builtin's name. */
  explain(run: RunContext, thrown: unknown): Message | undefined;
}
