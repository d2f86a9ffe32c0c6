import type { Path } from '../../geometry/path.js';
import { type Builtin, builtin, form } from '../declare.js';
import type { Run } from '../run.js';
import { CORNER, SQUARE } from './examples.js';
import { mistakes } from './messages.js';
import { A_PATH, A_SOLID, optional, required } from './parameters.js';
import { hasPath } from './solidify.js';

const EDIT = { category: 'paths', gives: 'nothing' } as const;
const NEW_PATH = { category: 'paths', gives: 'path' } as const;

function rewrite(run: Run, change: (path: Path) => Path): void {
  run.spend(run.world.pathLength);
  if (hasPath(run)) run.world.rewritePath(change);
}

/** Makes one path from another. An empty one is handed back with a hint. */
function derive(run: Run, path: Path, change: (path: Path) => Path): Path {
  if (path.brushes.length === 0) {
    run.hint(mistakes.noPath(run.calledAs()));
    return path;
  }
  const changed = change(path);
  run.spend(changed.brushes.length);
  run.allocate(changed.brushes.length);
  return changed;
}

function planLine(role: 'line' | 'guide', name: string, help: string): Builtin {
  return builtin(
    role,
    form({
      ...EDIT,
      label: `keep as ${role} {name}`,
      help,
      example: `${SQUARE}\n${role} "${name}"`,
      parameters: [required('name', 'string', `"${name}"`)],
      run(run, label) {
        if (hasPath(run)) run.world.takePath(role, label);
      },
    }),
  );
}

export const paths: Builtin[] = [
  builtin(
    'forget',
    form({
      ...EDIT,
      label: 'forget the path',
      help: 'Throws the path away, so that you can start a new one.',
      example: `moveto 50, 50, 0\nforget\n${CORNER}\ndowel`,
      parameters: [],
      run: ({ world }) => void world.takePath('dropped'),
    }),
  ),
  builtin(
    'path',
    form({
      ...NEW_PATH,
      label: 'the path',
      help: 'Picks up the path so that you can keep it in a variable, and starts a new one.',
      example: `${SQUARE}\nsquare = path\necho square\nextrude 0, 0, 1, 5`,
      parameters: [],
      run: ({ world }) => world.takePath('dropped'),
    }),
  ),
  builtin(
    'reverse',
    form({
      ...EDIT,
      label: 'reverse the path',
      help: 'Puts the points of the path in the opposite order.',
      example: `${CORNER}\nreverse\nmoveto 0, 0, 30\ndowel`,
      parameters: [],
      run: (run) => rewrite(run, run.geometry.reversed),
    }),
  ),
  builtin(
    'center',
    form({
      ...EDIT,
      label: 'centre the path',
      help: 'Slides the path so that its middle is at 0, 0, 0.',
      example: `${SQUARE}\ncenter\nextrude 0, 0, 1, 5`,
      parameters: [],
      run: (run) => rewrite(run, run.geometry.centredOnBox),
    }),
    form({
      ...NEW_PATH,
      label: 'centred path {path}',
      help: 'Gives a copy of a path, slid so that the average of its points is at 0, 0, 0.',
      example: `${CORNER}\ncorner = path\ncenter corner\ndowel`,
      parameters: [A_PATH],
      run: (run, path) => derive(run, path, run.geometry.centredOnMean),
    }),
    form({
      category: 'transform',
      gives: 'solid',
      label: 'centred solid {solid}',
      help: 'Gives a copy of a solid, slid so that its middle is at 0, 0, 0.',
      example: `${CORNER}\narm = dowel\ncenter arm`,
      parameters: [A_SOLID],
      run(run, solid) {
        run.spend(run.geometry.tallyOf(solid).triangles);
        return run.geometry.centredSolid(solid);
      },
    }),
  ),
  builtin(
    'coalesce',
    form({
      ...EDIT,
      label: 'merge points closer than {threshold}',
      help: 'Drops each point of the path that is this close to the one before.',
      example: 'moveto 0, 0, 0\nrepeat 30\n  move 1\nend\ncoalesce 4\nboxes',
      parameters: [required('threshold', 'number', 1)],
      run: (run, threshold) => rewrite(run, (path) => run.geometry.coalesced(path, threshold)),
    }),
  ),
  builtin(
    'mirror',
    form({
      ...NEW_PATH,
      label: 'mirror the path about {axis}',
      help: 'Gives the path followed by its reflection, so that you only have to draw half.',
      example: 'moveto 2, 0, 0\nmoveto 15, 20, 0\nmoveto 5, 30, 0\nmirror {0, 1, 0}\nextrude 0, 0, 1, 3',
      parameters: [
        required('axis', 'vector', '{0, 1, 0}'),
        { ...A_PATH, optional: true },
        optional('pivot', 'vector', '{0, 0, 0}'),
      ],
      run: (run, axis, path, pivot) =>
        derive(run, path ?? run.world.takePath('dropped'), (half) =>
          run.geometry.mirrored(half, axis, pivot),
        ),
    }),
  ),
  builtin(
    'dilate',
    form({
      ...NEW_PATH,
      label: 'grow {path} by {length}',
      help: 'Gives a flat outline with every side pushed outward, or inward if the length is below 0.',
      example: `${SQUARE}\nsquare = path\ndilate square, 5\ndowel`,
      parameters: [A_PATH, required('length', 'number', 2)],
      run: (run, path, length) => derive(run, path, (outline) => run.geometry.dilated(outline, length)),
    }),
  ),
  builtin(
    'fracture',
    form({
      ...NEW_PATH,
      label: 'split into steps of {length} path {path}',
      help: 'Gives a path with extra points, so that no step is longer than this.',
      example: `${CORNER}\ncorner = path\nfracture 5, corner\nboxes`,
      parameters: [required('length', 'number', 5), A_PATH],
      run: (run, length, path) => derive(run, path, (whole) => run.geometry.fractured(whole, length)),
    }),
  ),
  planLine('line', 'edge', 'Keeps the path as a named line on a flat plan, for paper or a laser cutter.'),
  planLine('guide', 'fold', 'Keeps the path as a helping line on a flat plan, to measure or fold along.'),
];
