import type { Path } from '../../geometry/path/path.js';
import { message } from '../../messages/message.js';
import { type Builtin, builtin, form } from '../declaration/declare.js';
import type { RunContext } from '../declaration/context.js';
import { CORNER, SQUARE } from './examples.js';
import { A_PATH, A_SOLID, optional, required } from './parameters.js';
import { hasPath } from './solidify.js';

const EDIT = { category: 'paths', gives: 'nothing', slow: true } as const;
const NEW_PATH = { category: 'paths', gives: 'path' } as const;

function rewrite(run: RunContext, change: (path: Path) => Path): void {
  run.spend(run.world.pathLength);
  if (hasPath(run)) run.world.rewritePath(change);
}

/** Makes one path from another. An empty one is handed back with a hint. */
function derive(run: RunContext, path: Path, change: (path: Path) => Path): Path {
  if (path.brushes.length === 0) {
    run.hint(message('no-path', { name: run.calledAs() }));
    return path;
  }
  const changed = change(path);
  run.spend(changed.brushes.length);
  run.allocate(changed.brushes.length);
  return changed;
}

function planLine(role: 'line' | 'guide', name: string): Builtin {
  return builtin(
    role,
    form({
      ...EDIT,
      example: `${SQUARE}\n${role} "${name}"`,
      parameters: [required('name', 'string', `"${name}"`)],
      evaluate(run, label) {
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
      example: `moveto 50, 50, 0\nforget\n${CORNER}\ndowel`,
      parameters: [],
      evaluate: ({ world }) => void world.takePath('dropped'),
    }),
  ),
  builtin(
    'path',
    form({
      ...NEW_PATH,
      example: `${SQUARE}\nsquare = path\necho square\nextrude 0, 0, 1, 5`,
      parameters: [],
      evaluate: ({ world }) => world.takePath('dropped'),
    }),
  ),
  builtin(
    'reverse',
    form({
      ...EDIT,
      example: `${CORNER}\nreverse\nmoveto 0, 0, 30\ndowel`,
      parameters: [],
      evaluate: (run) => rewrite(run, run.geometry.reversed),
    }),
  ),
  builtin(
    'center',
    form({
      ...EDIT,
      example: `${SQUARE}\ncenter\nextrude 0, 0, 1, 5`,
      parameters: [],
      evaluate: (run) => rewrite(run, run.geometry.centredOnBox),
    }),
    form({
      ...NEW_PATH,
      example: `${CORNER}\ncorner = path\ncenter corner\ndowel`,
      parameters: [A_PATH],
      evaluate: (run, path) => derive(run, path, run.geometry.centredOnMean),
    }),
    form({
      category: 'transform',
      gives: 'solid',
      example: `${CORNER}\narm = dowel\ncenter arm`,
      parameters: [A_SOLID],
      evaluate(run, solid) {
        run.spend(run.geometry.tallyOf(solid).triangles);
        return run.geometry.centredSolid(solid);
      },
    }),
  ),
  builtin(
    'coalesce',
    form({
      ...EDIT,
      example: 'moveto 0, 0, 0\nrepeat 30\n  move 1\nend\ncoalesce 4\nboxes',
      parameters: [required('threshold', 'number', 1)],
      evaluate: (run, threshold) => rewrite(run, (path) => run.geometry.coalesced(path, threshold)),
    }),
  ),
  builtin(
    'mirror',
    form({
      ...NEW_PATH,
      example: 'moveto 2, 0, 0\nmoveto 15, 20, 0\nmoveto 5, 30, 0\nmirror {0, 1, 0}\nextrude 0, 0, 1, 3',
      parameters: [
        required('axis', 'vector', '{0, 1, 0}'),
        { ...A_PATH, optional: true },
        optional('pivot', 'vector', '{0, 0, 0}'),
      ],
      evaluate: (run, axis, path, pivot) =>
        derive(run, path ?? run.world.takePath('dropped'), (half) =>
          run.geometry.mirrored(half, axis, pivot),
        ),
    }),
  ),
  builtin(
    'dilate',
    form({
      ...NEW_PATH,
      example: `${SQUARE}\nsquare = path\ndilate square, 5\ndowel`,
      parameters: [A_PATH, required('length', 'number', 2)],
      evaluate: (run, path, length) => derive(run, path, (outline) => run.geometry.dilated(outline, length)),
    }),
  ),
  builtin(
    'fracture',
    form({
      ...NEW_PATH,
      example: `${CORNER}\ncorner = path\nfracture 5, corner\nboxes`,
      parameters: [required('length', 'number', 5), A_PATH],
      evaluate: (run, length, path) => derive(run, path, (whole) => run.geometry.fractured(whole, length)),
    }),
  ),
  planLine('line', 'edge'),
  planLine('guide', 'fold'),
];
