import { message, type Message } from '../../../messages/message.js';
import { refuse, type FilePosition } from './input.js';

/** Leaves room for the brackets that an importer adds, within Madeup's own limit. */
export const MOST_NESTING = 150;

export interface ScannedToken extends FilePosition {
  readonly kind: 'name' | 'number' | 'string' | 'symbol' | 'newline' | 'end';
  readonly text: string;
  readonly startsLine: boolean;
}

export interface Comment {
  readonly line: number;
  readonly start: number;
  readonly text: string;
  /** Whether it follows code on its line. */
  readonly trailing: boolean;
}

export interface Dialect {
  /** Longest first. */
  readonly symbols: readonly string[];
  readonly keywords?: readonly string[];
  readonly newlinesMatter?: boolean;
}

/** What a word processor puts in place of the keys that were pressed. Each stands for one character. */
const undoTypesetting = (text: string) => text.replace(/[−–]/g, '-').replace(/[“”]/g, '"');

/** A banner's closing slashes too. */
const COMMENT_MARKS = /^\/[/*]+|(\*\/|\/{2,80})$/g;

const LEXEMES = [
  ['newline', /\n/y],
  ['space', /[^\S\n]+/y],
  ['comment', /\/\/.*|\/\*[^]*?\*\//y],
  ['name', /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy],
  ['number', /(\d+(\.\d+)?|\.\d+)([eE][-+]?\d+)?/y],
  ['string', /"[^"\\\r\n]*(\\.[^"\\\r\n]*){0,1000}"/y],
] as const;

/** Reads a program as tokens, one at a time. The three languages differ only in their symbols and keywords. */
export class Scanner {
  readonly #tokens: ScannedToken[] = [];
  readonly #comments: Comment[] = [];
  #position = 0;
  #commentsTaken = 0;
  #depth = 0;

  constructor(source: string, dialect: Dialect) {
    const plain = undoTypesetting(source);
    let [start, line, lineStart] = [0, 1, 0];
    const add = (kind: ScannedToken['kind'], text: string) => {
      const startsLine = this.#tokens.at(-1)?.line !== line;
      this.#tokens.push({
        kind,
        text,
        line,
        column: start - lineStart + 1,
        start,
        end: start + text.length,
        startsLine,
      });
    };
    while (start < plain.length) {
      const place = { line, column: start - lineStart + 1, start, end: start + 1 };
      const [kind, text] = lexemeAt(plain, place, dialect);
      const typed = source.slice(start, start + text.length);
      const trailing = this.#tokens.at(-1)?.line === line;
      if (kind === 'comment')
        this.#comments.push({ line, start, trailing, text: typed.replace(COMMENT_MARKS, '') });
      else if (kind === 'string') add(kind, `"${typed.slice(1, -1)}"`);
      else if (kind === 'name' && dialect.keywords?.includes(text)) add('symbol', text);
      else if (kind === 'name') add(kind, text.normalize());
      else if (kind !== 'space' && (kind !== 'newline' || dialect.newlinesMatter)) add(kind, text);
      if (text.includes('\n')) {
        line += text.split('\n').length - 1;
        lineStart = start + text.lastIndexOf('\n') + 1;
      }
      start += text.length;
    }
    // The end is placed just after the last token, where whatever is missing belongs.
    const last = this.#tokens.at(-1) ?? { line: 1, column: 1, start: 0, end: 0 };
    const column = last.column + last.end - last.start;
    this.#tokens.push({
      kind: 'end',
      text: '',
      line: last.line,
      column,
      start: last.end,
      end: last.end,
      startsLine: true,
    });
  }

  get next(): ScannedToken {
    return this.peek(0);
  }

  get previous(): ScannedToken {
    return this.#tokens[Math.max(0, this.#position - 1)];
  }

  peek(ahead: number): ScannedToken {
    return this.#tokens[Math.min(this.#position + ahead, this.#tokens.length - 1)];
  }

  advance(): ScannedToken {
    const token = this.next;
    if (token.kind !== 'end') this.#position++;
    return token;
  }

  at(...symbols: string[]): boolean {
    return this.next.kind === 'symbol' && symbols.includes(this.next.text);
  }

  accept(...symbols: string[]): ScannedToken | undefined {
    return this.at(...symbols) ? this.advance() : undefined;
  }

  expect(symbol: string): ScannedToken {
    return this.accept(symbol) ?? this.fail(message('importer-wants-symbol', { symbol }));
  }

  take(kind: ScannedToken['kind'], wanted: Message): ScannedToken {
    return this.next.kind === kind ? this.advance() : this.fail(wanted);
  }

  fail(wanted: Message): never {
    const { kind, text } = this.next;
    if (kind === 'end') refuse(message('importer-expected.end', { wanted }), this.next);
    if (kind === 'newline') refuse(message('importer-expected.newline', { wanted }), this.next);
    refuse(message('importer-expected', { wanted, text }), this.next);
  }

  /** Items between commas, up to and including the closing symbol. */
  list<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(close)) {
      items.push(item());
      if (!this.accept(',') && !this.at(close))
        this.fail(message('importer-wants-symbol', { symbol: close }));
    }
    return items;
  }

  nested<Result>(read: () => Result): Result {
    if (++this.#depth > MOST_NESTING) refuse(message('importer-too-deep', { most: MOST_NESTING }), this.next);
    const result = read();
    this.#depth--;
    return result;
  }

  /** The comments not yet taken that stand before the next token; at the end, all that remain. */
  takeComments(): Comment[] {
    const first = this.#commentsTaken;
    const limit = this.next.kind === 'end' ? Infinity : this.next.start;
    while (this.#comments[this.#commentsTaken]?.start < limit) this.#commentsTaken++;
    return this.#comments.slice(first, this.#commentsTaken);
  }
}

function lexemeAt(
  text: string,
  place: FilePosition,
  dialect: Dialect,
): [(typeof LEXEMES)[number][0] | 'symbol', string] {
  for (const [kind, pattern] of LEXEMES) {
    pattern.lastIndex = place.start;
    const match = pattern.exec(text);
    if (match) return [kind, match[0]];
  }
  if (text.startsWith('/*', place.start)) refuse(message('importer-unclosed-comment'), place);
  if (text[place.start] === '"') refuse(message('importer-unclosed-string'), place);
  const symbol = dialect.symbols.find((each) => text.startsWith(each, place.start));
  if (symbol) return ['symbol', symbol];
  const stray = String.fromCodePoint(text.codePointAt(place.start)!);
  if (/\p{C}/u.test(stray)) refuse(message('importer-invisible-character'), place);
  refuse(message('importer-stray-character', { text: stray }), place);
}
