import { prettyPrint, structureOf } from '../language/pretty-print.js';
import { parse } from './parse.js';

/** Indents and spaces a program neatly, keeping its comments and its meaning. One with syntax errors is left alone. */
export function tidy(source: string): string {
  const tree = parse(source);
  if (tree.diagnostics.length > 0) return source;
  const tidied = prettyPrint(tree);
  // Indentation can decide what `=` means in a `to`, so the result is checked.
  return structureOf(parse(tidied)) === structureOf(tree) ? tidied : source;
}
