import { Mesh, MathUtils, Quaternion, Matrix4, Vector3 } from 'three';
import { swingOf, type Motion, type Sweep } from '../../engine/replay.js';
import { t } from '../../messages/format.js';
import type { SceneLabel } from './labels.js';
import { geometryOf, polylines, type Drawable, type Drawing } from './layer.js';
import { millimetresPerPixel, type ViewCamera } from './lens.js';
import type { Materials } from './materials.js';

const RADIUS_PIXELS = { now: 54, earlier: 22 };
/** In a low pane, as on a phone, the full size would hide the path. */
const FULL_SIZE_HEIGHT = 360;
/** Each lap lies this much further out than the last, so that they can be counted. */
const LAP_GAP = 0.22;
const MOST_LAPS = 5;
const DEGREES_PER_SEGMENT = 6;
const ARROWHEAD_PIXELS = 11;
const LABEL_GAP_PIXELS = { now: 28, earlier: 17 };

/** The angle to draw: all of it, but for whole laps past the most. */
function drawnDegrees({ degrees, share }: Sweep): number {
  const size = Math.abs(degrees);
  return share * (size <= 360 * MOST_LAPS ? size : 360 * (MOST_LAPS - 1) + (size % 360 || 360));
}

/** A sweep's arc in its own plane, at radius 1. It starts on the x axis and sets off towards the y axis. */
export function arcPoints(sweep: Sweep): Vector3[] {
  const degrees = drawnDegrees(sweep);
  const gap = Math.abs(sweep.degrees) >= 360 ? LAP_GAP : 0;
  const count = Math.max(1, Math.ceil(degrees / DEGREES_PER_SEGMENT));
  return Array.from({ length: count + 1 }, (_, i) => {
    const angle = MathUtils.degToRad((degrees * i) / count);
    return new Vector3(Math.cos(angle), Math.sin(angle)).multiplyScalar(1 + (gap * angle) / (2 * Math.PI));
  });
}

/** Turns that plane into the scene. */
export function arcOrientation(sweep: Sweep): Quaternion {
  const [start, towards] = swingOf(sweep.name, sweep.from).map((side) => new Vector3(...side));
  if (sweep.degrees < 0) towards.negate();
  return new Quaternion().setFromRotationMatrix(
    new Matrix4().makeBasis(start, towards, start.clone().cross(towards)),
  );
}

function arrowhead(points: readonly Vector3[], size: number): Vector3[] {
  const tip = points.at(-1)!;
  const back = new Vector3(tip.y, -tip.x).setLength(size);
  const barb = (radians: number) =>
    back
      .clone()
      .applyAxisAngle(new Vector3(0, 0, 1), radians)
      .add(tip);
  return [barb(-0.7), tip, barb(0.45)];
}

const flatten = (points: readonly Vector3[]) => new Float32Array(points.flatMap((point) => [...point]));

/** One turn, at one size on the screen whatever the zoom. */
class Arc implements Drawing {
  readonly drawables: readonly Drawable[];
  readonly #sweep: Sweep;
  readonly #age: keyof typeof RADIUS_PIXELS;
  readonly #labelAt: Vector3;

  constructor(sweep: Sweep, age: keyof typeof RADIUS_PIXELS, { strokes, sector }: Materials) {
    this.#sweep = sweep;
    this.#age = age;
    const points = arcPoints(sweep);
    const centre = new Vector3();
    const head = arrowhead(points, (ARROWHEAD_PIXELS * (age === 'now' ? 1 : 0.6)) / RADIUS_PIXELS[age]);
    const lines = [[centre, ...points], ...(sweep.degrees === 0 ? [] : [head])].map(flatten);
    const fan = flatten(points.slice(1).flatMap((point, i) => [centre, points[i], point]));
    this.drawables =
      age === 'now'
        ? [
            new Mesh(geometryOf(fan), sector),
            ...[strokes.turnCasing, strokes.turn].flatMap((stroke) => polylines(lines, stroke)),
          ]
        : polylines(lines, strokes.earlierTurn);
    // The label stays where the middle of the whole arc will be, outside its last lap.
    const whole = arcPoints({ ...sweep, share: 1 });
    this.#labelAt = whole[Math.floor(whole.length / 2)].clone().setLength(whole.at(-1)!.length());
  }

  follow(camera: ViewCamera, heightPixels: number): SceneLabel[] {
    const centre = new Vector3(...this.#sweep.from.position);
    const orientation = arcOrientation(this.#sweep);
    const pixels = RADIUS_PIXELS[this.#age] * Math.min(1, heightPixels / FULL_SIZE_HEIGHT);
    const radius = pixels * millimetresPerPixel(camera, centre, heightPixels);
    for (const { position, quaternion, scale } of this.drawables) {
      position.copy(centre);
      quaternion.copy(orientation);
      scale.setScalar(radius);
    }
    const offset = this.#labelAt.clone().applyQuaternion(orientation).multiplyScalar(radius);
    const outward = offset.clone().projectOnPlane(camera.getWorldDirection(new Vector3()));
    const point = offset.add(centre).add(outward.setLength((radius * LABEL_GAP_PIXELS[this.#age]) / pixels));
    return [
      { text: t('viewer-degrees', { degrees: this.#sweep.degrees }), point, look: `turn ${this.#age}` },
    ];
  }
}

/** While stepping: an arc for each recent turn, and a dotted line for a jump, which leaves no path. */
export function drawMotion({ turn, earlierTurns, jump }: Motion, materials: Materials): Drawing {
  const arcs = [
    ...earlierTurns.map((sweep) => new Arc(sweep, 'earlier', materials)),
    ...(turn ? [new Arc(turn, 'now', materials)] : []),
  ];
  const { turnCasing, jump: dotted } = materials.strokes;
  const leap = jump
    ? [turnCasing, dotted].flatMap((stroke) => polylines([new Float32Array(jump.flat())], stroke))
    : [];
  return {
    drawables: [...leap, ...arcs.flatMap(({ drawables }) => drawables)],
    // The newest label comes first, so that it is the one kept where two would overlap.
    follow: (camera, heightPixels) => arcs.flatMap((arc) => arc.follow(camera, heightPixels)).reverse(),
  };
}
