/** Thrown by code that cannot wait for what it needs. Whoever runs it awaits `load` and starts again. */
export class NotLoaded extends Error {
  constructor(readonly load: () => Promise<unknown>) {
    super('Something that loads on demand was used before it had loaded.');
  }
}

/** Part of the program's own code did not arrive. Whatever was being run is not at fault. */
export class LoadFailure extends Error {
  constructor(cause: unknown) {
    super(cause instanceof Error ? cause.message : String(cause), { cause });
    this.name = 'LoadFailure';
  }
}

export interface OnDemand<Thing> {
  /** Loads once; a failed load rejects with a `LoadFailure`, and is tried again the next time. */
  readonly load: () => Promise<Thing>;
  /** The loaded thing. Throws `NotLoaded` until there is one. */
  readonly now: () => Thing;
  /** Drops a thing that is spoilt, so that the next `load` makes another. */
  readonly discard: () => void;
}

export function onDemand<Thing extends object>(fetchThing: () => Promise<Thing>): OnDemand<Thing> {
  let thing: Thing | undefined;
  let loading: Promise<Thing> | undefined;
  const load = async () => {
    try {
      return (thing = await (loading ??= fetchThing()));
    } catch (error) {
      loading = undefined;
      throw new LoadFailure(error);
    }
  };
  const now = () => {
    if (!thing) throw new NotLoaded(load);
    return thing;
  };
  const discard = () => void (thing = loading = undefined);
  return { load, now, discard };
}
