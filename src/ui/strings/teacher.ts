const counted = (count: number, one: string, many = `${one}s`) => `${count} ${count === 1 ? one : many}`;

export const deskText = {
  title: 'Teacher’s desk',
  write: 'Write a lesson',
  writeHelp: 'Fill in a form and build the answers with blocks.',
  open: 'Add a lesson file',
  openHelp: 'One from a colleague, or one that you wrote by hand.',
  mark: 'Mark hand-ins',
  markHelp: 'Choose the whole class’s files, or drop them here.',
  own: 'Your lessons',
  course: 'The course',
  draft: 'Written here',
  file: 'From a file',
  handOut: 'Hand out',
  worksheet: 'Worksheet',
  edit: 'Edit',
  editCopy: 'Edit a copy',
  copyTitle: (title: string) => `${title} (my version)`,
  remove: 'Remove',
  removeTitle: 'Remove this lesson?',
  removeWarning: (title: string) =>
    `“${title}” will be removed from this device. Work done on it is kept, and comes back with the lesson’s file.`,
  notes: 'Goals and teacher’s notes',
};

export const handOutText = {
  title: (lesson: string) => `Hand out “${lesson}”`,
  choose: 'What should the copy hold?',
  without: 'Without solutions',
  withoutHelp: 'For a class. Checks, hints and the ghost all work. Your notes are left out.',
  with: 'With solutions and notes',
  withHelp: 'For a colleague, or as your own backup. A pupil can see a solution after the last hint.',
  file: 'Download the file',
  link: 'Make a link',
  preparing: 'Getting the lesson ready…',
  how: 'Pupils drop the file on Madeup Blocks, or follow the link. Nobody needs an account.',
  fullName: (lesson: string) => `${lesson} (with solutions)`,
  unreadable: (cause: string) => `This lesson cannot be handed out yet. ${cause}`,
};

export const selfTestText = {
  running: 'Testing the lesson…',
  sound:
    'The self-test passed: every solution works, every step leaves something to do, and the toolbox is enough.',
  noChecks: 'No step has a check yet, so there is nothing to mark. Give a step a solution, then add a check.',
  found: (count: number) => `The self-test found ${counted(count, 'thing')} to mend:`,
  inStep: (number: number) => `Step ${number}:`,
};

export const markText = {
  title: 'Marking',
  add: 'Add hand-ins',
  csv: 'Download marks (CSV)',
  zip: 'Download all STLs',
  cancel: 'Cancel',
  carryOn: 'Mark the rest',
  startOver: 'Clear the table',
  empty: 'Drop your class’s hand-in files here',
  emptyHelp:
    'A folder, a zip or saved e-mails will do too. Every step is checked again on this computer. Nothing is sent anywhere.',
  needsLesson: (title: string) =>
    `These hand-ins are for “${title}”, which is not on this device. Add its lesson file to mark them.`,
  addLesson: 'Add the lesson file',
  tooMany: (most: number) => `The table holds at most ${most} files. The others were left out.`,
  marking: (done: number, count: number) => `Marking: ${done} of ${count} done`,
  zipping: (done: number, count: number) => `Making STLs: ${done} of ${count} done`,
  summary: (pupils: number, finished: number, unmarked: number) =>
    `${counted(pupils, 'pupil')} · ${finished} passed every step` +
    (unmarked > 0 ? ` · ${counted(unmarked, 'file')} not marked` : ''),
  table: 'Marks',
  pupil: 'Pupil',
  progress: 'Progress',
  score: (passed: number, outOf: number) => `${passed} of ${outOf}`,
  totals: 'Passed in the class',
  waiting: 'Waiting to be marked',
  openCell: (name: string, step: number, mark: string) => `${mark}: open step ${step} of ${name}`,
  remove: (file: string) => `Take ${file} off the table`,
  csvName: (lesson: string) => `${lesson} marks`,
  zipName: (lesson: string) => `${lesson} models`,
  noModels: 'Nobody has made a solid yet.',
  withoutModel: (names: readonly string[]) => `The zip has no model from: ${names.join(', ')}.`,

  pupilsWork: (name: string) => `${name}’s work`,
  step: 'Step',
  stepOption: (number: number, title: string, mark: string) => `${number}. ${title} (${mark})`,
  notKept: 'Try anything you like. Changes here are not kept.',
  back: 'Back to marking',
};

export const worksheetText = {
  title: 'Worksheet',
  print: 'Print',
  asBlocks: 'Code as blocks',
  hints: 'Hints',
  answers: 'Solutions and notes',
  name: 'Name',
  date: 'Date',
  goals: 'Goals',
  notes: 'Teacher’s notes',
  starter: 'Start with',
  solution: 'Solution',
  target: 'What this step makes',
  made: 'What this lesson makes',
};
