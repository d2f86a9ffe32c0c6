import type { DefineNode, Identifier, Node, Tree } from '../tree.js';
import { walk } from '../walk.js';

/** The variables that one function, or the top level, brings into being. */
interface Bindings {
  /** For each, the offset from which it may have a value. */
  readonly since: ReadonlyMap<string, number>;
  readonly functions: readonly DefineNode[];
}

function bindingsIn(statements: readonly Node[], parameters: readonly Identifier[]): Bindings {
  const since = new Map(parameters.map(({ name }) => [name, 0]));
  const functions: DefineNode[] = [];
  // What one turn of a loop assigns, the whole of the next turn can read.
  let loop: Node | undefined;
  walk(statements, (node) => {
    if (loop && node.start >= loop.end) loop = undefined;
    if (node.kind === 'repeat' || node.kind === 'while' || node.kind === 'for') loop ??= node;
    const target = node.kind === 'for' ? node.variable : node.kind === 'assign' ? node.target : undefined;
    if (target && 'name' in target && !since.has(target.name))
      since.set(target.name, loop?.start ?? node.end);
    if (node.kind === 'define') functions.push(node);
    return node.kind !== 'define';
  });
  return { since, functions };
}

/**
 * The offsets of those uses of names, given in order, where no variable of that name is in scope.
 * `known` are the variables that exist before the program.
 */
export function outOfScope(tree: Tree, uses: readonly Identifier[], known: ReadonlySet<string>): Set<number> {
  const found = new Set<number>();
  let next = 0;
  const visit = (own: Bindings, outer: readonly Bindings[], end: number) => {
    const judgeUntil = (offset: number) => {
      for (; next < uses.length && uses[next].start < offset; next++) {
        const { name, start } = uses[next];
        const shared = known.has(name) || outer.some(({ since }) => since.has(name));
        if (!shared && start < (own.since.get(name) ?? Infinity)) found.add(start);
      }
    };
    for (const inner of own.functions) {
      judgeUntil(inner.start);
      visit(bindingsIn(inner.body.statements, inner.parameters), [own, ...outer], inner.end);
    }
    judgeUntil(end);
  };
  visit(bindingsIn(tree.body.statements, []), [], Infinity);
  return found;
}
