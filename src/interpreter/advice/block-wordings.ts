import { BLOCK_LABELS } from '../../../locales/types/block-labels.js';
import { builtins, variables } from '../../builtins/catalogue.js';
import type { Builtin, Form } from '../../builtins/declaration/declare.js';
import type { ParameterDescription } from '../../builtins/declaration/description.js';
import { formKey } from '../../builtins/words.js';
import type { BinaryOperator } from '../../language/tree.js';
import { bracketed, callOf, enclosed, negated } from './code.js';
import { AS_ON_A_BLOCK } from './explanations.js';
import { patternOfLabel, type RewriteRule, type SlotKind, type Slots, type WantedKind } from './rule.js';

// Rules for a block's words typed as text. They are made from the labels, so a new builtin needs none of its own.

const labelsOf = (id: string) => BLOCK_LABELS[id] ?? [];

/** A body is on the lines below, so it has no slot. */
const BODY = /\{(do|around|otherwise)\}/;

function worded(
  labels: readonly string[],
  write: RewriteRule['write'],
  kinds: Readonly<Record<string, SlotKind>> = {},
): RewriteRule[] {
  return labels.map((label) => ({
    pattern: patternOfLabel(
      label.replace(BODY, ''),
      (slot) => kinds[slot] ?? (slot === 'name' ? slot : 'any'),
    ),
    write,
    explanation: AS_ON_A_BLOCK,
  }));
}

const followedBy = (labels: readonly string[], extras: readonly string[]) =>
  labels.flatMap((label) => extras.map((extra) => `${label} ${extra}`));

/** With and without the part that folds out. */
const unfolded = (labels: readonly string[], extras: readonly string[]) => [
  ...followedBy(labels, extras),
  ...labels,
];

export const wantedFor = ({ kind, suggested }: ParameterDescription): WantedKind =>
  kind === 'any' && suggested.startsWith('"') ? 'text' : kind;

/** Arguments go by position, unless one is left out before them. */
export function callWith(
  name: string,
  { parameters }: Pick<Form, 'parameters'>,
  values: Partial<Slots>,
): string {
  const given = parameters.filter((parameter) => values[parameter.name] !== undefined);
  const args = given.map((parameter) => values[parameter.name]!);
  if (given.every((parameter, i) => parameter === parameters[i])) return callOf(name, args);
  return [name, ...given.map((parameter, i) => `${parameter.name}:${enclosed(args[i])}`)].join(' ');
}

function rulesOfForm(builtin: Builtin, form: Form): RewriteRule[] {
  const id = `builtin-${formKey(builtin, form)}`;
  const labels = form.parameters
    .filter(({ optional }) => optional)
    .reduce(
      (shorter, { name }) => unfolded(shorter, followedBy(labelsOf(`${id}.${name}`), [`{${name}}`])),
      labelsOf(`${id}.label`),
    );
  const kinds = Object.fromEntries(
    form.parameters.map((parameter) => [parameter.name, wantedFor(parameter)]),
  );
  return worded(labels, (slots) => callWith(builtin.name, form, slots), kinds);
}

/** A block's short name in place of its builtin's, as in `move to 1, 2, 3`. */
function rulesOfName({ name }: Builtin): RewriteRule[] {
  const shortNames = labelsOf(`builtin-${name}`).filter((words) => words !== name);
  return worded(unfolded(shortNames, ['{rest}']), ({ rest = '' }) => `${name} ${rest}`.trim(), {
    rest: 'raw',
  });
}

const settingId = (name: string) => `builtin-${name.replace(/^\./, '')}`;

/** The variables that have a block to set them, with what the blocks call each. */
export const SETTINGS = variables
  .filter(({ name }) => labelsOf(`${settingId(name)}.label`).length > 0)
  .map(({ name, kind }) => ({ name, kind, words: labelsOf(settingId(name)) }));

export const SETTING_WORDINGS: readonly RewriteRule[] = SETTINGS.flatMap(({ name, kind }) =>
  worded(labelsOf(`${settingId(name)}.label`), ({ value }) => `${name} = ${value}`, { value: kind }),
);

/** A turn's block says its direction after the angle, which has its sign already. */
const TURN_WORDINGS = ['yaw', 'pitch', 'roll'].flatMap((turn) => {
  const turning = (ids: readonly string[], signed: (degrees: string) => string) =>
    worded(
      followedBy(labelsOf(`builtin-${turn}.label`), ids.flatMap(labelsOf)),
      ({ degrees }) => `${turn} ${signed(degrees)}`,
      { degrees: 'angle' },
    );
  return [
    ...turning([`turn-${turn}.either`, `turn-${turn}.positive`, 'turn-none'], (degrees) => degrees),
    ...turning([`turn-${turn}.negative`], (degrees) =>
      degrees.startsWith('-') ? degrees : negated(degrees),
    ),
  ];
});

