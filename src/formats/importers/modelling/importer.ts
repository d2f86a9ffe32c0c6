import type { BinaryOperator } from '../../../language/tree.js';
import { t } from '../../../messages/format.js';
import { message } from '../../../messages/message.js';
import { readArithmetic } from '../common/arithmetic.js';
import { array, atom, binary, call, number, type Code } from '../common/code.js';
import { refuse } from '../common/input.js';
import { SourceWriter, type OutputLine } from '../common/source-writer.js';
import { NameAllocator } from '../common/names.js';
import { Scanner, type ScannedToken } from '../common/scanner.js';
import { functions, helpers, ownNames } from './library.js';

const COMPARISONS = ['==', '!=', '>=', '<=', '!≈', '!~=', '~=', '≈', '<', '>'];
const DIALECT = {
  symbols: [...COMPARISONS, ...'=;,()[]{}+-*/%'],
  keywords: ['if', 'then', 'else', 'while', 'do', 'MOD', 'mod'],
};
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

class ModellingImporter {
  readonly #scanner: Scanner;
  readonly #out = new SourceWriter();
  readonly #names = new NameAllocator(ownNames);
  readonly #variables = new Map<string, string>();
  readonly #assigned = new Set<string>();
  readonly #reads: ScannedToken[] = [];
  readonly #predicates = new Set<Code>();

  constructor(source: string) {
    this.#scanner = new Scanner(source, DIALECT);
  }

  read(): OutputLine[] {
    this.#sequence();
    if (this.#scanner.next.kind !== 'end') this.#scanner.fail(message('importer-wants-separator'));
    const unknown = this.#reads.find((name) => !this.#assigned.has(name.text));
    if (unknown) refuse(message('importer-unknown-name', { name: unknown.text }), unknown);
    this.#out.helpers(helpers, { backend: t('importer-comment-backend') });
    return this.#out.lines;
  }

  #sequence(): void {
    const scanner = this.#scanner;
    do {
      this.#out.comments(scanner.takeComments());
      if (scanner.next.kind === 'end' || scanner.at(...Object.values(CLOSERS))) return;
      this.#statement();
    } while (scanner.accept(';'));
    this.#out.comments(scanner.takeComments());
  }

  #statement(): void {
    const scanner = this.#scanner;
    scanner.nested(() => {
      if (scanner.at('if')) return this.#selection();
      if (scanner.at('while')) return this.#iteration();
      const open = scanner.accept(...Object.keys(CLOSERS));
      if (!open) return this.#simpleStatement();
      this.#sequence();
      if (!scanner.accept(CLOSERS[open.text]))
        scanner.fail(
          scanner.next.kind === 'end'
            ? message('importer-wants-symbol', { symbol: CLOSERS[open.text] })
            : message('importer-wants-separator'),
        );
    });
  }

  #selection(): void {
    const scanner = this.#scanner;
    for (let opening = 'if'; ; opening = 'else if') {
      this.#clause(opening, 'then');
      if (!scanner.accept('else')) break;
      if (scanner.at('if')) continue;
      this.#out.add('else');
      this.#out.indented(() => this.#statement());
      break;
    }
    this.#out.add('end');
  }

  #iteration(): void {
    this.#clause('while', 'do');
    this.#out.add('end');
  }

  #clause(opening: string, beforeBody: string): void {
    const { line } = this.#scanner.advance();
    const predicate = this.#expression();
    if (!this.#predicates.has(predicate)) this.#scanner.fail(message('importer-wants-comparison'));
    this.#out.add(`${opening} ${predicate.text}`, line);
    this.#scanner.expect(beforeBody);
    this.#out.indented(() => this.#statement());
  }

  #simpleStatement(): void {
    const scanner = this.#scanner;
    const name = scanner.next;
    if (name.kind !== 'name') scanner.fail(message('importer-wants-statement'));
    if (scanner.peek(1).text === '=') {
      scanner.advance();
      scanner.advance();
      this.#assigned.add(name.text);
      return this.#out.add(`${this.#variable(name)} = ${this.#expression().text}`, name.line);
    }
    // A shape joins the model. A point has nowhere else to go, so it is printed.
    const givesPoint = scanner.peek(1).text === '(' && functions.get(name.text)?.givesPoint;
    const value = this.#expression();
    this.#out.add(givesPoint ? call('print', value).text : value.text, name.line);
  }

  #expression(): Code {
    const sum = () => readArithmetic(this.#scanner, () => this.#operand());
    const left = sum();
    const comparison = this.#scanner.accept(...COMPARISONS);
    if (!comparison) return left;
    const predicate = binary(left, comparison.text.replace('~=', '≈') as BinaryOperator, sum());
    this.#predicates.add(predicate);
    return predicate;
  }

  #operand(): Code {
    const scanner = this.#scanner;
    if (scanner.next.kind === 'number') return number(scanner.advance());
    const open = scanner.accept(...Object.keys(CLOSERS));
    if (open) {
      const items = scanner.list(CLOSERS[open.text], () => this.#expression());
      return open.text === '(' && items.length === 1 ? items[0] : array(items);
    }
    const name = scanner.take('name', message('importer-wants-value'));
    if (scanner.accept('(')) return this.#call(name);
    this.#reads.push(name);
    return atom(this.#variable(name));
  }

  #call(name: ScannedToken): Code {
    const known =
      functions.get(name.text) ?? refuse(message('importer-unknown-function', { name: name.text }), name);
    const args = this.#scanner.list(')', () => this.#expression());
    if (args.length !== known.count)
      refuse(
        message('importer-argument-count', { name: name.text, count: known.count, given: args.length }),
        name,
      );
    return known.builtin ? call(known.builtin, ...args) : array(args);
  }

  #variable({ text }: ScannedToken): string {
    if (!this.#variables.has(text)) this.#variables.set(text, this.#names.fresh(text));
    return this.#variables.get(text)!;
  }
}

export function read(source: string): OutputLine[] {
  return new ModellingImporter(source).read();
}
