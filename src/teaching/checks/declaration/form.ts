// A check's form in the lesson editor, as data. `ui/teacher/rule-form.ts` renders it.

import type { Message } from '../../../messages/message.js';
import type { Amount } from './amount.js';

interface Labelled<Type extends string> {
  readonly type: Type;
  readonly label: Message;
}

interface NumberControl extends Labelled<'number'> {
  readonly least?: number;
  readonly most?: number;
  readonly whole?: boolean;
  /** Emptying it gives null. */
  readonly optional?: boolean;
}

type BooleanControl =
  | Labelled<'checkbox'>
  | (Labelled<'yes-no'> & { readonly yes: Message; readonly no: Message });

type StringControl =
  | (Labelled<'text'> & { readonly trimmed?: boolean })
  | (Labelled<'select'> & { options(chosen: string): ReadonlyMap<string, Message> });

interface GroupControl<Fields> {
  readonly type: 'group';
  readonly controls: Fields;
}

/** A list that the teacher can lengthen and shorten. Rows count from 1. */
interface RowsControl<RowControl> {
  readonly type: 'rows';
  readonly add: Message;
  remove(row: number): Message;
  row(row: number): RowControl;
}

/** The controls that can edit a value of this type. */
type ControlFor<Value> = [Value] extends [boolean]
  ? BooleanControl
  : [Value] extends [number | null]
    ? NumberControl
    : [Value] extends [string]
      ? StringControl
      : [Value] extends [Amount]
        ? Labelled<'amount'>
        : [Value] extends [[unknown, ...unknown[]]]
          ? GroupControl<Controls<Value>>
          : [Value] extends [(infer Item)[]]
            ? RowsControl<ControlFor<Item>> | (Item extends string ? Labelled<'lines'> : never)
            : GroupControl<Controls<Value>>;

/** One control for every field of an object or item of a tuple, in the order shown. */
type Controls<Fields> = { readonly [Name in keyof Fields]: ControlFor<Fields[Name]> };

/** Any control, whatever it edits. */
export type FormControl =
  | BooleanControl
  | NumberControl
  | StringControl
  | Labelled<'amount'>
  | Labelled<'lines'>
  | GroupControl<Readonly<Record<string, FormControl>> | readonly FormControl[]>
  | RowsControl<FormControl>;

export interface CheckForm<Fields> {
  /** In the teacher's list of kinds. */
  readonly name: Message;
  /** What a new check holds. `word` is for sample text, which becomes part of the lesson. */
  initial(word: (message: Message) => string): Fields;
  readonly controls: Controls<Fields>;
  /** Sets the controls side by side. */
  readonly inline?: boolean;
}