const BUILTIN_WORDINGS = [
  ...builtins.flatMap((builtin) => builtin.forms.flatMap((form) => rulesOfForm(builtin, form))),
  ...builtins.flatMap(rulesOfName),
];

function loop(labels: readonly string[], write: (slots: Slots) => string): RewriteRule[] {
  return worded(unfolded(labels, labelsOf('block-for.extra')), (slots) =>
    slots.step ? `${write(slots)} by ${slots.step}` : write(slots),
  );
}

const countingTo = (word: 'to' | 'through') =>
  loop(
    labelsOf('block-for').flatMap((label) =>
      labelsOf(`block-for-${word}`).map((words) => label.replace('{word}', words)),
    ),
    ({ name, limit }) => `for ${name} ${word} ${limit}`,
  );

export const STATEMENT_WORDINGS: readonly RewriteRule[] = [
  ...TURN_WORDINGS,
  ...BUILTIN_WORDINGS,
  ...worded(labelsOf('block-assign'), ({ name, value }) => `${name} = ${value}`, { value: 'raw' }),
  ...worded(
    labelsOf('block-assign-item'),
    ({ list, index, value }) => `${bracketed(list)}[${index}] = ${value}`,
  ),
  ...worded(labelsOf('block-repeat'), ({ count }) => `repeat ${count}`),
  ...worded(labelsOf('block-repeat.extra'), () => 'around'),
  ...countingTo('to'),
  ...countingTo('through'),
  ...loop(labelsOf('block-for-range'), ({ name, from, limit }) => `for ${name} in ${from}..${limit}`),
  ...loop(
    labelsOf('block-for-range.second').flatMap((label) => [label, label.replace('…', '')]),
    ({ name, from, second, limit }) => `for ${name} in ${from},${second}..${limit}`,
  ),
  ...loop(labelsOf('block-for-each'), ({ name, limit }) => `for ${name} in ${limit}`),
  ...worded(
    followedBy(followedBy(labelsOf('block-define'), ['{inputs}']), labelsOf('block-parameter.extra')),
    ({ name, inputs, value }) => `to ${name} ${inputs} = ${value}`,
    { inputs: 'raw' },
  ),
  ...worded(labelsOf('block-result'), ({ value }) => `return ${value}`),
  ...worded(labelsOf('block-import'), ({ text, alias }) => `import ${text} as ${alias}`, {
    text: 'string',
    alias: 'name',
  }),
  ...worded(labelsOf('block-comment'), ({ comment }) => `-- ${comment}`, { comment: 'raw' }),
];

export const VALUE_WORDINGS: readonly RewriteRule[] = [
  ...BUILTIN_WORDINGS,
  ...worded(labelsOf('block-absolute'), ({ value }) => `abs ${value}`),
  ...worded(labelsOf('block-list.empty'), () => '{}'),
  ...worded(followedBy(labelsOf('block-list'), ['{items}']), ({ items }) => `{${items}}`, { items: 'raw' }),
  ...worded(
    followedBy(['{sizes}'], labelsOf('block-fill.extra')),
    ({ sizes, value }) => `${sizes} of ${value}`,
  ),
  ...worded(labelsOf('block-item'), ({ index, list }) => `${bracketed(list)}[${index}]`),
  ...worded(labelsOf('block-slice'), ({ from, to, list }) => `${bracketed(list)}[${from}..${to}]`),
  ...worded(labelsOf('block-length'), ({ list }) => `size ${list}`),
  ...worded(labelsOf('block-reference'), ({ name }) => `@${name}`),
];

const OPERATORS: Readonly<Record<string, BinaryOperator>> = {
  unequal: '!=',
  equal: '==',
  'not-nearly': '!≈',
  nearly: '≈',
  less: '<',
  'at-most': '<=',
  more: '>',
  'at-least': '>=',
  add: '+',
  subtract: '-',
  multiply: '*',
  'divide-whole': '/',
  divide: '//',
  remainder: '%',
  power: '^',
};

export const OPERATOR_WORDINGS: readonly RewriteRule[] = Object.entries(OPERATORS).flatMap(
  ([key, operator]) =>
    worded(
      [...labelsOf(`operator-${key}`), ...labelsOf(`operator-${key}.spoken`)].map(
        (words) => `{a} ${words} {b}`,
      ),
      ({ a, b }) => `${enclosed(a)} ${operator} ${b}`,
    ),
);
