import { locate, type Diagnostic } from '../language/diagnostic.js';
import { definitionsIn, importsIn, type Definition } from '../language/definitions.js';
import { parseWith } from '../language/syntax/parser.js';
import type { Span } from '../language/source.js';
import type { Names, FunctionSignature, Tree } from '../language/tree.js';
import { builtinsByName, variablesByName } from '../builtins/catalogue.js';
import type { Builtin } from '../builtins/declaration/declare.js';

function signatureOf({ forms }: Builtin): FunctionSignature {
  return {
    fewest: Math.min(...forms.map(({ parameters }) => parameters.filter(({ optional }) => !optional).length)),
    most: Math.max(...forms.map(({ parameters }) => parameters.length)),
    parameters: forms.flatMap(({ parameters }) => parameters.map(({ name }) => name)),
    command: forms.some(({ gives }) => gives === 'nothing' || gives === 'solid'),
    neverCounts: forms.every(({ gives }) => gives === 'nothing' || gives === 'solid'),
  };
}

const BUILTIN_NAMES: Names = {
  variables: new Set(variablesByName.keys()),
  functions: new Map([...builtinsByName].map(([name, builtin]) => [name, signatureOf(builtin)])),
  aliases: new Set(),
};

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
