import { functionsIn, variablesAt } from '../blocks/edits/names.js';
import { familyOf, helpOf, itemsOf } from '../blocks/look.js';
import { everyPiece, makePiece, type Piece, type Shape } from '../blocks/piece.js';
import type { BlockProgram } from '../blocks/program.js';
import { isSetting, type Signature } from '../blocks/signatures.js';
import { statementFrom, suggestedValue, valueFrom } from '../blocks/snippet.js';
import { choices, familyNames, words, type Family } from '../blocks/words.js';
import { builtins, variables } from '../src/builtins/catalogue.js';
import { nameOfForm, nameOfSetting } from './levels.js';

/** What decides the toolbox's contents. */
export interface Situation {
  /** The names of the blocks on offer. */
  readonly offered: ReadonlySet<string>;
  readonly program: BlockProgram | null;
  /** Variables that the child has named and not yet used. */
  readonly newVariables: readonly string[];
}

/** A block of the toolbox. It is made only when its drawer is opened. */
interface Offer {
  /** Null for what the program itself defines, which is always on offer. */
  readonly name: string | null;
  readonly family: Family;
  readonly make: () => Piece;
  /** Another way of saying what a block in the drawer says, which only a search brings out. */
  readonly variant?: boolean;
}

const { names, samples } = words;

const statements = (name: string, family: Family, ...sources: string[]): Offer[] =>
  sources.map((source) => ({ name, family, make: () => statementFrom(source) }));
const values = (name: string, family: Family, ...sources: string[]): Offer[] =>
  sources.map((source) => ({ name, family, make: () => valueFrom(source)! }));

function call(name: string, { owner, form, parameters }: Signature, value: boolean): Piece {
  const shape: Shape = {
    name,
    owner,
    form,
    value,
    parameters: parameters.map(({ name, optional }) =>
      optional ? { name, optional, folded: true } : { name },
    ),
  };
  const piece = makePiece('call', { shape });
  parameters.forEach(({ optional }, index) => {
    if (!optional) piece.sockets[`A${index}`] = suggestedValue(piece, `A${index}`);
  });
  return piece;
}

const BUILTINS = builtins.flatMap(({ name, forms }) =>
  forms.map(({ category, parameters, gives }, form): Offer => {
    const blockName = nameOfForm(name, form);
    const isValue = gives === 'value' || name === 'path';
    return {
      name: blockName,
      family: familyOf({ type: 'call', shape: { name, owner: 'builtin', form } }),
      make: () => call(name, { owner: 'builtin', form, parameters }, isValue),
      variant: blockName !== name || forms.findIndex((other) => other.category === category) !== form,
    };
  }),
);

const SETTINGS = variables.flatMap(({ name, initial }) => {
  if (!isSetting(name)) return values(name, 'maths', name);
  const family = familyOf({ type: 'setting', shape: { name } });
  const [reading] = values(nameOfSetting(name), 'variables', name);
  return [...statements(nameOfSetting(name), family, `${name} = ${initial}`), { ...reading, variant: true }];
});

const { counter, item, parameter } = names;

const BEFORE_BUILTINS = [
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
  ...statements(
    'functions',
    'functions',
    `to ${names.function}\nend`,
    `to ${names.function} ${parameter}\nend`,
  ),
  ...statements(
    'functions',
    'functions',
    `to ${samples.answer} ${parameter}\n${parameter} * 2\nend`,
    'return 10',
  ),
  ...values('lists', 'lists', '{1, 2, 3}', '5 of 0', '3 by 3 of 0', '{1, 2, 3}[0]', '{1, 2, 3}[0..1]'),
  ...statements('lists', 'lists', '___[0] = 10'),
  ...statements('import', 'libraries', `import "${samples.library}" as ${samples.alias}`),
];

