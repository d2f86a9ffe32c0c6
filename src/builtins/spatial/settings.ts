import type { Brush } from '../../geometry/path.js';
import type { Vec3 } from '../../geometry/solid.js';
import { fail } from '../../language/mistake.js';
import { numberIn, type Value } from '../../language/values.js';
import type { VariableDescription } from '../description.js';
import { type Run, Setting } from '../run.js';
import { mistakes } from './messages.js';

export const spatialVariables: VariableDescription[] = [
  {
    name: '.radius',
    aliases: ['.outerRadius'],
    kind: 'number',
    initial: '1',
    label: 'radius',
    help: 'How fat a dowel, tube, sphere or box is at the points you move to next.',
    example: '.radius = 6\nmoveto 0, 0, 0\n.radius = 2\nmove 30\ndowel',
  },
  {
    name: '.innerRadius',
    kind: 'number',
    initial: '0.5',
    label: 'inner radius',
    help: 'How big the hole in a tube is at the points you move to next.',
    example: '.radius = 6\n.innerRadius = 4\nmoveto 0, 0, 0\nmove 30\ntube',
  },
  {
    name: '.rgb',
    kind: 'colour',
    initial: '{1, 0, 0}',
    label: 'colour',
    help: 'The colour of what you draw next, as red, green and blue from 0 to 1.',
    example: '.rgb = {0, 0.5, 1}\n.radius = 10\nmoveto 0, 0, 0\nboxes',
  },
  {
    name: 'nsides',
    kind: 'integer',
    initial: '4',
    label: 'number of sides',
    help: 'How many sides round things have: the more, the smoother.',
    example: 'nsides = 24\n.radius = 10\nmoveto 0, 0, 0\nspheres',
  },
  {
    name: '.energy',
    kind: 'number',
    initial: '100',
    label: 'blob energy',
    help: 'How strong a blob is at the points you move to next; below 0 it makes a dent.',
    example: '.halflife = 5\n.energy = 400\nmoveto 0, 0, 0\nblobs 1, 50',
  },
  {
    name: '.halflife',
    kind: 'number',
    initial: '1',
    label: 'blob size',
    help: 'How far from its point a blob still has half its energy.',
    example: '.halflife = 8\nmoveto 0, 0, 0\nblobs 1, 50',
  },
];

function numberSetting(run: Run, which: Setting, name: string): number {
  const value = run.setting(which);
  return numberIn(value) ?? fail(mistakes.settingNotNumber(name, value));
}

/** The three numbers in an array of three numbers. */
export function tripleIn(value: Value): Vec3 | undefined {
  if (!Array.isArray(value) || value.length !== 3) return undefined;
  const x = numberIn(value[0]);
  const y = numberIn(value[1]);
  const z = numberIn(value[2]);
  return x === undefined || y === undefined || z === undefined ? undefined : [x, y, z];
}

const clamp = (share: number) => Math.max(0, Math.min(share, 1));

/** Gives `last` itself if the colour has not changed. */
function colorOf(run: Run, last: Vec3): Vec3 {
  const value = run.setting(Setting.rgb);
  const given = tripleIn(value) ?? fail(mistakes.notAColour(value));
  const color: Vec3 = [clamp(given[0]), clamp(given[1]), clamp(given[2])];
  if (color[0] === last[0] && color[1] === last[1] && color[2] === last[2]) return last;
  if (Math.max(...given) >= 2) run.hint(mistakes.colourOutOfRange());
  return color;
}

/** The settings for a vertex or a shape made now. */
export function brushOf(run: Run): Brush {
  const { world } = run;
  const { brush: last, transform } = world;
  const radius = numberSetting(run, Setting.radius, '.radius');
  const innerRadius = numberSetting(run, Setting.innerRadius, '.innerRadius');
  const plainRadius = run.assigned(Setting.radius)
    ? radius
    : (numberIn(run.setting(Setting.plainRadius)) ?? radius);
  const energy = numberSetting(run, Setting.energy, '.energy');
  const halflife = numberSetting(run, Setting.halflife, '.halflife');
  const color = colorOf(run, last.color);
  const unchanged =
    radius === last.radius &&
    innerRadius === last.innerRadius &&
    plainRadius === last.plainRadius &&
    energy === last.energy &&
    halflife === last.halflife &&
    color === last.color &&
    transform === last.transform;
  if (!unchanged) world.brush = { radius, innerRadius, plainRadius, energy, halflife, color, transform };
  return world.brush;
}

export function sidesOf(run: Run): number {
  const value = run.setting(Setting.nsides);
  const sides = numberIn(value);
  return sides !== undefined && Number.isInteger(sides) ? sides : fail(mistakes.sidesNotWhole(value));
}
