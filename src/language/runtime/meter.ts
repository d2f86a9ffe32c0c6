import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { limits } from '../limits.js';
import { Handle, WholeReal } from '../values.js';

/** How many small steps may pass between two looks at the clock. */
const FUEL = 4096;
/** What an array costs before it holds anything, in elements. */
export const ARRAY_OVERHEAD = 8;
/** Shorter strings cost no more than any other element. */
const LONG_STRING = 32;

/**
 * Holds a run to its limits on time and memory. Reading the clock and measuring memory are both slow, so it counts
 * work and allocations, and does each only when enough has gone by. Memory is measured by walking all that the
 * program can reach, as a garbage collector marks it.
 */
export class Meter {
  /** Public so that the interpreter's inner loop can count it down in place. */
  fuel = FUEL;
  readonly #deadline: number;
  #allocatedSinceCensus = 0;
  readonly #seconds: number;
  /** Everything that the program can reach directly. */
  readonly #roots: () => unknown[];
  /** What an object other than an array keeps alive. */
  readonly #contentsOf: (holder: object) => readonly unknown[] | undefined;

  constructor(
    seconds: number,
    roots: () => unknown[],
    contentsOf: (holder: object) => readonly unknown[] | undefined,
  ) {
    this.#seconds = seconds;
    this.#roots = roots;
    this.#contentsOf = contentsOf;
    this.#deadline = performance.now() + 1000 * this.#seconds;
  }

  spend(items: number): void {
    if ((this.fuel -= items) < 0) this.checkClock();
  }

  checkClock(): void {
    this.fuel = FUEL;
    if (performance.now() > this.#deadline) fail(message('limit-time', { seconds: this.#seconds }));
  }

  /** Accounts for new elements or characters. Garbage is free: only what can still be reached counts. */
  allocate(elements: number): void {
    this.spend(elements);
    this.#allocatedSinceCensus += elements;
    if (this.#allocatedSinceCensus <= limits.elements / 2) return;
    this.#allocatedSinceCensus = 0;
    if (!this.#fits(limits.liveElements - elements)) fail(message('limit-memory'));
  }

  #fits(room: number): boolean {
    const seen = new Set<unknown>();
    const waiting: (readonly unknown[])[] = [this.#roots()];
    for (let items = waiting.pop(); items && room >= 0; items = waiting.pop()) {
      room -= items.length + ARRAY_OVERHEAD;
      for (let i = 0; i < items.length; i++) {
        const item = items[i];
        if (item instanceof WholeReal && item !== items[i - 1]) room--;
        const held = this.#heldBy(item);
        if (!held || seen.has(item)) continue;
        seen.add(item);
        if (typeof held === 'number') room -= held;
        else if (waiting.push(held) * ARRAY_OVERHEAD > room) return false;
      }
    }
    return room >= 0;
  }

  /** The things that an item keeps alive, or their size if nothing lies behind them. */
  #heldBy(item: unknown): readonly unknown[] | number | undefined {
    if (typeof item === 'string') return item.length > LONG_STRING ? item.length : 0;
    if (typeof item !== 'object' || item === null) return undefined;
    if (item instanceof Handle) return item.size;
    return Array.isArray(item) ? item : this.#contentsOf(item);
  }
}

export function checkArraySize(elements: number): void {
  if (elements > limits.elements) fail(message('limit-array', { most: limits.elements }));
}
