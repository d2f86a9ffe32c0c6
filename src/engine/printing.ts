import { loadKernel } from '../geometry/model/kernel.js';
import type { UnitedModel } from '../geometry/model/united-model.js';
import type { PrintReport, PrintSetup, Remedy } from '../geometry/printing/report.js';
import { onDemand } from '../geometry/support/on-demand.js';

const checking = onDemand(() => import('../geometry/printing/check-print.js'));
const remedying = onDemand(() => import('../geometry/printing/remedies.js'));

export interface PrintQuestion {
  readonly model: UnitedModel;
  readonly setup: PrintSetup;
}

export async function checkPrint({ model, setup }: PrintQuestion): Promise<PrintReport> {
  return (await checking.load()).checkPrint(model, setup);
}

/** Judges the model many times over, so it is asked for after the verdict. */
export async function findRemedies({ model, setup }: PrintQuestion): Promise<Remedy[]> {
  return (await remedying.load()).findRemedies(model, setup, await loadKernel());
}
