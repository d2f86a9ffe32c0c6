import { message } from '../../messages/message.js';
import {
  about,
  amountGrammar,
  amountSchema,
  describeAmount,
  isWithin,
  type Amount,
} from './declaration/amount.js';
import { defineCheck } from './declaration/define-check.js';

const describe = (amount: Amount) => describeAmount(amount, (value) => message('amount-count', { value }));

export const pieces = defineCheck({
  kind: 'pieces',
  schema: { amount: amountSchema },
  grammar: amountGrammar('pieces', /^pieces/i, 'pieces 1'),
  needs: { subject: 'solid', target: false },
  goal: ({ amount }) =>
    amount.most === 1
      ? message('check-pieces.goal-one')
      : message('check-pieces.goal', { wanted: describe(amount) }),
  judge: ({ amount }, { measures: { pieces: count } }) =>
    isWithin(count, amount) ? undefined : message('check-pieces.wrong', { count, wanted: describe(amount) }),
  form: {
    name: message('check-pieces.name'),
    initial: () => ({ amount: about(1) }),
    controls: { amount: { type: 'amount', label: message('check-pieces.amount') } },
  },
});
