/** The drawer and the section of the manual that a builtin is listed in. It has no effect on a run. */
export type Category =
  | 'move'
  | 'solids'
  | 'shapes'
  | 'transform'
  | 'paths'
  | 'model'
  | 'maths'
  | 'variables'
  | 'lists'
  | 'output';

/** What an argument must be. An `angle` is a number in degrees; a `vector` is two or three numbers. */
export type ParameterKind =
  | 'number'
  | 'integer'
  | 'angle'
  | 'boolean'
  | 'string'
  | 'array'
  | 'vector'
  | 'path'
  | 'solid'
  | 'function'
  | 'any';

export interface ParameterDescription {
  readonly name: string;
  readonly kind: ParameterKind;
  /** An optional argument folds out of its block. */
  readonly optional?: boolean;
  /** Madeup text for the value used when an optional argument is left out, if a literal can say it. */
  readonly default?: string;
  /** Madeup text for the value that arrives plugged into a new block. */
  readonly suggested: string;
}

/** One way to call a builtin: `dot` makes spheres, and `dot a, b` multiplies vectors. `words.ts` finds its words. */
export interface FormDescription {
  readonly category: Category;
  readonly parameters: readonly ParameterDescription[];
  /** A call that gives a solid or a path is as useful as a statement as it is as a value. */
  readonly gives: 'nothing' | 'value' | 'solid' | 'path';
  /** A short, whole program. */
  readonly example: string;
}

export interface BuiltinDescription {
  readonly name: string;
  /** Other names that mean exactly the same. */
  readonly aliases?: readonly string[];
  readonly forms: readonly FormDescription[];
}

/** A variable that every program starts with, such as `.radius` or `pi`. */
export interface VariableDescription {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly kind: ParameterKind | 'colour';
  /** Madeup text for the starting value. */
  readonly initial: string;
  readonly example: string;
}
