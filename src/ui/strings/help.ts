type KeyGroup = { readonly title: string; readonly keys: readonly (readonly [keys: string, does: string])[] };

export const helpText = {
  steps: [
    ['Walk', 'Move and turn the cursor. It leaves a path behind it.'],
    ['Make it solid', 'Turn the path into a rod, a slab, a vase or a string of beads.'],
    ['Print it', 'Press Export to get a file for a 3D printer. One step is one millimetre.'],
  ],
  saving: 'Your work saves by itself, on this device.',
  keysTitle: 'Keys',
  onApple: 'On a Mac or an iPad, press ⌘ in place of Ctrl.',
};

export const keyGroups: readonly KeyGroup[] = [
  {
    title: 'Everywhere',
    keys: [
      ['Tab', 'Go to the next part of the screen'],
      ['← →', 'Change tab, or move a divider'],
      ['Ctrl Z', 'Undo'],
      ['Ctrl Y', 'Redo'],
      ['Alt Enter', 'Run again, with new random numbers'],
      ['Ctrl .', 'Stop'],
      ['Esc', 'Close a dialog'],
      ['F1', 'Show this help'],
    ],
  },
  {
    title: 'Blocks',
    keys: [
      ['T', 'Go to the drawers. → opens one, and Enter takes a block'],
      ['W', 'Go to the program'],
      ['← → ↑ ↓', 'Go from block to block, or into one'],
      ['Enter', 'Change a number or a choice, or put a block down'],
      ['M', 'Move a block with the arrows (with Shift, all below it too)'],
      ['↑ ↓', 'In a number: one more or one less'],
      ['Delete', 'Remove a block'],
      ['D', 'Make a copy of a block'],
      ['Ctrl C V', 'Copy or paste'],
      ['C', 'Tidy'],
      ['Ctrl Enter', 'Open a block’s menu'],
      ['Ctrl J', 'Say what a block does'],
    ],
  },
  {
    title: 'Text',
    keys: [
      ['Ctrl Space', 'Suggest names'],
      ['Ctrl I', 'Explain the word at the caret'],
      ['Alt ↑ ↓', 'Change the number at the caret (with Shift, by ten)'],
      ['Ctrl F', 'Find'],
      ['Ctrl /', 'Turn lines into comments, or back'],
      ['Ctrl [ ]', 'Indent less or more'],
      ['Shift Alt F', 'Tidy (on a Mac or an iPad, Shift ⌘ F)'],
      ['F8', 'Go to the next problem'],
    ],
  },
  {
    title: 'Model',
    keys: [
      ['← → ↑ ↓', 'Turn the view (with Shift, slide it)'],
      ['+ −', 'Zoom'],
      ['F', 'Fit the model in view'],
      ['0 1 2 3', 'Look in 3D, or from the front, top or side'],
      ['W', 'Show the wireframe'],
      ['N', 'Pick the next piece, and show what made it'],
      ['V', 'Read out the next point'],
      ['Enter', 'Pick what is in the middle'],
      ['Esc', 'Pick nothing'],
    ],
  },
];
