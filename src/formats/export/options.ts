import type { ExportTransform } from '../../geometry/model/export-transform.js';

/** `stl-parts` is one STL for each part, and `zip` is those in one file. */
export type ExportFormat = 'stl' | 'stl-parts' | 'zip' | '3mf' | 'obj' | 'glb' | 'svg';

/** Without an arrangement a file keeps the program's coordinates, one unit to a millimetre. */
export interface ExportOptions extends ExportTransform {
  readonly format: ExportFormat;
  /** What the model is called inside the file. */
  readonly name?: string;
  /**
   * For SVG: draws the cut this far above the arranged model's lowest point. Without it the drawing is the
   * flat plan, or the cut half-way up if the program has no plan.
   */
  readonly cutHeight?: number;
}

export interface ExportedFile {
  /** Follows the model's name: empty, or such as `-lid`. Safe in a file name, and different for each file. */
  readonly suffix: string;
  readonly extension: string;
  readonly bytes: Uint8Array;
}

/** Names for what has none of its own. They come ready worded, since exporters run in a worker. */
export interface DefaultNames {
  readonly file: string;
  readonly model: string;
  readonly part: string;
  readonly mainPart: string;
}

/** Written into the formats that record what made them. */
export const GENERATOR = 'Madeup Blocks';
