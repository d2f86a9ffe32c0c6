import type { Category } from '../../src/builtins/declaration/description.js';
import { message, type Phrase, type PlainMessageId } from '../../src/messages/message.js';
import type { BlockType } from './block-node.js';

/** A group of blocks in the toolbox, which share a colour. */
export type BlockCategory = Category | 'loops' | 'logic' | 'functions' | 'libraries';

/** In the toolbox's order. */
export const categoryNames: Readonly<Record<BlockCategory, PlainMessageId>> = {
  move: 'category-move',
  solids: 'category-solids',
  shapes: 'category-shapes',
  loops: 'category-loops',
  logic: 'category-logic',
  maths: 'category-maths',
  variables: 'category-variables',
  functions: 'category-functions',
  lists: 'category-lists',
  transform: 'category-transform',
  paths: 'category-paths',
  model: 'category-model',
  output: 'category-output',
  libraries: 'category-libraries',
};

/** The arguments of every label. Worded with these, a label is text for `readNotation`. */
export const SLOTS = {
  alias: '[[ALIAS]]',
  code: '[[CODE]]',
  comment: '[[COMMENT]]',
  name: '[[NAME]]',
  text: '[[STRING]]',
  word: '[[WORD]]',
  condition: '{IF}',
  count: '{COUNT}',
  from: '{FROM}',
  index: '{INDEX}',
  limit: '{LIMIT}',
  list: '{LIST}',
  second: '{SECOND}',
  step: '{STEP}',
  to: '{TO}',
  value: '{VALUE}',
  whenFalse: '{ELSE}',
  whenTrue: '{THEN}',
  around: '<AROUND>',
  do: '<DO>',
  otherwise: '<ELSE>',
};

interface BlockWording {
  readonly label: Phrase;
  /** The part that folds out. */
  readonly extra?: Phrase;
  readonly help: PlainMessageId;
  readonly example?: string;
}

const IN_STEPS = message('block-for.extra', SLOTS);
const OPERATION = '{LEFT} [[OP]] {RIGHT}';

