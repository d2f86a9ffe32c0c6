import { BUILTIN_NAMES } from '../../builtins/names.js';
import { is } from '../../language/lexer.js';
import type { Span } from '../../language/source.js';
import { scanNames } from '../../language/syntax/names.js';
import type { Names, Node, Tree } from '../../language/tree.js';
import { walk } from '../../language/walk.js';
import { CodeLines } from './lines.js';
import type { RewrittenLine } from './rewrite-line.js';
import { isOwnFunction } from './soundness.js';
import { Translator } from './translator.js';
import { usageOf, type Usage } from './usage.js';

/** The `to` of `set colour to red` defines nothing, though the parser took it for a header. */
function namesMeant({ tree, all }: CodeLines): Names {
  if (tree.diagnostics.length === 0) return tree.names;
  const firstWords = new Set(all.map(({ words }) => words[0]));
  const tokens = tree.tokens.filter((token) => !is(token, 'to') || firstWords.has(token));
  const names = scanNames(tokens, BUILTIN_NAMES);
  const exact = [...names.functions].map(
    ([name, signature]) =>
      [name, isOwnFunction(name, names) ? tree.names.functions.get(name)! : signature] as const,
  );
  return { ...names, functions: new Map(exact) };
}

/** What giving advice needs to know about a program. Most programs need none, so the costly parts are made late. */
export class Review {
  readonly usage: Usage;
  #lines: CodeLines | undefined;
  #translator: Translator | undefined;

  constructor(readonly tree: Tree) {
    this.usage = usageOf(tree);
  }

  get lines(): CodeLines {
    return (this.#lines ??= new CodeLines(this.tree));
  }

  get translator(): Translator {
    return (this.#translator ??= new Translator(namesMeant(this.lines), this.usage.read));
  }

  /** Whether the name is one of the program's variables or functions, or a builtin. */
  knows(name: string): boolean {
    const { variables, functions, aliases } =
      this.tree.diagnostics.length > 0 ? this.translator.names : this.tree.names;
    return variables.has(name) || functions.has(name) || aliases.has(name);
  }

  /** In a program that parses, every `end` has been found, and an `else` needs an `if` round it. */
  hasPlaceFor({ line, role, code }: RewrittenLine): boolean {
    if (role !== 'divider') return role !== 'closer';
    return this.nodeAt(code === 'around' ? 'repeat' : 'if', line) !== undefined;
  }

  /** The innermost node of a kind that holds the whole span. */
  nodeAt<Kind extends Node['kind']>(kind: Kind, { start, end }: Span): (Node & { kind: Kind }) | undefined {
    let found: Node | undefined;
    walk(this.tree.body.statements, (node) => {
      const holds = node.start <= start && end <= node.end;
      if (holds && node.kind === kind) found = node;
      return holds;
    });
    return found as (Node & { kind: Kind }) | undefined;
  }
}
