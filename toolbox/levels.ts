import {
  everyNode,
  isLiteral,
  valuesOf,
  type BlockNode,
  type BlockType,
} from '../blocks/model/block-node.js';
import { findSetting, formOf, socketKind } from '../blocks/model/signatures.js';
import { readProgram } from '../blocks/text/read.js';
import { builtins, findBuiltin, variables } from '../src/builtins/catalogue.js';
import type { BuiltinDescription, FormDescription } from '../src/builtins/declaration/description.js';
import { formKey } from '../src/builtins/words.js';
import { UserError } from '../src/messages/user-error.js';

export type ToolboxLevel = 1 | 2 | 3;

/** A level, or the names of the blocks to offer. */
export type ToolboxChoice = ToolboxLevel | readonly string[];

/** The name of each of the language's own blocks. Some names cover a few blocks that belong together. */
const CONSTRUCTS: Readonly<Record<string, readonly BlockType[]>> = {
  repeat: ['repeat'],
  for: ['for', 'for_range', 'for_each'],
  while: ['while'],
  if: ['if', 'choice'],
  compare: ['compare'],
  logic: ['logic', 'not'],
  arithmetic: ['arithmetic', 'negate', 'absolute'],
  variables: ['assign'],
  functions: ['define', 'return', 'call'],
  give: ['result'],
  'function-values': ['reference', 'hole'],
  lists: ['list', 'fill', 'item', 'slice', 'length', 'assign_item'],
  import: ['import'],
  comment: [],
};

/** Offering a block offers those that it is no use without. */
const COMPANIONS: Readonly<Record<string, readonly string[]>> = {
  if: ['compare'],
  while: ['compare'],
  functions: ['give'],
  variables: ['give'],
  climb: ['place'],
};

/** Forms that are older names for another builtin's block, by `formKey`. */
const SYNONYMS: Readonly<Record<string, string>> = {
  sphere: 'spheres',
  dot: 'spheres',
  'transform-solid': 'echo',
  'transform-path': 'echo',
};

/** Other things that a teacher might call a block. */
const NICKNAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    color: 'colour',
    set: 'variables',
    variable: 'variables',
    to: 'functions',
    function: 'functions',
    return: 'functions',
    else: 'if',
    maths: 'arithmetic',
    math: 'arithmetic',
    list: 'lists',
    transform: 'echo',
    ring: 'torus',
  }),
);

export const nameOfSetting = (name: string): string => (name === '.rgb' ? 'colour' : name.replace('.', ''));

export const nameOfForm = (builtin: BuiltinDescription, form: FormDescription): string =>
  SYNONYMS[formKey(builtin, form)] ?? builtin.name;

/** Every name that a lesson's toolbox may list. */
export const blockNames: readonly string[] = [
  ...new Set([
    ...builtins.flatMap((builtin) => builtin.forms.map((form) => nameOfForm(builtin, form))),
    ...variables.map(({ name }) => nameOfSetting(name)),
    ...Object.keys(CONSTRUCTS),
  ]),
];

/** The shapes that need no path. */
export const READY_SHAPES = 'cube cuboid sphere cylinder roof text cone pyramid torus roundbox'.split(' ');

const FIRST = [
  'move yaw pitch moveto repeat dowel extrude revolve spheres colour radius nsides',
  'place cube cuboid sphere cylinder roof climb jump drill',
].flatMap((names) => names.split(' '));
const MORE = [
  'roll home polarto push pop forget seed boxes tube innerRadius',
  'cone pyramid torus roundbox text jumpto straighten cutflat cutbase',
  'for while if compare logic arithmetic random sin cos sqrt round variables functions give',
  'translate rotate scale identity subtract add part print slider comment',
].flatMap((names) => names.split(' '));

export const levels: Readonly<Record<ToolboxLevel, readonly string[]>> = {
  1: FIRST,
  2: [...FIRST, ...MORE],
  3: blockNames,
};

const byLowerCase = new Map(blockNames.map((name) => [name.toLowerCase(), name]));

/** The block that a teacher means by a word (`Move`, `dots`, `.rgb`, `color`), if any. */
export function findBlockName(word: string): string | undefined {
  const lower = word.trim().toLowerCase();
  const setting = findSetting(word) ?? findSetting(`.${word}`);
  if (setting) return nameOfSetting(setting.name);
  return byLowerCase.get(lower) ?? NICKNAMES.get(lower) ?? findBuiltin(lower)?.name;
}

/** The names of the blocks that a toolbox holds. Words that name no block are passed over. */
export function offeredBy(choice: ToolboxChoice): ReadonlySet<string> {
  const names =
    typeof choice === 'number' ? levels[choice] : choice.flatMap((word) => findBlockName(word) ?? []);
  return new Set(names.flatMap((name) => [name, ...(COMPANIONS[name] ?? [])]));
}

function nameOfNode({ type, shape, fields }: BlockNode): string | undefined {
  const setting = (type === 'setting' || type === 'variable') && findSetting(shape.name ?? fields.NAME);
  if (setting) return nameOfSetting(setting.name);
  if (shape.owner === 'builtin') return nameOfForm(findBuiltin(shape.name!)!, formOf({ shape })!);
  if (type === 'call' && !shape.owner && shape.name!.includes('.')) return 'import';
  return Object.keys(CONSTRUCTS).find((name) => CONSTRUCTS[name].includes(type));
}

/** The blocks that run. Text nested too deeply to be blocks has none. */
function enabledNodes(source: string): BlockNode[] {
  try {
    return everyNode(readProgram(source).nodes, ({ disabled }) => !disabled).filter(
      ({ disabled }) => !disabled,
    );
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** The names of the blocks that a child would have to take from the toolbox to build a program. */
export function blocksNeeded(source: string): string[] {
  const nodes = enabledNodes(source);
  // These lists arrive already plugged into their blocks.
  const included = nodes.flatMap((node) =>
    valuesOf(node).filter((value) => {
      const socket = Object.keys(node.sockets).find((name) => node.sockets[name] === value)!;
      return value.type === 'list' && socketKind(node, socket) === 'vector';
    }),
  );
  return [
    ...new Set(nodes.filter((node) => !included.includes(node)).flatMap((node) => nameOfNode(node) ?? [])),
  ];
}

/** The blocks that a program needs and a toolbox lacks. */
export function blocksMissing(source: string, choice: ToolboxChoice): string[] {
  const offered = offeredBy(choice);
  return blocksNeeded(source).filter((name) => !offered.has(name));
}

/**
 * A toolbox for working on some programs, such as a lesson's. If they use ready shapes and never `place`, it offers
 * the shapes bare too, since a placed one would land somewhere else.
 */
export function toolboxFor(sources: readonly string[], choice: ToolboxChoice): ToolboxChoice {
  if (typeof choice !== 'number') return choice;
  const needed = new Set(sources.flatMap(blocksNeeded));
  if (needed.has('place') || !READY_SHAPES.some((name) => needed.has(name))) return choice;
  return levels[choice].filter((name) => name !== 'place' && name !== 'climb');
}

/** Counts as a child would: not the numbers typed into blocks, a function's inputs, comments or blocks switched off. */
export function countBlocks(source: string): number {
  return enabledNodes(source).filter(
    (node) => !isLiteral(node) && !['comment', 'parameter'].includes(node.type),
  ).length;
}
