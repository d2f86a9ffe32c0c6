import { hitLimit, isError, type RunResult, withProblems } from '../../engine/result.js';
import { spawnEngine, deadlineFor, unitingDeadlineFor, type EngineClient } from '../../engine/spawn.js';
import { t } from '../../messages/format.js';
import {
  failedToLoad,
  JobFailure,
  wasCancelled,
  WorkerClient,
  type CallOptions,
} from '../../workers/client.js';
import { Newest } from '../../workers/newest.js';
import { defaultNames } from '../../formats/export/default-names.js';
import type { ExportedFile, ExportOptions } from '../../formats/export/options.js';
import type { Program } from '../../language/source.js';
import { rollSeed, type Work } from '../../projects/work.js';
import { notify } from '../kit/notices.js';
import { preferences } from '../state/preferences.js';
import type { Editing, Running, Workbench } from '../state/workbench.js';
import { programToRun, sameButForSliders, sameProgram } from './program.js';

const MILLISECONDS = {
  /** Gathers the edits of one gesture. */
  debounce: 4,
  /** Storage that hangs must not stop the program from running. */
  saving: 400,
  /** A preview with the true shape is not united until the edits pause. */
  beforeUniting: 150,
  /** A run may take this long and still be shown while a slider is on the move. */
  dragging: 1000,
};

const pause = (milliseconds: number) => new Promise<void>((resolve) => setTimeout(resolve, milliseconds));
const nothingRun = { result: null, resultSource: '', scene: null, model: null, stale: false, progress: null };

/** Keeps `bench.running` in step with the open work. The newest run wins. */
export class Runner {
  /** The worker for jobs that a user asks for and waits on: exporting and stepping. */
  readonly onDemand: EngineClient;
  readonly #bench: Workbench;
  readonly #previewer: EngineClient;
  /** Uniting cannot be interrupted, so it has its own worker and never delays the next preview. */
  readonly #uniter: EngineClient;
  readonly #runs = new Newest();
  readonly #unions = new Newest();
  /** Settles when the newest run's true shape is on screen, or has kept a slider waiting long enough. */
  #displayed: Promise<unknown> = Promise.resolve();
  #sliderWaiting = false;
  /** The program whose scene is on screen, unless that scene ended in a mistake. */
  #lastGood: Program | null = null;
  /** The work that the user chose to unite past the limits. */
  #unlimited: Work | null = null;
  #dismissNotice: (() => void) | undefined;

  constructor(bench: Workbench, spawn = spawnEngine) {
    this.#bench = bench;
    this.#previewer = new WorkerClient(spawn, { graceMilliseconds: 150, spare: true });
    this.#uniter = new WorkerClient(spawn, { graceMilliseconds: 500 });
    this.onDemand = new WorkerClient(spawn, { graceMilliseconds: 500, idleSeconds: 60 });
    this.#previewer.warm();
    bench.editing.subscribe((state, previous) => this.#follow(state, previous));
    preferences.subscribe(
      (state, previous) => state.timeLimitSeconds !== previous.timeLimitSeconds && this.#start(),
    );
    this.#start();
  }

  /** Runs again, with new random numbers. */
  run(): void {
    this.#bench.amend({ seed: rollSeed() });
  }

  /** Runs again without the limits on uniting, until the program changes. */
  goOn(): void {
    this.#unlimited = this.#bench.work;
    this.#start();
  }

  stop(): void {
    const { phase, stale, scene } = this.#bench.running.state;
    if (phase === 'running' || phase === 'uniting') this.#halt(stale || (phase === 'running' && !!scene));
  }

  /** Writes the files of the model on screen. Rejects with a `JobFailure`. */
  async export(options: ExportOptions, call: CallOptions = {}): Promise<ExportedFile[]> {
    const { model, scene } = this.#bench.running.state;
    const from =
      model && scene ? { model, paths: scene.paths.filter(({ role }) => role !== 'used') } : this.#lastGood;
    return from ? this.onDemand.call('export', { from, options, defaults: defaultNames() }, call) : [];
  }

  #halt(stale: boolean): void {
    this.#runs.cancel();
    this.#unions.cancel();
    this.#sliderWaiting = false;
    this.#bench.running.set({ phase: 'stopped', progress: null, stale });
  }

