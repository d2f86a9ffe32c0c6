import { parse } from '../../interpreter/parse.js';
import type { Tree } from '../../language/tree.js';
import { t } from '../../messages/format.js';
import { append, callText, edited, type Rewrite } from '../pointing/code/writing.js';

type Call = readonly [name: string, ...args: (number | string)[]];

/** A few blocks that make one small, whole thing, which stands on the cursor. A call after `place` is placed. */
export interface Recipe {
  readonly title: `recipe-${'hole' | 'roof' | 'wheel' | 'name'}`;
  /** It has curves, which a small `nsides` would spoil. */
  readonly round: boolean;
  readonly steps: readonly (Call | readonly ['place', Call])[];
}

export const RECIPES: readonly Recipe[] = [
  {
    title: 'recipe-hole',
    round: true,
    steps: [
      ['place', ['cuboid', 40, 20, 4]],
      ['jump', -12, 0, 0],
      ['drill', 3],
    ],
  },
  {
    title: 'recipe-roof',
    round: false,
    steps: [['place', ['cuboid', 30, 40, 20]], ['climb'], ['place', ['roof', 30, 40, 15]]],
  },
  {
    title: 'recipe-wheel',
    round: true,
    steps: [['jump', 0, 0, 10], ['roll', 90], ['place', ['cylinder', 6, 10]], ['straighten']],
  },
  {
    title: 'recipe-name',
    round: false,
    steps: [['place', ['cuboid', 40, 20, 3]], ['climb'], ['place', ['text', '"Ada"', 10, 2]]],
  },
];

/** From the model's side to the middle of what a recipe makes. That leaves 10 mm, since none is wider than 40. */
const STEP_ASIDE = 30;
const GRID = 10;
const TRANSFORMS = ['translate', 'rotate', 'scale', 'reframe'];

function stepText(tree: Tree, [name, ...args]: Recipe['steps'][number]): string {
  return callText(
    tree,
    name,
    ...args.map((each) => (typeof each === 'object' ? stepText(tree, each) : each)),
  );
}

export const sourceOf = ({ steps }: Recipe): string =>
  steps.map((step) => stepText(parse(''), step)).join('\n');

/** The lines that undo whatever a program may have left in force. One that has no need of a line is spared it. */
function freshStart(tree: Tree, { round }: Recipe, modelEdge: number | null): string[] {
  const words = new Set(tree.tokens.map(({ text }) => text));
  const mayUse = (...names: string[]) => [...names, 'import'].some((name) => words.has(name));
  const x = modelEdge === null ? 0 : Math.ceil((modelEdge + STEP_ASIDE) / GRID) * GRID;
  return [
    ...(mayUse('subtract') ? [callText(tree, 'add')] : []),
    ...(mayUse(...TRANSFORMS) ? [callText(tree, 'identity')] : []),
    ...(round && mayUse('nsides') ? ['nsides = 64'] : []),
    ...(tree.body.statements.length > 0
      ? [callText(tree, 'straighten'), callText(tree, 'jumpto', x, 0, 0)]
      : []),
  ];
}

/**
 * Adds a recipe to the end of a program, so that its thing stands upright on the floor beside the model, whose
 * greatest x is `modelEdge`. Fails if the program has taken the name of one of its blocks.
 */
export function addRecipe(source: string, recipe: Recipe, modelEdge: number | null): Rewrite {
  const tree = parse(source);
  const steps = recipe.steps.map((step) => stepText(tree, step));
  const edit = append(tree, [`-- ${t(recipe.title)}`, ...freshStart(tree, recipe, modelEdge), ...steps]);
  const end = edit.start + edit.text.trimEnd().length;
  return { source: edited(tree, [edit]), written: { start: end - steps.at(-1)!.length, end } };
}
