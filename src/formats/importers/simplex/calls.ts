import type { BinaryOperator } from '../../../language/tree.js';
import { message } from '../../../messages/message.js';
import { atom, binary, not } from '../common/code.js';
import { refuse } from '../common/input.js';
import type { ScannedToken } from '../common/scanner.js';
import { methods } from './library.js';
import { Float, Int, Solid, Truth, type Overload, type Type, type TypedCode } from './types.js';

const METHOD_OF: Readonly<Record<string, string>> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'div',
  '%': 'mod',
  '^': 'pow',
};

export function expectType(expected: Type, given: Type, at: ScannedToken): void {
  if (!expected.accepts(given))
    refuse(message('importer-type-mismatch', { expected: expected.name, given: given.name }), at);
}

/** Calls the first form that the arguments fit. `hidden` is 1 for a method, whose receiver goes unmentioned. */
export function apply(
  name: string,
  forms: readonly Overload[],
  args: readonly TypedCode[],
  at: ScannedToken,
  hidden = 0,
): TypedCode {
  const fitting = forms.find(
    ({ parameters }) =>
      parameters.length === args.length && parameters.every((type, i) => type.accepts(args[i].type)),
  );
  if (fitting) return { code: fitting.write(...args.map(({ code }) => code)), type: fitting.result };
  const listed = (types: readonly Type[]) =>
    `(${types
      .slice(hidden)
      .map((type) => type.name)
      .join(', ')})`;
  const offered = forms.map(({ parameters }) => listed(parameters));
  refuse(
    message('importer-argument-mismatch', {
      name,
      forms: offered,
      given: listed(args.map(({ type }) => type)),
    }),
    at,
  );
}

/** The methods of a whole program, found by the static type of their receiver. */
export class Methods {
  readonly #defined = new Map<Type, Map<string, Overload>>();

  define(name: ScannedToken, signature: Overload): void {
    const [receiver] = signature.parameters;
    const own = this.#defined.get(receiver) ?? new Map<string, Overload>();
    if (own.has(name.text))
      refuse(message('importer-defined-twice', { name: `${receiver.name}->${name.text}` }), name);
    this.#defined.set(receiver, own.set(name.text, signature));
  }

  #own(receiver: Type, name: string): Overload | undefined {
    return this.#defined.get(receiver)?.get(name);
  }

  call(name: string, operands: readonly TypedCode[], at: ScannedToken): TypedCode {
    const receiver = operands[0].type;
    const builtin = methods.get(name)?.filter(({ parameters }) => parameters[0].accepts(receiver)) ?? [];
    const own = this.#own(receiver, name);
    const forms = own ? [own, ...builtin] : builtin;
    if (forms.length === 0) refuse(message('importer-unknown-method', { type: receiver.name, name }), at);
    return apply(name, forms, operands, at, 1);
  }

  /** Every operator but `and` and `or`, which may skip their right side. */
  operate(at: ScannedToken, operands: readonly TypedCode[]): TypedCode {
    if (at.text === 'not') {
      expectType(Truth, operands[0].type, at);
      return { code: not(operands[0].code), type: Truth };
    }
    if (operands.length === 1) return this.call('neg', operands, at);
    if (at.text in METHOD_OF) return this.call(METHOD_OF[at.text], operands, at);
    return {
      code: at.text === '==' || at.text === '!=' ? this.#equality(at, operands) : this.#order(at, operands),
      type: Truth,
    };
  }

  #equality(at: ScannedToken, operands: readonly TypedCode[]) {
    const [left, right] = operands;
    if (this.#own(left.type, 'eq') || left.type === Solid) {
      const { code, type } = this.call('eq', operands, at);
      expectType(Truth, type, at);
      return at.text === '==' ? code : not(code);
    }
    if (!right.type.accepts(left.type)) expectType(left.type, right.type, at);
    return binary(left.code, at.text as BinaryOperator, right.code);
  }

  #order(at: ScannedToken, operands: readonly TypedCode[]) {
    const [left, right] = operands;
    const order = this.call('compare', operands, at);
    expectType(Int, order.type, at);
    const plain = Float.accepts(left.type) && !this.#own(left.type, 'compare');
    return binary(plain ? left.code : order.code, at.text as BinaryOperator, plain ? right.code : atom('0'));
  }
}
