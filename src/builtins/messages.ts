import { shorten, showValue } from '../language/describe.js';
import { counted } from '../language/messages/phrases.js';
import { adviceForNumber } from '../language/messages/running.js';
import type { Value } from '../language/values.js';
import { wording, wordValue } from '../language/wording.js';
import type { Kind, ParameterDescription } from './description.js';

const WANTED: Readonly<Record<Kind, string>> = {
  number: 'a number',
  integer: 'a whole number',
  angle: 'a number',
  boolean: 'true or false',
  string: 'text',
  array: 'an array',
  vector: 'an array of two or three numbers',
  path: 'a path',
  solid: 'a solid',
  function: 'a function',
  any: 'a value',
};

function adviceFor({ kind, suggested }: ParameterDescription, value: Value): string {
  if (kind === 'number' || kind === 'integer' || kind === 'angle') return adviceForNumber(value);
  if (kind === 'path') return 'Walk one first, and keep it with p = path.';
  if (kind === 'solid') return 'Make one first, and keep it with a line like s = boxes.';
  return kind === 'function' ? 'Put @ before the name of one.' : `Try something like ${suggested}.`;
}

/** Mistakes in calling a builtin. Those about the cursor and solids are worded beside their builtins. */
export const mistakes = wording({
  wrongKind: (name: string, parameter: ParameterDescription, value: Value) =>
    `${name} needs ${WANTED[parameter.kind]} for ${parameter.name}, but it got ${wordValue(value)}. ${adviceFor(parameter, value)}`,
  noAnswer: (name: string, args: readonly number[], advice: string) =>
    `${name} ${args.map((x) => showValue(x)).join(', ')} has no answer. ${advice}`,
  tooBig: (name: string) => `The answer to this ${name} is too big for me. Try smaller numbers.`,
  wrongItem: (name: string, wanted: 'number' | 'boolean', item: Value) =>
    `${name} needs every item to be ${WANTED[wanted]}, but it found ${wordValue(item)}. Change that item.`,
  noDirection: () =>
    "normalize can't find the direction of a vector that is all zeros. Give it one with some length.",

  sliderRange: (name: string, start: number, least: number, most: number) =>
    `The slider "${shorten(name)}" can't start at ${showValue(start)} and run from ${showValue(least)} to ${showValue(most)}. Give its start, then its least, then its most.`,
  sliderClash: (name: string) =>
    `There is already a different slider called "${shorten(name)}". Give this one another name.`,
  sliderName: () => 'A slider needs a name of 1 to 100 letters. Try: slider "width", 20, 5, 60',
  limitSliders: (most: number) => `This program has more than ${counted(most, 'slider')}. Use fewer.`,
});
