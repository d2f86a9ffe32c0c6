import { message } from '../../messages/message.js';
import {
  about,
  amountGrammar,
  amountSchema,
  describeAmount,
  isWithin,
  rounded,
  type Amount,
} from './declaration/amount.js';
import { defineCheck } from './declaration/define-check.js';

/** How far off a single number may be, as a share of it. */
const TOLERANCE = 0.02;

const describe = (amount: Amount) => describeAmount(amount, (value) => message('amount-volume', { value }));

export const volume = defineCheck({
  kind: 'volume',
  schema: { amount: amountSchema },
  grammar: amountGrammar('volume', /^volume(?: is)?/i, 'volume 900 to 1100'),
  needs: { subject: 'solid', target: false },
  goal: ({ amount }) => message('check-volume.goal', { wanted: describe(amount) }),
  judge({ amount }, { measures }) {
    if (isWithin(measures.volume, amount, (amount.most ?? 0) * TOLERANCE)) return undefined;
    return message('check-volume.wrong', { volume: rounded(measures.volume), wanted: describe(amount) });
  },
  form: {
    name: message('check-volume.name'),
    initial: () => ({ amount: about(1000) }),
    controls: { amount: { type: 'amount', label: message('check-volume.amount') } },
  },
});
