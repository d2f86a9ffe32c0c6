import type { Span } from './source.js';
import type { ImportNode, Tree } from './tree.js';
import { walk } from './walk.js';

export function importsIn(tree: Tree): ImportNode[] {
  const imports: ImportNode[] = [];
  if (tree.names.aliases.size === 0) return imports;
  walk(tree.body.statements, (node) => {
    if (node.kind === 'import') imports.push(node);
  });
  return imports;
}

/** Something that a library offers. */
export interface Definition {
  readonly kind: 'function' | 'variable';
  readonly name: string;
  /** `default` is the Madeup text of an optional parameter's value. */
  readonly parameters: readonly { readonly name: string; readonly default?: string }[];
  /** The line comments directly above it, as one line; empty without any. */
  readonly help: string;
  readonly span: Span;
}

/** The top-level functions and variables of a program, each as it is last defined. */
export function definitionsIn(tree: Tree): Definition[] {
  const textOf = ({ start, end }: Span) => tree.source.slice(start, end);
  const definitions = new Map<string, Definition>();
  let previousEnd = 0;
  for (const node of tree.body.statements) {
    const span = { start: node.start, end: node.end };
    const help = commentAbove(textOf({ start: previousEnd, end: node.start }), previousEnd === 0);
    previousEnd = node.end;
    if (node.kind === 'define') {
      const parameters = node.parameters.map(({ name, default: value }) =>
        value ? { name, default: textOf(value) } : { name },
      );
      definitions.set(node.name.name, { kind: 'function', name: node.name.name, parameters, help, span });
    } else if (node.kind === 'assign' && node.target.kind === 'name') {
      const { name } = node.target;
      definitions.set(name, { kind: 'variable', name, parameters: [], help, span });
    }
  }
  return [...definitions.values()];
}

function commentAbove(gap: string, first: boolean): string {
  const lines = gap.split(/\r\n?|\n/).slice(first ? 0 : 1, -1);
  const isComment = (line: string) => /^\s*(?:--|—)(?!-)/.test(line);
  return lines
    .slice(lines.findLastIndex((line) => !isComment(line)) + 1)
    .map((line) => line.replace(/^\s*(?:--|—)/, '').trim())
    .join(' ');
}
