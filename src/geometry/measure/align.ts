import { frame, IDENTITY, type Matrix, movedTo, transformPoint, translation } from '../math/matrix.js';
import {
  along,
  cross,
  distance,
  dot,
  length,
  normalize,
  pointAt,
  projectOnPlane,
  subtract,
  times,
  type Vec3,
} from '../math/vector.js';
import type { Mesh } from '../mesh/mesh.js';
import { Interior } from './interior.js';
import { type Basis, momentsOf, WORLD_AXES } from './moments.js';

const SAMPLES = 1200;
const FIRST_ANCHORS = 24;
const SECOND_ANCHORS = 6;

/**
 * The turn and shift, never a mirror, that lays most of the target inside the model. It tries the plain moves
 * first and keeps the earliest of equals, so a target that is already in place stays there.
 */
export function align(target: Mesh, model: Mesh): Matrix {
  const [inTarget, inModel] = [new Interior(target), new Interior(model)];
  const samples = inTarget.samples(SAMPLES);
  let best = IDENTITY;
  let fewestOutside = Infinity;
  for (const move of candidates(inTarget, inModel)) {
    let outside = 0;
    for (const sample of samples) {
      if (!inModel.contains(transformPoint(move, sample)) && ++outside >= fewestOutside) break;
    }
    if (outside < fewestOutside) [best, fewestOutside] = [move, outside];
    if (fewestOutside === 0) break;
  }
  return best;
}

function* candidates(target: Interior, model: Interior): Iterable<Matrix> {
  const [from, to] = [momentsOf(target.mesh), momentsOf(model.mesh)];
  const centred = (fromAxes: Basis, toAxes: Basis) => {
    const turned = (axis: number) =>
      along(
        along(times(toAxes[0], fromAxes[0][axis]), toAxes[1], fromAxes[1][axis]),
        toAxes[2],
        fromAxes[2][axis],
      );
    const turn = frame(turned(0), turned(1), turned(2));
    return movedTo(turn, subtract(to.centre, transformPoint(turn, from.centre)));
  };
  yield IDENTITY;
  yield translation(subtract(to.centre, from.centre));
  yield translation(subtract(model.bounds.min, target.bounds.min));
  yield translation(subtract(model.bounds.max, target.bounds.max));
  for (const axes of quarterTurns(WORLD_AXES)) yield centred(WORLD_AXES, axes);

  // Matching corners aligns a symmetrical solid, such as a star, whose principal axes are arbitrary.
  const [targetCorners, modelCorners] = [
    cornersOf(target.mesh, from.centre),
    cornersOf(model.mesh, to.centre),
  ];
  const [first] = least(targetCorners, 1, (corner) => -length(corner));
  const [second] = least(targetCorners, 1, (corner) => -length(cross(first, corner)));
  for (const a of least(modelCorners, FIRST_ANCHORS, (corner) => Math.abs(length(corner) - length(first)))) {
    const misfit = (b: Vec3) =>
      Math.abs(length(b) - length(second)) + Math.abs(distance(a, b) - distance(first, second));
    for (const b of least(modelCorners, SECOND_ANCHORS, misfit)) {
      if (length(cross(a, b)) > 1e-6 * dot(a, a)) yield centred(axesAlong(first, second), axesAlong(a, b));
    }
  }
  // Matching principal axes aligns a solid whose corners differ, such as one with another nsides.
  for (const axes of quarterTurns(to.axes)) yield centred(from.axes, axes);
}

function* quarterTurns(axes: Basis): Iterable<Basis> {
  const ways = axes.flatMap((axis) => [axis, times(axis, -1)]);
  for (const x of ways) for (const y of ways) if (Math.abs(dot(x, y)) < 0.5) yield [x, y, cross(x, y)];
}

function axesAlong(first: Vec3, second: Vec3): Basis {
  const x = normalize(first);
  const y = normalize(projectOnPlane(second, x));
  return [x, y, cross(x, y)];
}

function cornersOf({ positions }: Mesh, centre: Vec3): Vec3[] {
  return Array.from({ length: positions.length / 3 }, (_, index) =>
    subtract(pointAt(positions, index), centre),
  );
}

function least(points: readonly Vec3[], count: number, cost: (point: Vec3) => number): Vec3[] {
  const kept: { point: Vec3; own: number }[] = [];
  for (const point of points) {
    const own = cost(point);
    if (kept.length === count && own >= kept[count - 1].own) continue;
    kept.splice(kept.findLastIndex((other) => other.own <= own) + 1, 0, { point, own });
    if (kept.length > count) kept.pop();
  }
  return kept.map(({ point }) => point);
}
