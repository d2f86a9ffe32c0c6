import { isError } from '../../engine/result.js';
import { spawnEngine, type EngineClient } from '../../engine/spawn.js';
import type { ExportTransform } from '../../geometry/model/export-transform.js';
import type { UnitedModel } from '../../geometry/model/united-model.js';
import type { FindingKind, PrintReport, PrintSetup, Remedy } from '../../geometry/printing/report.js';
import { Store } from '../../observable/store.js';
import { JobFailure, WorkerClient } from '../../workers/client.js';
import { Newest } from '../../workers/newest.js';
import { preferences } from '../state/preferences.js';
import type { Running, Workbench } from '../state/workbench.js';
import { chosenBed, chosenPrinter, samePrinterChoice } from './printer-choice.js';

/** The pause before a check, which lets a drag or a burst of typing finish. */
const QUIET_MILLISECONDS = 350;
const DEADLINE_SECONDS = 60;

/** The size and side that were chosen for printing. They change the exported file, and never the program. */
export type Posture = Required<Pick<ExportTransform, 'scale' | 'upright'>> &
  Pick<ExportTransform, 'rotation'>;

export const AS_BUILT: Posture = { scale: 1, upright: false, rotation: undefined };

export const isTurned = ({ upright, rotation }: Posture): boolean => upright || rotation !== undefined;

export interface FinishedCheck {
  readonly status: 'done';
  readonly model: UnitedModel;
  readonly report: PrintReport;
  /** Null until they have been looked for. */
  readonly remedies: readonly Remedy[] | null;
}

/** A check is `absent` without a finished solid, and `resting` while a lesson's model is only half made. */
export type PrintCheck = { readonly status: 'absent' | 'resting' | 'waiting' | 'failed' } | FinishedCheck;

export interface PrintCheckerState {
  readonly posture: Posture;
  /** Always of the present program, posture and printer. */
  readonly check: PrintCheck;
  readonly panelOpen: boolean;
  readonly exporting: boolean;
  /** The finding that was asked about, which alone is then painted. */
  readonly pointedAt: FindingKind | null;
}

/** The model of the program as it now stands. The last good model of a broken program does not count. */
export function presentModel({ phase, model, stale, result }: Running): UnitedModel | null {
  return phase === 'idle' && !stale && !result?.problems.some(isError) ? model : null;
}

/** Keeps a print check in step with the open work, in a worker of its own. The newest check wins. */
export class PrintChecker extends Store<PrintCheckerState> {
  readonly bench: Workbench;
  readonly #engine: EngineClient;
  readonly #jobs = new Newest();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #openings: number;

  constructor(bench: Workbench, spawn = spawnEngine) {
    super({
      posture: AS_BUILT,
      check: { status: 'absent' },
      panelOpen: false,
      exporting: false,
      pointedAt: null,
    });
    this.bench = bench;
    this.#engine = new WorkerClient(spawn, { graceMilliseconds: 300, idleSeconds: 60 });
    this.#openings = bench.openings;
    bench.editing.subscribe(() => this.#followOpening());
    bench.running.subscribe((now, before) => {
      if (now.phase !== before.phase || presentModel(now) !== presentModel(before)) this.checkAgain();
    });
    bench.showing.subscribe((now, before) => now.halfMade !== before.halfMade && this.#followInterest());
    preferences.subscribe((now, before) => samePrinterChoice(now, before) || this.checkAgain());
    this.checkAgain();
  }

  /** A posture outlasts edits, and each new model is judged in it. */
  pose(change: Partial<Posture>): void {
    const posture = { ...this.state.posture, ...change };
    if (JSON.stringify(posture) !== JSON.stringify(this.state.posture)) this.checkAgain(posture);
  }

  /** Says where the check is shown in full. Only then are remedies worth looking for. */
  show(change: Partial<Pick<PrintCheckerState, 'panelOpen' | 'exporting' | 'pointedAt'>>): void {
    const was = this.#inFull;
    this.set(change);
    if (was !== this.#inFull) this.#followInterest();
  }

  /** Drops the verdict at once, and starts on the next when nothing has changed for a while. */
  checkAgain(posture = this.state.posture): void {
    clearTimeout(this.#timer);
    this.#jobs.cancel();
    const running = this.bench.running.state;
    const model = presentModel(running);
    const busy = running.phase === 'running' || running.phase === 'uniting';
    const expected = model !== null || (busy && this.#expectsSolid(running));
    const status = !expected ? 'absent' : this.#resting ? 'resting' : 'waiting';
    this.set({ posture, check: { status }, pointedAt: null });
    if (model && status === 'waiting')
      this.#timer = setTimeout(() => void this.#check(model), QUIET_MILLISECONDS);
  }

  get #inFull(): boolean {
    return this.state.panelOpen || this.state.exporting;
  }

  get #resting(): boolean {
    return this.bench.showing.state.halfMade && !this.#inFull;
  }

  get #setup(): PrintSetup {
    return { transform: this.state.posture, printer: chosenPrinter(), bed: chosenBed() };
  }

  #expectsSolid({ scene }: Running): boolean {
    return scene !== null && (!scene.faithful || scene.meshes.length > 0);
  }

  #followOpening(): void {
    if (this.#openings === this.bench.openings) return;
    this.#openings = this.bench.openings;
    this.set({ panelOpen: false });
    this.checkAgain(AS_BUILT);
  }

  #followInterest(): void {
    const { check } = this.state;
    if (this.#resting || check.status === 'resting') this.checkAgain();
    else if (check.status === 'done') void this.#seekRemedies(check);
  }

  async #check(model: UnitedModel): Promise<void> {
    const signal = this.#jobs.next();
    const report = await this.#engine
      .call('checkPrint', { model, setup: this.#setup }, { signal, deadlineSeconds: DEADLINE_SECONDS })
      .catch(noAnswer);
    if (signal.aborted) return;
    if (!report) return this.set({ check: { status: 'failed' } });
    const check = {
      status: 'done',
      model,
      report,
      remedies: report.findings.length > 0 ? null : [],
    } as const;
    this.set({ check });
    await this.#seekRemedies(check);
  }

  /** The findings stand even if this fails. */
  async #seekRemedies(check: FinishedCheck): Promise<void> {
    const signal = this.#jobs.next();
    if (check.remedies || !this.#inFull) return;
    const remedies = await this.#engine
      .call(
        'findRemedies',
        { model: check.model, setup: this.#setup },
        { signal, deadlineSeconds: DEADLINE_SECONDS },
      )
      .catch(noAnswer);
    if (!signal.aborted) this.set({ check: { ...check, remedies: remedies ?? [] } });
  }
}

function noAnswer(error: unknown): null {
  if (error instanceof JobFailure) return null;
  throw error;
}

const checkers = new WeakMap<Workbench, PrintChecker>();

/** The one checker that the status line, the panel and the Export dialog share. It starts when it is first asked for. */
export function printCheckerOf(bench: Workbench): PrintChecker {
  if (!checkers.has(bench)) checkers.set(bench, new PrintChecker(bench));
  return checkers.get(bench)!;
}
