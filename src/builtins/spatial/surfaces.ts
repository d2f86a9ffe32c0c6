import type { Path } from '../../geometry/path/path.js';
import type { Vec3 } from '../../geometry/math/vector.js';
import { describeValue } from '../../language/describe.js';
import { snapToEdge, snapToWhole } from '../../language/rounding.js';
import type { Value } from '../../language/values.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { type Builtin, builtin, form } from '../declaration/declare.js';
import { pathIn } from '../declaration/handles.js';
import type { RunContext } from '../declaration/context.js';
import { CORNER, SQUARE } from './examples.js';
import { optional, required } from './parameters.js';
import { brushOf, sidesOf, tripleIn } from './settings.js';
import { SOLIDIFIER } from './solidifiers.js';
import { buildContextOf, makeOrHint, solidify } from './solidify.js';

const PYRAMID_POINTS = '{{0, 0, 0}, {20, 0, 0}, {0, 20, 0}, {0, 0, 20}}';
const PYRAMID_FACES = '{{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}}';

/** A bare point counts as a path with one vertex. */
function pathsIn(run: RunContext, items: readonly Value[]): Path[] {
  return items.map((item) => {
    const point = tripleIn(item);
    if (point) return run.geometry.pathThrough([{ point, brush: brushOf(run), site: run.site() }]);
    return pathIn(item) ?? fail(message('not-paths', { name: run.calledAs(), value: describeValue(item) }));
  });
}

function faceIn(item: Value): Vec3 {
  const corners = tripleIn(item)?.map(snapToWhole);
  return corners?.every(Number.isInteger)
    ? [corners[0], corners[1], corners[2]]
    : fail(message('not-a-face', { value: describeValue(item) }));
}

/** The solidifiers that stretch a surface over points, grids or several paths. */
export const surfaces: Builtin[] = [
  builtin(
    'polygon',
    form({
      ...SOLIDIFIER,
      example: `${SQUARE}\npolygon`,
      parameters: [optional('flip', 'boolean', 'false', 'true')],
      evaluate: (run, flip) => solidify(run, (path, context) => run.geometry.polygon(path, flip, context)),
    }),
  ),
  builtin(
    'surface',
    form({
      ...SOLIDIFIER,
      example:
        'for row to 10\n  for column to 10\n    moveto 4 * column, 4 * row, 5 * (sin 40 * column)\n  end\nend\nsurface 10, 10',
      parameters: [required('width', 'integer', 10), required('height', 'integer', 10)],
      evaluate: (run, width, height) =>
        solidify(run, (path, context) => run.geometry.surface(path, width, height, context)),
    }),
  ),
  builtin(
    'loft',
    form({
      ...SOLIDIFIER,
      example: `${SQUARE}\nbottom = path\nfor angle to 360 by 30\n  polarto 5, angle, {10, 10, 25}\nend\ntop = path\nloft {bottom, top}`,
      parameters: [required('paths', 'array', '{path, {0, 0, 20}}')],
      evaluate: (run, paths) =>
        run.world.modified(run.geometry.loft(pathsIn(run, paths), buildContextOf(run))),
    }),
  ),
  builtin(
    'network',
    form({
      ...SOLIDIFIER,
      example: `${CORNER}\na = path\nmoveto 0, 30, 0\nmoveto 0, 30, 30\nb = path\nnetwork {a, b}, 2, 3`,
      parameters: [
        required('paths', 'array', '{path}'),
        required('radius', 'number', 2),
        optional('precision', 'integer', 3),
      ],
      evaluate(run, paths, radius, precision) {
        const make = () =>
          run.geometry.network(
            pathsIn(run, paths),
            snapToEdge(radius, 0),
            precision,
            sidesOf(run),
            buildContextOf(run),
          );
        return run.world.modified(makeOrHint(run, make));
      },
    }),
  ),
  builtin(
    'trimesh',
    form({
      ...SOLIDIFIER,
      example: `points = ${PYRAMID_POINTS}\nfaces = ${PYRAMID_FACES}\ntrimesh points, faces`,
      parameters: [required('vertices', 'array', PYRAMID_POINTS), required('faces', 'array', PYRAMID_FACES)],
      evaluate(run, vertices, faces) {
        const { geometry, world } = run;
        const points = vertices.map(
          (item) =>
            tripleIn(item) ?? fail(message('not-a-point', { name: 'trimesh', value: describeValue(item) })),
        );
        const make = () =>
          geometry.trimesh(points, faces.map(faceIn), brushOf(run).colour, buildContextOf(run));
        return geometry.transformSolid(makeOrHint(run, make), world.transform);
      },
    }),
  ),
];
