import * as v from 'valibot';
import type { ComparedRegion, Comparison } from '../../geometry/model/compare.js';
import { message } from '../../messages/message.js';
import { defineCheck, type Analysis } from './declaration/define-check.js';
import { writeNumber } from './declaration/grammar.js';

const USUAL_PERCENT = 2;
/** A difference this thin, in millimetres, comes from facets. A thicker one is a part that is wrong. */
const FACET_THICKNESS = 0.25;

/** With a percentage of the teacher's own, only the volume counts. */
function agrees(
  { target, missing, extra }: Comparison,
  percent: number | null,
  { measureMeshes }: Analysis,
): boolean {
  const isThin = ({ volume, meshes }: ComparedRegion) =>
    2 * volume <= FACET_THICKNESS * (measureMeshes(meshes)?.measures.area ?? 0);
  const close = missing.volume + extra.volume <= (target.volume * (percent ?? USUAL_PERCENT)) / 100;
  return close && (percent !== null || [missing, extra].every(isThin));
}

function describeDifference({ target, missing, extra }: Comparison) {
  const percentOf = ({ volume }: ComparedRegion) => {
    const share = volume / target.volume;
    return share < 0.01 ? 0 : Math.round(share * 100);
  };
  const off = missing.volume <= 0 ? 'extra' : extra.volume <= 0 ? 'missing' : 'both';
  return message('check-shape.differs', { off, missing: percentOf(missing), extra: percentOf(extra) });
}

export const shape = defineCheck({
  kind: 'shape',
  schema: { anywhere: v.boolean(), percent: v.nullable(v.number()) },
  grammar: {
    opening: /^shape matches/i,
    example: 'shape matches anywhere within 5%',
    read(rest) {
      const found = /^(anywhere)?,? ?(?:within (\d{1,2}(?:\.\d{1,6})?) ?%)?$/i.exec(rest);
      return found && { anywhere: Boolean(found[1]), percent: found[2] ? Number(found[2]) : null };
    },
    write: ({ anywhere, percent }) =>
      `shape matches${anywhere ? ' anywhere' : ''}${percent === null ? '' : ` within ${writeNumber(percent)}%`}`,
  },
  needs: { subject: 'solid', target: true },
  goal: () => message('check-shape.goal'),
  async judge({ anywhere, percent }, { meshes, target: wanted }, analysis) {
    const compare = (moved: boolean) => analysis.compareShapes(meshes, wanted.meshes, { anywhere: moved });
    try {
      const comparison = await compare(anywhere);
      const { target, missing, extra } = comparison;
      if (target.volume === 0) return message('feedback-no-target');
      if (agrees(comparison, percent, analysis)) return undefined;
      const sameVolume =
        Math.abs(missing.volume - extra.volume) / target.volume <= (percent ?? USUAL_PERCENT) / 100;
      const misplaced = !anywhere && sameVolume && agrees(await compare(true), percent, analysis);
      const figure = (region: ComparedRegion) => ({ meshes: region.meshes, paths: [] });
      return {
        message: misplaced ? message('feedback-misplaced') : describeDifference(comparison),
        difference: { ghost: figure(target), missing: figure(missing), extra: figure(extra) },
      };
    } catch (error) {
      if (!(error instanceof analysis.ModelError)) throw error;
      return error.reason.id === 'not-closed' ? message('feedback-no-target') : error.reason;
    }
  },
  form: {
    name: message('check-shape.name'),
    initial: () => ({ anywhere: true, percent: null }),
    controls: {
      anywhere: { type: 'checkbox', label: message('check-form-anywhere') },
      percent: { type: 'number', label: message('check-shape.percent'), most: 99, optional: true },
    },
  },
});
