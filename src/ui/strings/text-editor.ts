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
  own: {
    variable: 'A variable in your program.',
    parameter: 'A value that is given to this function.',
    function: 'A function that you made.',
    library: 'A library that you imported.',
  },
  fromLibrary: (library: string) => `From the library “${library}”.`,
};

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
