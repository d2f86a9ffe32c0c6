import { builtins, builtinsByName, variables, variablesByName } from '../../builtins/catalogue.js';
import type { DefineNode, Node, Tree } from '../../language/tree.js';
import { bodiesOf, childrenOf, walk } from '../../language/walk.js';
import type { RuleOf } from '../lesson.js';
import { feedback } from '../messages/checks.js';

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

function definitionsIn(tree: Tree): Map<string, DefineNode[]> {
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

/** Takes away functions that call no other until none is left, or only those that go round in a circle. */
function recurses({ functions }: Reach): boolean {
  const calls = new Map([...functions].map(([{ name }, nodes]) => [name.name, nodes.map(nameIn)]));
  for (let before = Infinity; calls.size < before;) {
    before = calls.size;
    for (const [name, called] of calls) if (!called.some((each = '') => calls.has(each))) calls.delete(name);
  }
  return calls.size > 0;
}

const CONSTRUCTS = new Map<string, Node['kind'][]>([
  ['loop', ['repeat', 'for', 'while']],
  ['repeat', ['repeat']],
  ['for', ['for']],
  ['while', ['while']],
  ['condition', ['if', 'choice']],
  ['if', ['if', 'choice']],
]);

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

const ideas = new Map<string, (reach: Reach) => boolean>([
  ...[...CONSTRUCTS].map(([word, kinds]) => [word, has(kinds)] as const),
  ['function', ({ functions }) => functions.size > 0],
  [
    'parameter',
    ({ functions }) =>
      [...functions].some(([{ parameters }, nodes]) =>
        nodes.some((node) => parameters.some(({ name }) => name === nameIn(node))),
      ),
  ],
  ['variable', readsOwnVariable],
  ['recursion', recurses],
  ['import', ({ nodes }) => nodes.some(({ kind }) => kind === 'import')],
]);

/** What a teacher can choose from. A check may also name one of the program's own functions or variables. */
export const USABLE_WORDS = [
  ...ideas.keys(),
  ...[...builtins, ...variables].map(({ name }) => name).sort(),
].filter((word) => word !== 'if');

const usualName = (name = '') => (builtinsByName.get(name) ?? variablesByName.get(name))?.name ?? name;

function uses(what: string, reach: Reach): boolean {
  const named = () => reach.nodes.some((node) => usualName(nameIn(node)) === usualName(what));
  return ideas.get(what)?.(reach) ?? named();
}

/** Code in a function that nothing calls does not count. `alsoCalled` are the functions that other checks call. */
export function checkUses({ what, wanted }: RuleOf<'uses'>, tree: Tree, alsoCalled: readonly string[]) {
  const reach = reachOf(tree, alsoCalled);
  if (uses(what, reach) === wanted) return undefined;
  if (!wanted) return feedback.used(what);
  const empty = reach.nodes.find(({ kind }) => CONSTRUCTS.get(what)?.includes(kind));
  if (empty) return empty.kind === 'if' ? feedback.emptyIf : feedback.emptyLoop;
  return uses(what, reachOf(tree, [...definitionsIn(tree).keys()]))
    ? feedback.neverCalled
    : feedback.notUsed(what);
}

export function defines(tree: Tree, name: string): boolean {
  return definitionsIn(tree).has(name);
}
