import { t } from '../../messages/format.js';
import { Store } from '../../observable/store.js';
import { sameJson } from '../../projects/storage/json.js';
import type { LiveRecord } from '../../projects/storage/live-record.js';
import { runAlike, type Work } from '../../projects/work.js';
import { hasOwnWork, stepHistoryKind, stepWorkId, type StepWork } from '../../teaching/storage/kinds.js';
import { toolboxOfLesson } from '../../teaching/lesson-toolbox.js';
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
import type { SaveTarget, StoredHistory } from '../state/workbench.js';
import type { AppContext } from './app-context.js';
import { saveBookmark } from './bookmark.js';
import { stepWorks } from './stored-lessons.js';
import { StepChecker } from './step-checker.js';

export interface LessonSessionState {
  readonly index: number;
  readonly progress: Progress;
  /** The step has just been passed for the first time. */
  readonly celebrating: boolean;
}

/** A child's way through one lesson. It keeps each step's work while that is on the bench. */
export class LessonSession extends Store<LessonSessionState> implements SaveTarget {
  checker!: StepChecker;
  #record: LiveRecord<StepWork> | undefined;
  #stopFollowing: (() => void) | undefined;
  /** Numbers the calls of `goTo`, so that one that is overtaken gives up. */
  #latestRequest = 0;
  readonly #onRelease: () => void;
  readonly #stopWatchingDisk = database.readable.subscribe(() => void this.#readAgain());

  constructor(
    readonly app: AppContext,
    readonly lesson: Lesson,
    onRelease: () => void,
  ) {
    super({ index: 0, progress: new Map(), celebrating: false });
    this.#onRelease = onRelease;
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
    this.#latestRequest++;
    this.#leaveStep();
    this.#stopWatchingDisk();
    saveBookmark(null);
    this.#onRelease();
  }

  /** Opens a step: the one with this id, or else the first that is not done. */
  async goTo(stepId?: string): Promise<void> {
    const request = ++this.#latestRequest;
    const { lesson } = this;
    const { progress, complete } = await this.readProgress();
    const named = lesson.steps.findIndex(({ id }) => id === stepId);
    const index = named >= 0 ? named : Math.max(0, doneSteps(lesson, progress).indexOf(false));
    const step = lesson.steps[index];
    const fresh = untouchedStep(lesson, index, progress);
    const record = await stepWorks.open(stepWorkId(lesson.id, step.id), fresh);
    if (request !== this.#latestRequest) return record.close();
    // The starter, or the work that is carried over, may have changed since this step was last looked at.
    const { passing, hintsShown, begun } = record.value;
    if (complete && !hasOwnWork(record.value) && begun !== fresh.begun)
      void record.save({ ...fresh, passing, hintsShown });
    const view = this.#record ? this.app.bench.work.view : record.value.work.view;
    this.#leaveStep();
    this.#record = record;
    this.#stopFollowing = record.changes.subscribe((change) => {
      if (change === 'rescued') notify(t('lesson-kept-both'), { tone: 'warn' });
      else if (change === 'deleted') void this.#followFreshStart();
      else this.#followOtherTab();
    });
    this.app.projects.label(this, { title: lesson.title });
    this.#putOnBench(step, { ...record.value.work, view });
    saveBookmark({ lesson: lesson.id, step: step.id });
    this.set({ index, progress: new Map(progress).set(step.id, record.value), celebrating: false });
    // A reload then finds the same view, and the same random numbers.
    void this.save(this.app.bench.work);
  }

  readProgress(): ReturnType<typeof readProgress> {
    return readProgress(stepWorks, this.lesson, this.state.progress);
  }

  /** A step without checks is done when the child moves on. */
  async moveOn(): Promise<void> {
    if (this.step.checks.length === 0) void this.#store({ passing: this.app.bench.work });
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
    this.app.bench.edit({ source, layout }, 'app');
  }

  bringBackPassing(): void {
    const passing = this.stepWork.passing!;
    this.app.bench.goBackTo(passing);
    this.app.bench.amend({ libraries: passing.libraries });
  }

  #putOnBench(step: Step, work: Work): void {
    this.checker?.close();
    this.app.bench.open(work, this, toolboxOfLesson(this.lesson));
    const checker = (this.checker = new StepChecker(this.app.bench, step));
    const showProgress = () => this.app.bench.showing.set({ halfMade: this.#isHalfMade(step) });
    showProgress();
    checker.subscribe(({ judged }) => {
      showProgress();
      const { passing } = this.stepWork;
      if (checker.passed && !(passing && runAlike(passing, judged!))) void this.#store({ passing: judged });
      this.set({
        celebrating: checker.passed && (this.state.celebrating || !passing),
        progress: this.#progressWithOpenStep(),
      });
    });
  }

  /** The model is finished once the last step that has checks is passed. An edit leaves that as it was until it is judged. */
  #isHalfMade(step: Step): boolean {
    const remaining = this.lesson.steps.slice(this.lesson.steps.indexOf(step));
    return remaining.some(
      (each) => each.checks.length > 0 && !(each === step && this.checker.state.verdict?.passed),
    );
  }

  /** Another tab has changed this step. */
  #followOtherTab(): void {
    const { work } = this.stepWork;
    const shown = this.app.bench.work;
    if (!runAlike(work, shown) || !sameJson(work.layout, shown.layout)) {
      this.#putOnBench(this.step, { ...work, view: shown.view });
    }
    this.set({ progress: this.#progressWithOpenStep() });
  }

  /** The step's record has gone, as it does when another tab starts the lesson afresh. This tab starts again too. */
  async #followFreshStart(): Promise<void> {
    const record = this.#record!;
    const former = this.state.progress.get(this.step.id)!;
    if (!record.exists) void record.save(untouchedStep(this.lesson, this.state.index, new Map()));
    this.set({ progress: new Map(), celebrating: false });
    this.#putOnBench(this.step, { ...record.value.work, view: this.app.bench.work.view });
    this.set({ progress: this.#progressWithOpenStep() });
    notify(t('lesson-started-afresh-elsewhere'), { tone: 'warn' });
    await Promise.all([keepUnlessKept(database, former), this.goTo()]);
  }

  async #readAgain(): Promise<void> {
    const { progress } = await this.readProgress();
    if (this.#record) this.set({ progress: this.#progressWithOpenStep(progress) });
  }

  #store(change: Partial<StepWork>): Promise<void> {
    const saved = this.#record!.save({ ...this.stepWork, ...change });
    this.set({ progress: this.#progressWithOpenStep() });
    return saved;
  }

  #progressWithOpenStep(progress = this.state.progress): Progress {
    return new Map(progress).set(this.stepWork.step, this.stepWork);
  }

  #leaveStep(): void {
    this.checker?.close();
    this.#stopFollowing?.();
    this.#record?.close();
  }
}
