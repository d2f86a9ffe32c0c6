import { message, type Message } from '../../messages/message.js';
import type { UnlocatedDiagnostic } from '../diagnostic.js';
import { is, isComment, widthOf } from '../lexer.js';
import { limits } from '../limits.js';
import type { Span } from '../source.js';
import type { Construct, Identifier, Names, Node, Token } from '../tree.js';

/** Abandons the statement being read. Not an Error, since a stack trace for each bad line would be slow. */
export class ParseError {
  constructor(
    readonly reason: Message,
    readonly span: Span,
    /** True if the line that the reader has reached is not to blame, and is still to be read. */
    readonly betweenLines = false,
  ) {}
}

/** A construct whose `end` has not come yet. */
export interface Opening extends Construct {
  readonly keywords: Token[];
  closed: boolean;
  readonly indent: number;
  /** The words that may end its present body. Empty while its header is being read. */
  closers: readonly string[];
}

/** The parser's place among the tokens that matter, and what it has gathered so far. */
export class Reader {
  /** No spacing or comments; the last is a line break past the end of the source. */
  readonly tokens: Token[] = [];
  index = 0;
  depth = 0;
  readonly diagnostics: UnlocatedDiagnostic[] = [];
  readonly constructs: Construct[] = [];
  readonly openings: Opening[] = [];
  /** The last one-line loop with indented lines under it, which a stray `end` was probably meant for. */
  crampedLoop: Opening | null = null;
  /** For the index of each `{`, that of its `}`, if it has one. */
  readonly bracePartners = new Map<number, number>();
  /** The index of the `}` of each array being read. */
  readonly braces: number[] = [];
  /** The bodies read so far within the current statement. Error recovery keeps them if it turns out to be broken. */
  readonly salvage: { statements: readonly Node[]; from: number; to: number }[] = [];
  /** Each `name -x` whose name is both a function's and, somewhere, a variable's. */
  readonly ambiguous: Identifier[] = [];
  /** For each token, how far its line is indented. */
  readonly #indents: number[] = [];

  constructor(
    readonly source: string,
    all: readonly Token[],
    readonly names: Names,
    /** The offsets of the ambiguous names that cannot be the variable. Known only after a first reading. */
    readonly outOfScope: ReadonlySet<number>,
    /** Lets indentation say which construct an `end` belongs to. Only for placing a missing `end`. */
    readonly trustsIndentation: boolean,
  ) {
    let indent = 0;
    const openBraces: number[] = [];
    all.forEach((token, i) => {
      if (i === 0 || all[i - 1].kind === 'newline') indent = token.kind === 'space' ? widthOf(token.text) : 0;
      if (token.kind === 'space' || isComment(token)) return;
      if (is(token, '{')) openBraces.push(this.tokens.length);
      if (is(token, '}')) this.bracePartners.set(openBraces.pop() ?? -1, this.tokens.length);
      this.tokens.push(token);
      this.#indents.push(indent);
    });
    this.tokens.push({ kind: 'newline', text: '', value: '', start: source.length, end: source.length });
    this.#indents.push(0);
  }

  get token(): Token {
    return this.tokens[this.index];
  }

  get previous(): Token {
    return this.tokens[this.index - 1];
  }

  get indent(): number {
    return this.#indents[this.index];
  }

  get atEnd(): boolean {
    return this.index === this.tokens.length - 1;
  }

  get atLineEnd(): boolean {
    return this.token.kind === 'newline';
  }

  /** Whether nothing, not even a space, parts this token from the one before. */
  get touching(): boolean {
    return this.previous.end === this.token.start;
  }

  peek(ahead: number): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  at(value: string): boolean {
    return is(this.token, value);
  }

  next(): Token {
    return this.atEnd ? this.token : this.tokens[this.index++];
  }

  accept(value: string): boolean {
    const found = this.at(value);
    if (found) this.index++;
    return found;
  }

  skipLine(): void {
    while (!this.atLineEnd) this.index++;
  }

  skipLineBreaks(): void {
    while (this.atLineEnd && !this.atEnd) this.index++;
  }

  /** The last token of this line. */
  lastOnLine(): Token {
    let ahead = 0;
    while (this.peek(ahead + 1).kind !== 'newline') ahead++;
    return this.peek(ahead);
  }

  /** The first token of the next line of code, and how far it is indented. */
  nextLine(): { token: Token; indent: number } {
    const here = this.index;
    this.skipLine();
    this.skipLineBreaks();
    const line = { token: this.token, indent: this.indent };
    this.index = here;
    return line;
  }

  /** From the start of `first` to the end of the last token read. */
  from(first: Span): Span {
    return { start: first.start, end: this.previous.end };
  }

  textOf(span: Span): string {
    return this.source.slice(span.start, span.end);
  }

  /** Goes one level in. The call or assignment that makes up the innermost statement is not a level. */
  descend(): void {
    if (++this.depth > limits.nesting + 1)
      this.fail(message('limit-nesting', { most: limits.nesting }), this.previous);
  }

  nested<T>(read: () => T): T {
    this.descend();
    const result = read();
    this.depth--;
    return result;
  }

  fail(reason: Message, span: Span = this.atLineEnd ? this.previous : this.token): never {
    throw new ParseError(reason, span);
  }
}
