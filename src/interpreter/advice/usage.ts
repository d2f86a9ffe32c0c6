import type { AssignNode, CallNode, Node, Tree } from '../../language/tree.js';
import { bodiesOf, walk } from '../../language/walk.js';
import { LONGEST_LINE } from './code.js';
import { SETTING_BY_WORDS } from './setting-habits.js';
import { formsOf, hasEffect } from './soundness.js';

/** What a program does with its names. */
export interface Usage {
  /** The variables that it reads. */
  readonly read: ReadonlySet<string>;
  readonly assignments: ReadonlyMap<string, readonly AssignNode[]>;
  /** The functions that it calls with values, and without any. */
  readonly called: ReadonlySet<string>;
  readonly calledBare: ReadonlySet<string>;
  /** The statements that only work out a value, where nothing can receive it. */
  readonly dropped: readonly Node[];
  /** The statements that start with a name that means nothing. */
  readonly unknown: readonly Node[];
  /** Calls such as `cone radius = 5, height = 9`, which set variables and pass the values in the wrong order. */
  readonly misordered: readonly Node[];
}

export function usageOf({ body, names }: Tree): Usage {
  const [read, called, calledBare] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const assignments = new Map<string, AssignNode[]>();
  const unknown: Node[] = [];
  const isUnknown = (node: Node) => {
    const name = node.kind === 'call' ? node.callee.name : node.kind === 'name' && node.name;
    return name && !names.variables.has(name) && !names.functions.has(name) && !name.includes('.', 1);
  };
  const misordered: Node[] = [];
  const isMisordered = ({ callee, args }: CallNode) =>
    args.some(({ value }, i) => {
      const name = value.kind === 'assign' && value.target.kind === 'name' && value.target.name;
      const parameters = (name && names.functions.get(callee.name)?.parameters) || [];
      return name && parameters.includes(name) && parameters[i] !== name;
    });
  const targets = new Set<Node>();
  const unheard = new Set(body.statements);
  walk(body.statements, (node) => {
    if (node.kind === 'assign' && node.target.kind === 'name') {
      targets.add(node.target);
      if (!assignments.has(node.target.name)) assignments.set(node.target.name, []);
      assignments.get(node.target.name)!.push(node);
    } else if (node.kind === 'name' && !targets.delete(node)) read.add(node.name);
    else if (node.kind === 'reference') read.add(node.target.name);
    else if (node.kind === 'call') (node.args.length > 0 ? called : calledBare).add(node.callee.name);
    if (node.kind === 'call' && isMisordered(node)) misordered.push(node);
    // A body's last statement gives its value to whatever holds the body.
    for (const { statements } of bodiesOf(node)) {
      for (const statement of statements) if (isUnknown(statement)) unknown.push(statement);
      const isHeard = node.kind === 'define' || !unheard.has(node);
      for (const statement of isHeard ? statements.slice(0, -1) : statements) unheard.add(statement);
    }
  });
  const dropped = [...unheard].filter(
    (node) => node.end - node.start < LONGEST_LINE && !hasEffect(node, names),
  );
  return { read, assignments, called, calledBare, dropped, unknown, misordered };
}

/** The solidifiers that take their thickness from `.radius`, and those that plain `radius` sizes too. */
const USE_RADIUS = ['dowel', 'tube', 'spheres', 'sphere', 'dots', 'boxes'];
const USE_PLAIN_RADIUS = ['dot', 'box'];

/** The setting that a variable which is never read was probably meant to be. */
export function settingMeantBy(name: string, usage: Usage, { names }: Tree): string | undefined {
  const { read, called, calledBare } = usage;
  const meant = SETTING_BY_WORDS.get(name.toLowerCase())?.name;
  if (!meant || meant === name || name === '.outerRadius' || read.has(name) || called.has(name))
    return undefined;
  const calls = [...called, ...calledBare];
  if (meant === '.radius' || meant === '.innerRadius') {
    const isSized =
      USE_PLAIN_RADIUS.some((each) => calledBare.has(each) || read.has(each)) || names.aliases.size > 0;
    const hasRod = USE_RADIUS.some((each) => calledBare.has(each) || (each !== 'sphere' && called.has(each)));
    return hasRod && !(name === 'radius' && isSized) ? meant : undefined;
  }
  if (meant === '.energy' || meant === '.halflife') return called.has('blobs') ? meant : undefined;
  return calls.some((call) => formsOf(call, names).some(({ gives }) => gives === 'solid'))
    ? meant
    : undefined;
}
