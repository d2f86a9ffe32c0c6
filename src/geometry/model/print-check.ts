import type { Vec3 } from '../math/vector.js';
import { thinnestOf } from '../printing/thickness.js';
import type { SiteId } from '../support/site.js';
import { exportedSize, type ExportTransform } from './export-transform.js';
import type { UnitedModel } from './united-model.js';

/** Two lines from the usual 0.4 mm nozzle. */
export const THINNEST_PRINTABLE = 0.8;
const SMALLEST_USEFUL = 5;

/** A `factor` is what to multiply the size by to put the matter right; null if it would then not fit. */
export type Finding = { readonly fine: boolean } & (
  | { readonly kind: 'watertight' | 'open' | 'fits' }
  | { readonly kind: 'pieces'; readonly pieces: number; readonly parts: number }
  | { readonly kind: 'too-large' | 'tiny'; readonly factor: number }
  | {
      readonly kind: 'thin';
      readonly thickness: number;
      readonly site: SiteId;
      readonly factor: number | null;
    }
);

/** What to know before printing the model as it would be exported. It is advice: nothing here stops an export. */
export function checkPrint(model: UnitedModel, transform: ExportTransform, bed: Vec3): Finding[] {
  const { measures, meshes } = model;
  const thinnest = thinnestOf(model);
  const findings: Finding[] = [
    { kind: measures.watertight ? 'watertight' : 'open', fine: measures.watertight },
  ];

  const { pieces } = measures;
  const parts = meshes.filter(({ sheet }) => !sheet).length;
  if (pieces > 0) findings.push({ kind: 'pieces', pieces, parts, fine: pieces <= parts });

  const size = exportedSize(measures, transform);
  const room = roomFor(size, bed);
  const longest = Math.max(...size);
  if (room < 1 - 1e-6) findings.push({ kind: 'too-large', factor: room, fine: false });
  else if (longest < SMALLEST_USEFUL)
    findings.push({ kind: 'tiny', factor: (6 * SMALLEST_USEFUL) / longest, fine: false });
  else findings.push({ kind: 'fits', fine: true });

  const thickness = thinnest ? thinnest.thickness * (transform.scale ?? 1) : Infinity;
  if (thinnest && thickness < THINNEST_PRINTABLE - 1e-6) {
    const factor = THINNEST_PRINTABLE / thickness;
    findings.push({
      kind: 'thin',
      thickness,
      site: thinnest.site,
      factor: factor <= room ? factor : null,
      fine: false,
    });
  }
  return findings;
}

/** How many times larger the model could be, if it may be turned a quarter on the bed. */
function roomFor([x, y, z]: Vec3, [width, depth, height]: Vec3): number {
  return Math.min(height / z, Math.max(Math.min(width / x, depth / y), Math.min(width / y, depth / x)));
}
