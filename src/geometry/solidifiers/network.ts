import type { BuildContext } from '../csg/build-context.js';
import { unionOf } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import { IDENTITY } from '../math/matrix.js';
import { distance, pointAt, type Vec3 } from '../math/vector.js';
import { type Brush, type Path, PathBuilder } from '../path/path.js';
import { rodOf } from '../rod/rod.js';
import { refuse } from '../support/errors.js';
import { solidRod } from './dowel.js';
import { spheres } from './spheres.js';

/** A joint is a little fatter than its rods and never angular, so that it swallows their ends. */
const JOINT_SIZE = 1.1;
const JOINT_SIDES = 12;

interface Joint {
  readonly point: Vec3;
  readonly brush: Brush;
  readonly paths: Set<number>;
}

/** A rod along each path, and a ball wherever two paths have vertices that agree to `precision` decimals. */
export function network(
  paths: readonly Path[],
  radius: number,
  precision: number,
  sides: number,
  context: BuildContext,
): Solid {
  const scale = 10 ** Math.max(-9, Math.min(precision, 9));
  const joints = new Map<string, Joint>();

  const rods = paths.flatMap(({ positions, brushes }, index) => {
    const snapped = new PathBuilder();
    let moves = false;
    brushes.forEach((given, i) => {
      const point = pointAt(positions, i);
      const place = point.map((x) => Math.round(x * scale)).join();
      const brush = { ...given, radius, transform: IDENTITY };
      const joint = joints.get(place) ?? { point, brush, paths: new Set() };
      joints.set(place, joint);
      joint.paths.add(index);
      snapped.add(joint.point, brush, context.site);
      moves ||= distance(joint.point, snapped.first ?? point) > 0;
    });
    if (!moves) return [];
    return solidRod(
      rodOf(snapped.toPath(), { sides, maxBend: 360, twist: 45 }, context.reserve),
      context.site,
    );
  });
  if (rods.length === 0) {
    const goes = ({ positions }: Path) => positions.some((x, i) => Math.abs(x - positions[i % 3]) > 1e-9);
    refuse(paths.some(goes) ? 'steps-too-short.precision' : 'one-place');
  }

  const balls = new PathBuilder();
  for (const joint of joints.values()) {
    if (joint.paths.size > 1)
      balls.add(joint.point, { ...joint.brush, radius: JOINT_SIZE * radius }, context.site);
  }
  if (balls.length > 0) rods.push(spheres(balls.toPath(), Math.max(sides, JOINT_SIDES), 'radius', context));
  return unionOf(rods);
}
