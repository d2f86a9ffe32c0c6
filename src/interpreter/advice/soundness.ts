import { findBuiltin, variablesByName } from '../../builtins/catalogue.js';
import type { Form } from '../../builtins/declaration/declare.js';
import { BUILTIN_NAMES } from '../../builtins/names.js';
import { matchArguments } from '../../language/runtime/functions.js';
import { parseWith } from '../../language/syntax/parser.js';
import type { CallNode, Names, Node, Tree } from '../../language/tree.js';
import { bodiesOf, walk } from '../../language/walk.js';
import { UserError } from '../../messages/user-error.js';
import type { WantedKind } from './rule.js';

// Whether a scrap of code would run and do something, as far as can be told without running it.

type KnownKind = 'number' | 'string' | 'boolean' | 'array' | 'solid' | 'path' | 'function' | 'nothing';

const ACCEPTED: Readonly<Partial<Record<WantedKind, KnownKind>>> = {
  integer: 'number',
  angle: 'number',
  vector: 'array',
  colour: 'array',
};

export const isOwnFunction = (name: string, { functions }: Names): boolean =>
  functions.has(name) && functions.get(name) !== BUILTIN_NAMES.functions.get(name);

/** None, if the program has replaced the builtin. */
export const formsOf = (name: string, names: Names): readonly Form[] =>
  isOwnFunction(name, names) ? [] : (findBuiltin(name)?.forms ?? []);

function kindOf(node: Node, names: Names): KnownKind | undefined {
  switch (node.kind) {
    case 'number':
    case 'string':
    case 'boolean':
    case 'array':
      return node.kind;
    case 'fill':
      return 'array';
    case 'reference':
      return 'function';
    case 'group':
      return kindOf(node.inner, names);
    case 'unary':
      return kindOf(node.operand, names);
    case 'binary': {
      if (!/^[-+*/%^]/.test(node.operator)) return undefined;
      const sides = [kindOf(node.left, names), kindOf(node.right, names)];
      return (['string', 'array'] as const).find((kind) => sides.includes(kind)) ?? (sides[1] && sides[0]);
    }
    case 'call': {
      const form = formFor(node, names);
      if (form?.gives !== 'value') return form?.gives;
      return form.category === 'move' && node.callee.name !== 'view' ? 'array' : undefined;
    }
    default:
      return undefined;
  }
}

function suits(node: Node, wanted: WantedKind, names: Names): boolean {
  const kind = kindOf(node, names);
  if (node.kind === 'assign' || kind === 'nothing') return false;
  return !kind || wanted === 'any' || wanted === 'text' || kind === (ACCEPTED[wanted] ?? wanted);
}

/** Telling a kind looks at the calls inside, so each call is judged once. */
const chosenForms = new WeakMap<CallNode, Form | undefined>();

function formFor(call: CallNode, names: Names): Form | undefined {
  const { callee, args } = call;
  const fits = ({ parameters, elementwise }: Form) => {
    const wanted = parameters.map(({ name, optional }) => ({ name, default: optional }));
    try {
      const labels = args.map(({ label }) => label?.name ?? null);
      return matchArguments(callee.name, wanted, labels).every((source, i) => {
        const value = args[source]?.value;
        const isCounted = parameters[i].kind === 'any' && parameters[i].suggested.startsWith('{');
        if (value && isCounted) return suits(value, 'array', names) || suits(value, 'string', names);
        return (
          !value || suits(value, parameters[i].kind, names) || (elementwise && suits(value, 'array', names))
        );
      });
    } catch (thrown) {
      if (thrown instanceof UserError) return false;
      throw thrown;
    }
  };
  if (!chosenForms.has(call)) chosenForms.set(call, formsOf(callee.name, names).find(fits));
  return chosenForms.get(call);
}

function isSoundCall(call: CallNode, names: Names): boolean {
  const { name } = call.callee;
  if (name.includes('.', 1)) return names.aliases.has(name.split('.')[0]);
  if (!isOwnFunction(name, names)) return formFor(call, names) !== undefined;
  const { fewest, most, parameters } = names.functions.get(name)!;
  const isKnown = call.args.every(({ label }) => !label || parameters.includes(label.name));
  return isKnown && call.args.length >= fewest && call.args.length <= most;
}

