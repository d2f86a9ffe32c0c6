import * as v from 'valibot';
import { message } from '../../messages/message.js';
import { defineCheck } from './declaration/define-check.js';

export const blocks = defineCheck({
  kind: 'blocks',
  schema: { most: v.number() },
  grammar: {
    opening: /^at most/i,
    example: 'at most 8 blocks',
    read: (rest) => /^\d{1,6} blocks?$/i.test(rest) && { most: parseInt(rest) },
    write: ({ most }) => `at most ${most} blocks`,
  },
  needs: { subject: 'program', target: false },
  goal: ({ most }) => message('check-blocks.goal', { most }),
  judge({ most }, { tree }, { countBlocks }) {
    const count = countBlocks(tree.source);
    return count <= most ? undefined : message('check-blocks.too-many', { count, most });
  },
  form: {
    name: message('check-blocks.name'),
    initial: () => ({ most: 8 }),
    controls: { most: { type: 'number', label: message('check-blocks.most'), least: 1, whole: true } },
  },
});
