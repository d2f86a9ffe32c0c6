import { boundsOf, sizeOf } from '../../geometry/math/bounds.js';
import { compareShapes, type Comparison, type ComparedRegion } from '../../geometry/model/compare.js';
import { measureMeshes } from '../../geometry/measure/measure.js';
import { ModelError } from '../../geometry/support/errors.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import { formatMessage } from '../../messages/format.js';
import type { Amount, RuleOf } from '../lesson.js';
import { feedback } from '../messages/checks.js';
import type { Figure, Shortfall } from '../judging/verdict.js';

const USUAL_PERCENT = 2;
/** A difference this thin, in millimetres, comes from facets. A thicker one is a part that is wrong. */
const SKIN = 0.25;
/** Measures pass through 32-bit numbers. */
const ROUNDING = 1e-5;

/** `about` is the slack of an amount that is a single number. */
export function isWithin(value: number, { least, most }: Amount, about = 0): boolean {
  const slack = least === most ? about : ROUNDING * Math.max(1, value);
  return value >= (least ?? -Infinity) - slack && value <= (most ?? Infinity) + slack;
}

export function checkSize({ sides }: RuleOf<'size'>, { meshes, paths }: Figure): string | undefined {
  const bounds = boundsOf(meshes.length > 0 ? meshes.map(({ positions }) => positions) : paths);
  if (!bounds) return feedback.nothingToMeasure;
  const size = sizeOf(bounds);
  const axis = sides.findIndex(
    (side, at) => !isWithin(size[at], side, Math.max(0.1, (side.most ?? 0) / 100)),
  );
  return axis < 0 ? undefined : feedback.wrongSize(axis, size[axis], sides[axis]);
}

export function checkVolume({ amount }: RuleOf<'volume'>, volume: number): string | undefined {
  const about = ((amount.most ?? 0) * USUAL_PERCENT) / 100;
  return isWithin(volume, amount, about) ? undefined : feedback.wrongVolume(volume, amount);
}

function isSkin({ volume, meshes }: ComparedRegion): boolean {
  return 2 * volume <= SKIN * (measureMeshes(meshes)?.measures.area ?? 0);
}

function agrees({ target, missing, extra }: Comparison, percent: number | null): boolean {
  const close = missing.volume + extra.volume <= (target.volume * (percent ?? USUAL_PERCENT)) / 100;
  return close && (percent !== null || [missing, extra].every(isSkin));
}

export async function checkShape(
  { anywhere, percent }: RuleOf<'shape'>,
  meshes: readonly PartMesh[],
  wanted: readonly PartMesh[],
): Promise<Shortfall | string | undefined> {
  try {
    const comparison = await compareShapes(meshes, wanted, { anywhere });
    const { target, missing, extra } = comparison;
    if (target.volume === 0) return feedback.noTarget;
    if (agrees(comparison, percent)) return undefined;
    const shares = [missing.volume / target.volume, extra.volume / target.volume] as const;
    const sameVolume = Math.abs(shares[0] - shares[1]) <= (percent ?? USUAL_PERCENT) / 100;
    const misplaced =
      !anywhere && sameVolume && agrees(await compareShapes(meshes, wanted, { anywhere: true }), percent);
    const figure = (region: ComparedRegion) => ({ meshes: region.meshes, paths: [] });
    return {
      feedback: misplaced ? feedback.misplaced : feedback.shapeDiffers(...shares),
      difference: { ghost: figure(target), missing: figure(missing), extra: figure(extra) },
    };
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return error.reason.id === 'not-closed' ? feedback.noTarget : formatMessage(error.reason);
  }
}
