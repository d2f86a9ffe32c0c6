import type { Heading } from '../../geometry/cursor.js';
import type { Vec3 } from '../../geometry/solid.js';
import { fail } from '../../language/mistake.js';
import { Handle, real } from '../../language/values.js';
import { type Builtin, builtin, form } from '../declare.js';
import type { Run } from '../run.js';
import { CORNER } from './examples.js';
import { mistakes } from './messages.js';
import { optional, required, xyz } from './parameters.js';
import { brushOf } from './settings.js';

const MOVE = { category: 'move', gives: 'nothing' } as const;
const LENGTH = required('length', 'number', 20);

function visit(run: Run, point: Vec3): void {
  run.world.visit(point, brushOf(run), run.site());
}

function visitTransformed(run: Run, x: number, y: number, z: number): void {
  run.world.visitTransformed(x, y, z, brushOf(run), run.site());
}

function turn(name: 'yaw' | 'pitch' | 'roll', help: string, example: string): Builtin {
  return builtin(
    name,
    form({
      ...MOVE,
      label: `${name} {degrees}`,
      help,
      example,
      parameters: [required('degrees', 'angle', 90)],
      run({ world, geometry }, degrees) {
        world.heading = geometry[name](world.heading, degrees);
      },
    }),
  );
}

function reading(name: string, label: string, help: string, read: (run: Run) => Vec3): Builtin {
  return builtin(
    name,
    form({
      category: 'move',
      gives: 'value',
      label,
      help,
      example: `${name === 'where' ? 'move 20' : 'pitch 90\nyaw 90'}\nprint ${name}`,
      parameters: [],
      // Adding 0 turns -0 into 0.
      run: (run) => read(run).map((x) => real(x + 0)),
    }),
  );
}

export const moves: Builtin[] = [
  builtin(
    'move',
    form({
      ...MOVE,
      label: 'move {length}',
      help: 'Walks straight ahead and adds the place it reaches to the path.',
      example: 'moveto 0, 0, 0\nmove 30\ndowel',
      parameters: [LENGTH],
      run: (run, length) => visit(run, run.world.ahead(length)),
    }),
  ),
  builtin(
    'moveto',
    form({
      ...MOVE,
      label: 'move to x {x} y {y} z {z}',
      help: 'Goes straight to a place and adds it to the path.',
      example: 'moveto 0, 0, 0\nmoveto 10, 20, 30\ndowel',
      parameters: xyz(0, 0, 0),
      run: visitTransformed,
    }),
    form({
      ...MOVE,
      label: 'move to x {x} y {y}',
      help: 'Goes straight to a place on the floor and adds it to the path.',
      example: 'moveto 0, 0\nmoveto 30, 20\ndowel',
      parameters: [required('x', 'number', 20), required('y', 'number', 10)],
      run: (run, x, y) => visitTransformed(run, x, y, 0),
    }),
    form({
      ...MOVE,
      label: 'move to point {position}',
      help: 'Goes straight to the place in an array and adds it to the path.',
      example: 'top = {10, 20, 30}\nmoveto 0, 0, 0\nmoveto top\ndowel',
      parameters: [required('position', 'vector', '{10, 20, 0}')],
      run: (run, position) => visitTransformed(run, ...position),
    }),
  ),
  turn('yaw', 'Turns right by this many degrees, or left if the number is below 0.', `${CORNER}\ndowel`),
  turn(
    'pitch',
    'Tips the nose down by this many degrees, or up if the number is below 0.',
    'moveto 0, 0, 0\nmove 30\npitch -90\nmove 30\ndowel',
  ),
  turn(
    'roll',
    'Leans over to the right by this many degrees, still facing the same way.',
    'moveto 0, 0, 0\nmove 30\nroll -45\nyaw 90\nmove 30\ndowel',
  ),
  builtin(
    'home',
    form({
      ...MOVE,
      label: 'go home',
      help: 'Goes back to the first point of the path, which closes it.',
      example: `${CORNER}\nhome\ndowel`,
      parameters: [],
      run(run) {
        const start = run.world.pathStart;
        if (start) visit(run, start);
        else run.hint(mistakes.noPath('home'));
      },
    }),
  ),
  builtin(
    'polarto',
    form({
      ...MOVE,
      label: 'move to distance {radius} at angle {angle}',
      help: 'Goes to a place on a circle, measuring the angle anticlockwise from the x axis.',
      example: 'for angle through 360 by 30\n  polarto 20, angle\nend\ndowel',
      parameters: [
        required('radius', 'number', 20),
        required('angle', 'angle', 45),
        optional('origin', 'vector', '{0, 0, 0}'),
      ],
      run(run, radius, angle, [x, y, z]) {
        const [cos, sin] = run.geometry.cosSin(angle);
        visitTransformed(run, x + radius * cos, y + radius * sin, z);
      },
    }),
  ),
  builtin(
    'movex',
    form({
      ...MOVE,
      label: 'move {length} transformed',
      help: 'Walks straight ahead, and then shifts, turns and scales the place it reaches.',
      example: 'moveto 0, 0, 0\ntranslate 15, 0, 0\nmovex 30\ndowel',
      parameters: [LENGTH],
      run: (run, length) => visitTransformed(run, ...run.world.ahead(length)),
    }),
  ),
  builtin(
    'push',
    form({
      ...MOVE,
      label: 'push (save my place)',
      help: 'Saves where the cursor is, which way it faces and the transform, for pop to bring back.',
      example: 'repeat 6\n  push\n  move 0\n  move 20\n  dowel\n  pop\n  yaw 60\nend',
      parameters: [],
      run: ({ world }) => world.push(),
    }),
  ),
  builtin(
    'pop',
    form({
      ...MOVE,
      label: 'pop (jump back)',
      help: 'Jumps back to what the last push saved, without adding to the path.',
      example: 'push\nmove 20\npop\nyaw 90\nmove 20\ndowel',
      parameters: [],
      run: ({ world }) => world.pop(),
    }),
  ),
  reading('where', 'where I am', 'The place of the cursor, as {x, y, z}.', ({ world }) => world.position),
  reading(
    'forward',
    'my forward',
    'The way the cursor faces, as {x, y, z}.',
    ({ world }) => world.heading.forward,
  ),
  reading(
    'right',
    'my right',
    'The way to the right of the cursor, as {x, y, z}.',
    ({ world }) => world.heading.right,
  ),
  reading(
    'up',
    'my up',
    'The way out of the top of the cursor, as {x, y, z}.',
    ({ world }) => world.heading.up,
  ),
  builtin(
    'view',
    form({
      category: 'move',
      gives: 'value',
      label: 'my view',
      help: 'Which way the cursor is turned, to keep in a variable and give to look later.',
      example: `ahead = view\n${CORNER}\nlook ahead\nmove 30\ndowel`,
      parameters: [],
      run: ({ world }) => new Handle('view', world.heading),
    }),
  ),
  builtin(
    'look',
    form({
      ...MOVE,
      label: 'look along {camera}',
      help: 'Turns the cursor back to a view that you saved.',
      example: 'ahead = view\nyaw 70\nlook ahead\nprint forward',
      parameters: [required('camera', 'any', 'view')],
      run({ world }, camera) {
        if (!(camera instanceof Handle) || camera.kind !== 'view') fail(mistakes.notAView(camera));
        world.heading = camera.content as Heading;
      },
    }),
  ),
];
