export const editorText = {
  name: 'Program text',
  placeholder: 'Type your program here. Try: move 10',
  tools: 'Text tools',
  tidy: 'Tidy',
  find: 'Find',
  comment: 'Turn lines on or off',
  idleHelp: 'Drag a number sideways to change it.',
  example: 'For example:',
  tidied: 'Tidied.',
  alreadyTidy: 'This program is tidy already.',
  cannotTidy: (line: number) => `Fix the problem on line ${line} first, then press Tidy again.`,
  tooLong: (megabytes: number) =>
    `That is too much text: a program can hold ${megabytes} MB. Nothing was added, and your program is as it was.`,
  noNumber: 'Put the text cursor on a number first.',
  noHelp: 'There is no help for this word.',
  startsAs: (value: string) => `It starts as ${value}.`,
  own: {
    variable: 'A variable in your program.',
    parameter: 'A value that is given to this function.',
    function: 'A function that you made.',
    library: 'A library that you imported.',
  },
  fromLibrary: (library: string) => `From the library “${library}”.`,
};

/** For each word of the language: how it is written, and what it does. */
export const keywordHelp: ReadonlyMap<string, readonly [usage: string, help: string]> = new Map([
  ['repeat', ['repeat count', 'Does the lines up to end again and again.']],
  ['around', ['around', 'The lines after this are done between the repeats, but not after the last one.']],
  ['while', ['while test', 'Keeps doing the lines up to end for as long as the test is true.']],
  ['for', ['for name in first..last', 'Counts, and does the lines up to end once for each number.']],
  ['in', ['for name in first..last', 'Says which numbers to count, or which list to go through.']],
  ['through', ['for name through last', 'Counts from 0, up to and including the last number.']],
  [
    'by',
    ['for name in first..last by step', 'Says how big each step is. Between two sizes, it makes a grid.'],
  ],
  ['if', ['if test', 'Does the lines up to end only when the test is true.']],
  ['then', ['if test then this else that', 'Chooses between two things, all on one line.']],
  ['else', ['else', 'The lines after this are done when the test is false.']],
  [
    'to',
    ['to name inputs', 'Makes a function of your own. In a for loop, it counts up to just below a number.'],
  ],
  ['return', ['return value', 'Leaves the function, and gives this answer.']],
  ['end', ['end', 'Closes a repeat, for, while, if or to.']],
  ['and', ['this and that', 'True when both are true. For two solids, it keeps only where they overlap.']],
  ['or', ['this or that', 'True when either is true. For two solids, it joins them.']],
  ['not', ['not test', 'Turns true into false, and false into true.']],
  ['of', ['count of value', 'Makes a list with this many of the value.']],
  ['true', ['true', 'The answer yes.']],
  ['false', ['false', 'The answer no.']],
  ['nothing', ['nothing', 'No value at all.']],
  ['import', ['import "project" as name', 'Lets you use the functions from another of your projects.']],
]);

/** CodeMirror's own words, where ours are plainer. */
export const codeMirrorPhrases = {
  Completions: 'Suggestions',
  Replace: 'Replace with',
  next: 'Next',
  previous: 'Back',
  replace: 'Replace',
  'replace all': 'Replace all',
  'match case': 'Match capitals',
  'by word': 'Whole words',
  close: 'Close',
};
