// @vitest-environment jsdom
import * as Blockly from 'blockly/core';
import * as blocklyEnglish from 'blockly/msg/en';
import { afterEach, expect, test } from 'vitest';
import { quietly, reconcile } from '../../blocks/blockly/reconcile.js';
import { boardOf } from '../../blocks/blockly/state.js';
import { layoutOf } from '../../blocks/layout/format.js';
import { everyNode, topLevelOf } from '../../blocks/model/block-node.js';
import { helpOf, partsOf } from '../../blocks/model/describe.js';
import { toBlocks, toText } from '../../blocks/program.js';
import { statementFrom, valueFrom } from '../../blocks/text/snippet.js';
import { useLocale } from '../../src/messages/format.js';
import { english, pseudoLocale } from '../../src/messages/locale.js';
import { blocklyMessages } from '../../src/ui/block-editor/blockly-messages.js';
import { search } from '../../toolbox/search.js';
import { offeredBy } from '../../toolbox/levels.js';
import { open } from './play.js';

afterEach(() => useLocale(english));

const everyBlock = () => everyNode(search({ offered: offeredBy(3), program: null, newVariables: [] }, ''));

test('in another language every block has other words, and the same sockets, fields and bodies', () => {
  const slots = (nodes) => nodes.map((node) => partsOf(node).filter((part) => !('label' in part)));
  const before = slots(everyBlock());
  useLocale(pseudoLocale);
  const nodes = everyBlock();
  expect(slots(nodes)).toEqual(before);
  const labels = nodes.flatMap(partsOf).flatMap(({ label }) => label ?? []);
  expect(labels.filter((label) => /[a-z\u2066-\u2069]/i.test(label))).toEqual([]);
  expect(nodes.map((node) => helpOf(node).help).filter((help) => /[a-z]{2}/i.test(help))).toEqual([]);
});

test('help in Blocks says “list” and uses the blocks’ words', () => {
  expect(everyBlock().filter((node) => /array/.test(helpOf(node).help))).toEqual([]);
  expect(helpOf(statementFrom('add')).help).toContain('after “start carving”');
});

test('each of our messages for Blockly has one of its keys, and only blanks that Blockly fills', () => {
  const blanks = (text) => text.match(/%\d/g) ?? [];
  for (const [key, text] of Object.entries(blocklyMessages())) {
    if (typeof text !== 'string') continue;
    expect(blocklyEnglish, key).toHaveProperty(key);
    expect(blanks(blocklyEnglish[key]), key).toEqual(expect.arrayContaining(blanks(text)));
  }
});

test('a layout opens right to left as its mirror image, with the same order of stacks', () => {
  const program = open('to f\nend\nmove 1\nto g\nend\n');
  program.board.stacks.forEach((stack, index) => (stack.at = { x: 300 * index, y: 24 }));
  program.board.loose.push({ node: valueFrom('6 * 7'), at: { x: 50, y: 400 } });
  const workspace = new Blockly.Workspace(new Blockly.Options({ rtl: true }));
  quietly(() => [...reconcile(workspace, program.board)]);
  const drawn = topLevelOf(program.board).map(({ id }) => workspace.getBlockById(id));
  expect(drawn.map((block) => block.getRelativeToSurfaceXY().x)).toEqual([0, -300, -600]);
  expect(layoutOf(boardOf(workspace)).stacks).toEqual(layoutOf(program.board).stacks);
  expect(boardOf(workspace).loose[0].at).toEqual({ x: 50, y: 400 });
  expect(toText(boardOf(workspace), program).source).toBe(program.source);
});

test.each([
  ['call', { name: 'hull', owner: 'builtin', parameters: [{ name: 'other' }] }, 'A0'],
  ['setting', { name: 'pi' }, 'VALUE'],
  ['setting', { name: 'unknown' }, 'VALUE'],
])('a stored %s that has no words is left out, and other loose blocks stay: %j', (type, shape, socket) => {
  const { board } = open('');
  const sound = valueFrom('6 * 7');
  const damaged = {
    ...sound,
    type,
    shape: { ...shape, value: true },
    fields: {},
    sockets: { [socket]: null },
  };
  board.loose = [damaged, sound].map((node) => ({ node, at: { x: 0, y: 0 } }));
  expect(toBlocks('', layoutOf(board)).board.loose.map(({ node }) => node.type)).toEqual(['arithmetic']);
});
