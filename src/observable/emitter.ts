/** Whatever can be listened to: an `Emitter`, or a `Store`. */
export interface Observable<Args extends unknown[]> {
  /** Gives the function that ends the subscription. */
  subscribe(listener: (...args: Args) => void): () => void;
}

/** One kind of event. Its listeners are called at once, in the order that they subscribed. */
export class Emitter<Args extends unknown[] = []> implements Observable<Args> {
  readonly #listeners = new Set<(...args: Args) => void>();

  subscribe(listener: (...args: Args) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  emit(...args: Args): void {
    for (const listener of [...this.#listeners]) listener(...args);
  }
}
