import { functionsIn, newName, variablesAt } from '../blocks/edits/names.js';
import { everyNode, makeNode, type BlockNode, type BlockShape } from '../blocks/model/block-node.js';
import { categoryOf } from '../blocks/model/describe.js';
import { isSetting, type BlockSignature } from '../blocks/model/signatures.js';
import { categoryNames, type BlockCategory } from '../blocks/model/words.js';
import type { BlockProgram } from '../blocks/program.js';
import { statementFrom, suggestedValue, valueFrom } from '../blocks/text/snippet.js';
import { builtins, variables } from '../src/builtins/catalogue.js';
import { t } from '../src/messages/format.js';
import { nameOfForm, nameOfSetting, READY_SHAPES } from './levels.js';

/** What decides the toolbox's contents. */
export interface ToolboxContext {
  /** The names of the blocks on offer. */
  readonly offered: ReadonlySet<string>;
  readonly program: BlockProgram | null;
  /** Variables that the child has named and not yet used. */
  readonly newVariables: readonly string[];
}

/** A block of the toolbox. It is made only when its category is opened. */
export interface Offer {
  /** Null for what the program itself defines, which is always on offer. */
  readonly name: string | null;
  readonly category: BlockCategory;
  readonly make: () => BlockNode;
  /** Another way of saying what a block in the category says, which only a search brings out. */
  readonly variant?: boolean;
}

const statements = (name: string, category: BlockCategory, ...sources: string[]): Offer[] =>
  sources.map((source) => ({ name, category, make: () => statementFrom(source) }));
const values = (name: string, category: BlockCategory, ...sources: string[]): Offer[] =>
  sources.map((source) => ({ name, category, make: () => valueFrom(source)! }));

function call(name: string, { owner, form, parameters }: BlockSignature, value: boolean): BlockNode {
  const shape: BlockShape = {
    name,
    owner,
    form,
    value,
    parameters: parameters.map(({ name, optional }) =>
      optional ? { name, optional, folded: true } : { name },
    ),
  };
  const node = makeNode('call', { shape });
  parameters.forEach(({ optional }, index) => {
    if (!optional) node.sockets[`A${index}`] = suggestedValue(node, `A${index}`);
  });
  return node;
}

const BUILTINS = builtins.flatMap((builtin) =>
  builtin.forms.map(({ category, parameters, gives }, form, forms): Offer => {
    const { name } = builtin;
    const blockName = nameOfForm(builtin, forms[form]);
    const isValue = gives === 'value' || name === 'path';
    return {
      name: blockName,
      category: categoryOf({ type: 'call', shape: { name, owner: 'builtin', form } }),
      make: () => call(name, { owner: 'builtin', form, parameters }, isValue),
      variant: blockName !== name || forms.findIndex((other) => other.category === category) !== form,
    };
  }),
);

const SETTINGS = variables.flatMap(({ name, initial }) => {
  if (!isSetting(name)) return values(name, 'maths', name);
  const category = categoryOf({ type: 'setting', shape: { name } });
  const [reading] = values(nameOfSetting(name), 'variables', name);
  return [
    ...statements(nameOfSetting(name), category, `${name} = ${initial}`),
    { ...reading, variant: true },
  ];
});

function beforeBuiltins(): Offer[] {
  const [counter, item] = [newName('new-name-counter'), newName('new-name-item')];
  const [shape, double] = [newName('new-name-function'), newName('new-name-doubler')];
  const parameter = newName('new-name-parameter');
  return [
    ...statements('repeat', 'loops', 'repeat 4\nend'),
    ...statements('for', 'loops', `for ${counter} in 1..10\nend`, `for ${counter} to 10\nend`),
    ...statements('for', 'loops', `for ${item} in {5, 10, 20}\nend`),
    ...statements('while', 'loops', 'while 2 < 1\nend'),
    ...statements('if', 'logic', 'if 1 < 2\nend', 'if 1 < 2\nelse\nend'),
    ...values('compare', 'logic', '1 < 2', '1 == 1', '1 > 2'),
    ...values('logic', 'logic', 'true and true', 'true or false', 'not true', 'true'),
    ...values('if', 'logic', 'if 1 < 2 then 10 else 20'),
    ...values(
      'arithmetic',
      'maths',
      '10 + 1',
      '10 - 1',
      '10 * 2',
      '360 // 5',
      '10 % 2',
      '10 ^ 2',
      '-(10)',
      '10',
    ),
    ...statements('functions', 'functions', `to ${shape}\nend`, `to ${shape} ${parameter}\nend`),
    ...statements('functions', 'functions', `to ${double} ${parameter}\n${parameter} * 2\nend`, 'return 10'),
    ...values('lists', 'lists', '{1, 2, 3}', '5 of 0', '3 by 3 of 0', '{1, 2, 3}[0]', '{1, 2, 3}[0..1]'),
    ...statements('lists', 'lists', '___[0] = 10'),
    ...statements(
      'import',
      'libraries',
      `import "${t('new-block-library')}" as ${newName('new-name-alias')}`,
    ),
  ];
}

