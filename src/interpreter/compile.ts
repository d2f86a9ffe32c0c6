import { locate, type Diagnostic } from '../language/diagnostic.js';
import { literalValue } from '../language/syntax/literal.js';
import type { Prelude } from '../language/runtime/host.js';
import { link, type Linked } from '../language/runtime/link.js';
import type { Libraries } from '../language/source.js';
import type { Tree } from '../language/tree.js';
import { nativeOf } from './bind.js';
import { builtinsByName, variables } from '../builtins/catalogue.js';
import { parse } from './parse.js';
import { SETTING_NAMES } from '../builtins/declaration/context.js';

const PRELUDE: Prelude = {
  natives: new Map([...builtinsByName].map(([name, { forms }]) => [name, nativeOf(forms)])),
  variables: variables.map(({ name, aliases = [], initial }) => ({
    name,
    aliases,
    initial: literalValue(initial)!,
  })),
  settings: SETTING_NAMES,
};

/** Compiles a program with the catalogue's builtins. One with syntax errors does not run at all. */
export function compile(tree: Tree, libraries: Libraries = {}, tracing = false): Linked {
  if (tree.diagnostics.length > 0) return { main: null, diagnostics: tree.diagnostics };
  return link(tree, { prelude: PRELUDE, parse, libraries }, tracing);
}

/** What can be told without running: syntax errors, or else bad imports, unknown names, misfitting calls and hints. */
export function check(source: string, libraries?: Libraries): Diagnostic[] {
  const { diagnostics } = compile(parse(source), libraries);
  return locate(
    source,
    diagnostics.toSorted((a, b) => a.span.start - b.span.start),
  );
}
