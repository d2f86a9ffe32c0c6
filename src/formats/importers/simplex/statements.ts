import { message } from '../../../messages/message.js';
import { atom, call } from '../common/code.js';
import { refuse } from '../common/input.js';
import type { SourceWriter } from '../common/source-writer.js';
import { MOST_NESTING, type ScannedToken } from '../common/scanner.js';
import { expectType, type Methods } from './calls.js';
import type { SimplexScope } from './scope.js';
import type { Assign, Block, Expression, For, If, Let, While } from './syntax.js';
import { None, Solid, Truth, type Type, type TypedCode } from './types.js';
import { itemType, NOTHING, Values } from './values.js';

/** Writes the statement that uses a value: one that returns it, stores it, or adds it to a product. */
export interface ValueUse {
  (value: TypedCode, at: ScannedToken): void;
  /** Takes a loop's values one by one, so that they need not be gathered into a list. */
  readonly takesItems?: boolean;
}

/** Converts the expressions that are statements in Madeup: definitions, assignments, blocks, choices and loops. */
export class Statements {
  readonly values = new Values(this);
  #depth = 0;

  constructor(
    readonly out: SourceWriter,
    readonly methods: Methods,
  ) {}

  descend<Result>(node: Expression, convert: () => Result): Result {
    if (++this.#depth > 2 * MOST_NESTING)
      refuse(message('importer-too-deep', { most: MOST_NESTING }), node.at);
    const result = convert();
    this.#depth--;
    return result;
  }

  /** Stores a value in a variable of its own. */
  hold(value: TypedCode, scope: SimplexScope, at: ScannedToken, name = 'value'): TypedCode {
    const variable = scope.names.fresh(name);
    this.out.add(`${variable} = ${value.code.text}`, at.line);
    return { code: atom(variable), type: value.type };
  }

  /** Writes an expression, and hands its value to `use`. Without a use, only its effects are kept. */
  write(node: Expression, scope: SimplexScope, use?: ValueUse): Type {
    return this.descend(node, () => {
      if (node.kind === 'block') return this.#block(node, scope.inner(), use);
      if (node.kind === 'if') return this.#if(node, scope, use);
      if (node.kind === 'for' && (!use || use.takesItems)) return this.#for(node, scope, use);
      const value = this.values.of(node, scope);
      if (use) use(value, node.at);
      else if (!['let', 'assign', 'while'].includes(node.kind)) this.discard(value, scope, node.at);
      return value.type;
    });
  }

  /** A solid that stood alone would join the model, so it is put away in a variable. */
  discard(value: TypedCode, scope: SimplexScope, at: ScannedToken): void {
    if (value.type === Solid) this.hold(value, scope, at, 'unused');
    else if (value !== NOTHING) this.out.add(value.code.text, at.line);
  }

  valueOf(node: Let | Assign | Block | If | For | While, scope: SimplexScope): TypedCode {
    if (node.kind === 'let') return this.#let(node, scope);
    if (node.kind === 'assign') return this.#assign(node, scope);
    if (node.kind === 'while') return this.#while(node, scope);
    const result = atom(scope.names.fresh(node.kind === 'for' ? 'results' : 'result'));
    return { code: result, type: this.#writeInto(result.text, node, scope) };
  }

  #writeInto(variable: string, node: Expression, scope: SimplexScope): Type {
    if (node.kind !== 'for') {
      return this.write(node, scope, ({ code }, at) => this.out.add(`${variable} = ${code.text}`, at.line));
    }
    this.out.add(`${variable} = {}`, node.at.line);
    return this.#for(node, scope, ({ code }, at) =>
      this.out.add(call('append', atom(variable), code).text, at.line),
    );
  }

