import { t } from '../../messages/format.js';
import type { PlainMessageId } from '../../messages/message.js';
import { newWork, type Work } from '../../projects/work.js';

export interface Example {
  readonly id: string;
  readonly name: string;
  readonly invitation: string;
  readonly work: Work;
}

/** By file name: `examples/01-wavy-vase.mup` is the first, and is `wavy-vase` here. */
const WORDS: Record<string, readonly [name: PlainMessageId, invitation: PlainMessageId]> = {
  'wavy-vase': ['example-wavy-vase', 'example-wavy-vase.invitation'],
  gear: ['example-gear', 'example-gear.invitation'],
  tree: ['example-tree', 'example-tree.invitation'],
  'rainbow-knot': ['example-rainbow-knot', 'example-rainbow-knot.invitation'],
  'chess-queen': ['example-chess-queen', 'example-chess-queen.invitation'],
  rocket: ['example-rocket', 'example-rocket.invitation'],
  'name-tag': ['example-name-tag', 'example-name-tag.invitation'],
  snowflake: ['example-snowflake', 'example-snowflake.invitation'],
  'spiral-stairs': ['example-spiral-stairs', 'example-spiral-stairs.invitation'],
  snowman: ['example-snowman', 'example-snowman.invitation'],
  'trinket-box': ['example-trinket-box', 'example-trinket-box.invitation'],
  cheese: ['example-cheese', 'example-cheese.invitation'],
  seashell: ['example-seashell', 'example-seashell.invitation'],
  castle: ['example-castle', 'example-castle.invitation'],
  spring: ['example-spring', 'example-spring.invitation'],
};

const sources = import.meta.glob<string>('../../../examples/*.mup', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const examples: readonly Example[] = Object.entries(sources).map(([path, source]) => {
  const stem = path.replace(/^.*\/(\d+-)?|\.mup$/g, '');
  const [name, invitation] = WORDS[stem];
  return {
    id: `example-${stem}`,
    get name() {
      return t(name);
    },
    get invitation() {
      return t(invitation);
    },
    work: newWork({ source, seed: 1 }),
  };
});
