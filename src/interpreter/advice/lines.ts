import type { TextEdit } from '../../language/fix.js';
import { is, isComment, widthOf } from '../../language/lexer.js';
import type { Span } from '../../language/source.js';
import type { Token, Tree } from '../../language/tree.js';

/** A line that has code on it. Its span runs from its first word to its last. */
export interface CodeLine extends Span {
  readonly words: readonly Token[];
  /** The spacing that it starts with. */
  readonly indent: string;
  /** Where it stops, after any comment. */
  readonly lineEnd: number;
  /** Whether an empty line comes before it. */
  readonly afterGap: boolean;
}

export const depthOf = (line: CodeLine): number => widthOf(line.indent);

/** In other languages, these start a line that ends with the `{` of a body. */
const HEADER_START = /^(\}|repeat|for|forever|while|if|else|to|def|function|loop|void)$/i;

function linesOfArrays(lines: readonly CodeLine[]): Set<CodeLine> {
  const found = new Set<CodeLine>();
  let open: CodeLine[] = [];
  let depth = 0;
  for (const line of lines) {
    const { words } = line;
    const change = words.reduce((sum, word) => sum + Number(is(word, '{')) - Number(is(word, '}')), 0);
    const opensBody =
      HEADER_START.test(words[0].value) &&
      is(words.at(-1), '{') &&
      !is(words.at(-2), 'in') &&
      !is(words.at(-2), '=');
    if (depth === 0 && (opensBody || change <= 0)) continue;
    open.push(line);
    depth += change;
    if (depth > 0) continue;
    for (const each of open) found.add(each);
    [open, depth] = [[], 0];
  }
  return found;
}

/** A program as lines, for edits that must keep its indentation, line endings and comments. */
export class CodeLines {
  readonly all: CodeLine[] = [];
  readonly lineBreak: string;
  /** The lines of arrays that span several. None of them makes sense by itself. */
  readonly inArrays: ReadonlySet<CodeLine>;

  constructor(readonly tree: Tree) {
    const { tokens, source } = tree;
    this.lineBreak = tokens.find(({ kind }) => kind === 'newline')?.text ?? '\n';
    for (let from = 0, afterGap = false; from < tokens.length; from++) {
      const first = tokens[from];
      const line: Token[] = [];
      while (from < tokens.length && tokens[from].kind !== 'newline') line.push(tokens[from++]);
      const words = line.filter((token) => token.kind !== 'space' && !isComment(token));
      if (words.length > 0) {
        const [indent, lineEnd] = [
          first.kind === 'space' ? first.text : '',
          tokens[from]?.start ?? source.length,
        ];
        this.all.push({ words, start: words[0].start, end: words.at(-1)!.end, indent, lineEnd, afterGap });
      }
      afterGap = words.length === 0 && (afterGap || !line.some(isComment));
    }
    this.inArrays = linesOfArrays(this.all);
  }

  at(offset: number): CodeLine | undefined {
    return this.all.findLast(({ start }) => start <= offset);
  }

  textOf({ start, end }: Span): string {
    return this.tree.source.slice(start, end);
  }

  /** Code of one line or several, as it must be written to stand where this line does. */
  indented(code: string, { indent }: CodeLine): string {
    return code.replaceAll('\n', this.lineBreak + indent);
  }

  /** Puts code in place of a stretch. Any comment inside the stretch is moved after the code. */
  replace(span: Span, code: string): TextEdit {
    const { start, end } = span;
    const lost = this.tree.tokens
      .filter((token) => token.start >= start && token.end <= end && isComment(token))
      .filter(({ text }) => !code.includes(text))
      .map(({ text, kind }) => ` ${text}${kind === 'line-comment' ? this.lineBreak : ''}`);
    return { start, end, text: this.indented(code, this.at(start)!) + lost.join('') };
  }

  /** Adds a line after another, indented like a third. */
  insertAfter({ lineEnd }: CodeLine, code: string, like: CodeLine): TextEdit {
    return { start: lineEnd, end: lineEnd, text: this.indented(`\n${code}`, like) };
  }
}