  #let({ name, type: declared, value }: Let, scope: SimplexScope): TypedCode {
    const variable = scope.names.fresh(name.text);
    const given = this.#writeInto(variable, value, scope);
    const type = declared ? scope.module.type(declared) : given;
    expectType(type, given, value.at);
    scope.variables.set(name.text, { code: atom(variable), type });
    return { code: atom(variable), type };
  }

  #assign({ target, value, at }: Assign, scope: SimplexScope): TypedCode {
    if (!['variable', 'field', 'index'].includes(target.kind)) refuse(message('importer-not-assignable'), at);
    const [given, place] = this.values.all([value, target], scope);
    expectType(place.type, given.type, value.at);
    this.out.add(`${place.code.text} = ${given.code.text}`, at.line);
    return place;
  }

  #block({ body, at }: Block, scope: SimplexScope, use?: ValueUse): Type {
    const last = body.findLast((item) => item.kind !== 'comments');
    let type = None;
    for (const item of body) {
      if (item.kind === 'comments') this.out.comments(item.comments);
      else type = this.write(item, scope, item === last ? use : undefined);
    }
    if (!last) use?.(NOTHING, at);
    return type;
  }

  #if(first: If, scope: SimplexScope, use?: ValueUse): Type {
    const { out } = this;
    const types: [Type, ScannedToken][] = [];
    const branch = (node: Expression) =>
      types.push([out.indented(() => this.write(node, scope.inner(), use)), node.at]);
    out.add(`if ${this.values.checked(first.condition, Truth, scope).text}`, first.at.line);
    branch(first.whenTrue);
    let rest = first.whenFalse;
    while (rest?.kind === 'if' && isPlain(rest.condition)) {
      out.add(`else if ${this.values.checked(rest.condition, Truth, scope).text}`, rest.at.line);
      branch(rest.whenTrue);
      rest = rest.whenFalse;
    }
    const [, otherwise] = out.aside(() =>
      rest ? branch(rest) : out.indented(() => use?.(NOTHING, first.at)),
    );
    if (otherwise.length > 0) out.add('else');
    out.append(otherwise);
    out.add('end');
    if (!rest || !use) return None;
    return types.reduce((all, [type, at]) => {
      if (!type.accepts(all) && !use.takesItems) expectType(all, type, at);
      return all.joined(type);
    }, types[0][0]);
  }

  #for({ name, items, body, at }: For, scope: SimplexScope, use?: ValueUse): Type {
    const vector = this.values.of(items, scope);
    const inner = scope.inner();
    const variable = scope.names.fresh(name.text);
    inner.variables.set(name.text, { code: atom(variable), type: itemType(vector, items.at) });
    this.out.add(`for ${variable} in ${vector.code.asRange ?? vector.code.text}`, at.line);
    const type = this.out.indented(() => this.write(body, inner, use));
    this.out.add('end');
    return type.vector;
  }

  #while({ condition, body, at }: While, scope: SimplexScope): TypedCode {
    const { out } = this;
    const test = () => this.values.checked(condition, Truth, scope).text;
    const enclose = (header: string, inside: () => unknown) => {
      out.add(header, at.line);
      out.indented(inside);
      out.add('end');
    };
    if (isPlain(condition)) enclose(`while ${test()}`, () => this.write(body, scope));
    else {
      const going = this.hold({ code: atom('true'), type: Truth }, scope, at, 'going').code.text;
      enclose(`while ${going}`, () => {
        out.add(`${going} = ${test()}`, at.line);
        enclose(`if ${going}`, () => this.write(body, scope));
      });
    }
    return NOTHING;
  }
}

/** Whether an expression becomes a single Madeup expression, with no statements before it. */
function isPlain(root: Expression): boolean {
  const waiting = [root];
  const wait = (node: Expression) => waiting.push(node);
  for (const node of waiting) {
    if ('operands' in node) node.operands.forEach(wait);
    else if ('args' in node) node.args.forEach(wait);
    else if (node.kind === 'vector') node.items.forEach(wait);
    else if (node.kind === 'index') waiting.push(node.target, node.index);
    else if (node.kind === 'field') wait(node.target);
    else if (node.kind !== 'literal' && node.kind !== 'variable') return false;
  }
  return true;
}
