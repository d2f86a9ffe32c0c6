import type { ExportOptions } from '../../formats/export/options.js';
import { isPlanLine } from '../../formats/export/plan.js';
import { exportedSize } from '../../geometry/model/export-transform.js';
import type { UnitedModel } from '../../geometry/model/unite.js';
import type { WalkedPath } from '../../geometry/world.js';
import type { Diagnostic } from '../../language/diagnostic.js';
import type { Store } from '../state/store.js';
import type { Running } from '../state/workbench.js';

export type FileKind = 'stl' | '3mf' | 'svg' | 'obj' | 'glb' | 'png';

export interface Choices {
  readonly kind: FileKind;
  readonly scale: number;
  readonly upright: boolean;
  readonly onBed: boolean;
  readonly eachPart: boolean;
  /** For SVG, when the program has both a plan and a solid. */
  readonly prefersCut: boolean;
  /** From 0 at the bottom of the model to 1 at its top, so that it follows a change of size. */
  readonly cutShare: number;
}

export const FIRST_CHOICES: Choices = {
  kind: 'stl',
  scale: 1,
  upright: false,
  onBed: false,
  eachPart: false,
  prefersCut: false,
  cutShare: 0.5,
};

export type Choose = (change: Partial<Choices>) => void;

/** What the program on the bench has to offer. The last good model of a broken program does not count. */
export interface Stock {
  readonly error: Diagnostic | undefined;
  readonly busy: boolean;
  /** Stop was pressed before the model was ready. */
  readonly stopped: boolean;
  readonly model: UnitedModel | null;
  /** Known before the model is ready, and taken on trust while the program runs. */
  readonly hasSolid: boolean;
  readonly plan: readonly WalkedPath[];
  readonly hasParts: boolean;
}

export function stockOf({ phase, result, model, stale }: Running): Stock {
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

export function settledStock(running: Store<Running>): Promise<Stock> {
  return new Promise((resolve) => {
    const look = () => {
      const stock = stockOf(running.state);
      if (stock.busy) return;
      unsubscribe();
      resolve(stock);
    };
    const unsubscribe = running.subscribe(look);
    look();
  });
}

export function drawsPlan({ kind, prefersCut }: Choices, { plan, model }: Stock): boolean {
  return kind === 'svg' && plan.length > 0 && !(prefersCut && model);
}

export function isForPrinting(kind: FileKind): boolean {
  return kind === 'stl' || kind === '3mf' || kind === 'obj';
}

/** Only the choices that the dialog shows for this kind of file reach it. */
export function optionsFor(choices: Choices, stock: Stock): ExportOptions | null {
  const { kind, scale, upright, onBed } = choices;
  if (kind === 'png') return null;
  if (isForPrinting(kind)) {
    return {
      format: kind === 'stl' && choices.eachPart && stock.hasParts ? 'zip' : kind,
      scale,
      upright,
      onBed,
    };
  }
  if (kind === 'glb' || drawsPlan(choices, stock)) return { format: kind, scale };
  const height = stock.model && exportedSize(stock.model.measures, choices)[2];
  return { format: kind, scale, upright, cutHeight: height === null ? undefined : height * choices.cutShare };
}
