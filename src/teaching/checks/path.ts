import * as v from 'valibot';
import { message } from '../../messages/message.js';
import type { PathComparison } from '../analysis/compare-paths.js';
import { rounded } from './declaration/amount.js';
import { defineCheck } from './declaration/define-check.js';

const MOST_SEGMENTS = 5000;

const agrees = ({ missing, extra }: PathComparison) => missing.length + extra.length === 0;

export const path = defineCheck({
  kind: 'path',
  schema: { anywhere: v.boolean() },
  grammar: {
    opening: /^path matches/i,
    example: 'path matches anywhere',
    read: (rest) => /^(?:anywhere)?$/i.test(rest) && { anywhere: rest !== '' },
    write: ({ anywhere }) => `path matches${anywhere ? ' anywhere' : ''}`,
  },
  needs: { subject: 'path', target: true },
  goal: () => message('check-path.goal'),
  judge({ anywhere }, { paths, target }, { asPaths, comparePaths, distinctSegments, totalLength }) {
    const [wanted, drawn] = [target.paths, paths].map((each) => distinctSegments(each, MOST_SEGMENTS));
    if (!wanted || !drawn) return message('check-path.too-long');
    if (drawn.length === 0) return message('feedback-no-path');
    if (wanted.length === 0) return message('feedback-no-target');
    const comparison = comparePaths(wanted, drawn, anywhere);
    if (agrees(comparison)) return undefined;
    const { placed, missing, extra } = comparison;
    const figure = (segments: typeof placed) => ({ meshes: [], paths: asPaths(segments) });
    const misplaced = !anywhere && agrees(comparePaths(wanted, drawn, true));
    const differs = message('check-path.differs', {
      off: missing.length === 0 ? 'extra' : extra.length === 0 ? 'missing' : 'both',
      missing: rounded(totalLength(missing)),
      extra: rounded(totalLength(extra)),
    });
    return {
      message: misplaced ? message('feedback-misplaced') : differs,
      difference: { ghost: figure(placed), missing: figure(missing), extra: figure(extra) },
    };
  },
  form: {
    name: message('check-path.name'),
    initial: () => ({ anywhere: true }),
    controls: { anywhere: { type: 'checkbox', label: message('check-form-anywhere') } },
  },
});
