import { sameJson } from '../../projects/json.js';
import type { LiveRecord } from '../../projects/storage/live-record.js';
import { runAlike, type Work } from '../../projects/work.js';
import { hasOwnWork, stepHistoryKind, stepWorkId, type StepWork } from '../../teaching/storage/kinds.js';
import type { Lesson, Step } from '../../teaching/lesson.js';
import {
  doneSteps,
  readProgress,
  startingWork,
  untouchedStep,
  type Progress,
} from '../../teaching/storage/progress.js';
import { keepUnlessKept } from '../../teaching/storage/start-afresh.js';
import { notify } from '../kit/notices.js';
import { database, storedHistory } from '../projects/database.js';
import { Store } from '../state/store.js';
import type { Keeper, StoredHistory } from '../state/workbench.js';
import { lessonText } from '../strings/lessons.js';
import type { Host } from './host.js';
import { saveBookmark } from './bookmark.js';
import { stepWorks } from './shelf.js';
import { StepChecker } from './step-checker.js';

export interface Position {
  readonly index: number;
  readonly progress: Progress;
  /** The step has just been passed for the first time. */
  readonly celebrating: boolean;
}

/** A child's way through one lesson. It keeps each step's work while that is on the bench. */
export class LessonSession extends Store<Position> implements Keeper {
  checker!: StepChecker;
  #record: LiveRecord<StepWork> | undefined;
  #stopFollowing: (() => void) | undefined;
  #turn = 0;
  readonly #stopWatchingDisk = database.readable.add(() => void this.#readAgain());

  constructor(
    readonly host: Host,
    readonly lesson: Lesson,
    private readonly onRelease: () => void,
  ) {
    super({ index: 0, progress: new Map(), celebrating: false });
  }

  get step(): Step {
    return this.lesson.steps[this.state.index];
  }

  get stepWork(): StepWork {
    return this.#record!.value;
  }

  get history(): StoredHistory {
    return storedHistory(this.#record!, stepHistoryKind);
  }

  get done(): boolean[] {
    return doneSteps(this.lesson, this.state.progress);
  }

  save(work: Work): Promise<void> {
    return this.#store({ work });
  }

  release(): void {
    this.#turn++;
    this.#leaveStep();
    this.#stopWatchingDisk();
    saveBookmark(null);
    this.onRelease();
  }

  /** Opens a step: the one with this id, or else the first that is not done. */
  async goTo(stepId?: string): Promise<void> {
    const turn = ++this.#turn;
    const { lesson } = this;
    const { progress, complete } = await this.readProgress();
    const named = lesson.steps.findIndex(({ id }) => id === stepId);
    const index = named >= 0 ? named : Math.max(0, doneSteps(lesson, progress).indexOf(false));
    const step = lesson.steps[index];
    const fresh = untouchedStep(lesson, index, progress);
    const record = await stepWorks.open(stepWorkId(lesson.id, step.id), fresh);
    if (turn !== this.#turn) return record.close();
    // The starter, or the work that is carried over, may have changed since this step was last looked at.
    const { passing, hintsShown, begun } = record.value;
    if (complete && !hasOwnWork(record.value) && begun !== fresh.begun)
      void record.save({ ...fresh, passing, hintsShown });
    const view = this.#record ? this.host.bench.work.view : record.value.work.view;
    this.#leaveStep();
    this.#record = record;
    this.#stopFollowing = record.changes.add((change) => {
      if (change === 'rescued') notify(lessonText.keptBoth, { tone: 'warn' });
      else if (change === 'deleted') void this.#followFreshStart();
      else this.#follow();
    });
    this.host.projects.label(this, { title: lesson.title });
    this.#putOnBench(step, { ...record.value.work, view });
    saveBookmark({ lesson: lesson.id, step: step.id });
    this.set({ index, progress: new Map(progress).set(step.id, record.value), celebrating: false });
    // A reload then finds the same view, and the same random numbers.
    void this.save(this.host.bench.work);
  }

  readProgress(): ReturnType<typeof readProgress> {
    return readProgress(stepWorks, this.lesson, this.state.progress);
  }

  /** A step without checks is done when the child moves on. */
  async moveOn(): Promise<void> {
    if (this.step.checks.length === 0) void this.#store({ passing: this.host.bench.work });
    const next = this.lesson.steps[this.state.index + 1];
    if (next) await this.goTo(next.id);
  }

  showHint(): void {
    void this.#store({ hintsShown: this.stepWork.hintsShown + 1 });
  }

  /** Undo brings the child's work back, and so does the step's history. */
  startAgain(): void {
    const { source, layout } = startingWork(this.lesson, this.state.index, this.state.progress);
    if (hasOwnWork(this.stepWork)) this.history.keepVersion();
    this.host.bench.edit({ source, layout }, 'app');
  }

  bringBackPassing(): void {
    const passing = this.stepWork.passing!;
    this.host.bench.goBackTo(passing);
    this.host.bench.amend({ libraries: passing.libraries });
  }

  #putOnBench(step: Step, work: Work): void {
    this.checker?.close();
    this.host.bench.open(work, this, this.lesson.toolbox);
    const checker = (this.checker = new StepChecker(this.host.bench, step));
    checker.subscribe(({ judged }) => {
      const { passing } = this.stepWork;
      if (checker.passed && !(passing && runAlike(passing, judged!))) void this.#store({ passing: judged });
      this.set({
        celebrating: checker.passed && (this.state.celebrating || !passing),
        progress: this.#withOwnWork(),
      });
    });
  }

  /** Another tab has changed this step. */
  #follow(): void {
    const { work } = this.stepWork;
    const shown = this.host.bench.work;
    if (!runAlike(work, shown) || !sameJson(work.layout, shown.layout)) {
      this.#putOnBench(this.step, { ...work, view: shown.view });
    }
    this.set({ progress: this.#withOwnWork() });
  }

  /** The step's record has gone, as it does when another tab starts the lesson afresh. This tab starts again too. */
  async #followFreshStart(): Promise<void> {
    const record = this.#record!;
    const former = this.state.progress.get(this.step.id)!;
    if (!record.exists) void record.save(untouchedStep(this.lesson, this.state.index, new Map()));
    this.set({ progress: new Map(), celebrating: false });
    this.#putOnBench(this.step, { ...record.value.work, view: this.host.bench.work.view });
    this.set({ progress: this.#withOwnWork() });
    notify(lessonText.startedAfreshElsewhere, { tone: 'warn' });
    await Promise.all([keepUnlessKept(database, former), this.goTo()]);
  }

  async #readAgain(): Promise<void> {
    const { progress } = await this.readProgress();
    if (this.#record) this.set({ progress: new Map(progress).set(this.stepWork.step, this.stepWork) });
  }

  #store(change: Partial<StepWork>): Promise<void> {
    const saved = this.#record!.save({ ...this.stepWork, ...change });
    this.set({ progress: this.#withOwnWork() });
    return saved;
  }

  #withOwnWork(): Progress {
    return new Map(this.state.progress).set(this.stepWork.step, this.stepWork);
  }

  #leaveStep(): void {
    this.checker?.close();
    this.#stopFollowing?.();
    this.#record?.close();
  }
}
