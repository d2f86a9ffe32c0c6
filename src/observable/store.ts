import { Emitter } from './emitter.js';

/** An immutable state, which is emitted whenever it is replaced. */
export class Store<State extends object> {
  readonly #changes = new Emitter<[state: State, previous: State]>();
  #state: State;

  constructor(initial: State) {
    this.#state = initial;
  }

  get state(): State {
    return this.#state;
  }

  /** Emits nothing if every given value is already in place. */
  set(change: Partial<State>): void {
    const previous = this.#state;
    const keys = Object.keys(change) as (keyof State)[];
    if (keys.every((key) => Object.is(change[key], previous[key]))) return;
    this.#state = { ...previous, ...change };
    this.#changes.emit(this.#state, previous);
  }

  /** Gives the function that ends the subscription. */
  subscribe(listener: (state: State, previous: State) => void): () => void {
    return this.#changes.subscribe(listener);
  }
}
