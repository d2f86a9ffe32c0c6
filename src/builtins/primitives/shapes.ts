import type { BuildContext } from '../../geometry/csg/build-context.js';
import type { Solid } from '../../geometry/csg/solid.js';
import type { Vec3 } from '../../geometry/math/vector.js';
import { describeValue, formatReal, formatValue } from '../../language/describe.js';
import { ROUNDING_ERROR, snapToEdge } from '../../language/rounding.js';
import { numberIn, type Value } from '../../language/values.js';
import { message, type Message, type MessageTypes } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { type Builtin, builtin, form } from '../declaration/declare.js';
import { type RunContext, Setting } from '../declaration/context.js';
import { A_SOLID, optional, required, xyz } from '../spatial/parameters.js';
import { noteReadyShape } from '../spatial/rotation-hint.js';
import { brushOf, sidesOf } from '../spatial/settings.js';
import { buildContextOf, makeOrHint } from '../spatial/solidify.js';

const SHAPE = { category: 'shapes', gives: 'solid' } as const;
const HEIGHT = required('height', 'number', 20);
const RADIUS = required('radius', 'number', 10);

/** `nsides` starts at 4, which suits a dowel but not a ball. */
const ROUND_SIDES = 64;

export function roundness(run: RunContext): number {
  return run.assigned(Setting.nsides) ? sidesOf(run) : ROUND_SIDES;
}

/** A program that has not chosen its number of sides may get fewer, if it makes very many round shapes. */
function roundShapes(run: RunContext) {
  const { geometry } = run;
  return run.assigned(Setting.nsides)
    ? geometry
    : { sphere: geometry.adaptiveSphere, cone: geometry.adaptiveCone };
}

type Size = MessageTypes['zero-size']['size'];
type Sizes = Partial<Record<Size, number>>;

function findSize(sizes: Sizes, test: (value: number) => boolean): Size | undefined {
  return Object.entries(sizes).find(([, value]) => test(value))?.[0] as Size | undefined;
}

function refuseNegative(run: RunContext, sizes: Sizes): void {
  const size = findSize(sizes, (value) => value < -ROUNDING_ERROR);
  if (!size) return;
  const [given, wanted] = [formatReal(sizes[size]!), formatReal(-sizes[size]!)];
  fail(message('negative-size', { name: run.calledAs(), size, given, wanted }));
}

/** Makes a shape at the cursor. A size of 0, as on the first turn of a loop, gives the empty solid and a hint. */
function shape(run: RunContext, sizes: Sizes, make: (colour: Vec3, context: BuildContext) => Solid): Solid {
  refuseNegative(run, sizes);
  Object.values(sizes).forEach(run.geometry.requireNear);
  const zero = findSize(sizes, (value) => value <= ROUNDING_ERROR);
  if (zero) {
    run.hint(message('zero-size', { name: run.calledAs(), size: zero }));
    return run.geometry.NOTHING;
  }
  return makeOrHint(run, () => {
    const upright = make(brushOf(run).colour, buildContextOf(run));
    const solid = run.world.atCursor(upright);
    run.world.ignoredTurns.shapeMade(solid, { site: run.site(), upright });
    noteReadyShape(run);
    return solid;
  });
}

function cone(run: RunContext, height: number, radius: number, top: number): Solid {
  refuseNegative(run, { radius, top });
  return shape(run, { height, radius: Math.max(radius, top) }, (colour, context) =>
    roundShapes(run).cone(
      height,
      [snapToEdge(radius, 0), snapToEdge(top, 0)],
      roundness(run),
      colour,
      context,
    ),
  );
}

function roundbox(run: RunContext, x: number, y: number, z: number, radius: number): Solid {
  refuseNegative(run, { radius });
  return shape(run, { x, y, z }, (colour, context) => {
    const most = Math.min(x, y, z) / 2;
    if (radius > 1.001 * most) run.hint(message('radius-too-round', { most: formatReal(most) }));
    return run.geometry.roundbox([x, y, z], Math.min(radius, most), roundness(run), colour, context);
  });
}

/** A character that cannot be seen is named by its number. */
function missingLetterMessage(letter: string): Message {
  if (!/[\p{C}\p{M}]/u.test(letter)) return message('missing-letter', { letter });
  const number = letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return message('missing-letter.hidden', { codePoint: `U+${number}` });
}

