const millimetres = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 1, useGrouping: false });
const fractions = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 2 });
const length = (value: number) => (value < 1 && value > 1e-6 ? fractions : millimetres).format(value);

export const shellText = {
  appName: 'Madeup Blocks',
  lessons: 'Lessons',
  lessonPanel: 'Lesson',
  help: 'Help',
  settings: 'Settings',
  export: 'Export',
  program: 'Program',
  model: 'Model',
  views: 'How to show the program',
  view: { blocks: 'Blocks', text: 'Text', split: 'Side by side' },
  undo: 'Undo',
  redo: 'Redo',
  run: 'Run',
  stop: 'Stop',
  resizeEditor: 'Resize the program and the model',
  resizeBlocks: 'Resize the blocks and the text',
  resizeMessages: 'Resize the model and the messages',
  loading: 'Getting ready…',
  loadFailed:
    'Part of Madeup Blocks did not load. It is nothing that you did. Check your connection, then load the page again.',
  reload: 'Load again',
};

export const statusText = {
  size: (sides: readonly number[]) => `${sides.map(length).join(' × ')} mm`,
  lastGood: (size: string) => `Last working model: ${size}`,
  plan: (size: string) => `Flat plan: ${size}`,
  empty: 'No solid yet',
  pathOnly: 'A path, but no solid yet',
  running: 'Running…',
  measuring: 'Working out the shape…',
  stopped: 'Stopped',
  progress: 'Joining the solids',
};

export const consoleText = {
  name: 'Messages',
  empty: 'Hints and printed lines appear here.',
  severity: { error: 'Problem', hint: 'Hint' },
  line: (line: number) => `Line ${line}`,
  omitted: (count: number) => `…and ${count.toLocaleString('en-GB')} more ${count === 1 ? 'line' : 'lines'}.`,
  printed: (lines: readonly string[]) =>
    lines.length === 1
      ? `Printed: ${lines[0]}`
      : `Printed ${lines.length} lines. The last is: ${lines.at(-1)}`,
};

export const settingsText = {
  theme: 'Colours',
  themes: { system: 'Same as this device', light: 'Light', dark: 'Dark' },
  timeLimit: 'Stop a program after',
  seconds: (count: number) => (count < 120 ? `${count} seconds` : `${count / 60} minutes`),
};

export const offlineText = {
  preparing: 'Madeup Blocks is still getting ready to work offline.',
  ready: 'Madeup Blocks is ready to work offline on this device.',
  insecure: 'Madeup Blocks will not work offline, because its address does not start with https.',
  refused: 'Madeup Blocks will not work offline, because this browser could not keep a copy of it.',
  withheld: (file: string) =>
    `Madeup Blocks will not work offline yet, because the server did not give me “${file}”.`,
  updateWithheld: (file: string) =>
    `A new version of Madeup Blocks has to wait, because the server did not give me “${file}”. This one still works.`,
};

export const updateText = {
  ready: 'A new version of Madeup Blocks is ready. It will start next time, or you can update now.',
  update: 'Update now',
  unsaved: 'Some of your work is not saved yet, so the update will wait.',
  otherTabs: 'Madeup Blocks is open in another tab. Close that one, then update.',
};
