import { MathUtils, Quaternion, Vector3 } from 'three';
import type { Pose } from '../../engine/result.js';
import { GLIDE_MILLISECONDS, orientationOf, type Viewpoint } from './framing.js';

/** The time in which the camera makes about two thirds of its way round to the cursor's heading. */
const SWING_MILLISECONDS = 200;
const CLOSE_ENOUGH_RADIANS = 0.004;
const LONGEST_FRAME_MILLISECONDS = 100;

/**
 * The frame in which the camera is placed: the world's own, or the cursor's while the camera rides with it. It keeps
 * up with the cursor's place, and swings after its heading by the shortest way.
 */
export class Ride {
  #riding = false;
  /** From 0 in the world's frame to 1 in the cursor's. */
  #progress = 0;
  #time = 0;
  readonly #position = new Vector3();
  readonly #orientation = new Quaternion();
  #heading = new Quaternion();

  get moving(): boolean {
    return this.#progress !== Number(this.#riding) || !this.#orientation.equals(this.#heading);
  }

  /** Null gets off. A `still` ride neither glides nor turns. */
  follow(pose: Pose | null, still: boolean, now: number): void {
    if (!this.moving) this.#time = now;
    this.#riding = pose !== null;
    if (pose) this.#position.set(...pose.position);
    this.#heading = pose && !still ? orientationOf(pose) : new Quaternion();
    if (!still) return;
    this.#progress = Number(this.#riding);
    this.#orientation.copy(this.#heading);
  }

  advance(now: number): void {
    const elapsed = MathUtils.clamp(now - this.#time, 0, LONGEST_FRAME_MILLISECONDS);
    this.#time = now;
    const stride = (this.#riding ? elapsed : -elapsed) / GLIDE_MILLISECONDS;
    this.#progress = MathUtils.clamp(this.#progress + stride, 0, 1);
    this.#orientation.slerp(this.#heading, 1 - Math.exp(-elapsed / SWING_MILLISECONDS));
    if (this.#orientation.angleTo(this.#heading) < CLOSE_ENOUGH_RADIANS)
      this.#orientation.copy(this.#heading);
  }

  /** Takes a viewpoint from this frame into the world's. */
  carry(viewpoint: Viewpoint): Viewpoint {
    if (!this.#riding && !this.moving) return viewpoint;
    const turned = (vector: Vector3) => vector.clone().applyQuaternion(this.#orientation);
    return {
      ...viewpoint,
      target: turned(viewpoint.target).addScaledVector(
        this.#position,
        MathUtils.smoothstep(this.#progress, 0, 1),
      ),
      direction: turned(viewpoint.direction),
      up: turned(new Vector3(0, 0, 1)),
    };
  }
}
