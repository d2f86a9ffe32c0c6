import type { SiteId } from './site.js';

const messages = {
  'not-finite': 'This solid is too big for me to work with. Try smaller numbers.',
  'not-closed': 'This solid has a gap in its skin, so I cannot tell its inside from its outside.',
  'too-far': 'This solid is too small to measure where it is. Make it bigger, or move it nearer to 0, 0, 0.',
  'too-complex': 'This model has too many pieces for me to join. Try fewer solids, or a smaller nsides.',
};

/** Why a model could not be made exact, and the piece to blame if there is one. */
export class ModelError extends Error {
  constructor(
    readonly reason: keyof typeof messages,
    readonly site: SiteId | null = null,
  ) {
    super(messages[reason]);
  }
}
