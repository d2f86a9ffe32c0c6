import { message } from '../../messages/message.js';
import { rounded } from './declaration/amount.js';
import { defineCheck } from './declaration/define-check.js';

export const closed = defineCheck({
  kind: 'closed',
  schema: {},
  grammar: {
    opening: /^(?:path is closed|closed path|closed)/i,
    example: 'path is closed',
    read: (rest) => rest === '' && {},
    write: () => 'path is closed',
  },
  needs: { subject: 'path', target: false },
  goal: () => message('check-closed.goal'),
  judge(_, { paths }, { distinctSegments, gapBetweenEnds, segmentsOf, SAME_POINT }) {
    const drawn = paths.filter((path) => !segmentsOf([path]).next().done);
    if (drawn.length === 0) return message('feedback-no-path');
    const gap = drawn.map(gapBetweenEnds).find((each) => each > SAME_POINT);
    if (gap) return message('check-closed.open', { gap: rounded(gap) });
    // It takes three different lines to go round something.
    const encloses = drawn.some((path) => distinctSegments([path], 2) === undefined);
    return encloses ? undefined : message('check-closed.encloses-nothing');
  },
  form: { name: message('check-closed.name'), initial: () => ({}), controls: {} },
});
