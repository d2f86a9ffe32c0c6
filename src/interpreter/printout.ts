import { formatValue, shorten } from '../language/describe.js';
import { limits } from '../language/limits.js';
import type { Value } from '../language/values.js';

/** The lines that a run prints. Past the limits on lines and on characters, they are only counted. */
export class Printout {
  readonly lines: string[] = [];
  omitted = 0;
  #room: number = limits.elements;

  /** Gives how many characters it wrote. */
  add(prefix: string, value: Value): number {
    if (this.lines.length >= limits.printedLines || this.#room <= 0) {
      this.omitted++;
      return 0;
    }
    const line = shorten(prefix + formatValue(value, this.#room), this.#room);
    this.lines.push(line);
    this.#room -= line.length;
    return line.length;
  }
}
