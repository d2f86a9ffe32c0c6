import { locate, type Diagnostic } from '../language/diagnostic.js';
import { definitionsIn, importsIn, type Definition } from '../language/definitions.js';
import { parseWith } from '../language/syntax/parser.js';
import type { Span } from '../language/source.js';
import type { Names, Tree } from '../language/tree.js';
import { variablesByName } from '../builtins/catalogue.js';
import { BUILTIN_NAMES } from '../builtins/names.js';

/** Parses any text, and never throws. To parse a fragment of another program, give that program's `names`. */
export function parse(source: string, { names = BUILTIN_NAMES }: { readonly names?: Names } = {}): Tree {
  return parseWith(source, names);
}

export function syntaxErrors(tree: Tree): Diagnostic[] {
  return locate(tree.source, tree.diagnostics);
}

export interface LibraryImport {
  readonly library: string;
  readonly alias: string;
  readonly span: Span;
}

/** The libraries that a program imports directly. */
export function importsOf(source: string): LibraryImport[] {
  if (!source.includes('import')) return [];
  return importsIn(parse(source)).map(({ library, alias, start, end }) => ({
    library: library.value,
    alias: alias.name,
    span: { start, end },
  }));
}

/** What a program offers to those that import it. Its settings, such as `nsides`, are not among them. */
export function definitionsOf(source: string): Definition[] {
  return definitionsIn(parse(source)).filter(({ name }) => !variablesByName.has(name));
}
