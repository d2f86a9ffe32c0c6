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
];
