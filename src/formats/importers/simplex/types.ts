import type { Code } from '../common/code.js';

export interface RecordField {
  readonly type: Type;
  /** The Madeup variable, or the number, that gives the field's place in its list. */
  readonly place: Code;
}

/** There is one object for each type, so types are compared by identity. */
export class Type {
  readonly fields = new Map<string, RecordField>();
  #vector: Type | undefined;

  constructor(
    readonly name: string,
    /** What a vector holds. */
    readonly item?: Type,
  ) {}

  get vector(): Type {
    return (this.#vector ??= new Type(`[${this.name}]`, this));
  }

  /** An Int serves as a Float, and the empty vector as any vector. */
  accepts(given: Type): boolean {
    if (given === this || given === Unknown || this === Anything || (this === Float && given === Int))
      return true;
    return this.item !== undefined && given.item !== undefined && this.item.accepts(given.item);
  }

  /** The type that holds both, such as Float for an Int and a Float. */
  joined(other: Type): Type {
    if (this.accepts(other)) return this;
    return other.accepts(this) ? other : Anything;
  }
}

export const [Int, Float, Text, Truth, None, Solid, Vec3] = [
  'Int',
  'Float',
  'String',
  'Boolean',
  'None',
  'Solid',
  'Vec3',
].map((name) => new Type(name));
/** The items of `[]`. */
export const Unknown = new Type('');
/** The items of a mixed vector, which can be printed and nothing more. */
export const Anything = new Type('Any');

export const builtinTypes = new Map(
  [Int, Float, Text, Truth, None, Solid, Vec3].map((type) => [type.name, type]),
);

/** A converted expression. */
export interface TypedCode {
  readonly code: Code;
  readonly type: Type;
}

/** One way to call a function or a method. A method's first parameter is its receiver. */
export interface Overload {
  readonly parameters: readonly Type[];
  readonly result: Type;
  readonly write: (...args: Code[]) => Code;
}
