import type { Exportable } from '../formats/export/export-model.js';
import type { DefaultNames, ExportedFile, ExportOptions } from '../formats/export/options.js';
import type { Diagnostic } from '../language/diagnostic.js';
import { isError } from './outcome.js';
import type { Built, Scene } from './result.js';

export async function writeFiles(
  from: Exportable | null,
  options: ExportOptions,
  defaults: DefaultNames,
): Promise<ExportedFile[]> {
  return from ? (await import('../formats/export/export-model.js')).exportModel(from, options, defaults) : [];
}

/** Null after an error. The diagnostics may be worded or not. */
export function exportableOf(
  model: Built['model'],
  { problems, scene }: { problems: readonly Pick<Diagnostic, 'severity'>[]; scene: Scene },
): Exportable | null {
  return problems.some(isError) ? null : { model, paths: scene.paths };
}
