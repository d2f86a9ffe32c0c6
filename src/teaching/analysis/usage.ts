import { builtinsByName, variablesByName } from '../../builtins/catalogue.js';
import type { DefineNode, Node, Tree } from '../../language/tree.js';
import { bodiesOf, childrenOf, walk } from '../../language/walk.js';

/** The part of a program that can run. */
interface Reach {
  readonly nodes: readonly Node[];
  /** The functions that it calls, each with the nodes directly inside it. */
  readonly functions: ReadonlyMap<DefineNode, readonly Node[]>;
}

function nameIn(node: Node): string | undefined {
  if (node.kind === 'call') return node.callee.name;
  if (node.kind === 'reference') return node.target.name;
  return node.kind === 'name' ? node.name : undefined;
}

function outsideFunctions(roots: readonly Node[]): Node[] {
  const nodes: Node[] = [];
  walk(roots, (node) => Boolean(nodes.push(node)) && node.kind !== 'define');
  return nodes;
}

export function definitionsIn(tree: Tree): Map<string, DefineNode[]> {
  const found = new Map<string, DefineNode[]>();
  walk(tree.body.statements, (node) => {
    if (node.kind !== 'define') return;
    if (!found.get(node.name.name)?.push(node)) found.set(node.name.name, [node]);
  });
  return found;
}

function reachOf(tree: Tree, alsoCalled: readonly string[]): Reach {
  const uncalled = definitionsIn(tree);
  const nodes = outsideFunctions(tree.body.statements);
  const functions = new Map<DefineNode, Node[]>();
  const enter = (name = '') => {
    for (const definition of uncalled.get(name) ?? []) {
      functions.set(definition, outsideFunctions(childrenOf(definition)));
      for (const node of functions.get(definition)!) nodes.push(node);
    }
    uncalled.delete(name);
  };
  alsoCalled.forEach(enter);
  // The list grows as functions are entered.
  for (const node of nodes) enter(nameIn(node));
  return { nodes, functions };
}

/** Whether the call graph has a cycle. Functions that call no other are removed, over and over: what stays is one. */
function recurses({ functions }: Reach): boolean {
  const calls = new Map([...functions].map(([{ name }, nodes]) => [name.name, nodes.map(nameIn)]));
  for (let before = Infinity; calls.size < before;) {
    before = calls.size;
    for (const [name, called] of calls) if (!called.some((each = '') => calls.has(each))) calls.delete(name);
  }
  return calls.size > 0;
}

const CONSTRUCTS = {
  loop: ['repeat', 'for', 'while'],
  repeat: ['repeat'],
  for: ['for'],
  while: ['while'],
  condition: ['if', 'choice'],
  if: ['if', 'choice'],
} satisfies Record<string, Node['kind'][]>;

/** A loop or an `if` with nothing inside it does not count. */
function has(kinds: readonly Node['kind'][]) {
  const filled = (node: Node) =>
    node.kind === 'choice' || bodiesOf(node).some((body) => body.statements.length > 0);
  return ({ nodes }: Reach) => nodes.some((node) => kinds.includes(node.kind) && filled(node));
}

function readsOwnVariable({ nodes }: Reach): boolean {
  const targets = new Set(nodes.flatMap((node): Node | [] => (node.kind === 'assign' ? node.target : [])));
  const assigned = new Set([...targets].map(nameIn));
  return nodes.some(
    (node) =>
      node.kind === 'name' &&
      !targets.has(node) &&
      assigned.has(node.name) &&
      !variablesByName.has(node.name),
  );
}

type Detector = (reach: Reach) => boolean;

const DETECTORS = {
  function: ({ functions }) => functions.size > 0,
  parameter: ({ functions }) =>
    [...functions].some(([{ parameters }, nodes]) =>
      nodes.some((node) => parameters.some(({ name }) => name === nameIn(node))),
    ),
  variable: readsOwnVariable,
  recursion: recurses,
  import: ({ nodes }) => nodes.some(({ kind }) => kind === 'import'),
} satisfies Record<string, Detector>;

/** What a program can use, besides a name. */
export type Concept = keyof typeof CONSTRUCTS | keyof typeof DETECTORS;

const constructs = new Map<string, Node['kind'][]>(Object.entries(CONSTRUCTS));
const detectors = new Map<string, Detector>([
  ...[...constructs].map(([word, kinds]) => [word, has(kinds)] as const),
  ...Object.entries(DETECTORS),
]);

const usualName = (name = '') => (builtinsByName.get(name) ?? variablesByName.get(name))?.name ?? name;

function uses(what: string, reach: Reach): boolean {
  const named = () => reach.nodes.some((node) => usualName(nameIn(node)) === usualName(what));
  return detectors.get(what)?.(reach) ?? named();
}

/** Whether a program uses a concept or a name, or why not. Code counts only if the program or `alsoCalled` reaches it. */
export function usageOf(what: string, tree: Tree, alsoCalled: readonly string[]) {
  const reach = reachOf(tree, alsoCalled);
  if (uses(what, reach)) return 'used';
  const empty = reach.nodes.find(({ kind }) => constructs.get(what)?.includes(kind));
  if (empty) return empty.kind === 'if' ? 'empty if' : 'empty loop';
  return uses(what, reachOf(tree, [...definitionsIn(tree).keys()])) ? 'never called' : 'unused';
}
