// @vitest-environment jsdom
import * as Blockly from 'blockly/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quietly, reconcile } from '../../blocks/blockly/reconcile.js';
import { boardOf, nodeOf, stateOf } from '../../blocks/blockly/state.js';
import { layoutOf } from '../../blocks/layout/format.js';
import { topLevelOf } from '../../blocks/model/block-node.js';
import { toBlocks, toText } from '../../blocks/program.js';
import { offeredBy } from '../../toolbox/levels.js';
import { search } from '../../toolbox/search.js';
import { seeded } from '../support/property.js';
import { corpus } from './corpus.js';
import { moves, open, play, shown, shownAll } from './play.js';
import { brokenTexts, texts } from './texts.js';

// The laws again, through real Blockly blocks. One workspace is changed from each program into the next.

const workspace = new Blockly.Workspace();

function draw({ board }) {
  board.stacks.forEach((stack, index) => (stack.at = { x: 0, y: index * 100 }));
  quietly(() => [...reconcile(workspace, board)]);
}

function expectShown(program) {
  draw(program);
  const board = boardOf(workspace);
  expect(shownAll(topLevelOf(board))).toEqual(shownAll(topLevelOf(program.board)));
  expect(layoutOf(board).lines).toEqual(layoutOf(program.board).lines);
  expect(layoutOf(board).collapsed.sort()).toEqual(layoutOf(program.board).collapsed.sort());
  expect(board.loose).toHaveLength(program.board.loose.length);
  expect(toText(board, program).source).toBe(program.source);
}

test('every program in the repository goes through Blockly unchanged', () => {
  for (const [, source] of corpus) expectShown(open(source));
});

test('so does any text, whatever the workspace held before', () => {
  const law = (source) => expectShown(toBlocks(source, layoutOf(boardOf(workspace))));
  fc.assert(fc.property(fc.oneof(texts, brokenTexts), law), seeded(80));
});

test('and any run of edits', () => {
  const law = (actions) => {
    let program = open('');
    for (const action of actions) expectShown((program = play(program, action).program));
  };
  fc.assert(fc.property(moves, law), seeded(15));
});

test('editing a line rebuilds no other block', () => {
  const before = open('repeat 4\n  move 1\n  yaw 2\nend\ndowel');
  draw(before);
  const blocks = workspace.getAllBlocks(false);
  draw(toBlocks('repeat 4\n  move 1 + 1\n  yaw 3\nend\ndowel', layoutOf(before.board)));
  expect(blocks.filter((block) => block.isDisposed()).map(({ type }) => type)).toEqual(['mup_number']);
});

test('every block of the toolbox loads from its JSON', () => {
  for (const node of search({ offered: offeredBy(3), program: null, newVariables: [] }, '')) {
    const block = quietly(() => Blockly.serialization.blocks.append(stateOf(node), workspace));
    expect(shown(nodeOf(block))).toEqual(shown(node));
  }
});
