import { html, nothing } from 'lit';
import { Plus } from 'lucide';
import { formatMessage, t } from '../../messages/format.js';
import { about, type Amount } from '../../teaching/checks/declaration/amount.js';
import type { FormControl } from '../../teaching/checks/declaration/form.js';
import { checkDefinitions, definitionOf, type Rule } from '../../teaching/checks/registry.js';
import { button } from '../kit/button.js';
import {
  linesField,
  numberField,
  optionsOf,
  removeButton,
  selectField,
  textField,
  tickField,
} from './fields.js';

type Change<Value> = (value: Value) => unknown;
type Control<Type> = Extract<FormControl, { type: Type }>;

const MOST_ROWS = 20;
const LARGEST = 999_999_999;
const AMOUNT_STYLES = {
  about: 'check-form-amount.about',
  between: 'check-form-amount.between',
  least: 'check-form-amount.least',
  most: 'check-form-amount.most',
  any: 'check-form-amount.any',
} as const;

function styleOf({ least, most }: Amount): keyof typeof AMOUNT_STYLES {
  if (least === null) return most === null ? 'any' : 'most';
  if (most === null) return 'least';
  return least === most ? 'about' : 'between';
}

function amountField(label: string, amount: Amount, change: Change<Amount>) {
  const styles = optionsOf(AMOUNT_STYLES).map(([style, id]) => [style, t(id)] as const);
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
    ${selectField(label, styles, style, (chosen) => change(restyled(first)[chosen]))}
    ${style === 'any' ? nothing : numberField(t('check-form-amount'), first, setFirst, { most: LARGEST })}
    ${style === 'between' ? numberField(t('check-form-amount.upper'), amount.most, setUpper, { least: first, most: LARGEST }) : nothing}
  </div>`;
}

/** A row of fields for each item, and the buttons that add and remove rows. */
function rowsField(control: Control<'rows'>, items: unknown[], change: Change<unknown[]>) {
  const add = () => change([...items, items.at(-1)]);
  const row = (item: unknown, at: number) =>
    html`<div class="fields">
      ${fieldFor(control.row(at + 1), item, (changed) => change(items.with(at, changed)))}
      ${removeButton(formatMessage(control.remove(at + 1)), () => change(items.toSpliced(at, 1)), items.length === 1)}
    </div>`;
  const disabled = items.length >= MOST_ROWS;
  return [items.map(row), button(formatMessage(control.add), add, { icon: Plus, look: 'quiet', disabled })];
}

/** The fields of an object, or of a tuple. */
function groupFields(controls: Control<'group'>['controls'], group: object, change: Change<unknown>) {
  return Object.entries(controls).map(([key, control]) =>
    fieldFor(control, Reflect.get(group, key), (value) =>
      change(Array.isArray(group) ? group.with(Number(key), value) : { ...group, [key]: value }),
    ),
  );
}

/** `defineCheck` has already matched each control to its value's type. */
function fieldFor(control: FormControl, value: unknown, change: Change<unknown>): unknown {
  if (control.type === 'group') return groupFields(control.controls, value as object, change);
  if (control.type === 'rows') return rowsField(control, value as unknown[], change);
  const label = formatMessage(control.label);
  switch (control.type) {
    case 'checkbox':
      return tickField(label, value as boolean, change);
    case 'yes-no': {
      const answers = optionsOf({ yes: formatMessage(control.yes), no: formatMessage(control.no) });
      return selectField(label, answers, value ? 'yes' : 'no', (answer) => change(answer === 'yes'));
    }
    case 'number': {
      const clear = control.optional ? () => change(null) : undefined;
      return numberField(label, value as number | null, change, { ...control, clear });
    }
    case 'amount':
      return amountField(label, value as Amount, change);
    case 'text':
      return textField(label, value as string, (typed) => change(control.trimmed ? typed.trim() : typed));
    case 'lines':
      return linesField(label, (value as string[]).join('\n'), (typed) => change(typed.split('\n')));
    case 'select': {
      const options = [...control.options(value as string)].map(
        ([key, name]) => [key, formatMessage(name)] as const,
      );
      return selectField(label, options, value as string, change);
    }
    default:
      return control satisfies never;
  }
}

export function newRule(kind: Rule['kind']): Rule {
  return { kind, ...definitionOf({ kind }).form.initial(formatMessage) } as Rule;
}

export function kindField(rule: Rule, change: Change<Rule>) {
  const kinds = checkDefinitions.map(({ kind, form }) => [kind, formatMessage(form.name)] as const);
  return selectField(t('check-form-kind'), kinds, rule.kind, (kind) => change(newRule(kind)));
}

/** The fields of one check, whatever its kind. */
export function ruleForm(rule: Rule, change: Change<Rule>): unknown {
  const { controls, inline } = definitionOf(rule).form;
  const fields = groupFields(controls as Control<'group'>['controls'], rule, (changed) =>
    change(changed as Rule),
  );
  return inline ? html`<div class="fields">${fields}</div>` : fields;
}
