import { sameJson } from '../../projects/json.js';
import type { LiveRecord } from '../../projects/storage/live-record.js';
import type { Work } from '../../projects/work.js';
import { isStarted, stepWorkId, type StepWork } from '../../teaching/kinds.js';
import type { Lesson, Step } from '../../teaching/lesson.js';
import { doneSteps, progressIn, runAlike, startingWork, type Progress } from '../../teaching/progress.js';
import { notify } from '../kit/notices.js';
import { Store } from '../state/store.js';
import type { Keeper } from '../state/workbench.js';
import { lessonText } from '../strings/lessons.js';
import type { Host } from './host.js';
import { rememberPlace } from './place.js';
import { allStepWork, stepWorks } from './shelf.js';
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

  get done(): boolean[] {
    return doneSteps(this.lesson, this.state.progress);
  }

  save(work: Work): Promise<void> {
    return this.#store({ work });
  }

  release(): void {
    this.#turn++;
    this.#leaveStep();
    rememberPlace(null);
    this.onRelease();
  }

  /** Opens a step: the one with this id, or else the first that is not done. */
  async goTo(stepId?: string): Promise<void> {
    const turn = ++this.#turn;
    const { lesson } = this;
    const progress = await this.readProgress();
    const named = lesson.steps.findIndex(({ id }) => id === stepId);
    const index = named >= 0 ? named : Math.max(0, doneSteps(lesson, progress).indexOf(false));
    const step = lesson.steps[index];
    const start = startingWork(lesson, index, progress);
    const title = lessonText.workName(lesson.title, step.title);
    const fresh = {
      lesson: lesson.id,
      step: step.id,
      title,
      work: { ...start, view: lesson.view },
      begun: start.source,
    };
    const record = await stepWorks.open(stepWorkId(lesson.id, step.id), {
      ...fresh,
      passing: null,
      hintsShown: 0,
    });
    if (turn !== this.#turn) return record.close();
    // The starter, or the work that is carried over, may have changed since this step was last looked at.
    if (!isStarted(record.value) && record.value.begun !== start.source)
      void record.save({ ...record.value, ...fresh });
    const view = this.#record ? this.host.bench.work.view : record.value.work.view;
    this.#leaveStep();
    this.#record = record;
    this.#stopFollowing = record.changes.add((change) => {
      if (change === 'rescued') notify(lessonText.keptBoth, { tone: 'warn' });
      else this.#follow();
    });
    this.host.projects.label(this, { title: lesson.title });
    this.#putOnBench(step, { ...record.value.work, view });
    rememberPlace({ lesson: lesson.id, step: step.id });
    this.set({ index, progress: new Map(progress).set(step.id, record.value), celebrating: false });
    // A reload then finds the same view, and the same random numbers.
    void this.save(this.host.bench.work);
  }

  async readProgress(): Promise<Progress> {
    return progressIn(this.lesson, await allStepWork());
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

  /** An edit like any other, so Undo brings the child's work back. */
  startAgain(): void {
    const { source, layout } = startingWork(this.lesson, this.state.index, this.state.progress);
    this.host.bench.edit({ source, layout }, 'app');
  }

  bringBackPassing(): void {
    const { source, layout, seed, sliders, libraries } = this.stepWork.passing!;
    this.host.bench.edit({ source, layout }, 'app');
    this.host.bench.amend({ seed, sliders, libraries });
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
