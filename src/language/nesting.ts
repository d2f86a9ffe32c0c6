import { is } from './lexer.js';
import type { Token, Tree } from './tree.js';

/** Follows which constructs and arrays are open, token by token. It needs no nodes, so broken programs work too. */
export class Nesting {
  /** The first token of each, outermost first. */
  readonly open: Token[] = [];
  readonly #openers = new Map<Token, Token>();

  constructor({ constructs }: Tree) {
    for (const { keywords } of constructs)
      for (const keyword of keywords) this.#openers.set(keyword, keywords[0]);
  }

  /** What an `else`, `around`, `end` or `}` belongs to, as an index into `open`; -1 for any other token. */
  closedBy(token: Token): number {
    if (is(token, '}')) return is(this.open.at(-1), '{') ? this.open.length - 1 : -1;
    const opener = this.#openers.get(token);
    return opener && opener !== token ? this.open.lastIndexOf(opener) : -1;
  }

  pass(token: Token): void {
    const closed = this.closedBy(token);
    if (closed >= 0)
      this.open.length = token.value === 'else' || token.value === 'around' ? closed + 1 : closed;
    else if (is(token, '{') || this.#openers.has(token)) this.open.push(token);
  }
}
