import type { Category } from '../../src/builtins/description.js';
import type { BlockType } from './block-node.js';

/** A category of the toolbox, and the colour of its blocks. */
export type BlockCategory = Category | 'loops' | 'logic' | 'variables' | 'functions' | 'libraries';

export const categoryNames: Readonly<Record<BlockCategory, string>> = {
  move: 'Move',
  solids: 'Solids',
  shapes: 'Shapes',
  loops: 'Loops',
  logic: 'Choices',
  maths: 'Maths',
  variables: 'Variables',
  functions: 'Functions',
  lists: 'Lists',
  transform: 'Transform',
  paths: 'Paths',
  model: 'Model',
  output: 'Print',
  libraries: 'Libraries',
};

interface Wording {
  /** `{SOCKET}`, `[FIELD]` and `<BODY>` stand for what the child fills in. */
  readonly label: string;
  /** The part that folds out. */
  readonly extra?: string;
  readonly help: string;
  readonly example?: string;
}

const step = 'in steps of {STEP}';

export const wordings: Readonly<Record<BlockType, Wording>> = {
  call: { label: '', help: 'Runs the function with this name.' },
  setting: { label: '', help: '' },
  assign: {
    label: 'set [NAME] to {VALUE}',
    help: 'Keeps a value under a name.',
    example: 'side = 20\nmove side',
  },
  assign_item: {
    label: 'in {LIST} set item {INDEX} to {VALUE}',
    help: 'Changes one item of a list. The first is item 0.',
    example: 'sizes = {1, 2, 3}\nsizes[0] = 10',
  },
  repeat: {
    label: 'repeat {COUNT} times <DO>',
    extra: 'and in between <AROUND>',
    help: 'Does the blocks inside it again and again.',
    example: 'repeat 4\n  move 20\n  yaw 90\nend',
  },
  for: {
    label: 'count [NAME] from 0 [WORD] {LIMIT}',
    extra: step,
    help: 'Repeats, and counts each turn in a variable.',
    example: 'for i to 5\n  move i\nend',
  },
  for_range: {
    label: 'count [NAME] from {FROM} to {LIMIT}',
    extra: step,
    help: 'Repeats, counting from the first number to the last.',
    example: 'for i in 1..5\n  move i\nend',
  },
  for_each: {
    label: 'for each [NAME] in {LIMIT}',
    extra: step,
    help: 'Repeats once for each item of a list.',
    example: 'for side in {5, 10, 20}\n  move side\nend',
  },
  while: {
    label: 'while {IF} <DO>',
    help: 'Repeats for as long as something is true.',
    example: 'side = 1\nwhile side < 50\n  side = side * 2\nend',
  },
  if: {
    label: 'if {IF} <DO>',
    extra: 'else <ELSE>',
    help: 'Does the blocks inside it only if something is true.',
    example: 'if 2 < 3\n  print "yes"\nend',
  },
  define: {
    label: 'to [NAME]',
    help: 'Teaches the computer a new block. Drag an input from its top to use it inside.',
    example: 'to corner side\n  move side\n  yaw 90\nend\ncorner 20',
  },
  parameter: {
    label: '[NAME]',
    extra: 'usually {VALUE}',
    help: 'An input of this function. Drag it into a block inside the function.',
  },
  return: {
    label: 'return',
    extra: '{VALUE}',
    help: 'Leaves a function at once, with its answer.',
    example: 'to double n\n  return n * 2\nend',
  },
  result: {
    label: 'give {VALUE}',
    help: 'At the end of a function, this is its answer. A solid that you put here joins the model.',
    example: 'to double n\n  n * 2\nend',
  },
  import: {
    label: 'import project [STRING] as [ALIAS]',
    help: 'Lets you use the functions of another of your projects.',
  },
  comment: { label: 'note [COMMENT]', help: 'A note for people. The computer skips it.' },
  raw: {
    label: 'typed [CODE]',
    help: 'The computer cannot read this line yet. Mend it and it turns into blocks.',
  },
  number: { label: '[NUMBER]', help: 'A number. Click to type, or drag it sideways to change it.' },
  string: { label: '[STRING]', help: 'Some words.' },
  truth: { label: '[TRUTH]', help: 'True or false.' },
  colour: { label: '[COLOUR]', help: 'A colour. Click to choose another.' },
  nothing: { label: 'nothing', help: 'No value at all.' },
  variable: { label: '[NAME]', help: 'The value that is kept under this name.' },
  arithmetic: { label: '{LEFT} [OP] {RIGHT}', help: 'Works out a sum.', example: 'yaw 360 // 7' },
  compare: { label: '{LEFT} [OP] {RIGHT}', help: 'Compares two values.', example: 'print 2 < 3' },
  logic: {
    label: '{LEFT} [OP] {RIGHT}',
    help: '“And” is true if both are true. “Or” is true if either is.',
    example: 'print 1 < 2 and 2 < 3',
  },
  not: {
    label: 'not {VALUE}',
    help: 'Turns true into false, and false into true.',
    example: 'print not 2 < 3',
  },
  negate: {
    label: '− {VALUE}',
    help: 'The same number with the opposite sign.',
    example: 'turn = 30\nyaw -turn',
  },
  absolute: { label: 'absolute {VALUE}', help: 'A number without its minus sign.', example: 'print |-5|' },
  choice: {
    label: 'if {IF} then {THEN}',
    extra: 'else {ELSE}',
    help: 'Picks one of two values.',
    example: 'move if 2 < 3 then 10 else 20',
  },
  list: { label: 'list', help: 'Several values in a row.', example: 'sizes = {5, 10, 20}' },
  fill: {
    label: '',
    extra: 'copies of {VALUE}',
    help: 'A list or a grid full of one value.',
    example: 'row = 5 of 0',
  },
  item: {
    label: 'item {INDEX} of {LIST}',
    help: 'One item of a list. The first is item 0.',
    example: 'print {5, 10, 20}[0]',
  },
  slice: {
    label: 'items {FROM} to {TO} of {LIST}',
    help: 'Part of a list, or of some words.',
    example: 'print "turtle"[0..2]',
  },
  length: { label: 'length of {LIST}', help: 'How many items a list has.', example: 'print {5, 10}.length' },
  reference: { label: 'function [NAME]', help: 'A function as a value, to hand to another function.' },
  hole: { label: '?', help: 'Leaves an input of a function to be filled in later.' },
};

