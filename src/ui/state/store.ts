import type { ReactiveControllerHost } from 'lit';

export type Listener<State> = (state: State, previous: State) => void;

/** An immutable state, and the listeners to tell when it is replaced. */
export class Store<State extends object> {
  readonly #listeners = new Set<Listener<State>>();
  #state: State;

  constructor(initial: State) {
    this.#state = initial;
  }

  get state(): State {
    return this.#state;
  }

  /** Tells nobody if every given value is already in place. */
  set(change: Partial<State>): void {
    const previous = this.#state;
    const keys = Object.keys(change) as (keyof State)[];
    if (keys.every((key) => Object.is(change[key], previous[key]))) return;
    const state = (this.#state = { ...previous, ...change });
    for (const listener of [...this.#listeners]) listener(state, previous);
  }

  /** Gives the function that ends the subscription. */
  subscribe(listener: Listener<State>): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}

/** Follows a store while the element is in the page. Without a listener, each change renders it again. */
export function watch<State extends object>(
  host: ReactiveControllerHost,
  store: () => Store<State>,
  listener: Listener<State> = () => host.requestUpdate(),
): void {
  let unsubscribe: (() => void) | undefined;
  let connected = false;
  host.addController({
    hostConnected() {
      connected = true;
      host.requestUpdate();
    },
    // An element defined after it was given its properties cannot see them before its first update.
    hostUpdate() {
      if (connected) unsubscribe ??= store().subscribe(listener);
    },
    hostDisconnected() {
      connected = false;
      unsubscribe?.();
      unsubscribe = undefined;
    },
  });
}
