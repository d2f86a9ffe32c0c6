import type { Vec3 } from '../../geometry/math/vector.js';
import { describeValue } from '../../language/describe.js';
import { real } from '../../language/values.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { type Builtin, builtin, form } from '../declaration/declare.js';
import type { RunContext } from '../declaration/context.js';
import { CORNER, SQUARE } from './examples.js';
import { A_PATH, A_SOLID, required, xyz } from './parameters.js';
import { noteRotation } from './rotation-hint.js';
import { tripleIn } from './settings.js';
import { buildContextOf } from './solidify.js';

const MODIFIER = { category: 'transform', gives: 'nothing' } as const;
const DEGREES = required('degrees', 'angle', 45);

const translate = ({ world, geometry }: RunContext, offset: Vec3) =>
  world.modify(geometry.translation(offset));
const scale = ({ world, geometry }: RunContext, factors: Vec3) => world.modify(geometry.scaling(factors));

function rotate(run: RunContext, axis: Vec3, degrees: number): void {
  const { world, geometry } = run;
  const before = world.transform;
  world.modify(geometry.rotation(geometry.unitAxis(axis), degrees));
  noteRotation(run, before);
}

function copies(name: string): Builtin {
  return builtin(
    name,
    form({
      category: 'transform',
      gives: 'solid',
      example: `${CORNER}\narm = dowel\nrepeat 4\n  ${name} arm\n  rotate 0, 0, 1, 90\nend`,
      parameters: [A_SOLID],
      evaluate: ({ world, geometry }, solid) => geometry.transformSolid(solid, world.transform),
    }),
    form({
      category: 'paths',
      gives: 'path',
      example: `${CORNER}\nstep = path\nrepeat 3\n  ${name} step\n  translate 0, 0, 10\nend\ndowel`,
      parameters: [A_PATH],
      evaluate(run, path) {
        run.allocate(path.brushes.length);
        return run.geometry.transformPath(path, run.world.transform);
      },
    }),
  );
}

export const transforms: Builtin[] = [
  builtin(
    'translate',
    form({
      ...MODIFIER,
      example: 'repeat 3\n  moveto 0, 0, 0\n  moveto 0, 30, 0\n  dowel\n  translate 10, 0, 0\nend',
      parameters: xyz(20, 0, 0),
      evaluate: (run, x, y, z) => translate(run, [x, y, z]),
    }),
    form({
      ...MODIFIER,
      example: `${CORNER}\ntranslate {0, 0, 10}\ndowel`,
      parameters: [required('offset', 'vector', '{20, 0, 0}')],
      evaluate: translate,
    }),
  ),
  builtin(
    'rotate',
    form({
      ...MODIFIER,
      example: 'repeat 6\n  moveto 0, 0, 0\n  moveto 0, 20, 0\n  dowel\n  rotate 0, 0, 1, 60\nend',
      parameters: [...xyz(0, 0, 1), DEGREES],
      evaluate: (run, x, y, z, degrees) => rotate(run, [x, y, z], degrees),
    }),
    form({
      ...MODIFIER,
      example: `${CORNER}\nrotate {1, 0, 0}, 90\ndowel`,
      parameters: [required('axis', 'vector', '{0, 0, 1}'), DEGREES],
      evaluate: rotate,
    }),
  ),
  builtin(
    'scale',
    form({
      ...MODIFIER,
      example: 'scale 20, 10, 2\nmoveto 0, 0, 0\nboxes',
      parameters: xyz(2, 2, 2),
      evaluate: (run, x, y, z) => scale(run, [x, y, z]),
    }),
    form({
      ...MODIFIER,
      example: 'scale {20, 10, 2}\nmoveto 0, 0, 0\nboxes',
      parameters: [required('factors', 'vector', '{2, 2, 2}')],
      evaluate: scale,
    }),
    form({
      ...MODIFIER,
      example: `${CORNER}\nscale 2\ndowel`,
      parameters: [required('factor', 'number', 2)],
      evaluate: (run, factor) => scale(run, [factor, factor, factor]),
    }),
  ),
  builtin(
    'identity',
    form({
      ...MODIFIER,
      example: 'translate 0, 0, 30\nmoveto 0, 0, 0\nidentity\nmoveto 0, 0, 0\ndowel',
      parameters: [],
      evaluate: ({ world }) => world.resetTransform(),
    }),
  ),
  builtin(
    'reframe',
    form({
      ...MODIFIER,
      example: `${CORNER}\nreframe\nmoveto 0, 10, 10\ndowel`,
      parameters: [],
      evaluate: ({ world }) => world.reframe(),
    }),
  ),
  copies('echo'),
  copies('transform'),
  builtin(
    'distort',
    form({
      category: 'transform',
      gives: 'solid',
      example: `to lean x, y, z\n  {x + z, y, z}\nend\n${SQUARE}\nblock = extrude 0, 0, 1, 20\ndistort @lean, block`,
      parameters: [required('function', 'function', '@lean'), A_SOLID],
      evaluate(run, callee, solid) {
        const move = (point: Vec3) => {
          const moved = run.call(callee, point.map(real));
          return (
            tripleIn(moved) ?? fail(message('not-a-point', { name: 'distort', value: describeValue(moved) }))
          );
        };
        // A function need only work at the solid's own vertices: it may divide by zero in the middle of a face.
        const tryMove = (point: Vec3) => tripleIn(run.tryCall(callee, point.map(real)));
        return run.geometry.distorted(solid, { move, tryMove }, run.world, buildContextOf(run));
      },
    }),
  ),
];
