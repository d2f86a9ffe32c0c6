import type { Vec3 } from '../../geometry/math/vector.js';
import type { Amount, Rule } from '../lesson.js';
import { quoted } from './format.js';

const figure = (value: number) =>
  value.toLocaleString('en', { maximumFractionDigits: Math.abs(value) < 100 ? 2 : 0 });
const place = (point: Vec3) => `(${point.map((value) => Number(value.toFixed(2))).join(', ')})`;
const counted = (count: number, thing: string) => `${figure(count)} ${thing}${count === 1 ? '' : 's'}`;
const percent = (share: number) => (share < 0.01 ? 'less than 1%' : `${Math.round(share * 100)}%`);

function amount({ least, most }: Amount, unit = ''): string {
  if (least === null) return most === null ? 'any size' : `at most ${figure(most)}${unit}`;
  if (most === null) return `at least ${figure(least)}${unit}`;
  return `${least === most ? '' : `${figure(least)} to `}${figure(most)}${unit}`;
}

const IDEAS = new Map([
  ['loop', 'a loop'],
  ['function', 'a function of your own'],
  ['parameter', 'a function with a parameter'],
  ['variable', 'a variable'],
  ['condition', 'an if'],
  ['recursion', 'a function that calls itself'],
]);
export const ideaName = (what: string) => IDEAS.get(what) ?? quoted(what);

/** The goal, for a check whose author gave no message. */
export function goalOf(rule: Rule): string {
  switch (rule.kind) {
    case 'closed':
      return 'End your path where it began.';
    case 'visits':
      return `Visit ${rule.points.map(place).join(rule.inOrder ? ', then ' : ' and ')}.`;
    case 'path':
      return 'Draw the same path as the ghost.';
    case 'shape':
      return 'Make the same shape as the ghost.';
    case 'size':
      return `Make it ${rule.sides.map((side) => amount(side, ' mm')).join(' by ')}.`;
    case 'volume':
      return `Make its volume ${amount(rule.amount, ' mm³')}.`;
    case 'watertight':
      return 'Make a solid with no gaps in its skin.';
    case 'pieces':
      return rule.amount.most === 1 ? 'Make it all one piece.' : `Make ${amount(rule.amount)} pieces.`;
    case 'prints':
      return `Print ${rule.lines.map(quoted).join(', then ')}.`;
    case 'uses':
      return `${rule.wanted ? 'Use' : 'Do it without'} ${ideaName(rule.what)}.`;
    case 'blocks':
      return `Use at most ${counted(rule.most, 'block')}.`;
    case 'function':
      return `Make ${quoted(rule.name)} give the right answers.`;
  }
}

/** What is off, for the child. */
export const feedback = {
  stopped: (line: number, message: string) => `Line ${line}: ${message}`,
  overdue: 'This program takes too long to check.',
  crashed: 'This program is too big for me to check.',
  noTarget: 'This step’s target is missing or broken. Tell your teacher.',

  noPath: 'There is no path yet. Start with “move to”, and then move.',
  notClosed: (gap: number) => `Your path ends ${figure(gap)} mm from where it began.`,
  noOutline: 'Your path does not go round anything yet.',
  notVisited: (point: Vec3, gap: number) => `Your path misses ${place(point)} by ${figure(gap)} mm.`,
  outOfOrder: (point: Vec3, before: Vec3) =>
    `Your path needs to reach ${place(point)} after ${place(before)}.`,
  pathTooLong: 'Your path has too many lines for me to compare.',
  pathDiffers: (missing: number, extra: number) =>
    [
      missing > 0 ? `${figure(missing)} mm of the ghost’s path is still missing.` : '',
      extra > 0 ? `${figure(extra)} mm of your path is off the ghost.` : '',
    ]
      .join(' ')
      .trim(),
  misplaced: 'That is the right shape, but not in the right place. Line it up with the ghost.',

  noSolid: 'There is no solid yet.',
  slidersMoved: (said: string) => `${said} Your sliders have moved. Put them back at the start to compare.`,
  onlyPath: 'You have a path, but no solid yet.',
  onlySheet: 'You have a flat sheet, but no solid yet.',
  shapeDiffers: (missing: number, extra: number) =>
    [
      missing > 0 ? `You are missing ${percent(missing)} of the shape.` : '',
      extra > 0 ? `You have ${percent(extra)} extra.` : '',
    ]
      .join(' ')
      .trim(),
  nothingToMeasure: 'There is nothing to measure yet.',
  wrongSize: (axis: number, size: number, wanted: Amount) =>
    `It measures ${figure(size)} mm along ${'xyz'[axis]}. It should be ${amount(wanted, ' mm')}.`,
  wrongVolume: (volume: number, wanted: Amount) =>
    `Its volume is ${figure(volume)} mm³. It should be ${amount(wanted, ' mm³')}.`,
  notWatertight: 'Your model has open edges, so water would leak in.',
  wrongPieces: (pieces: number, wanted: Amount) =>
    `Your model is in ${counted(pieces, 'piece')}. It should be in ${amount(wanted)}.`,

  nothingPrinted: 'Your program prints nothing yet.',
  notPrinted: (line: string, after?: string) =>
    `I did not see ${quoted(line)}${after === undefined ? '' : ` after ${quoted(after)}`}.`,
  printedInstead: (number: number, line: string, wanted: string) =>
    `Printed line ${number} is ${quoted(line)}. It should be ${quoted(wanted)}.`,
  printedTooMuch: (line: string) => `Your program also prints ${quoted(line)}.`,

  notUsed: (what: string) => `Your program does not use ${ideaName(what)} yet.`,
  emptyLoop: 'Your loop is empty. Put the things to repeat inside it.',
  emptyIf: 'Your if is empty. Put something inside it.',
  neverCalled: 'You have made a function, but your program never calls it.',
  used: (what: string) => `Your program still uses ${ideaName(what)}.`,
  tooManyBlocks: (count: number, most: number) =>
    `You have ${counted(count, 'block')}. Can you do it with ${most}?`,
  noFunction: (name: string) => `There is no function called ${quoted(name)} yet.`,
  functionFails: (call: string, message: string) => `I tried ${quoted(call)}, and it stopped: ${message}`,
  wrongResult: (call: string, got: string, wanted: string) =>
    `${quoted(call)} gives ${got}. It should give ${wanted}.`,
  badCase: (text: string) => `This check has a mistake in ${quoted(text)}. Tell your teacher.`,
};