export const wordings: Readonly<Record<BlockType, BlockWording>> = {
  call: { label: '', help: 'block-call.help' },
  setting: { label: '', help: 'block-assign.help' },
  assign: {
    label: message('block-assign', SLOTS),
    help: 'block-assign.help',
    example: 'side = 20\nmove side',
  },
  assign_item: {
    label: message('block-assign-item', SLOTS),
    help: 'block-assign-item.help',
    example: 'sizes = {1, 2, 3}\nsizes[0] = 10',
  },
  repeat: {
    label: message('block-repeat', SLOTS),
    extra: message('block-repeat.extra', SLOTS),
    help: 'block-repeat.help',
    example: 'repeat 4\n  move 20\n  yaw 90\nend',
  },
  for: {
    label: message('block-for', SLOTS),
    extra: IN_STEPS,
    help: 'block-for.help',
    example: 'for i to 5\n  move i\nend',
  },
  for_range: {
    label: message('block-for-range', SLOTS),
    extra: IN_STEPS,
    help: 'block-for-range.help',
    example: 'for i in 1..5\n  move i\nend',
  },
  for_each: {
    label: message('block-for-each', SLOTS),
    extra: IN_STEPS,
    help: 'block-for-each.help',
    example: 'for side in {5, 10, 20}\n  move side\nend',
  },
  while: {
    label: message('block-while', SLOTS),
    help: 'block-while.help',
    example: 'side = 1\nwhile side < 50\n  side = side * 2\nend',
  },
  if: {
    label: message('block-if', SLOTS),
    extra: message('block-if.extra', SLOTS),
    help: 'block-if.help',
    example: 'if 2 < 3\n  print "yes"\nend',
  },
  define: {
    label: message('block-define', SLOTS),
    help: 'block-define.help',
    example: 'to corner side\n  move side\n  yaw 90\nend\ncorner 20',
  },
  parameter: {
    label: '[[NAME]]',
    extra: message('block-parameter.extra', SLOTS),
    help: 'block-parameter.help',
  },
  return: {
    label: message('block-return'),
    extra: '{VALUE}',
    help: 'block-return.help',
    example: 'to double n\n  return n * 2\nend',
  },
  result: {
    label: message('block-result', SLOTS),
    help: 'block-result.help',
    example: 'to double n\n  n * 2\nend',
  },
  import: { label: message('block-import', SLOTS), help: 'block-import.help' },
  comment: { label: message('block-comment', SLOTS), help: 'block-comment.help' },
  raw: { label: message('block-raw', SLOTS), help: 'block-raw.help' },
  number: { label: '[[NUMBER]]', help: 'block-number.help' },
  string: { label: '[[STRING]]', help: 'block-string.help' },
  truth: { label: '[[TRUTH]]', help: 'block-truth.help' },
  colour: { label: '[[COLOUR]]', help: 'block-colour.help' },
  nothing: { label: message('block-nothing'), help: 'block-nothing.help' },
  variable: { label: '[[NAME]]', help: 'block-variable.help' },
  arithmetic: { label: OPERATION, help: 'block-arithmetic.help', example: 'yaw 360 // 7' },
  compare: { label: OPERATION, help: 'block-compare.help', example: 'print 2 < 3' },
  logic: { label: OPERATION, help: 'block-logic.help', example: 'print 1 < 2 and 2 < 3' },
  not: { label: message('block-not', SLOTS), help: 'block-not.help', example: 'print not 2 < 3' },
  negate: { label: '− {VALUE}', help: 'block-negate.help', example: 'turn = 30\nyaw -turn' },
  absolute: { label: message('block-absolute', SLOTS), help: 'block-absolute.help', example: 'print |-5|' },
  choice: {
    label: message('block-choice', SLOTS),
    extra: message('block-choice.extra', SLOTS),
    help: 'block-choice.help',
    example: 'move if 2 < 3 then 10 else 20',
  },
  list: { label: message('block-list'), help: 'block-list.help', example: 'sizes = {5, 10, 20}' },
  fill: {
    label: '',
    extra: message('block-fill.extra', SLOTS),
    help: 'block-fill.help',
    example: 'row = 5 of 0',
  },
  item: { label: message('block-item', SLOTS), help: 'block-item.help', example: 'print {5, 10, 20}[0]' },
  slice: { label: message('block-slice', SLOTS), help: 'block-slice.help', example: 'print "turtle"[0..2]' },
  length: {
    label: message('block-length', SLOTS),
    help: 'block-length.help',
    example: 'print {5, 10}.length',
  },
  reference: { label: message('block-reference', SLOTS), help: 'block-reference.help' },
  hole: { label: '?', help: 'block-hole.help' },
};

/** One option of a block's drop-down list. */
export interface FieldChoice {
  /** In Madeup. */
  readonly written: string;
  readonly shown: Phrase;
  readonly spoken?: PlainMessageId;
}

export const choices: Partial<Record<BlockType, readonly FieldChoice[]>> = {
  arithmetic: [
    { written: '+', shown: '+', spoken: 'operator-add.spoken' },
    { written: '-', shown: '−', spoken: 'operator-subtract.spoken' },
    { written: '*', shown: '×', spoken: 'operator-multiply.spoken' },
    { written: '//', shown: '÷', spoken: 'operator-divide.spoken' },
    { written: '/', shown: message('operator-divide-whole'), spoken: 'operator-divide-whole.spoken' },
    { written: '%', shown: message('operator-remainder') },
    { written: '^', shown: message('operator-power') },
  ],
  compare: [
    { written: '==', shown: '=', spoken: 'operator-equal.spoken' },
    { written: '!=', shown: '≠', spoken: 'operator-unequal.spoken' },
    { written: '<', shown: '<', spoken: 'operator-less.spoken' },
    { written: '<=', shown: '≤', spoken: 'operator-at-most.spoken' },
    { written: '>', shown: '>', spoken: 'operator-more.spoken' },
    { written: '>=', shown: '≥', spoken: 'operator-at-least.spoken' },
    { written: '≈', shown: '≈', spoken: 'operator-nearly.spoken' },
    { written: '!≈', shown: message('operator-not-nearly'), spoken: 'operator-not-nearly.spoken' },
  ],
  logic: [
    { written: 'and', shown: message('operator-and') },
    { written: 'or', shown: message('operator-or') },
  ],
  for: [
    { written: 'to', shown: message('block-for-to') },
    { written: 'through', shown: message('block-for-through') },
  ],
  truth: [
    { written: 'true', shown: message('block-true') },
    { written: 'false', shown: message('block-false') },
  ],
};
