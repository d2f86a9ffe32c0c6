import type { Exportable } from '../formats/export/export-model.js';
import type { ExportedFile, ExportOptions } from '../formats/export/options.js';
import type { WordedBuilt } from './library.js';
import { isError } from './outcome.js';
import type { Built } from './result.js';

export async function writeFiles(from: Exportable, options: ExportOptions): Promise<ExportedFile[]> {
  return (await import('../formats/export/export-model.js')).exportModel(from, options);
}

/** The files of a built program: none after an error, or if it made nothing that the format can hold. */
export async function exportBuilt(
  { model, result }: Built | WordedBuilt,
  options: ExportOptions,
): Promise<ExportedFile[]> {
  return result.problems.some(isError) ? [] : writeFiles({ model, paths: result.scene.paths }, options);
}
