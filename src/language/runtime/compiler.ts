import { message, type Message } from '../../messages/message.js';
import { UserError } from '../../messages/user-error.js';
import { diagnosticAt, type Severity, type UnlocatedDiagnostic } from '../diagnostic.js';
import type { Span } from '../source.js';
import type { AssignNode, BinaryNode, Body, CallNode, DefineNode, NameNode, Node } from '../tree.js';
import { real } from '../values.js';
import * as actions from './actions.js';
import { Assembler } from './assembler.js';
import { compileChoice, compileFill, compileLoop } from './control.js';
import { formulate } from './formulate.js';
import type { BoundNative, Labels } from './host.js';
import {
  decimalCommaIn,
  noticeBracketedArgument,
  noticeIdleSubtraction,
  noticeMisspeltSettings,
  minusAfterFunction,
} from './notices.js';
import { Op, type Reference, type Routine, type Use } from './routine.js';
import { Scope, SEED } from './scope.js';
import { unknownName } from './unknown.js';

/**
 * What becomes of a node's value. A `statement` leaves nothing on the stack, and places a solid or path.
 * A `result` is the last statement of a function: its value goes to the caller, who decides.
 */
export type Role = 'value' | 'statement' | 'result';

export interface Compilation {
  readonly tracing: boolean;
  /** What can be told without running: errors that the run will meet if it gets there, and hints. */
  readonly diagnostics: UnlocatedDiagnostic[];
  /** Calls of one builtin with the same labels share their preparation. */
  readonly bindings: Map<string, BoundNative | UserError>;
  formulaTries: number;
}

const MOST_DIAGNOSTICS = 100;
/** In one module. Looking for formulas must not slow the compiling of a huge source. */
const MOST_FORMULA_TRIES = 20_000;

const QUICK_OPERATORS: Readonly<Record<string, number>> = {
  '+': Op.add,
  '-': Op.subtract,
  '*': Op.multiply,
  '<': Op.less,
  '>': Op.greater,
};

/** Compiles one function, or the top level of a module. */
export class Compiler {
  readonly out = new Assembler();
  readonly #inner = new Map<DefineNode, Routine>();
  /** Whether the node being compiled is part of a length or an angle. */
  #measuring = false;
  /** The argument last seen in a place where text is usual. */
  #textArgument: Node | null = null;
  /** Whether the node being compiled may run many times, and is not already part of a formula. */
  #wantsFormulas = false;
  readonly #compilation: Compilation;

  constructor(
    readonly scope: Scope,
    compilation: Compilation,
  ) {
    this.#compilation = compilation;
  }

  /** `prologue` emits whatever must come before the first statement. */
  compile(prologue?: (out: Assembler) => void): Routine {
    const { scope, out } = this;
    const { owner, module } = scope;
    const anchor: Node = owner ?? { kind: 'nothing', start: 0, end: 0 };
    this.#wantsFormulas = owner !== null;
    prologue?.(out);
    this.#hoistDefinitions();
    for (const parameter of owner?.parameters ?? []) {
      if (parameter.default) this.#supplyDefault(parameter.name, parameter.default);
    }
    if (owner) this.body(owner.body, owner.body.oneLine ? 'value' : 'result', owner);
    else {
      noticeMisspeltSettings(this);
      this.body(module.tree.body, 'statement', anchor);
      out.constant(anchor, null);
    }
    out.emit(anchor, Op.return);
    return {
      name: owner?.name.name ?? module.library ?? '',
      parameters: owner?.parameters ?? [],
      scope,
      code: Int32Array.from(out.code),
      nodes: out.nodes,
      details: out.details,
    };
  }

