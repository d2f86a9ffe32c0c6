import { html, nothing } from 'lit';
import { Plus } from 'lucide';
import { USABLE_WORDS } from '../../teaching/checks/uses.js';
import type { Amount, Rule, RuleOf } from '../../teaching/lesson.js';
import { ideaName } from '../../teaching/messages/checks.js';
import { button } from '../kit/button.js';
import { checkFormText as text } from '../strings/lesson-editor.js';
import {
  linesField,
  numberField,
  optionsOf,
  removeButton,
  selectField,
  textField,
  tickField,
} from './fields.js';

type Edit<Kind extends Rule['kind']> = (change: Partial<RuleOf<Kind>>) => unknown;

const AXES = ['x', 'y', 'z'];
const MOST_ROWS = 20;
const LARGEST = 999_999_999;

const about = (amount: number) => ({ least: amount, most: amount });

export const startingRules: { [Kind in Rule['kind']]: RuleOf<Kind> } = {
  shape: { kind: 'shape', anywhere: true, percent: null },
  path: { kind: 'path', anywhere: true },
  closed: { kind: 'closed' },
  visits: { kind: 'visits', points: [[0, 0, 0]], inOrder: false },
  size: { kind: 'size', sides: [about(20), about(20), about(20)] },
  volume: { kind: 'volume', amount: about(1000) },
  watertight: { kind: 'watertight' },
  pieces: { kind: 'pieces', amount: about(1) },
  prints: { kind: 'prints', lines: [text.firstLine], only: false },
  uses: { kind: 'uses', what: 'loop', wanted: true },
  blocks: { kind: 'blocks', most: 8 },
  function: { kind: 'function', name: 'double', cases: [{ given: '2', gives: '4' }] },
};

function styleOf({ least, most }: Amount): keyof typeof text.amounts {
  if (least === null) return most === null ? 'any' : 'most';
  if (most === null) return 'least';
  return least === most ? 'about' : 'between';
}

function amountField(label: string, amount: Amount, change: (amount: Amount) => unknown) {
  const style = styleOf(amount);
  const first = amount.least ?? amount.most ?? 1;
  const restyled = (number: number) => ({
    about: about(number),
    between: { least: number, most: amount.most !== null && amount.most > number ? amount.most : number + 1 },
    least: { least: number, most: null },
    most: { least: null, most: number },
    any: { least: null, most: null },
  });
  const setFirst = (number: number) => change(restyled(number)[style]);
  const setUpper = (most: number) => most > first && change({ least: first, most });
  return html`<div class="fields" role="group" aria-label=${label}>
    ${selectField(label, optionsOf(text.amounts), style, (chosen) => change(restyled(first)[chosen]))}
    ${style === 'any' ? nothing : numberField(text.amount, first, setFirst, { most: LARGEST })}
    ${style === 'between' ? numberField(text.upTo, amount.most, setUpper, { least: first, most: LARGEST }) : nothing}
  </div>`;
}

/** A row of fields for each item, and the buttons that add and remove rows. */
function rows<Item>(
  items: Item[],
  change: (items: Item[]) => unknown,
  labels: { add: string; remove: (number: number) => string },
  fields: (item: Item, number: number, set: (item: Item) => unknown) => unknown,
) {
  const add = () => change([...items, items.at(-1)!]);
  const row = (item: Item, at: number) =>
    html`<div class="fields">
      ${fields(item, at + 1, (changed) => change(items.with(at, changed)))}
      ${removeButton(labels.remove(at + 1), () => change(items.toSpliced(at, 1)), items.length === 1)}
    </div>`;
  return [
    items.map(row),
    button(labels.add, add, { icon: Plus, look: 'quiet', disabled: items.length >= MOST_ROWS }),
  ];
}

const anywhereField = (anywhere: boolean, edit: (change: { anywhere: boolean }) => unknown) =>
  tickField(text.anywhere, anywhere, (ticked) => edit({ anywhere: ticked }));

const forms: { [Kind in Rule['kind']]: (rule: RuleOf<Kind>, edit: Edit<Kind>) => unknown } = {
  closed: () => nothing,
  watertight: () => nothing,
  path: (rule, edit) => anywhereField(rule.anywhere, edit),
  shape: (rule, edit) => [
    anywhereField(rule.anywhere, edit),
    numberField(text.percent, rule.percent, (percent) => edit({ percent }), {
      most: 99,
      clear: () => edit({ percent: null }),
    }),
  ],
  visits: (rule, edit) => [
    rows(
      rule.points,
      (points) => edit({ points }),
      { add: text.addPoint, remove: text.removePoint },
      (point, number, set) =>
        AXES.map((axis, at) => {
          const move = (value: number) => set(point.with(at, value) as typeof point);
          return numberField(text.coordinate(number, axis), point[at], move, { least: -999_999 });
        }),
    ),
    tickField(text.inOrder, rule.inOrder, (inOrder) => edit({ inOrder })),
  ],
  size: ({ sides }, edit) =>
    AXES.map((axis, at) =>
      amountField(text.along(axis), sides[at], (side) =>
        edit({ sides: sides.with(at, side) as typeof sides }),
      ),
    ),
  volume: (rule, edit) => amountField(text.volume, rule.amount, (amount) => edit({ amount })),
  pieces: (rule, edit) => amountField(text.pieces, rule.amount, (amount) => edit({ amount })),
  prints: (rule, edit) => [
    linesField(text.lines, rule.lines.join('\n'), (typed) => edit({ lines: typed.split('\n') })),
    tickField(text.only, rule.only, (only) => edit({ only })),
  ],
  uses: (rule, edit) => {
    const words = new Map([...USABLE_WORDS, rule.what].map((what) => [what, ideaName(what)]));
    const want = (wants: string) => edit({ wanted: wants === 'yes' });
    return html`<div class="fields">
      ${selectField(text.wanted, optionsOf(text.wants), rule.wanted ? 'yes' : 'no', want)}
      ${selectField(text.what, words, rule.what, (what) => edit({ what }))}
    </div>`;
  },
  blocks: (rule, edit) =>
    numberField(text.most, rule.most, (most) => edit({ most }), { least: 1, whole: true }),
  function: (rule, edit) => [
    textField(text.functionName, rule.name, (name) => edit({ name: name.trim() })),
    rows(
      rule.cases,
      (cases) => edit({ cases }),
      { add: text.addCase, remove: text.removeCase },
      (tried, number, set) => [
        textField(text.given(number), tried.given, (given) => set({ ...tried, given })),
        textField(text.gives(number), tried.gives, (gives) => set({ ...tried, gives })),
      ],
    ),
  ],
};

/** The fields of one check, whatever its kind. */
export function ruleForm(rule: Rule, change: (rule: Rule) => unknown): unknown {
  const form = forms[rule.kind] as (rule: Rule, edit: (change: object) => unknown) => unknown;
  return form(rule, (fields) => change({ ...rule, ...fields }));
}
