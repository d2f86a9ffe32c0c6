import type { BinaryNode, CallNode, NameNode, Node } from '../tree.js';
import { ALWAYS, Formula, LARGEST, TermOp, Term, type Input } from './formula.js';
import type { Scope } from './scope.js';

/** Few enough that every variable has a bit of a small integer to itself. */
const MOST_INPUTS = 28;
/** A longer expression is taken in parts. */
const MOST_NODES = 100;

const OPS: Readonly<Partial<Record<BinaryNode['operator'], number>>> = {
  '+': TermOp.add,
  '-': TermOp.subtract,
  '*': TermOp.multiply,
  '/': TermOp.divide,
  '//': TermOp.divide,
  '%': TermOp.remainder,
  '^': TermOp.power,
};

/**
 * The formula for an expression, if it is nothing but arithmetic and is long enough to gain by it.
 * `watches` says whether a lost fraction in a division deserves a hint.
 */
export function formulate(node: Node, scope: Scope, watches: (node: BinaryNode) => boolean): Formula | null {
  const builder = new Builder(scope, watches);
  if (!builder.term(node)) return null;
  const { inputs, steps } = builder;
  return steps.length > 1 || steps[0]?.op === TermOp.call ? new Formula(inputs, steps) : null;
}

class Builder {
  readonly inputs: Input[] = [];
  readonly steps: Term[] = [];
  readonly #literals: Term[] = [];
  #nodes = 0;
  readonly #scope: Scope;
  readonly #watches: (node: BinaryNode) => boolean;

  constructor(scope: Scope, watches: (node: BinaryNode) => boolean) {
    this.#scope = scope;
    this.#watches = watches;
  }

  term(node: Node): Term | null {
    if (++this.#nodes > MOST_NODES) return null;
    switch (node.kind) {
      case 'number':
        return node.value < LARGEST ? this.#literal(node.value, node.real) : null;
      case 'name':
        return this.#variable(node);
      case 'group':
        return this.term(node.inner);
      case 'unary': {
        const operand = node.operator === '-' && this.term(node.operand);
        return operand ? this.#add(operand.realIf, TermOp.subtract, this.#literal(0, false), operand) : null;
      }
      case 'absolute': {
        const inner = this.term(node.inner);
        return inner && this.#add(inner.realIf, TermOp.absolute, inner);
      }
      case 'binary':
        return this.#binary(node);
      case 'call':
        return this.#call(node);
      default:
        return null;
    }
  }

  #literal(value: number, real: boolean): Term {
    const realIf = real ? ALWAYS : 0;
    const known = this.#literals.find((term) => term.value === value && term.realIf === realIf);
    if (known) return known;
    const term = new Term(realIf);
    term.value = value;
    this.#literals.push(term);
    return term;
  }

  #variable({ name }: NameNode): Term | null {
    const { inputs } = this;
    const reference = this.#scope.reference(name);
    const known = inputs.find((input) => input.reference === reference);
    if (known) return known.term;
    if (reference.addresses.length === 0 || inputs.length === MOST_INPUTS) return null;
    const term = new Term(ALWAYS << (inputs.length + 1));
    inputs.push({ reference, term });
    return term;
  }

  #binary(node: BinaryNode): Term | null {
    const { operator } = node;
    const op = operator === '/' && this.#watches(node) ? TermOp.divideWatched : OPS[operator];
    const left = op && this.term(node.left);
    const right = left && this.term(node.right);
    if (!right) return null;
    const realIf = operator === '//' ? ALWAYS : left.realIf | right.realIf;
    const squares = operator === '^' && node.right.kind === 'number' && node.right.value === 2;
    return squares ? this.#add(realIf, TermOp.multiply, left) : this.#add(realIf, op, left, right);
  }

  #call({ callee, args }: CallNode): Term | null {
    const { addresses, native } = this.#scope.reference(callee.name);
    const calculation = addresses.length === 0 && args.length === native?.required && native.calculation;
    if (!calculation || args.some(({ label }) => label)) return null;
    const left = this.term(args[0].value);
    const right = left && args.length > 1 ? this.term(args[1].value) : left;
    if (!left || !right) return null;
    const realIf = { real: ALWAYS, integer: 0, same: left.realIf | right.realIf }[calculation.result];
    return this.#add(realIf, TermOp.call, left, right, calculation.compute);
  }

  /** A step that is written twice is taken once. */
  #add(realIf: number, op: number, left: Term, right = left, compute: Term['compute'] = null): Term {
    const known = this.steps.find(
      (term) =>
        term.op === op &&
        term.left === left &&
        term.right === right &&
        term.realIf === realIf &&
        term.compute === compute,
    );
    if (known) return known;
    const term = new Term(realIf, op, left, right, compute);
    this.steps.push(term);
    return term;
  }
}
