import { message } from '../../messages/message.js';
import { defineCheck } from './declaration/define-check.js';

export const watertight = defineCheck({
  kind: 'watertight',
  schema: {},
  grammar: {
    opening: /^(?:is )?watertight/i,
    example: 'watertight',
    read: (rest) => rest === '' && {},
    write: () => 'watertight',
  },
  needs: { subject: 'model', target: false },
  goal: () => message('check-watertight.goal'),
  judge: (_, { measures }) => (measures.watertight ? undefined : message('check-watertight.open')),
  form: { name: message('check-watertight.name'), initial: () => ({}), controls: {} },
});
