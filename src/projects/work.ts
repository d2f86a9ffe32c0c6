export type View = 'blocks' | 'text' | 'split';

/** Where the blocks sit. Plain JSON with a version of its own, which blocks/ defines. */
export type Layout = Readonly<Record<string, unknown>>;

/** What a child makes in the editors: the contents of a project, or of one step of a lesson. */
export interface Work {
  readonly source: string;
  readonly layout: Layout | null;
  readonly view: View;
  /** Holds unseeded randomness still between runs and visits. */
  readonly seed: number;
  readonly sliders: Readonly<Record<string, number>>;
  /** Copies of the libraries that the program imports, by name, so that they travel with it. */
  readonly libraries: Readonly<Record<string, string>>;
}

export function rollSeed(): number {
  return Math.floor(Math.random() * 2 ** 31);
}

export function newWork(given: Partial<Work> = {}): Work {
  return { source: '', layout: null, view: 'blocks', seed: rollSeed(), sliders: {}, libraries: {}, ...given };
}
