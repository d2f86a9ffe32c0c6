import { message } from '../../../messages/message.js';
import { array, atom, binary, call, index, not, number, string, type Code } from '../common/code.js';
import { refuse } from '../common/input.js';
import type { ScannedToken } from '../common/scanner.js';
import { apply, expectType } from './calls.js';
import type { SimplexScope } from './scope.js';
import type { Statements } from './statements.js';
import type { Expression, OperatorExpression } from './syntax.js';
import { Float, Int, None, Text, Truth, Unknown, type Type, type TypedCode } from './types.js';

export const NOTHING: TypedCode = { code: atom('nothing'), type: None };

export function stringIn(token: ScannedToken): string {
  return token.text.slice(1, -1).replace(/\\(.)/g, (escape, letter: string) => {
    return letter === 't'
      ? '\t'
      : '"\\'.includes(letter)
        ? letter
        : refuse(message('importer-unknown-escape', { text: escape }), token);
  });
}

export function itemType({ type }: TypedCode, at: ScannedToken): Type {
  return type.item ?? refuse(message('importer-not-vector', { type: type.name }), at);
}

function literal(token: ScannedToken): TypedCode {
  if (token.kind === 'string') return { code: string(stringIn(token)), type: Text };
  if (token.kind === 'number') return { code: number(token), type: /^\d+$/.test(token.text) ? Int : Float };
  return token.text === 'none' ? NOTHING : { code: atom(token.text), type: Truth };
}

/** Converts the expressions that are expressions in Madeup too. What has to be a statement there is written first. */
export class Values {
  readonly #statements: Statements;

  constructor(statements: Statements) {
    this.#statements = statements;
  }

  of(node: Expression, scope: SimplexScope): TypedCode {
    return this.#statements.descend(node, () => this.#convert(node, scope));
  }

  checked(node: Expression, expected: Type, scope: SimplexScope): Code {
    const { code, type } = this.of(node, scope);
    expectType(expected, type, node.at);
    return code;
  }

  /** Keeps the order of evaluation: a value is set aside if statements have to run after it. */
  all(nodes: readonly Expression[], scope: SimplexScope): TypedCode[] {
    const { out } = this.#statements;
    const parts = nodes.map((node) => out.aside(() => this.of(node, scope)));
    const lastWithStatements = parts.findLastIndex(([, lines]) => lines.length > 0);
    return parts.map(([value, lines], i) => {
      out.append(lines);
      return i < lastWithStatements && nodes[i].kind !== 'literal'
        ? this.#statements.hold(value, scope, nodes[i].at)
        : value;
    });
  }

  #convert(node: Expression, scope: SimplexScope): TypedCode {
    const { methods } = this.#statements;
    switch (node.kind) {
      case 'literal':
        return literal(node.at);
      case 'variable':
        return scope.find(node.reference);
      case 'call':
        return this.#call(node, scope);
      case 'build': {
        const type = scope.module.type(node.reference);
        const parameters = [...type.fields.values()].map((field) => field.type);
        const builder = { parameters, result: type, write: (...fields: Code[]) => array(fields) };
        return apply(`#${type.name}`, [builder], this.all(node.args, scope), node.at);
      }
      case 'vector': {
        const items = this.all(node.items, scope);
        const item = items.reduce((all, { type }) => all.joined(type), Unknown);
        return { code: array(items.map(({ code }) => code)), type: item.vector };
      }
      case 'index': {
        const [target, place] = this.all([node.target, node.index], scope);
        expectType(Int, place.type, node.index.at);
        return { code: index(target.code, place.code), type: itemType(target, node.at) };
      }
      case 'field': {
        const { code, type } = this.of(node.target, scope);
        const field =
          type.fields.get(node.at.text) ??
          refuse(message('importer-unknown-field', { type: type.name, name: node.at.text }), node.at);
        return { code: index(code, field.place), type: field.type };
      }
      case 'method':
        return methods.call(node.at.text, this.all(node.operands, scope), node.at);
      case 'operation':
        if (node.at.text === 'and' || node.at.text === 'or') return this.#logic(node, node.at.text, scope);
        return methods.operate(node.at, this.all(node.operands, scope));
      default:
        return this.#statements.valueOf(node, scope);
    }
  }

  #call({ reference, args, at }: Extract<Expression, { kind: 'call' }>, scope: SimplexScope): TypedCode {
    const name = reference.name.text;
    const isPrint = name === 'print' && !reference.scope && !scope.module.functions.has(name);
    const [items] = args;
    if (!isPrint || args.length !== 1 || items.kind !== 'vector') {
      return apply(name, scope.module.function(reference), this.all(args, scope), at);
    }
    const parts = this.all(items.items, scope);
    const codes = parts.map(({ code }) => code);
    // Madeup's + joins only once one side is text.
    if (parts.length !== 1 && parts[0]?.type !== Text) codes.unshift(string(''));
    return {
      code: call(
        'print',
        codes.reduce((all, code) => binary(all, '+', code)),
      ),
      type: None,
    };
  }

  #logic({ operands, at }: OperatorExpression, operator: 'and' | 'or', scope: SimplexScope): TypedCode {
    const { out } = this.#statements;
    const left = this.checked(operands[0], Truth, scope);
    const [right, lines] = out.aside(() => this.checked(operands[1], Truth, scope));
    if (lines.length === 0) return { code: binary(left, operator, right), type: Truth };
    const answer = this.#statements.hold({ code: left, type: Truth }, scope, at);
    out.add(`if ${(operator === 'and' ? answer.code : not(answer.code)).text}`, at.line);
    out.indented(() => {
      out.append(lines);
      out.add(`${answer.code.text} = ${right.text}`, at.line);
    });
    out.add('end');
    return answer;
  }
}