  /** A function may be called above its definition: until a `to` is reached, a name means its first one. */
  #hoistDefinitions(): void {
    const { scope } = this;
    const hoisted = new Set<string>();
    for (const node of scope.definitions) {
      const routine = new Compiler(
        new Scope(scope.globals, scope.module, scope, node),
        this.#compilation,
      ).compile();
      this.#inner.set(node, routine);
      const { name } = node.name;
      if (hoisted.has(name) || (scope.own.get(name)?.since ?? -1) < 0) continue;
      hoisted.add(name);
      this.#define(node);
    }
  }

  #define(node: DefineNode): void {
    this.out.act(node, actions.close(this.#inner.get(node)!));
    this.store(node, node.name.name);
  }

  #supplyDefault(name: string, value: Node): void {
    this.out.act(value, actions.isLeftOut(this.scope.reference(name).addresses[0]));
    const given = this.out.jump(value, Op.jumpUnless);
    this.node(value, 'value');
    this.store(value, name);
    given();
  }

  /** Only the last statement takes the role. */
  body({ statements }: Body, role: Role, owner: Node): void {
    if (statements.length === 0 && role !== 'statement') this.out.constant(owner, null);
    statements.forEach((statement, i) => {
      if (statement.kind !== 'define' && statement.kind !== 'import') this.step(statement);
      this.node(statement, i === statements.length - 1 ? role : 'statement');
    });
  }

  get tracing(): boolean {
    return this.#compilation.tracing;
  }

  step(node: Node): void {
    if (this.tracing) this.out.act(node, actions.step(node));
  }

  node(node: Node, role: Role): void {
    if (role !== 'statement' && this.#formula(node)) return;
    switch (node.kind) {
      case 'group':
        return this.node(node.inner, role);
      case 'assign':
        return this.#assignment(node, role);
      case 'if':
      case 'choice':
        return compileChoice(this, node, role);
      case 'repeat':
      case 'while':
      case 'for':
        return this.#withFormulas(true, () => compileLoop(this, node, role));
      case 'name':
      case 'call':
        this.#use(node, role);
        break;
      case 'binary':
        if (role === 'statement') noticeIdleSubtraction(this, node);
        this.#binary(node);
        break;
      default:
        this.#plain(node);
    }
    if (role === 'statement') this.out.emit(node, Op.finish);
  }

  /** If the node makes a formula, emits that, and then the instructions for when it has no answer. */
  #formula(node: Node): boolean {
    if (!this.#wantsFormulas || ++this.#compilation.formulaTries > MOST_FORMULA_TRIES) return false;
    const formula = formulate(node, this.scope, (division) => this.#watches(division));
    if (!formula) return false;
    const answered = this.out.jump(node, Op.formula, formula);
    this.#withFormulas(false, () => this.node(node, 'value'));
    answered();
    return true;
  }

  #withFormulas(wanted: boolean, compile: () => void): void {
    const before = this.#wantsFormulas;
    this.#wantsFormulas = wanted;
    compile();
    this.#wantsFormulas = before;
  }

  values(nodes: readonly (Node | null)[]): void {
    for (const node of nodes) if (node) this.node(node, 'value');
  }

  /** Leaves one value on the stack, whatever the role. */
  #plain(node: Node): void {
    const { out } = this;
    switch (node.kind) {
      case 'number':
        return out.constant(node, node.real ? real(node.value) : node.value);
      case 'string':
      case 'boolean':
        return out.constant(node, node.value);
      case 'hole':
        return out.constant(node, undefined);
      case 'reference':
        return out.act(node, actions.refer(this.scope.reference(node.target.name)));
      case 'array':
        this.values(node.items);
        return out.act(node, actions.gather(node.items.length));
      case 'fill':
        return this.#withFormulas(true, () => compileFill(this, node));
      case 'absolute':
        this.values([node.inner]);
        return out.act(node, actions.unary('|'));
      case 'unary':
        this.values([node.operand]);
        return out.act(node, actions.unary(node.operator));
      case 'index':
        this.values([node.target]);
        this.#whileMeasuring(false, [node.index]);
        return out.emit(node, Op.index, 0, node);
      case 'slice':
        this.#whileMeasuring(false, [node.target, node.from, node.to]);
        return out.act(node, actions.slice(node));
      case 'length':
        this.values([node.target]);
        return out.act(node, actions.measure);
      case 'define':
        this.#define(node);
        return out.constant(node, null);
      case 'return':
        if (!this.scope.owner) return this.#refuse(node, () => message('return-outside-function'));
        if (node.value) this.values([node.value]);
        else out.constant(node, null);
        return out.emit(node, Op.return);
      default:
        return out.constant(node, null);
    }
  }

  #binary(outermost: BinaryNode): void {
    const chain = [outermost];
    for (let { left } = outermost; left.kind === 'binary'; left = left.left) chain.push(left);
    const first = chain[chain.length - 1];
    const minusError = minusAfterFunction(this, first);
    if (minusError) this.#refuse(first, minusError);
    else this.node(first.left, 'value');
    for (const node of chain.reverse()) {
      const { operator } = node;
      const logical = operator === 'and' || operator === 'or';
      const settled = logical
        ? this.out.jump(node, operator === 'and' ? Op.skipIfFalse : Op.skipIfTrue)
        : null;
      this.node(node.right, 'value');
      this.out.emit(node, QUICK_OPERATORS[operator] ?? Op.binary, Number(this.#watches(node)), node);
      settled?.();
    }
  }

  /** Whether a fraction lost here deserves a hint. */
  #watches(node: BinaryNode): boolean {
    return this.#measuring || node.left.kind === 'number';
  }

  #assignment(node: AssignNode, role: Role): void {
    const { target } = node;
    if (target.kind === 'index') {
      this.values([target.target, target.index, node.value]);
      this.out.act(target, actions.storeItem(target));
      if (role === 'statement') this.out.emit(node, Op.drop);
    } else {
      this.values([node.value]);
      if (role !== 'statement') this.out.act(node, actions.duplicate);
      this.store(node, target.name);
    }
    if (role !== 'statement') this.out.act(node, actions.markPlaced);
  }

  store(node: Node, name: string): void {
    if (name === SEED) this.out.act(node, actions.reseed);
    if (this.scope.isSetting(name)) this.out.act(node, actions.noteSetting);
    const [address] = this.scope.reference(name).addresses;
    if (address.kind === 'cell') this.out.act(node, actions.store(address));
    else this.out.emit(node, address.kind === 'local' ? Op.setLocal : Op.setGlobal, address.slot);
  }

  #use(node: NameNode | CallNode, role: Role): void {
    const { name } = node.kind === 'call' ? node.callee : node;
    const args = node.kind === 'call' ? node.args : [];
    const values = args.map((argument) => argument.value);
    const labels = args.map((argument) => argument.label?.name ?? null);
    const reference = this.scope.reference(name);
    const [address] = reference.addresses;
    if (!address && !reference.native) {
      const maybeText = node === this.#textArgument;
      return this.#refuse(node.kind === 'call' ? node.callee : node, () => unknownName(reference, maybeText));
    }
    if (values.some((value) => value.kind === 'hole')) {
      this.values(values);
      return this.out.act(node, actions.applyPartly(reference, labels));
    }
    if (!address) return this.#callNative(node as CallNode, values, this.#bind(reference, labels), role);

    this.values(values);
    const passes = role !== 'statement' && !this.scope.onlyDefines(name);
    const use: Use = { reference, labels, passes, bound: null };
    const direct = address.kind === 'global' && labels.every((label) => label === null);
    if (args.length > 0) this.out.emit(node, Op.call, direct ? address.slot : -1, use);
    else this.out.emit(node, address.kind === 'cell' ? Op.load : Op[address.kind], address.slot, use);
  }

  #bind({ name, native }: Reference, labels: Labels): BoundNative | UserError {
    const { bindings } = this.#compilation;
    const key = `${name} ${labels.length} ${labels.join()}`;
    try {
      if (!bindings.has(key)) bindings.set(key, native!.bind(name, labels));
    } catch (thrown) {
      if (!(thrown instanceof UserError)) throw thrown;
      bindings.set(key, thrown);
    }
    return bindings.get(key)!;
  }

  #callNative(node: CallNode, values: readonly Node[], bound: BoundNative | UserError, role: Role): void {
    if (bound instanceof UserError) {
      this.values(values);
      return this.#refuse(node, () => decimalCommaIn(this, node, bound.reason) ?? bound.reason);
    }
    if (values.length > 0) noticeBracketedArgument(this, node);
    if (bound.takesText) this.#textArgument = values[0];
    this.#whileMeasuring(bound.measures || this.#measuring, values);
    this.out.emit(node, Op.native, values.length, bound);
    if (role === 'result' && bound.builds) this.out.act(node, actions.build);
  }

  #whileMeasuring(measuring: boolean, nodes: readonly Node[]): void {
    const before = this.#measuring;
    this.#measuring = measuring;
    this.values(nodes);
    this.#measuring = before;
  }

  /** Compiles code that is certain to fail. The message is made lazily, since finding a suggestion is slow. */
  #refuse(span: Span, reasonOf: () => Message): void {
    this.report('error', reasonOf, span);
    this.out.act({ kind: 'error', start: span.start, end: span.end }, actions.refuse(reasonOf));
  }

  report(severity: Severity, reasonOf: () => Message, span: Span): void {
    const { diagnostics } = this.#compilation;
    if (diagnostics.length < MOST_DIAGNOSTICS) diagnostics.push(diagnosticAt(span, reasonOf(), severity));
  }
}
