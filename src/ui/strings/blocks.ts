import type { Excess } from '../../../blocks/size.js';

const count = (number: number) => number.toLocaleString('en-GB');

export const blocksText = {
  tools: 'Block tools',
  search: 'Find a block',
  found: (blocks: number) => (blocks === 1 ? '1 block found' : `${blocks} blocks found`),
  level: 'Which blocks to offer',
  levels: ['First blocks', 'More blocks', 'All blocks'],
  tidy: 'Tidy the blocks',
  zoomIn: 'Make the blocks bigger',
  zoomOut: 'Make the blocks smaller',
  loading: 'Building your blocks…',
  stack: (place: number) => `Stack ${place}`,
  emptyBoard: 'Open a drawer, then drag a block here.',
  excess: {
    characters: (most: number) => `This program has more than ${count(most)} letters and signs.`,
    blocks: (most: number) => `This program would need more than ${count(most)} blocks.`,
    column: (most: number) => `A loop, choice or function here has more than ${count(most)} lines in a row.`,
    depth: (most: number) => `This program would need more than ${count(most)} blocks inside one another.`,
  } satisfies Record<Excess, unknown>,
  staysInText: 'That is too big to show as blocks, so it stays as text. Nothing is lost.',
  failed: 'Something went wrong while drawing the blocks, so the program stays as text. Nothing is lost.',
  name: 'Name',
  nameTaken: (name: string) => `That name is taken, so it will be called ${name}.`,
  editParagraph: 'Change the words',
  paragraph: 'Words',
  deleted: (blocks: number) => `You deleted ${count(blocks)} blocks.`,
  undo: 'Undo',
  redo: 'Redo',
  explain: 'What does this do?',
  copy: 'Copy',
  paste: 'Paste',
  resize: {
    repeat: { more: 'Add an “in between” part', fewer: 'Remove the “in between” part' },
    parameter: { more: 'Give it a usual value', fewer: 'Remove its usual value' },
  },
  pictureOf: (source: string) => `Blocks for this program: ${source}`,
  /** Blockly's own messages, in plainer words. */
  blockly: {
    CLEAN_UP: 'Tidy the blocks',
    COLLAPSE_ALL: 'Fold up all blocks',
    COLLAPSE_BLOCK: 'Fold up',
    EXPAND_ALL: 'Unfold all blocks',
    EXPAND_BLOCK: 'Unfold',
    DISABLE_BLOCK: 'Switch off',
    ENABLE_BLOCK: 'Switch on',
    DELETE_BLOCK: 'Delete',
    DELETE_X_BLOCKS: 'Delete these blocks',
    DELETE_ALL_BLOCKS: 'Delete all your blocks? Undo will bring them back.',
    ARIA_TYPE_FIELD_COLOUR: 'colour',
  },
};
