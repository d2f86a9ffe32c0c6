import { Store } from '../../observable/store.js';

const MILLISECONDS_PER_STEP = { slow: 1400, steady: 600, fast: 150, fastest: 25 };
export type Speed = keyof typeof MILLISECONDS_PER_STEP;
export const SPEEDS = Object.keys(MILLISECONDS_PER_STEP) as Speed[];

const SINGLE_STEP_MILLISECONDS = 300;
/** At the fastest speed even the longest trace plays in this time. */
const FASTEST_WHOLE_MILLISECONDS = 15_000;
/** Frames stop while the page is hidden, and playing must not leap when they return. */
const LONGEST_FRAME_MILLISECONDS = 250;

interface Playback {
  /** The step to draw: fractional between two steps, unless motion is reduced. */
  readonly at: number;
  /** The step that has been reached or asked for. */
  readonly step: number;
  readonly playing: boolean;
  readonly speed: Speed;
}

/** A playhead that moves between step 0 and `last`. */
export class Player extends Store<Playback> {
  readonly #reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  #position = 0;
  #target = 0;
  #frame = 0;

  readonly #lengthOf: (step: number) => number;

  /** `lengthOf` says how long a step takes, as a multiple of the usual time. */
  constructor(
    readonly last: number,
    lengthOf: (step: number) => number,
  ) {
    super({ at: 0, step: 0, playing: false, speed: 'steady' });
    this.#lengthOf = lengthOf;
  }

  play(): void {
    if (this.#position === this.last) this.#position = 0;
    this.#headFor(this.last, true);
  }

  /** Lets the current step finish. */
  pause(): void {
    this.#headFor(this.state.step, false);
  }

  stepBy(count: 1 | -1): void {
    this.#position = this.state.step;
    const target = Math.min(this.last, Math.max(0, this.#position + count));
    if (this.#reducedMotion.matches) this.#position = target;
    this.#headFor(target, false);
  }

  jumpTo(step: number): void {
    this.#position = step;
    this.#headFor(step, false);
  }

  halt(): void {
    cancelAnimationFrame(this.#frame);
  }

  #stepMilliseconds(): number {
    const { playing, speed } = this.state;
    const underWay =
      this.#target > this.#position ? Math.floor(this.#position) + 1 : Math.ceil(this.#position);
    const length = this.#lengthOf(underWay);
    if (!playing) return SINGLE_STEP_MILLISECONDS * length;
    const usual = MILLISECONDS_PER_STEP[speed];
    return speed === 'fastest' ? Math.min(usual, FASTEST_WHOLE_MILLISECONDS / this.last) : usual * length;
  }

  #headFor(target: number, playing: boolean): void {
    this.halt();
    this.#target = target;
    const arrived = this.#position === target;
    const step = playing ? Math.ceil(this.#position) : target;
    const started = performance.now();
    if (!arrived) this.#frame = requestAnimationFrame(() => this.#advance(performance.now() - started));
    this.set({ at: this.#reducedMotion.matches ? step : this.#position, step, playing: playing && !arrived });
  }

  #advance(milliseconds: number): void {
    const stride = Math.min(milliseconds, LONGEST_FRAME_MILLISECONDS) / this.#stepMilliseconds();
    const left = this.#target - this.#position;
    this.#position = Math.abs(left) <= stride ? this.#target : this.#position + Math.sign(left) * stride;
    this.#headFor(this.#target, this.state.playing);
  }
}
