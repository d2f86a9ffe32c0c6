import type { Vec3 } from '../../geometry/math/vector.js';
import { type Builtin, builtin, form } from '../declaration/declare.js';
import type { RunContext } from '../declaration/context.js';
import { CORNER, PROFILE, SQUARE } from './examples.js';
import { optional, required, xyz } from './parameters.js';
import { sidesOf } from './settings.js';
import { solidify } from './solidify.js';

export const SOLIDIFIER = { category: 'solids', gives: 'solid', builds: true } as const;
const DEPTH = required('length', 'number', 5);
const DEGREES = required('degrees', 'angle', 360);

/** Only the two oldest names follow the plain variable `radius`. */
const sizingOf = (run: RunContext) => (['dot', 'box'].includes(run.calledAs()) ? 'plainRadius' : 'radius');

const extrude = (run: RunContext, axis: Vec3, length: number) =>
  solidify(run, (path, context) => run.geometry.extrude(path, axis, length, context));

const revolve = (run: RunContext, axis: Vec3, degrees: number) =>
  solidify(run, (path, context) => run.geometry.revolve(path, axis, degrees, sidesOf(run), context));

function rod(name: 'dowel' | 'tube', settings: string): Builtin {
  return builtin(
    name,
    form({
      ...SOLIDIFIER,
      example: `nsides = 16\n${settings}\n${CORNER}\n${name}`,
      parameters: [optional('maxBend', 'angle', 360, 15), optional('twist', 'angle', 45)],
      evaluate: (run, maxBend, twist) =>
        solidify(run, (path, context) =>
          run.geometry[name](path, { sides: sidesOf(run), maxBend, twist }, context),
        ),
    }),
  );
}

function spheres(name: string, ...aliases: string[]): Builtin {
  return builtin(
    [name, ...aliases],
    form({
      ...SOLIDIFIER,
      example: `nsides = 16\n.radius = 8\n${CORNER}\n${name}`,
      parameters: [],
      evaluate: (run) =>
        solidify(run, (path, context) => run.geometry.spheres(path, sidesOf(run), sizingOf(run), context)),
    }),
  );
}

export const solidifiers: Builtin[] = [
  rod('dowel', '.radius = 3'),
  builtin(
    'extrude',
    form({
      ...SOLIDIFIER,
      example: `${SQUARE}\nextrude 0, 0, 1, 5`,
      parameters: [...xyz(0, 0, 1), DEPTH],
      evaluate: (run, x, y, z, length) => extrude(run, [x, y, z], length),
    }),
    form({
      ...SOLIDIFIER,
      example: `${SQUARE}\nextrude {1, 0, 2}, 20`,
      parameters: [required('axis', 'vector', '{0, 0, 1}'), DEPTH],
      evaluate: extrude,
    }),
  ),
  builtin(
    'revolve',
    form({
      ...SOLIDIFIER,
      example: `${PROFILE}\nrevolve 0, 1, 0, 360`,
      parameters: [...xyz(0, 1, 0), DEGREES],
      evaluate: (run, x, y, z, degrees) => revolve(run, [x, y, z], degrees),
    }),
    form({
      ...SOLIDIFIER,
      example: `${PROFILE}\nrevolve {0, 1, 0}, 180`,
      parameters: [required('axis', 'vector', '{0, 1, 0}'), DEGREES],
      evaluate: revolve,
    }),
  ),
  spheres('spheres', 'dots'),
  spheres('sphere'),
  spheres('dot'),
  builtin(
    ['boxes', 'box'],
    form({
      ...SOLIDIFIER,
      example: `.radius = 8\n${CORNER}\nboxes`,
      parameters: [],
      evaluate: (run) => solidify(run, (path, context) => run.geometry.boxes(path, sizingOf(run), context)),
    }),
  ),
  rod('tube', '.radius = 5\n.innerRadius = 3'),
  builtin(
    'blobs',
    form({
      ...SOLIDIFIER,
      example: '.halflife = 6\nmoveto 0, 0, 0\nmove 16\nblobs 1, 50',
      parameters: [required('grain', 'number', 0.5), required('iso', 'number', 10)],
      evaluate: (run, grain, iso) =>
        solidify(run, (path, context) => run.geometry.blobs(path, grain, iso, context)),
    }),
  ),
];
