import { quoted } from './kit.js';

const count = (number: number, one: string, many = `${one}s`) => `${number} ${number === 1 ? one : many}`;

const STEPS = [
  ['minute', 60],
  ['hour', 24],
  ['day', 7],
] as const;
const relative = new Intl.RelativeTimeFormat('en-GB', { numeric: 'auto' });
const date = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium' });
const moment = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

function ago(time: number): string {
  let amount = (Date.now() - time) / 60_000;
  if (amount < 1) return 'just now';
  for (const [unit, inNext] of STEPS) {
    if (amount < inNext) return relative.format(-Math.floor(amount), unit);
    amount /= inNext;
  }
  return `on ${date.format(time)}`;
}

export const menuText = {
  backToProject: 'Back to my project',
  copyToProject: 'Copy to a new project',
  newProject: 'New project',
  openFile: 'Open a file',
  saveFile: 'Save as a file',
  saveText: 'Save as plain text',
  share: 'Share a link',
  history: 'History',
  libraries: 'Libraries',
  backUp: 'Back up everything',
  rename: 'Rename',
  duplicate: 'Make a copy',
  moveToBin: 'Move to the bin',
};

export const galleryText = {
  title: 'Projects',
  sections: 'Kinds of project',
  section: { mine: 'Mine', examples: 'Examples', bin: 'Bin', damaged: 'Damaged' },
  search: 'Search',
  found: (number: number) => `${count(number, 'match', 'matches')}.`,
  nothingFound: (words: string) => `Nothing here matches ${quoted(words)}.`,
  changed: (time: number) => `Changed ${ago(time)}`,
  binned: (time: number) => `Binned ${ago(time)}`,
  openNow: 'Open now',
  hasSliders: 'Sliders',
  startFromNothing: 'Start from nothing',
  tryThese: 'Try one of these',
  moreFor: (name: string) => `More for ${name}`,
  showMore: 'Show more',
  newName: 'New name',
  movedToBin: (name: string) => `${quoted(name)} is in the bin.`,
  undo: 'Undo',
  putBack: 'Put back',
  wasPutBack: (name: string) => `${quoted(name)} is back with your projects.`,
  deleteForever: 'Delete for ever',
  confirmDelete: (name: string) => `${quoted(name)} and its history will be gone. You cannot undo this.`,
  emptyBin: 'Empty the bin',
  confirmEmpty: (number: number) =>
    `${count(number, 'project')} will be gone for ever. You cannot undo this.`,
  binHelp: 'Projects stay in the bin until you delete them.',
  binIsEmpty: 'The bin is empty.',
  examplesHelp: 'Each one opens as your own copy, so change anything you like.',
  keptHere: 'Your work is kept in this browser only. Back it up now and then.',
  mayBeCleared: 'Your work is kept in this browser, which may clear it. Back it up now and then.',
  beforeHomeScreen:
    'Safari may clear your work after a week away, but not on the Home Screen. The app starts empty there, so back up first, then add it to the Home Screen, then open your backup in it.',
  onHomeScreen:
    'Work that you made in Safari does not come here by itself. Back it up in Safari, then open that file here.',
  newer: (number: number) =>
    `A newer Madeup Blocks saved ${count(number, 'more project')}. Nothing is lost: update the app to see everything.`,
  gone: 'That project was deleted in another tab.',
};

export const damageText = {
  help: 'I could not read these, so I set them aside just as they were. They are in every backup too.',
  unnamed: 'Damaged work',
  download: 'Download',
  recover: 'Open its last good version',
  recoveredName: 'Recovered project',
  confirm: 'This damaged work will be gone. Download it first if someone might be able to mend it.',
};

export const historyText = {
  title: (name: string) => `History of ${quoted(name)}`,
  none: 'There are no earlier versions yet. As you work, I keep one every few minutes, and before any big change.',
  versions: 'Earlier versions',
  when: (time: number) => moment.format(time),
  summary: (time: number, lines: number) => `${count(lines, 'line')}, ${ago(time)}`,
  code: 'The code of this version',
  marked: 'Lines marked + are not in your work now.',
  looseBlocks: (number: number) => `It also has ${count(number, 'loose block')}.`,
  unreadable: 'I cannot read what is saved here just now, so there may be versions that I cannot show.',
  restore: 'Go back to this version',
  openCopy: 'Open as a copy',
  restored: 'You are back at the earlier version.',
};

export const libraryText = {
  help: 'Your program imports these. They travel with it in files and links.',
  follows: (name: string) => `Follows your project ${quoted(name)}.`,
  isCopy: 'A copy that came with this project.',
  open: 'Open it',
  keep: 'Make it a project',
  useMine: 'Use mine instead',
  oldCopyName: (name: string) => `${name} (shared copy)`,
};

export const linkText = {
  title: (name: string) => `Share ${quoted(name)}`,
  help: 'Anyone who opens this link gets their own copy. Everything is inside the link, so nothing is uploaded.',
  link: 'Link',
  copy: 'Copy the link',
  copied: 'The link is copied.',
  copyByHand: 'The link is selected. Copy it with Ctrl+C, or press and hold it.',
  long: 'This link is long, and some apps cut long links. If it does not open, send a file instead.',
  opened: (name: string) => `This is your own copy of ${quoted(name)}.`,
};

export const encodingText = {
  title: 'Which letters look right?',
  help: (files: number) =>
    files === 1
      ? 'This file was saved in an old way, and I am not sure of its letters.'
      : `These ${files} files were saved in an old way, and I am not sure of their letters. A choice for one is tried on the others too.`,
  more: 'None of these',
  open: 'Open',
  writings: {
    unicode: 'Unicode',
    western: 'Western European',
    central: 'Central European',
    cyrillic: 'Cyrillic',
    greek: 'Greek',
    arabic: 'Arabic',
    japanese: 'Japanese',
    simplifiedChinese: 'Simplified Chinese',
    traditionalChinese: 'Traditional Chinese',
    korean: 'Korean',
    turkish: 'Turkish',
    baltic: 'Baltic',
    hebrew: 'Hebrew',
    thai: 'Thai',
  },
};

export const fileText = {
  refused: (path: string, why: string) =>
    `I could not open ${quoted(path.replace(/^.*\/(?=.)/, ''))}. ${why}`,
  moreRefused: (number: number) => `I could not open ${count(number, 'more file')} either.`,
  tooMuchAtOnce: (files: number, bytes: number) =>
    `That is too much to open at once. The most is ${files} files, or ${bytes / 1e6} MB.`,
  added: (number: number) => `I added ${count(number, 'project')}.`,
  alreadyHere: 'You already have everything in that file.',
  zipCutOff: (name: string) =>
    `Part of ${quoted(name)} is missing or damaged. I opened all that I could read.`,
  working: 'Opening your files…',
  backingUp: 'Making your backup…',
  backupName: (day: string, part: string) => `Madeup Blocks backup ${day} ${part}`,
  backupAdvice: 'To restore it, open it here like any other file.',
  restored: (projects: number, others: number) =>
    projects + others === 0
      ? 'You already have everything in that backup.'
      : `The backup is restored, with ${count(projects, 'project')} added.`,
  keptBoth: (number: number) => `${number} had changed since then, so I kept both versions.`,
  unreadable: (number: number) =>
    `I could not read ${count(number, 'thing')} in the backup. Keep the file, and try again after an update.`,
};
