import type { Path } from '../../geometry/path/path.js';
import type { Solid } from '../../geometry/csg/solid.js';
import type { Vec3 } from '../../geometry/math/vector.js';
import type { Calculation } from '../../language/runtime/host.js';
import type { FunctionValue, Value } from '../../language/values.js';
import type { BuiltinDescription, FormDescription, ParameterDescription } from './description.js';
import type { RunContext } from './context.js';

/** What an implementation receives for each kind of parameter, already checked. */
export interface Converted {
  number: number;
  integer: number;
  angle: number;
  boolean: boolean;
  string: string;
  array: Value[];
  /** z is 0 if only two numbers were given. */
  vector: Vec3;
  path: Path;
  solid: Solid;
  function: FunctionValue;
  any: Value;
}

/** What an implementation returns. Null stands for `nothing`, as from a solidifier with no path. */
interface Given {
  nothing: void;
  /** A whole JavaScript number is an integer: wrap measurements in `real`. */
  value: Value;
  solid: Solid | null;
  path: Path | null;
}

interface ParameterDeclaration extends ParameterDescription {
  /** Checked like any other, but handed over as a Value, so that 2 and 2.0 stay apart. */
  readonly exact?: true;
}

type ArgumentFor<P extends ParameterDeclaration> = P extends { exact: true }
  ? Value
  : P extends { optional: true; default?: undefined; name: string }
    ? Converted[P['kind']] | undefined
    : Converted[P['kind']];

type Arguments<Ps extends readonly ParameterDeclaration[]> = {
  -readonly [I in keyof Ps]: ArgumentFor<Ps[I]>;
};

export interface Form extends FormDescription {
  readonly parameters: readonly ParameterDeclaration[];
  /** Its one or two arguments may also be arrays, which it then works through element by element. */
  readonly elementwise?: true;
  /** It is a solidifier, which places its solid even as the last line of a function. */
  readonly builds?: true;
  /** It may take a while, so the clock is read after every few calls. So may any that gives a solid or a path. */
  readonly slow?: true;
  /** What `evaluate` does with numbers, for formulas to do without calling it. */
  readonly calculation?: Calculation;
  readonly evaluate: (run: RunContext, ...args: unknown[]) => unknown;
}

export interface Builtin extends BuiltinDescription {
  readonly forms: readonly Form[];
}

/**
 * One way to call a builtin, with its implementation, whose argument types follow from the parameters' kinds.
 * An optional parameter arrives as its `default`, or as undefined if it has none.
 */
export function form<const Ps extends readonly ParameterDeclaration[], Gives extends keyof Given>(
  declaration: Omit<Form, 'parameters' | 'gives' | 'evaluate'> & {
    readonly parameters: Ps;
    readonly gives: Gives;
    readonly evaluate: (run: RunContext, ...args: Arguments<Ps>) => Given[Gives];
  },
): Form {
  return declaration as unknown as Form;
}

/**
 * Declares a builtin under a name, or under a name and its aliases. A call takes the first form that fits
 * the number, the labels and the kinds of its arguments.
 */
export function builtin(names: string | readonly string[], ...forms: Form[]): Builtin {
  const [name, ...aliases] = typeof names === 'string' ? [names] : names;
  return { name, aliases, forms };
}
