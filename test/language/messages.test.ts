import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readMessages } from '../../scripts/message-types.js';
import { builtinsByName, variablesByName } from '../../src/builtins/catalogue.js';
import { hitLimit } from '../../src/engine/result.js';
import { runProgram } from '../../src/engine/run.js';
import { KEYWORDS } from '../../src/language/lexer.js';
import { formatMessage } from '../../src/messages/format.js';

const RELEASED = readFileSync('test/language/released-codes.txt', 'utf8').trim().split('\n');
const messages = readMessages();
const byId = new Map(messages.map((each) => [each.id, each]));
const codeOf = (id) => id.split('.')[0];

describe('the released codes', () => {
  it('each still have a message', () => {
    const codes = new Set(messages.map(({ id }) => codeOf(id)));
    expect(RELEASED.filter((code) => !codes.has(code))).toEqual([]);
  });

  it('are limits exactly where they were', () => {
    const limits = RELEASED.filter((code) => hitLimit({ severity: 'error', code }));
    expect(limits).toEqual(RELEASED.filter((code) => code.startsWith('limit-')));
  });
});

/** Every wording of a message, with each choice of variant, and with no letter in any other argument. */
function wordings(id, editor) {
  const variablesOf = (of) => [...byId.get(of).references.flatMap(variablesOf), ...byId.get(of).variables];
  const samplesOf = (type) =>
    type.startsWith("'")
      ? type.replaceAll("'", '').split(' | ')
      : ({ number: [1, 2], 'readonly Phrase[]': [['1']] }[type] ?? ['1']);
  const everyArgs = variablesOf(id).reduce(
    (all, [name, type]) =>
      all.flatMap((args) => samplesOf(type).map((value) => ({ ...args, [name]: value }))),
    [{}],
  );
  return everyArgs.map((args) => formatMessage({ id, args }, editor));
}

describe('in Blocks', () => {
  const files = new Set(
    messages.filter(({ id }) => RELEASED.includes(codeOf(id))).map(({ file }) => file),
  ).add('advice.ftl');
  const diagnostics = messages.filter(({ file }) => files.has(file));
  // These quote a sign that was typed into a block of text.
  const QUOTING = [
    'unclosed-string',
    'nested-pipes',
    'reference-needs-name',
    'square-array',
    'brackets-round-arguments',
    'brackets-round-parameters',
  ];
  const onBlocks = diagnostics.filter(({ id }) => !QUOTING.includes(id));
  const failing = (among, isWrong, editor = 'blocks') =>
    among.flatMap(({ id }) =>
      wordings(id, editor)
        .filter(isWrong)
        .map((text) => `${id}: ${text}`),
    );

  const saysArray = (text) => /\barrays?\b/i.test(text);
  const asksForTyping = (text) =>
    /\b(type|write|(this|new|its own|one) line|brackets?|quote marks?)\b|Try:|[={}[\]@|]|\/\/|--/i.test(text);

  /** Madeup's names that the messages also use as everyday words. */
  const EVERYDAY = new Set(
    `add all and any by climb dot else false floor for forward if import in length line mirror move
     not nothing of or part path place radius right round size slider subtract text then to true
     up view where`.split(/\s+/),
  );
  const names = new Set([...builtinsByName.keys(), ...variablesByName.keys(), ...KEYWORDS]);
  const hasTextName = (text) =>
    (text.replace(/“[^”]*”/g, '').match(/\.?\p{L}\w*/gu) ?? []).some(
      (word) => names.has(word) && !EVERYDAY.has(word),
    );

  it.each([
    ['says "array"', diagnostics, saysArray],
    ['asks for typing', onBlocks, asksForTyping],
    ['calls a builtin by its name in Text', onBlocks, hasTextName],
  ])('no message %s, though many do in Text', (_, among, isWrong) => {
    expect(failing(among, isWrong)).toEqual([]);
    expect(failing(among, isWrong, 'text').length).toBeGreaterThan(10);
  });

  it.each([
    ['moveto "a", 1', '“move to” needs a number for x, but it got the text "a". Put a number there.'],
    ['cuboid 1, "a", 3', '“cuboid” needs a number for y, but it got the text "a". Put a number there.'],
    [
      'print max 1, "a"',
      '“larger of” needs a number in its second space, but it got the text "a". Put a number there.',
    ],
    ['move "a"', '“move” needs a number, but it got the text "a". Put a number there.'],
    ['moveto 1', '“move to” needs a value for y. Fill every space on the block.'],
    ['for i to 3', 'This “count” was typed without saying where it stops, so it is not a block yet.'],
    ['cube 1 moveto 1, 2', 'There are two instructions in this block. Give “move to” a block of its own.'],
    ['left 90', 'To turn left, use “yaw” with a negative angle.'],
    ['print sqrt -1', '“square root” has no answer for -1. Give it a number that is 0 or more.'],
    ['repeat {1} move 1', '“repeat” needs a whole number, but it got the list {1}. Put a number there.'],
    ['nSides = 9', 'Nothing ever uses nSides. Did you mean the “number of sides” block?'],
    ['floor2 = 1\nprint floor22x', "I don't know floor22x. Did you mean floor2?"],
    ['bounds = 1\nprint bonds', "I don't know bonds. Did you mean bounds?"],
    ['print bonds cube 1', "I don't know bonds. Did you mean the “bounds” block?"],
    [
      'import "a" as a',
      'In the library "a", line 1: “go home” doesn\'t take any values, but it got 1. Use “go home” on its own.',
    ],
  ])('%j is explained in the blocks’ words', async (source, words) => {
    const { problems } = await runProgram({ source, libraries: { a: 'home 1' } });
    expect(formatMessage(problems[0].message, 'blocks')).toBe(words);
  });
});
