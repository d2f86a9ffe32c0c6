import { message } from '../../../messages/message.js';
import { refuse } from '../common/input.js';
import { Scanner } from '../common/scanner.js';
import type {
  Block,
  TopLevelItem,
  Expression,
  If,
  Let,
  QualifiedName,
  Commented,
  Typed,
  TypeSyntax,
} from './syntax.js';

const DIALECT = {
  symbols: ['->', '::', ':=', '==', '!=', '<=', '>=', ...'<>=:,.#()[]{}+-*/%^'],
  keywords: 'fun meth data let import as produce if elif else for in while and or not true false none'.split(
    ' ',
  ),
};
/** Loosest first. */
const LEVELS = [
  ['or'],
  ['and'],
  ['not'],
  ['==', '!=', '<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
  ['^'],
];

class SimplexParser extends Scanner {
  program(): Commented<TopLevelItem> {
    return this.#sequence(
      () => this.next.kind === 'end',
      () => this.#definition(),
    );
  }

  #sequence<Item>(finished: () => boolean, item: () => Item): Commented<Item> {
    const items: Commented<Item>[number][] = [];
    for (;;) {
      const comments = this.takeComments();
      if (comments.length > 0) items.push({ kind: 'comments', comments });
      if (finished()) return items;
      items.push(item());
    }
  }

  #definition(): TopLevelItem {
    if (this.at('let')) return this.#let();
    if (this.accept('fun')) return this.#routine();
    if (this.accept('meth')) {
      const receiver = this.#type();
      this.expect('->');
      return this.#routine(receiver);
    }
    if (this.accept('data')) return this.#data();
    if (this.accept('import')) {
      const at = this.take('string', message('importer-wants-string'));
      this.expect('as');
      return { kind: 'import', at, scope: this.#name() };
    }
    if (!this.accept('produce')) this.fail(message('importer-wants-definition'));
    const at = this.#bracketed(() => this.take('string', message('importer-wants-string')));
    return { kind: 'product', at, body: this.#block() };
  }

  #routine(receiver?: TypeSyntax): TopLevelItem {
    const at = this.#name();
    this.expect('(');
    const parameters = this.list(')', () => this.#typed());
    this.expect(':');
    return { kind: 'routine', at, receiver, parameters, result: this.#type(), body: this.#block() };
  }

  #data(): TopLevelItem {
    const at = this.#name();
    const fields: Typed[] = [];
    this.expect('{');
    while (!this.accept('}')) {
      fields.push(this.#typed());
      this.accept(',');
    }
    return { kind: 'data', at, fields };
  }

  #name() {
    return this.take('name', message('importer-wants-name'));
  }

  #typed(): Typed {
    const name = this.#name();
    this.expect(':');
    return { name, type: this.#type() };
  }

  #type(): TypeSyntax {
    if (this.at('none')) return { name: { ...this.advance(), text: 'None' } };
    if (this.next.kind === 'name') return this.#reference();
    if (!this.accept('[')) this.fail(message('importer-wants-type'));
    const item = this.nested(() => this.#type());
    this.expect(']');
    return { item };
  }

  #reference(): QualifiedName {
    const name = this.#name();
    return this.accept('::') ? { scope: name, name: this.#name() } : { name };
  }

  #bracketed<Inner>(inner: () => Inner): Inner {
    this.expect('(');
    const result = inner();
    this.expect(')');
    return result;
  }

  #arguments(): Expression[] {
    this.expect('(');
    return this.list(')', () => this.#expression());
  }

  #block(): Block {
    const at = this.expect('{');
    const body = this.#sequence(
      () => this.at('}') || this.next.kind === 'end',
      () => this.#expression(),
    );
    this.expect('}');
    return { kind: 'block', at, body };
  }

  #expression(): Expression {
    return this.nested(() => {
      const target = this.#operation(0);
      const at = this.accept(':=');
      return at ? { kind: 'assign', at, target, value: this.#expression() } : target;
    });
  }

  #operation(level: number): Expression {
    if (level === LEVELS.length) return this.#prefixed('-', () => this.#postfixed());
    if (LEVELS[level][0] === 'not') return this.#prefixed('not', () => this.#operation(level + 1));
    let left = this.#operation(level + 1);
    while (this.at(...LEVELS[level]) && !this.#startsNegativeLine()) {
      left = { kind: 'operation', at: this.advance(), operands: [left, this.#operation(level + 1)] };
    }
    return left;
  }

  /** Nothing separates a block's expressions, so `-x` at the start of a line is a new one and `- x` carries on. */
  #startsNegativeLine(): boolean {
    return this.at('-') && this.next.startsLine && this.peek(1).start === this.next.end;
  }

  #prefixed(operator: string, operand: () => Expression): Expression {
    const at = this.accept(operator);
    return at
      ? { kind: 'operation', at, operands: [this.nested(() => this.#prefixed(operator, operand))] }
      : operand();
  }

  #postfixed(): Expression {
    let target = this.#primary();
    for (;;) {
      if (this.accept('->'))
        target = { kind: 'method', at: this.#name(), operands: [target, ...this.#arguments()] };
      else if (this.accept('.')) target = { kind: 'field', at: this.#name(), target };
      else if (this.at('[') && !this.next.startsLine) {
        target = { kind: 'index', at: this.advance(), target, index: this.#expression() };
        this.expect(']');
      } else return target;
    }
  }

  #primary(): Expression {
    const at = this.next;
    if (at.kind === 'number' || at.kind === 'string' || this.at('true', 'false', 'none')) {
      return { kind: 'literal', at: this.advance() };
    }
    if (at.kind === 'name') {
      const reference = this.#reference();
      if (!this.at('(') || this.next.startsLine) return { kind: 'variable', at, reference };
      return { kind: 'call', at, reference, args: this.#arguments() };
    }
    if (this.at('(')) return this.#bracketed(() => this.#expression());
    if (this.at('{')) return this.#block();
    if (this.at('let')) return this.#let();
    if (this.at('if')) return this.#if();
    if (this.accept('[')) return { kind: 'vector', at, items: this.list(']', () => this.#expression()) };
    if (this.accept('#')) return { kind: 'build', at, reference: this.#reference(), args: this.#arguments() };
    if (this.accept('while'))
      return { kind: 'while', at, condition: this.#expression(), body: this.#block() };
    if (this.accept('for')) {
      const name = this.#name();
      this.expect('in');
      return { kind: 'for', at, name, items: this.#expression(), body: this.#block() };
    }
    if (this.at('fun', 'meth', 'data', 'import', 'produce'))
      refuse(message('importer-only-at-top', { text: at.text }), at);
    this.fail(message('importer-wants-value'));
  }

  #let(): Let {
    const at = this.advance();
    const name = this.#name();
    const type = this.accept(':') && this.#type();
    this.expect('=');
    return { kind: 'let', at, name, type, value: this.#expression() };
  }

  #if(): If {
    const at = this.advance();
    const condition = this.#bracketed(() => this.#expression());
    const whenTrue = this.#expression();
    const whenFalse = this.at('elif')
      ? this.nested(() => this.#if())
      : this.accept('else') && this.#expression();
    return { kind: 'if', at, condition, whenTrue, whenFalse };
  }
}

export function parseSimplex(source: string): Commented<TopLevelItem> {
  return new SimplexParser(source, DIALECT).program();
}