const afterBuiltins = (): Offer[] => [
  ...values('print', 'output', `"${t('new-block-string')}"`),
  ...statements('comment', 'output', `-- ${t('new-block-comment')}`),
  ...[
    ...values('arithmetic', 'maths', '|-5|', '7 / 2'),
    ...values('lists', 'lists', '{1, 2, 3}.length'),
    ...values('variables', 'variables', 'nothing'),
    ...statements('repeat', 'loops', 'repeat 4\naround\nend'),
    ...statements('for', 'loops', `for ${newName('new-name-counter')} in 0,20..360\nend`),
  ].map((offer) => ({ ...offer, variant: true })),
];

function variableOffers({ program, newVariables }: ToolboxContext): Offer[] {
  const known = [...new Set([...(program ? variablesAt(program.board) : []), ...newVariables])];
  const newest = known.at(-1) ?? newName('new-name-variable');
  const name = known.length === 0 ? 'variables' : null;
  const reading = (NAME: string): Offer => ({
    name,
    category: 'variables',
    make: () => makeNode('variable', { fields: { NAME } }),
  });
  return [
    ...statements('variables', 'variables', `${newest} = 10`, `${newest} = ${newest} + 1`),
    ...(known.length > 0 ? known : [newest]).map(reading),
  ];
}

function functionOffers({ offered, program }: ToolboxContext): Offer[] {
  const answering = new Set(
    (program ? functionsIn(program.board) : [])
      .filter(({ bodies }) => bodies.DO.at(-1)?.type === 'result' || everyNode(bodies.DO).some(givesAnswer))
      .map(({ fields }) => fields.NAME),
  );
  const calls = [...(program?.signatures ?? [])].map(([name, [signature]]): Offer => {
    const category = signature.owner === 'library' ? 'libraries' : 'functions';
    return { name: null, category, make: () => call(name, signature, answering.has(name)) };
  });
  const first = program && functionsIn(program.board)[0];
  return [
    ...statements(
      'give',
      offered.has('functions') || !offered.has('variables') ? 'functions' : 'variables',
      '10',
    ),
    ...calls,
    ...values('function-values', 'functions', `@${first?.fields.NAME ?? newName('new-name-function')}`),
    { name: 'function-values', category: 'functions', make: () => makeNode('hole') },
  ];
}

const givesAnswer = ({ type, shape }: BlockNode) => type === 'return' && shape.extra;

export function offersIn(context: ToolboxContext): Offer[] {
  const own = [...variableOffers(context), ...functionOffers(context)];
  const all = [...beforeBuiltins(), ...own, ...BUILTINS, ...SETTINGS, ...afterBuiltins()];
  const offered = all.filter(({ name }) => name === null || context.offered.has(name));
  return context.offered.has('place') ? withShapesPlaced(offered) : offered;
}

const isReadyShape = ({ name, variant }: Offer) => !variant && READY_SHAPES.includes(name ?? '');

/** Puts each ready shape inside `place`. The bare shapes, and `place` by itself, are left to a search. */
function withShapesPlaced(offers: readonly Offer[]): Offer[] {
  const place = offers.find(({ name }) => name === 'place')!;
  const placed = ({ make }: Offer): BlockNode => {
    const shape = make();
    return { ...place.make(), sockets: { A0: { ...shape, shape: { ...shape.shape, value: true } } } };
  };
  const anyShapes = offers.some(isReadyShape);
  return offers.flatMap((offer) => {
    if (offer === place) return { ...offer, variant: anyShapes };
    return isReadyShape(offer)
      ? [
          { ...offer, make: () => placed(offer) },
          { ...offer, variant: true },
        ]
      : offer;
  });
}

/** The categories that have something in them, in order. */
export function categoriesIn(context: ToolboxContext): BlockCategory[] {
  const filled = new Set(offersIn(context).flatMap(({ category, variant }) => (variant ? [] : category)));
  return (Object.keys(categoryNames) as BlockCategory[]).filter((category) => filled.has(category));
}

/**
 * How the Shapes drawer starts. The first level's blocks lead, so that a house needs no scrolling. Some of these are
 * at home in another drawer too.
 */
const BUILDING = [
  ...new Set([
    ...'cube cuboid sphere cylinder roof climb jump drill colour'.split(' '),
    ...READY_SHAPES,
    'subtract',
    'add',
  ]),
];

function shapesDrawer(offers: readonly Offer[]): Offer[] {
  const building = BUILDING.flatMap((name) => offers.filter((offer) => offer.name === name));
  return [...building, ...offers.filter((offer) => offer.category === 'shapes' && !building.includes(offer))];
}

export function contentsOf(category: BlockCategory, context: ToolboxContext): BlockNode[] {
  const offers = offersIn(context).filter(({ variant }) => !variant);
  const drawer =
    category === 'shapes' ? shapesDrawer(offers) : offers.filter((offer) => offer.category === category);
  return drawer.map(({ make }) => make());
}