  #follow({ work, saveTarget, origin }: Editing, previous: Editing): void {
    if (origin === 'open' && (work !== previous.work || saveTarget !== previous.saveTarget)) {
      this.#unions.cancel();
      this.#lastGood = null;
      this.#start(nothingRun);
    } else if (!sameButForSliders(work, previous.work)) this.#start();
    else if (!sameProgram(work, previous.work)) void this.#followSlider();
  }

  /** If each movement cancelled the run before it, nothing would be drawn until the drag ended. */
  async #followSlider(): Promise<void> {
    if (this.#sliderWaiting) return;
    this.#sliderWaiting = true;
    await this.#displayed;
    if (this.#sliderWaiting) this.#start();
  }

  #start(change: Partial<Running> = {}): void {
    if (!this.#bench.editing.state.saveTarget) return;
    this.#sliderWaiting = false;
    const signal = this.#runs.next();
    this.#bench.running.set({ ...change, phase: 'running', progress: null });
    const run = this.#runOnce(signal).catch((error: unknown) => this.#report(error, t('run-crashed')));
    this.#displayed = Promise.race([run, pause(MILLISECONDS.dragging)]);
  }

  async #runOnce(signal: AbortSignal): Promise<void> {
    await Promise.all([
      pause(MILLISECONDS.debounce),
      Promise.race([this.#bench.saved.catch(() => {}), pause(MILLISECONDS.saving)]),
    ]);
    const { work } = this.#bench;
    const program = programToRun(work, { limited: !this.#unlimited || !sameProgram(work, this.#unlimited) });
    const result = await this.#preview(program, signal);
    this.#dismissNotice?.();
    if (result.problems.some(isError)) return this.#showFailure(program, result);
    const { scene } = result;
    const empty = scene.faithful && scene.meshes.length === 0;
    this.#showScene(program, result, { phase: empty ? 'idle' : 'uniting', stale: false });
    this.#lastGood = program;
    if (empty) return;
    const united = this.#unite(program, result, signal).catch(
      (error: unknown) => signal.aborted || this.#report(error, t('run-uniting-failed')),
    );
    if (!scene.faithful) await united;
  }

  async #preview(program: Program, signal: AbortSignal): Promise<RunResult> {
    const deadlineSeconds = deadlineFor(program);
    const result = await this.#previewer.call('run', program, { signal, deadlineSeconds });
    const { mutedHints } = this.#bench.showing.state;
    return {
      ...result,
      problems: result.problems.filter((each) => isError(each) || !mutedHints.includes(each.code)),
    };
  }

  #showScene({ source }: Program, result: RunResult, change: Partial<Running>): void {
    this.#unions.cancel();
    this.#bench.running.set({ ...change, result, resultSource: source, scene: result.scene, model: null });
  }

  /** With no good model to keep, or after a limit, what was built so far is shown. */
  #showFailure(program: Program, result: RunResult): void {
    const limited = result.problems.some(hitLimit);
    if (this.#lastGood && !limited) {
      return this.#bench.running.set({ result, resultSource: program.source, phase: 'idle', stale: true });
    }
    this.#lastGood = null;
    this.#showScene(program, result, { phase: 'idle', stale: !limited });
  }

  /** Goes on until another scene is shown: if the next edit fails, this is still the last good model. */
  async #unite(program: Program, result: RunResult, run: AbortSignal): Promise<void> {
    const { running } = this.#bench;
    const signal = this.#unions.next();
    if (result.scene.faithful) await pause(MILLISECONDS.beforeUniting);
    const onProgress = (progress: number) => run.aborted || running.set({ progress });
    const { model, problem, hints } = await this.#uniter.call('unite', program, {
      signal,
      onProgress,
      deadlineSeconds: unitingDeadlineFor(program),
    });
    if (run.aborted) return running.set({ model });
    running.set({
      model,
      result: withProblems(result, problem, hints),
      phase: 'idle',
      progress: null,
    });
  }

  #report(error: unknown, message: string): void {
    if (wasCancelled(error)) return;
    if (!(error instanceof JobFailure)) throw error;
    console.error(error);
    const { phase, scene } = this.#bench.running.state;
    this.#halt(phase === 'running' && scene !== null);
    this.#dismissNotice?.();
    if (failedToLoad(error)) return;
    this.#dismissNotice = notify(error.reason === 'overdue' ? t('run-overdue') : message, {
      tone: 'warn',
      action: { label: t('run-try-again'), run: () => this.#start() },
    });
  }
}
