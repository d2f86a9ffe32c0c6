import type { UnitedModel } from '../geometry/model/united-model.js';
import { BEDS } from '../geometry/printing/beds.js';
import { PRINTERS, type PrinterName } from '../geometry/printing/printers.js';
import type { FindingKind, PrintReport, PrintSetup } from '../geometry/printing/report.js';
import { type PrintVerdict, verdictOf } from '../geometry/printing/verdict.js';
import { type Diagnostic, diagnosticAt, locate } from '../language/diagnostic.js';
import type { CallSite } from '../language/runtime/sites.js';
import { checkPrint } from './printing.js';

export interface PrintOptions extends Pick<PrintSetup['transform'], 'scale' | 'upright' | 'rotation'> {
  /** `classic` unless given. */
  readonly printer?: PrinterName;
  /** The room inside the printer, in millimetres: 220 × 220 × 250 unless given. */
  readonly bed?: PrintSetup['bed'];
}

/** A print report without its paint, and with each finding placed in the source. */
export interface PrintSummary<Finding = Diagnostic> extends Pick<
  PrintReport,
  'unchecked' | 'minutes' | 'grams'
> {
  readonly verdict: PrintVerdict;
  readonly findings: readonly (Finding & { readonly kind: FindingKind })[];
}

export async function summarizePrint(
  { model, source, sites }: { model: UnitedModel; source: string; sites: readonly CallSite[] },
  { printer = 'classic', bed = BEDS.medium, scale, upright, rotation }: PrintOptions,
): Promise<PrintSummary> {
  const setup = { transform: { scale, upright, rotation }, printer: PRINTERS[printer], bed };
  const report = await checkPrint({ model, setup });
  const findings = report.findings.map(({ kind, site, message }) => ({
    kind,
    ...locate(source, [diagnosticAt(sites[site].span, message, 'hint')])[0],
  }));
  const { unchecked, minutes, grams } = report;
  return { verdict: verdictOf(report), findings, unchecked, minutes, grams };
}
