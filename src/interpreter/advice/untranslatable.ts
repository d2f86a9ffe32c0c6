import { message, type Message, type PlainMessageId } from '../../messages/message.js';
import { LONGEST_LINE, wordsOf } from './code.js';
import { CALL_BRACKETS, SURE_REPAIRS } from './punctuation.js';
import { matches, patternOf } from './rule.js';

// Lines from other languages that have no twin in Madeup.

const recogniser = (notations: readonly string[]) => {
  const patterns = notations.map(patternOf);
  const fits = (code: string) =>
    patterns.some((pattern) => !matches(pattern, code, wordsOf(code)).next().done);
  const plain = (code: string) =>
    [...SURE_REPAIRS, CALL_BRACKETS].reduce((text, { apply }) => apply(text), code);
  return (code: string) => code.length <= LONGEST_LINE && (fits(code) || fits(plain(code)));
};

/** Whether a line only sets up a turtle, a stage or a window. */
export const isNeedless = recogniser([
  'when the? green? flag|⚑|🏁 is? clicked|pressed',
  'when run|started',
  'on start',
  'turtle .done ( )',
  'import turtle|math|random|time',
  'import turtle|math|random|time as {alias:name}',
  'from turtle|math|random|time import {names:raw}',
  '{name:name} = turtle? turtle|.turtle|.pen|.screen|screen ( )',
  'erase|clear all|screen?',
  'clearscreen|cs|reset|hide|show|hideturtle|showturtle|ht|st|begin_fill|end_fill|mainloop|exitonclick|start|begin',
  'speed|wait|sleep|bgcolor|tracer {rest:raw}',
  'shape {rest:string}',
]);

const ADVICE: readonly (readonly [PlainMessageId, (code: string) => boolean])[] = [
  ['habit-pen-up', recogniser(['pen up', 'penup|pen_up|pu'])],
  ['habit-input', recogniser(['ask|input {rest:raw}', '{name:name} = int|float? (? input {rest:raw} )?'])],
  ['habit-rod-radius', recogniser(['dowel|tube|boxes|spheres with|of? a? radius|thickness {rest:raw}'])],
  ['habit-break', recogniser(['break|continue'])],
];

/** What to do instead, where no change to the one line would serve. */
export function adviceInPlaceOf(code: string): Message | undefined {
  const [id] = ADVICE.find(([, recognises]) => recognises(code)) ?? [];
  return id && message(id);
}