/** Whether a statement does more than work out a value and drop it. A variable may hold a solid. */
export function hasEffect(node: Node, names: Names): boolean {
  if (node.kind === 'call') return formFor(node, names)?.gives !== 'value';
  if (node.kind === 'group') return hasEffect(node.inner, names);
  if (node.kind === 'name') return !variablesByName.has(node.name);
  if (node.kind === 'unary') return false;
  if (node.kind === 'binary')
    return (
      /^([-+]|and|or)$/.test(node.operator) && [node.left, node.right].every((side) => hasEffect(side, names))
    );
  return kindOf(node, names) === undefined;
}

/** Judges one node, and not those inside it. */
function isSound(node: Node, names: Names): boolean {
  const all = (wanted: WantedKind, ...nodes: (Node | null)[]) =>
    nodes.every((each) => !each || suits(each, wanted, names));
  if (
    node.kind !== 'define' &&
    !bodiesOf(node).every(({ statements }) => statements.every((each) => hasEffect(each, names)))
  )
    return false;
  switch (node.kind) {
    case 'name':
      return names.variables.has(node.name);
    case 'call':
      return isSoundCall(node, names);
    case 'assign': {
      const setting = node.target.kind === 'name' ? variablesByName.get(node.target.name) : undefined;
      return node.value.kind === 'assign' || all(setting?.kind ?? 'any', node.value);
    }
    case 'binary':
      return all('any', node.left, node.right);
    case 'array':
      return all('any', ...node.items);
    case 'fill':
      return all('number', ...node.sizes);
    case 'index':
      return !all('number', node.target) || kindOf(node.target, names) === undefined;
    case 'if':
      return all('boolean', ...node.branches.map(({ condition }) => condition));
    case 'choice':
    case 'while':
      return all('boolean', node.condition);
    case 'repeat':
      return all('number', node.count);
    default:
      return true;
  }
}

function isSoundTree({ body, diagnostics, names }: Tree): boolean {
  let sound = diagnostics.length === 0;
  walk(body.statements, (node) => (sound &&= isSound(node, names)));
  return sound;
}

/** A line's part in the shape of a program. */
export type LineRole = 'statement' | 'opener' | 'divider' | 'closer';

/** Parses some lines with whatever they need round them. */
export function parseLines(code: string, names: Names): { tree: Tree; role: LineRole } {
  const [word] = /^\w*/.exec(code)!;
  if (code === 'end') return { tree: parseWith('', names), role: 'closer' };
  if (word === 'else' || word === 'around') {
    const opener = word === 'else' ? 'if true' : 'repeat 1';
    return { tree: parseWith(`${opener}\n${code}\nend`, names), role: 'divider' };
  }
  const tree = parseWith(code, names);
  const isOpen = tree.diagnostics.length === 1 && tree.diagnostics[0].code === 'missing-end';
  return isOpen ? { tree: parseWith(`${code}\n  end`, names), role: 'opener' } : { tree, role: 'statement' };
}

/** `n = n + 1`, where nothing else gives `n` a value. */
function readsItself(node: Node, { variables }: Names): boolean {
  if (node.kind !== 'assign' || node.target.kind !== 'name' || variables.has(node.target.name)) return false;
  const { name } = node.target;
  let reads = false;
  walk([node.value], (inner) => {
    reads ||= inner.kind === 'name' && inner.name === name;
  });
  return reads;
}

export function areSoundLines(code: string, names: Names): boolean {
  const { tree } = parseLines(code, names);
  const isUseful = (node: Node) => hasEffect(node, tree.names) && !readsItself(node, names);
  return isSoundTree(tree) && tree.body.statements.every(isUseful);
}

export function isSoundValue(code: string, wanted: WantedKind, names: Names): boolean {
  const tree = parseWith(code, names);
  const { statements } = tree.body;
  const isValue = statements.length === 1 && bodiesOf(statements[0]).length === 0;
  return isValue && isSoundTree(tree) && suits(statements[0], wanted, tree.names);
}
