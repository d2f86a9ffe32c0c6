import type { Editor } from '../messages/formatter.js';
import { sameJson } from './storage/json.js';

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

/** Each value block that lies loose, as JSON. They are in the layout and in no text. */
export function looseBlocksOf({ layout }: Work): string[] {
  const parked: unknown[] = [layout?.parked ?? []].flat();
  return parked.map((block) => JSON.stringify((block as { piece?: unknown } | null)?.piece ?? block));
}

/** All that was written: the program, and then any loose blocks. */
export function textOfWork(work: Work): string {
  return [work.source, ...looseBlocksOf(work)].join('\n');
}

/** The part of a work that decides what it makes. */
export function programOf({ source, seed, sliders, libraries }: Work) {
  return { source, seed, sliders, libraries };
}

export function runAlike(a: Work, b: Work): boolean {
  return sameJson(programOf(a), programOf(b));
}

export function rollSeed(): number {
  return Math.floor(Math.random() * 2 ** 31);
}

export function newWork(given: Partial<Work> = {}): Work {
  return { source: '', layout: null, view: 'blocks', seed: rollSeed(), sliders: {}, libraries: {}, ...given };
}

/** Whose words a message should use. With both editors in sight it is the text's, since lines are named too. */
export const editorOf = ({ view }: Pick<Work, 'view'>): Editor => (view === 'blocks' ? 'blocks' : 'text');
