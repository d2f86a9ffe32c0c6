import { boundsOf, toleranceOf } from '../math/bounds.js';
import { compose, IDENTITY, type Matrix, transformPositions, translation } from '../math/matrix.js';
import {
  add,
  along,
  distance,
  length,
  mix,
  ORIGIN,
  projectOnPlane,
  subtract,
  times,
  unitAxis,
  type Vec3,
} from '../math/vector.js';
import { refuse } from '../support/errors.js';
import { MOST_VERTICES, requireNear, requirePositive } from '../support/limits.js';
import { type Brush, looksAlike, type Path, pathThrough, type Vertex, verticesOf } from './path.js';

function requireRoom(count: number): void {
  if (count > MOST_VERTICES) refuse('limit-vertices', { most: MOST_VERTICES });
}

export function reversed(path: Path): Path {
  return pathThrough(verticesOf(path).reverse());
}

/** As if the path had been walked under the transform, so its spheres and boxes are turned and scaled too. */
export function transformPath(path: Path, matrix: Matrix): Path {
  if (matrix === IDENTITY) return path;
  const positions = transformPositions(matrix, path.positions);
  positions.forEach(requireNear);
  const changed = new Map<Brush, Brush>();
  for (const brush of new Set(path.brushes))
    changed.set(brush, { ...brush, transform: compose(brush.transform, matrix) });
  const brushes = path.brushes.map((brush) => changed.get(brush) ?? brush);
  return { ...path, brushes, positions };
}

function centredOn(path: Path, centre: Vec3): Path {
  return { ...path, positions: transformPositions(translation(times(centre, -1)), path.positions) };
}

export function centredOnBox(path: Path): Path {
  const box = boundsOf([path.positions]);
  return box ? centredOn(path, mix(box.min, box.max, 0.5)) : path;
}

export function centredOnMean(path: Path): Path {
  const sum = verticesOf(path).reduce((total, { point }) => add(total, point), ORIGIN);
  return centredOn(path, times(sum, 1 / path.brushes.length));
}

/** Drops each vertex that is within `threshold` of the last one kept. */
export function coalesced(path: Path, threshold: number): Path {
  const kept: Vertex[] = [];
  for (const vertex of verticesOf(path)) {
    const last = kept.at(-1);
    if (!last || distance(last.point, vertex.point) > threshold) kept.push(vertex);
  }
  return pathThrough(kept);
}

/** The path and then its reflection about a line, backwards. One that starts on the line comes out closed. */
export function mirrored(path: Path, axis: Vec3, pivot: Vec3): Path {
  const line = unitAxis(axis);
  requireRoom(2 * path.brushes.length);
  const tolerance = toleranceOf(path.positions);
  const offset = ({ point }: Vertex) => projectOnPlane(subtract(point, pivot), line);
  const vertices = verticesOf(path);
  const offLine = vertices.map((vertex) => length(offset(vertex)) > tolerance);
  if (!offLine.includes(true)) refuse('on-mirror-line');
  const half = vertices.slice(offLine.indexOf(true), offLine.lastIndexOf(true) + 1);
  const image = half
    .map((vertex) => ({ ...vertex, point: along(vertex.point, offset(vertex), -2) }))
    .reverse();
  return pathThrough(half.concat(image, offLine[0] ? [] : half[0]));
}

function mixedBrush(a: Brush, b: Brush, share: number): Brush {
  if (looksAlike(a, b) && a.plainRadius === b.plainRadius) return b;
  const sizes = (brush: Brush): Vec3 => [brush.radius, brush.innerRadius, brush.plainRadius];
  const [radius, innerRadius, plainRadius] = mix(sizes(a), sizes(b), share);
  return { ...b, radius, innerRadius, plainRadius, colour: mix(a.colour, b.colour, share) };
}

/** Divides each segment evenly so that none is longer than `longest`. */
export function fractured(path: Path, longest: number): Path {
  requirePositive('length', longest);
  const vertices = verticesOf(path);
  const shares = vertices.map(({ point }, i) =>
    i === 0 ? 1 : Math.max(1, Math.ceil(distance(vertices[i - 1].point, point) / longest - 1e-9)),
  );
  requireRoom(shares.reduce((sum, count) => sum + count, 0));
  return pathThrough(
    vertices.flatMap((to, i) =>
      Array.from({ length: shares[i] }, (_, step) => {
        const [from, share] = [vertices[i - 1], (step + 1) / shares[i]];
        if (share === 1) return to;
        return {
          ...to,
          point: mix(from.point, to.point, share),
          brush: mixedBrush(from.brush, to.brush, share),
        };
      }),
    ),
  );
}
