import { add, along, cross, dot, normalize, subtract, type Vec3 } from '../math/vector.js';
import { type Path, pathThrough, type Vertex } from '../path/path.js';
import { refuse } from '../support/errors.js';
import { areaOf, loopOf, outlineOf, planeOf } from './outline.js';

/** Where a side of the outline starts, and which way it runs. */
interface Side {
  readonly start: Vertex;
  readonly direction: Vec3;
}

/** Pushes each side of a flat outline outward by `amount`, or inward if that is negative. The result is closed. */
export function dilated(path: Path, amount: number): Path {
  const { normal, flat } = planeOf(outlineOf(path));
  if (!flat) refuse('needs-flat');
  const loop = loopOf(path);
  const sides = loop.map((start, i): Side => {
    return { start, direction: normalize(subtract(loop[(i + 1) % loop.length].point, start.point)) };
  });

  const corners = sides.map(({ start, direction }, i) => {
    const arriving = sides[(i + sides.length - 1) % sides.length].direction;
    const [before, after] = [cross(arriving, normal), cross(direction, normal)];
    const closeness = 1 + dot(before, after);
    if (closeness > 1e-6) return [along(start.point, add(before, after), amount / closeness)];
    // Sides that double back never meet, so the end is squared off.
    return [before, after].map((outward) => along(start.point, add(outward, arriving), amount));
  });

  const runsBackwards = ({ direction }: Side, i: number) =>
    dot(subtract(corners[(i + 1) % sides.length][0], corners[i][0]), direction) <= 0;
  const insideOut =
    dot(areaOf(corners.flat()), normal) <= 0 || 2 * sides.filter(runsBackwards).length > sides.length;
  if (amount < 0 && insideOut) refuse('shrunk-away');
  const vertices = corners.flatMap((points, i) => points.map((point) => ({ ...sides[i].start, point })));
  return pathThrough(vertices.concat(vertices[0]));
}
