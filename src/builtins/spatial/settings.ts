import type { Brush } from '../../geometry/path/path.js';
import type { Vec3 } from '../../geometry/math/vector.js';
import { describeValue } from '../../language/describe.js';
import { snapToEdge } from '../../language/rounding.js';
import { numberIn, wholeNumberIn, type Value } from '../../language/values.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import type { VariableDescription } from '../declaration/description.js';
import { type RunContext, Setting } from '../declaration/context.js';

export const spatialVariables: VariableDescription[] = [
  {
    name: '.radius',
    aliases: ['.outerRadius'],
    kind: 'number',
    initial: '1',
    example: '.radius = 6\nmoveto 0, 0, 0\n.radius = 2\nmove 30\ndowel',
  },
  {
    name: '.innerRadius',
    kind: 'number',
    initial: '0.5',
    example: '.radius = 6\n.innerRadius = 4\nmoveto 0, 0, 0\nmove 30\ntube',
  },
  {
    name: '.rgb',
    kind: 'colour',
    initial: '{1, 0, 0}',
    example: '.rgb = {0, 0.5, 1}\n.radius = 10\nmoveto 0, 0, 0\nboxes',
  },
  {
    name: 'nsides',
    kind: 'integer',
    initial: '4',
    example: 'nsides = 24\n.radius = 10\nmoveto 0, 0, 0\nspheres',
  },
  {
    name: '.energy',
    kind: 'number',
    initial: '100',
    example: '.halflife = 5\n.energy = 400\nmoveto 0, 0, 0\nblobs 1, 50',
  },
  {
    name: '.halflife',
    kind: 'number',
    initial: '1',
    example: '.halflife = 8\nmoveto 0, 0, 0\nblobs 1, 50',
  },
];

function numberSetting(run: RunContext, which: Setting, name: string): number {
  const value = run.setting(which);
  return (
    numberIn(value) ??
    fail(message('setting-not-number', { setting: name, value: describeValue(value), sample: `${name} = 2` }))
  );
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

function colourOf(run: RunContext): Vec3 {
  const value = run.setting(Setting.rgb);
  const given = tripleIn(value) ?? fail(message('not-a-colour', { value: describeValue(value) }));
  if (Math.max(...given) >= 2) run.hint(message('colour-out-of-range'));
  return [clamp(given[0]), clamp(given[1]), clamp(given[2])];
}

function plainRadiusOf(run: RunContext, radius: number): number {
  const plain = run.setting(Setting.plainRadius);
  return plain === null || run.assigned(Setting.radius) ? radius : snapToEdge(numberIn(plain) ?? radius, 0);
}

/** The starting inner radius would leave a thin tube no wall, so it gives way. One that the program chose does not. */
function innerRadiusOf(run: RunContext, radius: number): number {
  const inner = snapToEdge(numberSetting(run, Setting.innerRadius, '.innerRadius'), 0);
  const givesWay = snapToEdge(radius, inner) <= inner && !run.assigned(Setting.innerRadius);
  return givesWay ? Math.max(0, radius / 2) : inner;
}

function keepsColour(run: RunContext, { colour }: Brush): boolean {
  const rgb = run.setting(Setting.rgb);
  if (!Array.isArray(rgb) || rgb.length !== 3) return false;
  return numberIn(rgb[0]) === colour[0] && numberIn(rgb[1]) === colour[1] && numberIn(rgb[2]) === colour[2];
}

/** Asked at every move, so it allocates nothing. */
function stillHolds(run: RunContext, brush: Brush): boolean {
  const settingsHold =
    !run.settingsChanged() ||
    (numberIn(run.setting(Setting.radius)) === brush.radius &&
      innerRadiusOf(run, brush.radius) === brush.innerRadius &&
      numberIn(run.setting(Setting.energy)) === brush.energy &&
      numberIn(run.setting(Setting.halflife)) === brush.halflife &&
      plainRadiusOf(run, brush.radius) === brush.plainRadius &&
      keepsColour(run, brush));
  return settingsHold && run.world.transform === brush.transform;
}

/** The settings for a vertex or a shape made now. */
export function brushOf(run: RunContext): Brush {
  const { world } = run;
  if (stillHolds(run, world.brush)) return world.brush;
  const radius = snapToEdge(numberSetting(run, Setting.radius, '.radius'), 0);
  world.brush = {
    radius,
    innerRadius: innerRadiusOf(run, radius),
    plainRadius: plainRadiusOf(run, radius),
    colour: keepsColour(run, world.brush) ? world.brush.colour : colourOf(run),
    energy: numberSetting(run, Setting.energy, '.energy'),
    halflife: numberSetting(run, Setting.halflife, '.halflife'),
    transform: world.transform,
  };
  return world.brush;
}

export function sidesOf(run: RunContext): number {
  const value = run.setting(Setting.nsides);
  return wholeNumberIn(value) ?? fail(message('sides-not-whole', { value: describeValue(value) }));
}
