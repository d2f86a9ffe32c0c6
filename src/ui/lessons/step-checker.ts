import { Store } from '../../observable/store.js';
import type { Work } from '../../projects/work.js';
import type { Figure } from '../../teaching/checks/declaration/evidence.js';
import { comparesWithTarget, wantOnlyPath } from '../../teaching/checks/registry.js';
import type { Step } from '../../teaching/lesson.js';
import { Newest } from '../../workers/newest.js';
import { comparedPart, type Verdict } from '../../teaching/judging/verdict.js';
import { programToRun, sameProgram } from '../run/program.js';
import type { Overlay, Workbench } from '../state/workbench.js';
import { examiner, ignoreCancellation } from './examiners.js';

/** The pause before an automatic check, which lets a drag or a burst of typing finish. */
const QUIET_MILLISECONDS = 350;

export interface StepCheckerState {
  /** The newest verdict, and the work that it is about. */
  readonly verdict: Verdict | null;
  readonly judged: Work | null;
  /** The program has changed since. */
  readonly outdated: boolean;
  /** Someone asked for a check and is waiting. */
  readonly busy: boolean;
  /** Someone asked what is off, so the feedback and the differences are shown. */
  readonly explaining: boolean;
  readonly ghost: Figure | null;
  readonly ghostShown: boolean;
}

/** Checks the work on the bench against one step after every run, and lays the ghost and differences over it. */
export class StepChecker extends Store<StepCheckerState> {
  readonly #bench: Workbench;
  readonly #step: Step;
  readonly #judging = new Newest();
  readonly #loading = new AbortController();
  readonly #subscriptions: (() => void)[];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(bench: Workbench, step: Step) {
    const unknown = { verdict: null, judged: null, ghost: null };
    super({ ...unknown, outdated: true, busy: false, explaining: false, ghostShown: true });
    this.#bench = bench;
    this.#step = step;
    this.#subscriptions = [
      bench.editing.subscribe(({ work }, previous) => sameProgram(work, previous.work) || this.#onEdit()),
      bench.running.subscribe(({ result }, previous) => result !== previous.result && this.#afterRun()),
      this.subscribe(() => this.#showOverlays()),
    ];
    // The advice to add a solidifier would lead the child away from the step.
    if (wantOnlyPath(step.checks)) bench.showing.set({ mutedHints: ['path-not-solid'] });
    this.#afterRun();
    if (step.checks.some(comparesWithTarget)) void this.#loadGhost();
  }

  /** Whether the program as it stands has passed. */
  get passed(): boolean {
    return !this.state.outdated && Boolean(this.state.verdict?.passed);
  }

  /** Checks now, unless the answer is known, and shows what is off. */
  async explain(): Promise<void> {
    this.set({ explaining: true, ghostShown: true, busy: this.state.outdated });
    if (this.state.outdated) await this.#judge();
  }

  close(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    clearTimeout(this.#timer);
    this.#judging.cancel();
    this.#loading.abort();
  }

  #onEdit(): void {
    clearTimeout(this.#timer);
    this.#judging.cancel();
    this.set({ outdated: true, busy: false });
  }

  /** Schedules a check once the program has run without error, so that an endless one is not started twice. */
  #afterRun(): void {
    const { result, resultSource } = this.#bench.running.state;
    const { work } = this.#bench;
    if (!result || resultSource !== work.source || this.state.busy || this.#step.checks.length === 0) return;
    clearTimeout(this.#timer);
    const error = result.problems.find(({ severity }) => severity === 'error');
    if (error) this.#accept({ passed: false, error, feedback: [] }, work);
    else if (this.state.outdated) this.#timer = setTimeout(() => void this.#judge(), QUIET_MILLISECONDS);
  }

  async #judge(): Promise<void> {
    clearTimeout(this.#timer);
    const { work, saved } = this.#bench;
    const signal = this.#judging.next();
    await saved;
    const verdict = await examiner
      .judge({ step: this.#step, program: programToRun(work) }, signal)
      .catch(ignoreCancellation);
    if (signal.aborted) return;
    if (verdict) this.#accept(verdict, work);
    else this.set({ busy: false });
  }

  #accept(verdict: Verdict, judged: Work): void {
    const explaining = this.state.explaining && !verdict.passed;
    this.set({ verdict, judged, explaining, outdated: false, busy: false });
  }

  async #loadGhost(): Promise<void> {
    const target = await examiner.target(this.#step, this.#loading.signal).catch(ignoreCancellation);
    if (target) this.set({ ghost: comparedPart(target, this.#step) });
  }

  #showOverlays(): void {
    const { verdict, outdated, explaining, ghost, ghostShown } = this.state;
    const difference = explaining
      ? verdict?.feedback.find((each) => each?.difference)?.difference
      : undefined;
    const figures = { ghost: difference?.ghost ?? ghost, ...(!outdated && difference) };
    const overlays = Object.entries(ghostShown && !this.passed ? figures : {}).flatMap(([role, figure]) =>
      figure?.meshes.length || figure?.paths.length ? { role: role as Overlay['role'], ...figure } : [],
    );
    const shown = this.#bench.showing.state.overlays;
    const same =
      overlays.length === shown.length && overlays.every(({ meshes }, at) => meshes === shown[at].meshes);
    if (!same) this.#bench.showing.set({ overlays });
  }
}
