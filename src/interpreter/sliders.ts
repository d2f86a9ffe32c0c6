import { shorten, showValue } from '../language/describe.js';
import { snapToEdge } from '../language/rounding.js';
import { message } from '../messages/message.js';
import { fail } from '../messages/user-error.js';
import type { SliderRange } from '../builtins/declaration/context.js';

const MOST_SLIDERS = 100;
const LONGEST_NAME = 100;

export interface Slider extends SliderRange {
  readonly value: number;
}

/** The sliders that a run has met, in order. */
export class Sliders {
  readonly #byName = new Map<string, Slider>();
  readonly #positions: Readonly<Record<string, number>>;

  constructor(positions: Readonly<Record<string, number>>) {
    this.#positions = positions;
  }

  get all(): Slider[] {
    return [...this.#byName.values()];
  }

  /** Gives the slider's value: where it was left, brought within its range, or else its start. */
  declare(range: SliderRange): number {
    const { name, least, most, integer } = range;
    const start = snapToEdge(range.start, least, most);
    if (name.length > LONGEST_NAME || name.trim() === '')
      fail(message('slider-name', { most: LONGEST_NAME }));
    if (start < least || start > most)
      fail(
        message('slider-range', {
          name: shorten(name),
          start: showValue(start),
          least: showValue(least),
          most: showValue(most),
        }),
      );
    const earlier = this.#byName.get(name);
    if (earlier) {
      const same = earlier.start === start && earlier.least === least && earlier.most === most;
      return same && earlier.integer === integer
        ? earlier.value
        : fail(message('slider-clash', { name: shorten(name) }));
    }
    if (this.#byName.size >= MOST_SLIDERS) fail(message('limit-sliders', { most: MOST_SLIDERS }));
    const position = Object.hasOwn(this.#positions, name) ? this.#positions[name] : start;
    const within = Math.min(most, Math.max(least, Number.isFinite(position) ? position : start));
    const value = (integer ? Math.round(within) : within) + 0;
    this.#byName.set(name, { ...range, start, value });
    return value;
  }
}