function text(run: RunContext, value: Value, height: number, depth: number): Solid {
  const words =
    numberIn(value) === undefined && typeof value !== 'string'
      ? fail(message('not-words', { value: describeValue(value) }))
      : formatValue(value, Infinity);
  run.spend(words.length);
  const missing = run.geometry.missingLetter(words);
  if (missing) fail(missingLetterMessage(missing));
  if (words.trim() === '') run.hint(message('no-letters'));
  return shape(run, { height, depth: Math.abs(depth) }, (colour, context) =>
    run.geometry.lettering(words, height, depth, colour, context),
  );
}

export const shapes: Builtin[] = [
  builtin(
    'cube',
    form({
      ...SHAPE,
      example: 'cube 20',
      parameters: [required('side', 'number', 20)],
      evaluate: (run, side) =>
        shape(run, { side }, (colour, context) => run.geometry.cuboid([side, side, side], colour, context)),
    }),
  ),
  builtin(
    'cuboid',
    form({
      ...SHAPE,
      example: 'cuboid 40, 20, 5',
      parameters: xyz(40, 20, 5),
      evaluate: (run, x, y, z) =>
        shape(run, { x, y, z }, (colour, context) => run.geometry.cuboid([x, y, z], colour, context)),
    }),
  ),
  builtin(
    'sphere',
    form({
      ...SHAPE,
      example: 'sphere 10',
      parameters: [RADIUS],
      evaluate: (run, radius) =>
        shape(run, { radius }, (colour, context) =>
          roundShapes(run).sphere(radius, roundness(run), colour, context),
        ),
    }),
  ),
  builtin(
    'cylinder',
    form({
      ...SHAPE,
      example: 'cylinder 20, 10',
      parameters: [HEIGHT, RADIUS, { ...required('top', 'number', 5), optional: true }],
      evaluate: (run, height, radius, top) => cone(run, height, radius, top ?? radius),
    }),
  ),
  builtin(
    'cone',
    form({
      ...SHAPE,
      example: 'cone 20, 10',
      parameters: [HEIGHT, RADIUS, optional('top', 'number', 0, 5)],
      evaluate: cone,
    }),
  ),
  builtin(
    'pyramid',
    form({
      ...SHAPE,
      example: 'pyramid 20, 15',
      parameters: [required('side', 'number', 20), required('height', 'number', 15)],
      evaluate: (run, side, height) =>
        shape(run, { side, height }, (colour, context) =>
          run.geometry.pyramid(side, height, colour, context),
        ),
    }),
  ),
  builtin(
    'roof',
    form({
      ...SHAPE,
      example: 'roof 20, 30, 10',
      parameters: [
        required('width', 'number', 20),
        required('length', 'number', 20),
        required('height', 'number', 10),
      ],
      evaluate: (run, width, length, height) =>
        shape(run, { width, length, height }, (colour, context) =>
          run.geometry.roof([width, length, height], colour, context),
        ),
    }),
  ),
  builtin(
    'torus',
    form({
      ...SHAPE,
      example: 'torus 10, 2',
      parameters: [RADIUS, required('thickness', 'number', 2)],
      evaluate: (run, radius, thickness) =>
        shape(run, { radius, thickness }, (colour, context) =>
          run.geometry.torus(radius, thickness, roundness(run), colour, context),
        ),
    }),
  ),
  builtin(
    'roundbox',
    form({
      ...SHAPE,
      example: 'roundbox 40, 20, 10, 3',
      parameters: [...xyz(40, 20, 10), required('radius', 'number', 3)],
      evaluate: roundbox,
    }),
  ),
  builtin(
    'text',
    form({
      ...SHAPE,
      example: 'text "Ada", 10, 2',
      parameters: [
        required('words', 'any', '"Ada"'),
        required('height', 'number', 10),
        required('depth', 'number', 2),
      ],
      evaluate: text,
    }),
  ),
  builtin(
    'hull',
    form({
      ...SHAPE,
      example: 'ball = sphere 8\nspike = cone 30, 3\nhull ball + spike',
      parameters: [A_SOLID],
      evaluate: (run, solid) => ({ kind: 'hull', operand: solid, site: run.site() }),
    }),
  ),
];