/** What each choice shows, what it writes, and how it is read aloud. */
type Choices = readonly (readonly [shown: string, written: string, spoken?: string])[];

export const choices = {
  arithmetic: [
    ['+', '+', 'plus'],
    ['−', '-', 'minus'],
    ['×', '*', 'times'],
    ['÷', '//', 'divided by'],
    ['÷ whole', '/', 'whole-number division'],
    ['remainder', '%'],
    ['to the power', '^'],
  ],
  compare: [
    ['=', '==', 'equals'],
    ['≠', '!=', 'does not equal'],
    ['<', '<', 'is less than'],
    ['≤', '<=', 'is at most'],
    ['>', '>', 'is more than'],
    ['≥', '>=', 'is at least'],
    ['≈', '≈', 'is nearly'],
    ['not ≈', '!≈', 'is not nearly'],
  ],
  logic: [
    ['and', 'and'],
    ['or', 'or'],
  ],
  for: [
    ['to just before', 'to'],
    ['up to', 'through'],
  ],
  truth: [
    ['true', 'true'],
    ['false', 'false'],
  ],
} satisfies Partial<Record<BlockType, Choices>>;

/** The picker's colours. Each is a round mixture, so that its text is short. */
export const colourNames: Readonly<Record<string, string>> = {
  '#ff0000': 'red',
  '#ff8000': 'orange',
  '#ffcc00': 'yellow',
  '#99cc00': 'lime',
  '#1a9933': 'green',
  '#00b3b3': 'turquoise',
  '#4db3ff': 'sky blue',
  '#1a4dff': 'blue',
  '#8033cc': 'purple',
  '#cc1a99': 'magenta',
  '#ff99cc': 'pink',
  '#ffcc99': 'peach',
  '#804d1a': 'brown',
  '#cc9933': 'gold',
  '#99e6b3': 'mint',
  '#1a1a80': 'navy',
  '#ffffff': 'white',
  '#cccccc': 'light grey',
  '#808080': 'grey',
  '#1a1a1a': 'black',
};

export const words = {
  elseIf: 'else if {IF} <DO>',
  secondTerm: 'count [NAME] from {FROM} then {SECOND} … to {LIMIT}',
  emptyList: 'empty list',
  by: 'by',
  note: 'note',
  more: 'Add a part',
  fewer: 'Take a part away',
  empty: 'This block has an empty space. Put a value in it.',
  loose: 'This block is not plugged into anything, so it does nothing.',
  example: 'For example:',
  newVariable: 'Make a variable…',
  newVariableTitle: 'Make a variable',
  rename: (name: string) => `Rename ${name}…`,
  renameTitle: (name: string) => `Rename ${name} everywhere`,
  angleDial: 'Angle dial',
  noMatches: 'No block has that name.',
  /** The names that new things start with. */
  names: { variable: 'side', list: 'items', counter: 'i', item: 'item', function: 'shape', parameter: 'n' },
  samples: {
    comment: 'Write a note',
    words: 'hello',
    library: 'my project',
    alias: 'other',
    answer: 'double',
  },
};
