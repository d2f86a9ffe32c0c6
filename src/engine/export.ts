import type { Exportable } from '../formats/export/export-model.js';
import type { DefaultNames, ExportedFile, ExportOptions } from '../formats/export/options.js';
import { onDemand } from '../geometry/support/on-demand.js';
import type { Diagnostic } from '../language/diagnostic.js';
import { isError, type Built, type Scene } from './result.js';

const exporters = onDemand(() => import('../formats/export/export-model.js'));

export async function writeFiles(
  from: Exportable | null,
  options: ExportOptions,
  defaults: DefaultNames,
): Promise<ExportedFile[]> {
  return from ? (await exporters.load()).exportModel(from, options, defaults) : [];
}

/** Null after an error. The diagnostics may be worded or not. */
export function exportableOf(
  model: Built['model'],
  { problems, scene }: { problems: readonly Pick<Diagnostic, 'severity'>[]; scene: Scene },
): Exportable | null {
  return problems.some(isError) ? null : { model, paths: scene.paths };
}
