import type { ExportOptions } from '../../formats/export/options.js';
import { isPlanLine } from '../../formats/export/plan.js';
import { exportedSize } from '../../geometry/model/export-transform.js';
import type { UnitedModel } from '../../geometry/model/united-model.js';
import type { WalkedPath } from '../../geometry/world.js';
import type { Diagnostic } from '../../language/diagnostic.js';
import type { Store } from '../../observable/store.js';
import type { Posture } from '../printing/print-checker.js';
import type { Running } from '../state/workbench.js';

export const FILE_KINDS = ['stl', '3mf', 'svg', 'obj', 'glb', 'png'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export interface ExportChoices extends Posture {
  readonly kind: FileKind;
  /** Until it is chosen, it follows the kind of file: see `isOnBed`. */
  readonly onBed?: boolean;
  readonly eachPart: boolean;
  /** For SVG, when the program has both a plan and a solid. */
  readonly prefersSlice: boolean;
  /** From 0 at the bottom of the model to 1 at its top, so that it follows a change of size. */
  readonly sliceShare: number;
}

export const DEFAULT_CHOICES: ExportChoices = {
  kind: 'stl',
  scale: 1,
  upright: false,
  eachPart: false,
  prefersSlice: false,
  sliceShare: 0.5,
};

export type Choose = (change: Partial<ExportChoices>) => void;

/** What the open program has that could be exported. The last good model of a broken program does not count. */
export interface ExportOffer {
  readonly error: Diagnostic | undefined;
  readonly busy: boolean;
  /** Stop was pressed before the model was ready. */
  readonly stopped: boolean;
  readonly model: UnitedModel | null;
  /** Assumed while the program runs, so that Download can be pressed before the model is ready. */
  readonly hasSolid: boolean;
  readonly plan: readonly WalkedPath[];
  readonly hasParts: boolean;
}

export function offerOf({ phase, result, model, stale }: Running): ExportOffer {
  const busy = phase === 'running' || phase === 'uniting';
  const stopped = phase === 'stopped' && (stale || !model);
  const settled = phase === 'running' || stopped ? null : result;
  const error = settled?.problems.find(({ severity }) => severity === 'error');
  const current = error || stale || phase === 'running' ? null : model;
  return {
    error,
    busy,
    stopped,
    model: current,
    hasSolid: current !== null || (busy && !error),
    plan: (!error && settled?.scene.paths.filter(isPlanLine)) || [],
    hasParts: (settled?.parts.length ?? 0) > 0,
  };
}

export function settledOffer(running: Store<Running>): Promise<ExportOffer> {
  return new Promise((resolve) => {
    const look = () => {
      const offer = offerOf(running.state);
      if (offer.busy) return;
      unsubscribe();
      resolve(offer);
    };
    const unsubscribe = running.subscribe(look);
    look();
  });
}

export function drawsPlan({ kind, prefersSlice }: ExportChoices, { plan, model }: ExportOffer): boolean {
  return kind === 'svg' && plan.length > 0 && !(prefersSlice && model);
}

export function isForPrinting(kind: FileKind): boolean {
  return kind === 'stl' || kind === '3mf' || kind === 'obj';
}

/** Cura leaves a 3MF at the heights that it gives, and a turn may swing a model below the bed. */
export const isOnBed = ({ kind, onBed, rotation }: ExportChoices): boolean =>
  onBed ?? (kind === '3mf' || rotation !== undefined);

/** The turn that reaches this kind of file. A side that was chosen for printing is for printing alone. */
export function turnOf({ kind, upright, rotation }: ExportChoices): Pick<Posture, 'upright' | 'rotation'> {
  return { upright: upright && kind !== 'glb', rotation: isForPrinting(kind) ? rotation : undefined };
}

/** Only the choices that the dialog shows for this kind of file reach it. */
export function optionsFor(choices: ExportChoices, offer: ExportOffer): ExportOptions | null {
  const { kind, scale, upright } = choices;
  if (kind === 'png') return null;
  if (isForPrinting(kind)) {
    return {
      format: kind === 'stl' && choices.eachPart && offer.hasParts ? 'zip' : kind,
      scale,
      ...turnOf(choices),
      onBed: isOnBed(choices),
    };
  }
  if (kind === 'glb' || drawsPlan(choices, offer)) return { format: kind, scale };
  const height = offer.model && exportedSize(offer.model.measures, choices)[2];
  return {
    format: kind,
    scale,
    upright,
    cutHeight: height === null ? undefined : height * choices.sliceShare,
  };
}