const AFTER_BUILTINS: Offer[] = [
  ...values('print', 'output', `"${samples.words}"`),
  ...statements('comment', 'output', `-- ${samples.comment}`),
  ...[
    ...values('arithmetic', 'maths', '|-5|', '7 / 2'),
    ...values('lists', 'lists', '{1, 2, 3}.length'),
    ...values('variables', 'variables', 'nothing'),
    ...statements('repeat', 'loops', 'repeat 4\naround\nend'),
    ...statements('for', 'loops', `for ${counter} in 0,20..360\nend`),
  ].map((offer) => ({ ...offer, variant: true })),
];

function variableOffers({ program, newVariables }: Situation): Offer[] {
  const known = [...new Set([...(program ? variablesAt(program.board) : []), ...newVariables])];
  const newest = known.at(-1) ?? names.variable;
  const name = known.length === 0 ? 'variables' : null;
  const reading = (NAME: string): Offer => ({
    name,
    family: 'variables',
    make: () => makePiece('variable', { fields: { NAME } }),
  });
  return [
    ...statements('variables', 'variables', `${newest} = 10`, `${newest} = ${newest} + 1`),
    ...(known.length > 0 ? known : [newest]).map(reading),
  ];
}

function functionOffers({ offered, program }: Situation): Offer[] {
  const answering = new Set(
    (program ? functionsIn(program.board) : [])
      .filter(({ bodies }) => bodies.DO.at(-1)?.type === 'result' || everyPiece(bodies.DO).some(givesAnswer))
      .map(({ fields }) => fields.NAME),
  );
  const calls = [...(program?.signatures ?? [])].map(([name, [signature]]): Offer => {
    const family = signature.owner === 'library' ? 'libraries' : 'functions';
    return { name: null, family, make: () => call(name, signature, answering.has(name)) };
  });
  const first = program && functionsIn(program.board)[0];
  return [
    ...statements(
      'give',
      offered.has('functions') || !offered.has('variables') ? 'functions' : 'variables',
      '10',
    ),
    ...calls,
    ...values('function-values', 'functions', `@${first?.fields.NAME ?? names.function}`),
    { name: 'function-values', family: 'functions', make: () => makePiece('hole') },
  ];
}

const givesAnswer = ({ type, shape }: Piece) => type === 'return' && shape.extra;

function offersIn(situation: Situation): Offer[] {
  const own = [...variableOffers(situation), ...functionOffers(situation)];
  const all = [...BEFORE_BUILTINS, ...own, ...BUILTINS, ...SETTINGS, ...AFTER_BUILTINS];
  return all.filter(({ name }) => name === null || situation.offered.has(name));
}

/** The drawers that have something in them, in order. */
export function familiesIn(situation: Situation): Family[] {
  const filled = new Set(offersIn(situation).flatMap(({ family, variant }) => (variant ? [] : family)));
  return (Object.keys(familyNames) as Family[]).filter((family) => filled.has(family));
}

export const contentsOf = (family: Family, situation: Situation): Piece[] =>
  offersIn(situation).flatMap((offer) => (offer.family === family && !offer.variant ? offer.make() : []));

function wordsOn(piece: Piece): string {
  const labels = itemsOf(piece).flatMap((part) => ('label' in part ? part.label : []));
  const options: readonly (readonly string[])[] = choices[piece.type as keyof typeof choices] ?? [];
  const chosen = options.find(([, written]) => written === piece.fields.OP) ?? [];
  return [piece.shape.name, ...labels, ...chosen, piece.fields.NAME].join(' ');
}

/** The blocks that have every word of a query: first those with the words on them, then those whose help has them. */
export function search(situation: Situation, query: string): Piece[] {
  const wanted = query.toLowerCase().split(/\s+/).filter(Boolean);
  const has = (text: string) =>
    wanted.every((word) =>
      ` ${text}`
        .toLowerCase()
        .replaceAll('.', ' ')
        .includes(` ${word.replace('.', '')}`),
    );
  const ranked = offersIn(situation).map(({ make, variant }) => {
    const piece = make();
    const own = wordsOn(piece);
    const rank = has(own) ? 1 : has(`${own} ${helpOf(piece, piece.fields.NAME).help}`) ? 3 : Infinity;
    return { piece, rank: rank + Number(variant ?? false) };
  });
  return ranked
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ piece }) => piece);
}
