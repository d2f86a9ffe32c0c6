import { Euler, LineSegments, type ShaderMaterial, type Vector3 } from 'three';
import { halfHeightAt, type Viewpoint } from './framing.js';
import { geometryOf } from './layer.js';

const LINES_EACH_WAY = 40;
/** Software drawing drops a line that passes behind the eye, so each is cut into segments this long. */
const SEGMENT_LENGTH = 4;
const LEAST_SQUARE_PIXELS = 17;
/** Where the grid has faded away, as a multiple of half the view's height. */
const REACH = 2.3;

/** The smallest of 1, 2 or 5 times a power of ten that is at least `least`. */
function roundSpacing(least: number): number {
  const power = Math.floor(Math.log10(least));
  return (
    [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`)).find((spacing) => spacing >= least) ?? least
  );
}

/** The bed would be only a line from straight ahead or from the side, so there the grid stands up. */
function planeFacing(direction: Vector3): Euler {
  if (Math.abs(direction.y) > 0.9999) return new Euler(Math.PI / 2, 0, 0);
  return new Euler(0, Math.abs(direction.x) > 0.9999 ? Math.PI / 2 : 0, 0);
}

/** A patch of squared paper that stays under whatever the camera looks at. */
export class Grid {
  readonly lines: LineSegments;
  /** The side of a square, in millimetres. */
  spacing = 1;
  readonly #material: ShaderMaterial;

  constructor(material: ShaderMaterial) {
    this.#material = material;
    const ends: number[] = [];
    for (let line = -LINES_EACH_WAY; line <= LINES_EACH_WAY; line++) {
      for (let from = -LINES_EACH_WAY; from < LINES_EACH_WAY; from += SEGMENT_LENGTH) {
        ends.push(
          line,
          from,
          1,
          line,
          from + SEGMENT_LENGTH,
          1,
          from,
          line,
          0,
          from + SEGMENT_LENGTH,
          line,
          0,
        );
      }
    }
    this.lines = new LineSegments(geometryOf(new Float32Array(ends)), material);
  }

  follow({ target, direction, distance }: Viewpoint, heightPixels: number): void {
    const half = halfHeightAt(distance);
    const spacing = (this.spacing = roundSpacing((2 * half * LEAST_SQUARE_PIXELS) / heightPixels));
    const major = spacing.toExponential().startsWith('2') ? 5 : 10;
    const { rotation, quaternion, position, scale } = this.lines;
    rotation.copy(planeFacing(direction));
    const focus = target.clone().applyQuaternion(quaternion.clone().invert()).divideScalar(spacing).setZ(0);
    const middle = focus.clone().round();
    position.copy(middle).multiplyScalar(spacing).applyQuaternion(quaternion);
    scale.setScalar(spacing);

    const { uniforms } = this.#material;
    uniforms.shift.value.set(middle.x % major, middle.y % major);
    uniforms.focus.value.set(focus.x - middle.x, focus.y - middle.y);
    uniforms.major.value = major;
    uniforms.reach.value = Math.min(LINES_EACH_WAY - 1, (REACH * half) / spacing);
  }
}
