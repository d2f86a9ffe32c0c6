import type { Exportable } from '../formats/export/export-model.js';
import type { ExportedFile, ExportOptions } from '../formats/export/options.js';
import { onDemand } from '../geometry/model/on-demand.js';
import { isError } from './outcome.js';
import type { Built } from './result.js';

const exporters = onDemand(() => import('../formats/export/export-model.js'));

export async function writeFiles(from: Exportable, options: ExportOptions): Promise<ExportedFile[]> {
  return (await exporters.load()).exportModel(from, options);
}

/** The files of a built program: none after an error, or if it made nothing that the format can hold. */
export async function exportBuilt({ model, result }: Built, options: ExportOptions): Promise<ExportedFile[]> {
  return result.problems.some(isError) ? [] : writeFiles({ model, paths: result.scene.paths }, options);
}
