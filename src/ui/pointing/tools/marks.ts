import { nothing, svg } from 'lit';
import type { Vec3 } from '../../../geometry/math/vector.js';
import { t } from '../../../messages/format.js';
import type { Stage } from '../../viewer/stage.js';
import { roundTo } from '../snapping/rounding.js';

const TAG_LIFT_PIXELS = 14;

function pointsOf(stage: Stage, points: readonly Vec3[]): string {
  const spots = points.map((point) => stage.project(point));
  return spots.includes(null) ? '' : spots.map((spot) => `${spot!.x},${spot!.y}`).join(' ');
}

export function lineMark(stage: Stage, points: readonly Vec3[], look = '') {
  const spots = pointsOf(stage, points);
  return svg`<polyline class="halo" points=${spots} /><polyline class="stroke ${look}" points=${spots} />`;
}

export function areaMark(stage: Stage, points: readonly Vec3[], look = '') {
  return svg`<polygon class="area ${look}" points=${pointsOf(stage, points)} />`;
}

export function dotMark(stage: Stage, point: Vec3, look = '', radius = 5) {
  const spot = stage.project(point);
  return spot ? svg`<circle class="dot ${look}" cx=${spot.x} cy=${spot.y} r=${radius} />` : nothing;
}

/** Words above a point. */
export function tagMark(stage: Stage, point: Vec3, words: string) {
  const spot = stage.project(point);
  return spot ? svg`<text class="tag" x=${spot.x} y=${spot.y - TAG_LIFT_PIXELS}>${words}</text>` : nothing;
}

export function describePoint(point: Vec3): string {
  const [x, y, z] = point.map((value) => roundTo(value, 0.001));
  return t('viewer-point', { x, y, z });
}
