import { t } from '../../messages/format.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { Store } from '../../observable/store.js';
import { Newest } from '../../workers/newest.js';
import type { IncomingFile } from '../../projects/files/gather.js';
import { sameJson } from '../../projects/storage/json.js';
import { modelsAsZip } from '../../teaching/marking/class-files.js';
import type { Examiner } from '../../teaching/judging/examiner.js';
import { MOST_HAND_IN_BYTES, readHandIn, type HandIn } from '../../teaching/marking/hand-in.js';
import type { Lesson } from '../../teaching/lesson.js';
import { markPaper, type MarkRow } from '../../teaching/marking/marking.js';
import { notify } from '../kit/notices.js';
import { ignoreCancellation, newExaminer } from '../lessons/examiners.js';
import { findLesson } from '../lessons/stored-lessons.js';
import { pictureOf } from '../lessons/target-picture.js';

const MOST_FILES = 200;
const THUMBNAIL = { width: 144, height: 108 };
/** How many workers mark at once. With two, one endless program does not hold up the class. */
const EXAMINERS = 2;

export interface MarkingEntry extends IncomingFile {
  readonly name: string;
  /** The lesson that the file says it is for. */
  readonly claimedLesson?: HandIn['lesson'];
  readonly row?: MarkRow;
  readonly picture?: string | null;
}

export interface MarkingState {
  readonly entries: readonly MarkingEntry[];
  readonly lesson: Lesson | null;
  /** The title of the lesson that the files are for, if it is not on this device. */
  readonly missingLesson: string | null;
  readonly task: {
    readonly name: 'marking' | 'zipping';
    readonly done: number;
    readonly count: number;
  } | null;
}

async function readFile({ file, problem }: IncomingFile): Promise<HandIn> {
  if (problem) fail(problem);
  if (file.size > MOST_HAND_IN_BYTES)
    fail(message('hand-in-file-too-large', { megabytes: MOST_HAND_IN_BYTES / 1e6 }));
  return readHandIn(new Uint8Array(await file.arrayBuffer()));
}

/** Compares contents, not dates: unzipped files have none, and a zip may be dropped again with late hand-ins added. */
async function sameFile(a: File, b: File): Promise<boolean> {
  if (a.name !== b.name || a.size !== b.size) return false;
  if (a.size > MOST_HAND_IN_BYTES) return true;
  const [first, second] = await Promise.all([a, b].map((file) => file.text().catch(() => null)));
  return first === second;
}

const byName = (a: MarkingEntry, b: MarkingEntry) =>
  Number(!a.claimedLesson) - Number(!b.claimedLesson) ||
  a.name.localeCompare(b.name, undefined, { numeric: true });

function commonestClaim(entries: readonly MarkingEntry[]): HandIn['lesson'] | undefined {
  const claims = entries.flatMap((entry) => entry.claimedLesson ?? []);
  const votes = (id: string) => claims.filter((claim) => claim.id === id).length;
  return claims.toSorted((a, b) => votes(b.id) - votes(a.id))[0];
}

/** The table of marks. It lasts for this visit, and nothing in it is stored. */
class Marking extends Store<MarkingState> {
  readonly #examiners = Array.from({ length: EXAMINERS }, newExaminer);
  readonly #newest = new Newest();

  get rows(): MarkRow[] {
    return this.state.entries.flatMap(({ row }) => row ?? []);
  }

  async add(files: readonly IncomingFile[]): Promise<void> {
    const added: MarkingEntry[] = [];
    for (const incoming of files) {
      const { file } = incoming;
      if (added.length > MOST_FILES) break;
      const repeats = await Promise.all(this.state.entries.map((entry) => sameFile(entry.file, file)));
      if (repeats.includes(true)) continue;
      const handIn = await readFile(incoming).catch(() => undefined);
      added.push({ ...incoming, name: handIn?.name ?? file.name, claimedLesson: handIn?.lesson });
    }
    // A file that could not be read before gives way to a readable one of its name.
    const isReplaced = ({ file, problem }: MarkingEntry) =>
      problem && added.some((entry) => entry.file.name === file.name);
    const all = [...this.state.entries.filter((entry) => !isReplaced(entry)), ...added];
    if (all.length > MOST_FILES) notify(t('marks-too-many', { most: MOST_FILES }), { tone: 'warn' });
    this.set({ entries: all.slice(0, MOST_FILES).sort(byName) });
    await this.markPending();
  }

  /** Marks every file that has no row yet, and all of them if the lesson has changed. */
  async markPending(): Promise<void> {
    const signal = this.#newest.next();
    const claim = commonestClaim(this.state.entries);
    const lesson = (claim && (await findLesson(claim.id))) ?? null;
    if (signal.aborted) return;
    const unchanged = sameJson(lesson, this.state.lesson);
    const entries = this.state.entries.map((entry) => (unchanged ? entry : { ...entry, row: undefined }));
    this.set({ entries, lesson, missingLesson: claim && !lesson ? claim.title : null, task: null });
    const waiting = entries.filter(({ row, claimedLesson }) => !row && (lesson || !claimedLesson));
    if (waiting.length === 0) return;
    const report = () =>
      this.set({ task: { name: 'marking', done: this.rows.length, count: entries.length } });
    report();
    const work = async (examiner: Examiner) => {
      for (let entry = waiting.shift(); entry && !signal.aborted; entry = waiting.shift()) {
        await this.#mark(entry, lesson, examiner, signal);
        if (!signal.aborted) report();
      }
    };
    await Promise.all(this.#examiners.map(work)).catch(ignoreCancellation);
    if (!signal.aborted) this.set({ task: null });
  }

  /** Gives nothing if it is cancelled. */
  async zip(): Promise<{ zip: Blob; without: string[]; count: number } | undefined> {
    const rows = this.rows.filter(({ problem }) => !problem);
    const onProgress = (done: number) => this.set({ task: { name: 'zipping', done, count: rows.length } });
    onProgress(0);
    const signal = this.#newest.next();
    const made = await modelsAsZip(rows, this.#examiners[0], { signal, onProgress }).catch(
      ignoreCancellation,
    );
    if (made) this.set({ task: null });
    return made && { ...made, count: rows.length - made.without.length };
  }

  cancel(): void {
    this.#newest.cancel();
    this.set({ task: null });
  }

  /** Marks again, because most of the remaining files may be for a different lesson. */
  remove(file: File): Promise<void> {
    this.set({ entries: this.state.entries.filter((entry) => entry.file !== file) });
    return this.markPending();
  }

  clear(): void {
    this.cancel();
    this.set({ entries: [], lesson: null, missingLesson: null });
  }

  async #mark(
    { file, problem }: MarkingEntry,
    lesson: Lesson | null,
    examiner: Examiner,
    signal: AbortSignal,
  ): Promise<void> {
    const paper = { file: file.name, read: () => readFile({ file, problem }) };
    const { row, figure } = await markPaper(lesson, paper, examiner, signal);
    const picture = figure && (await pictureOf(figure, THUMBNAIL));
    if (signal.aborted) return;
    this.set({
      entries: this.state.entries.map((entry) => (entry.file === file ? { ...entry, row, picture } : entry)),
    });
  }
}

export const marking = new Marking({ entries: [], lesson: null, missingLesson: null, task: null });
