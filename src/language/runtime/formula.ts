import { real, WholeReal, type Value } from '../values.js';
import type { Calculation } from './host.js';
import type { Machine } from './machine.js';
import { FULL_TURN, power } from './operators.js';
import type { Reference } from './routine.js';

export const TermOp = {
  given: 0,
  add: 1,
  subtract: 2,
  multiply: 3,
  divide: 4,
  /** A division where a lost fraction deserves a hint. */
  divideWatched: 5,
  remainder: 6,
  power: 7,
  absolute: 8,
  call: 9,
} as const;
export type TermOp = typeof TermOp;

/** The bit of `Term.realIf` for a term that is a real whatever the variables hold. Each variable has a higher one. */
export const ALWAYS = 1;
/** Past this, integers turn into reals. */
export const LARGEST = 2 ** 53;

/** One number in a formula: a literal, a variable, or the result of a step on earlier terms. */
export class Term {
  /** Never holds anything but a number, so JavaScript engines overwrite it in place. */
  value = NaN;

  constructor(
    /** The term is a real if any variable whose bit is set here holds one. */
    readonly realIf: number,
    readonly op: number = TermOp.given,
    readonly left: Term | null = null,
    readonly right: Term | null = null,
    readonly compute: Calculation['compute'] | null = null,
  ) {}
}

export interface Input {
  readonly reference: Reference;
  readonly term: Term;
}

/**
 * A fast path for an expression that is only arithmetic on variables and literals. It is a flat list of terms,
 * evaluated in order as plain floats, with no stack and no boxing. Whether a term is an integer or a real depends only
 * on which variables hold reals, so each variable has a bit, and one mask per term (`realIf`) answers that.
 */
export class Formula {
  readonly #inputs: readonly Input[];
  /** Each comes after those that it uses, so the last is the answer. */
  readonly #steps: readonly Term[];

  constructor(inputs: readonly Input[], steps: readonly Term[]) {
    this.#inputs = inputs;
    this.#steps = steps;
  }

  /**
   * Undefined, with nothing changed, wherever the ordinary instructions might do more than give a number:
   * an array, an error, a hint, or an integer that becomes a real.
   */
  evaluate(machine: Machine): Value | undefined {
    const inputs = this.#inputs;
    const steps = this.#steps;
    let reals = ALWAYS;
    for (let i = 0; i < inputs.length; i++) {
      const { reference, term } = inputs[i];
      let value = machine.assignedTo(reference);
      if (value === undefined) value = reference.initial;
      if (typeof value === 'number') {
        term.value = value;
        if (Math.floor(value) !== value) reals |= term.realIf;
      } else if (value instanceof WholeReal) {
        term.value = value.value;
        reals |= term.realIf;
      } else return undefined;
    }

    let x = 0;
    let whole = false;
    for (let i = 0; i < steps.length; i++) {
      const term = steps[i];
      const a = term.left!.value;
      const b = term.right!.value;
      whole = (term.realIf & reals) === 0;
      switch (term.op) {
        case 1 satisfies TermOp['add']:
          x = a + b;
          break;
        case 2 satisfies TermOp['subtract']:
          x = a - b;
          break;
        case 3 satisfies TermOp['multiply']:
          x = a * b;
          break;
        case 4 satisfies TermOp['divide']:
        case 5 satisfies TermOp['divideWatched']:
          x = a / b;
          if (!whole || Math.trunc(x) === x) break;
          // The ordinary instructions give the hint about the lost fraction.
          if (term.op === TermOp.divideWatched || a === FULL_TURN) return undefined;
          x = Math.trunc(x);
          break;
        case 6 satisfies TermOp['remainder']:
          x = (a | 0) === a && (b | 0) === b && a > 0 && b > 0 ? (a | 0) % (b | 0) : a % b;
          break;
        case 7 satisfies TermOp['power']:
          if (whole && b < 0) return undefined;
          x = power(a, b, whole);
          break;
        case 8 satisfies TermOp['absolute']:
          x = Math.abs(a);
          break;
        default:
          machine.meter.fuel--;
          x = +term.compute!(a, b);
      }
      if (!(Math.abs(x) < LARGEST)) return undefined;
      // There is no integer -0.
      term.value = whole ? x + 0 : x;
    }
    if (!whole) return real(x);
    return (x | 0) === x ? x | 0 : x;
  }
}
