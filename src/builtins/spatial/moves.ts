import type { CursorHeading, Turn } from '../../geometry/path/cursor.js';
import type { Vec3 } from '../../geometry/math/vector.js';
import { describeValue } from '../../language/describe.js';
import { Handle, real } from '../../language/values.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { type Builtin, builtin, form } from '../declaration/declare.js';
import type { RunContext } from '../declaration/context.js';
import { CORNER } from './examples.js';
import { optional, required, xyz } from './parameters.js';
import { noteMoveToPlace } from './rotation-hint.js';
import { brushOf } from './settings.js';

const MOVE = { category: 'move', gives: 'nothing' } as const;
const LENGTH = required('length', 'number', 20);

function visit(run: RunContext, point: Vec3): void {
  run.world.visit(point, brushOf(run), run.site());
}

function visitTransformed(run: RunContext, x: number, y: number, z: number): void {
  run.world.visitTransformed(x, y, z, brushOf(run), run.site());
  noteMoveToPlace(run, x, y, z);
}

function jumpTo(run: RunContext, point: Vec3): void {
  run.world.jump(point, run.world.transform);
  noteMoveToPlace(run, ...point);
}

function turn(name: Turn['name'], example: string): Builtin {
  return builtin(
    name,
    form({
      ...MOVE,
      example,
      parameters: [required('degrees', 'angle', 90)],
      evaluate({ world, geometry }, degrees) {
        world.heading = geometry[name](world.heading, degrees);
        world.lastTurn = { name, degrees };
      },
    }),
  );
}

function reading(name: string, read: (run: RunContext) => Vec3): Builtin {
  return builtin(
    name,
    form({
      category: 'move',
      gives: 'value',
      example: `${name === 'where' ? 'move 20' : 'pitch 90\nyaw 90'}\nprint ${name}`,
      parameters: [],
      // Adding 0 turns -0 into 0.
      evaluate: (run) => read(run).map((x) => real(x + 0)),
    }),
  );
}

export const moves: Builtin[] = [
  builtin(
    'move',
    form({
      ...MOVE,
      example: 'moveto 0, 0, 0\nmove 30\ndowel',
      parameters: [LENGTH],
      evaluate: (run, length) => visit(run, run.world.ahead(length)),
    }),
  ),
  builtin(
    'moveto',
    form({
      ...MOVE,
      example: 'moveto 0, 0, 0\nmoveto 10, 20, 30\ndowel',
      parameters: xyz(0, 0, 0),
      evaluate: visitTransformed,
    }),
    form({
      ...MOVE,
      example: 'moveto 0, 0\nmoveto 30, 20\ndowel',
      parameters: [required('x', 'number', 20), required('y', 'number', 10)],
      evaluate: (run, x, y) => visitTransformed(run, x, y, 0),
    }),
    form({
      ...MOVE,
      example: 'top = {10, 20, 30}\nmoveto 0, 0, 0\nmoveto top\ndowel',
      parameters: [required('position', 'vector', '{10, 20, 0}')],
      evaluate: (run, position) => visitTransformed(run, ...position),
    }),
  ),
  turn('yaw', `${CORNER}\ndowel`),
  turn('pitch', 'moveto 0, 0, 0\nmove 30\npitch -90\nmove 30\ndowel'),
  turn('roll', 'moveto 0, 0, 0\nmove 30\nroll -45\nyaw 90\nmove 30\ndowel'),
  builtin(
    'straighten',
    form({
      ...MOVE,
      example: 'pitch 90\nplace cone 20, 5\nstraighten\nplace cone 20, 5',
      parameters: [],
      evaluate: ({ world }) => world.straighten(),
    }),
  ),
  builtin(
    'jump',
    form({
      ...MOVE,
      example: 'place cube 10\njump 20, 0, 0\nplace sphere 5',
      parameters: [
        required('right', 'number', 20),
        required('forward', 'number', 0),
        required('up', 'number', 0),
      ],
      evaluate: ({ world }, right, forward, up) => world.jump([right, forward, up], world.cursorFrame),
    }),
  ),
  builtin(
    'jumpto',
    form({
      ...MOVE,
      example: 'jumpto 10, 0, 2\nplace cube 10',
      parameters: xyz(0, 0, 0),
      evaluate: (run, x, y, z) => jumpTo(run, [x, y, z]),
    }),
    form({
      ...MOVE,
      example: 'jumpto 30, 20\nplace cube 10',
      parameters: [required('x', 'number', 20), required('y', 'number', 10)],
      evaluate: (run, x, y) => jumpTo(run, [x, y, 0]),
    }),
    form({
      ...MOVE,
      example: 'corner = {10, 20, 0}\njumpto corner\nplace cube 10',
      parameters: [required('position', 'vector', '{10, 20, 0}')],
      evaluate: jumpTo,
    }),
  ),
  builtin(
    'home',
    form({
      ...MOVE,
      example: `${CORNER}\nhome\ndowel`,
      parameters: [],
      evaluate(run) {
        const start = run.world.pathStart;
        if (start) visit(run, start);
        else run.hint(message('no-path', { name: 'home' }));
      },
    }),
  ),
  builtin(
    'polarto',
    form({
      ...MOVE,
      example: 'for angle through 360 by 30\n  polarto 20, angle\nend\ndowel',
      parameters: [
        required('radius', 'number', 20),
        required('angle', 'angle', 45),
        optional('origin', 'vector', '{0, 0, 0}'),
      ],
      evaluate(run, radius, angle, [x, y, z]) {
        const [cos, sin] = run.geometry.cosSin(angle);
        visitTransformed(run, x + radius * cos, y + radius * sin, z);
      },
    }),
  ),
  builtin(
    'movex',
    form({
      ...MOVE,
      example: 'moveto 0, 0, 0\ntranslate 15, 0, 0\nmovex 30\ndowel',
      parameters: [LENGTH],
      evaluate: (run, length) => visitTransformed(run, ...run.world.ahead(length)),
    }),
  ),
  builtin(
    'push',
    form({
      ...MOVE,
      example: 'repeat 6\n  push\n  move 0\n  move 20\n  dowel\n  pop\n  yaw 60\nend',
      parameters: [],
      evaluate: ({ world }) => world.push(),
    }),
  ),
  builtin(
    'pop',
    form({
      ...MOVE,
      example: 'push\nmove 20\npop\nyaw 90\nmove 20\ndowel',
      parameters: [],
      evaluate: ({ world }) => world.pop(),
    }),
  ),
  reading('where', ({ world }) => world.position),
  reading('forward', ({ world }) => world.useHeading().forward),
  reading('right', ({ world }) => world.useHeading().right),
  reading('up', ({ world }) => world.useHeading().up),
  builtin(
    'view',
    form({
      category: 'move',
      gives: 'value',
      example: `ahead = view\n${CORNER}\nlook ahead\nmove 30\ndowel`,
      parameters: [],
      evaluate: ({ world }) => new Handle('view', world.useHeading()),
    }),
  ),
  builtin(
    'look',
    form({
      ...MOVE,
      example: 'ahead = view\nyaw 70\nlook ahead\nprint forward',
      parameters: [required('camera', 'any', 'view')],
      evaluate({ world }, camera) {
        if (!(camera instanceof Handle) || camera.kind !== 'view')
          fail(message('not-a-view', { value: describeValue(camera) }));
        world.heading = camera.content as CursorHeading;
      },
    }),
  ),
];
