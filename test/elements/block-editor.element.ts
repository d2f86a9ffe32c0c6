import * as Blockly from 'blockly/core';
import { expect } from 'chai';
import '../../src/ui/styles/base.css';
import '../../src/ui/block-editor/block-editor.js';
import '../../src/ui/block-editor/block-picture.js';
import { layoutOf } from '../../blocks/layout/format.js';
import { toBlocks } from '../../blocks/program.js';
import { valueFrom } from '../../blocks/text/snippet.js';
import { newWork } from '../../src/projects/work.js';
import { Workbench } from '../../src/ui/state/workbench.js';

let editor;
let bench;
let saves;

const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

async function drawn() {
  do await frame();
  while (editor.status?.program?.source !== bench.work.source);
  await frame();
}

async function open(work, toolbox = null) {
  bench.open(newWork(work), { save: async (saved) => void saves.push(saved) }, toolbox);
  await drawn();
}

const svgOf = (name) => editor.querySelector(`.blocklySvg [data-block="${name}"]`);
const blockOf = (name) => editor.workspace.getBlockById(svgOf(name).dataset.id);
const placeOf = (name) => ({ ...blockOf(name).getRelativeToSurfaceXY() });
const spanOf = (text) => ({
  start: bench.work.source.indexOf(text),
  end: bench.work.source.indexOf(text) + text.length,
});
const drawers = () => [...editor.querySelectorAll('[role=treeitem]')].map((item) => item.textContent);

async function type(source) {
  bench.edit({ source }, 'text');
  await drawn();
}

describe('the block editor', () => {
  beforeEach(() => {
    saves = [];
    bench = new Workbench();
    editor = Object.assign(document.createElement('mb-block-editor'), { bench });
    editor.style.cssText = 'position: absolute; width: 760px; height: 560px';
    document.body.append(editor);
  });
  afterEach(() => editor.remove());

  it('saves nothing and makes no step of undo by showing a program', async () => {
    await open({ source: 'repeat 2\n  move   1\nend' });
    expect(svgOf('move')).to.not.equal(null);
    expect(saves).to.deep.equal([]);
    expect(bench.editing.state.canUndo).to.equal(false);
  });

  it('undoes a move of blocks that had never been saved, with the same blocks', async () => {
    await open({ source: 'push\nto f\nend' });
    const [block, before] = [blockOf('push'), placeOf('push')];
    block.moveBy(0, 400);
    await drawn();
    expect(bench.work.source).to.equal('to f\nend\n\npush');
    bench.undo();
    await drawn();
    expect(blockOf('push')).to.equal(block);
    expect(placeOf('push')).to.deep.equal(before);
  });

  it('keeps places while a half-typed comment swallows the program', async () => {
    await open({ source: 'push\nto f\nend\npop' });
    blockOf('pop').moveBy(300, 100);
    await drawn();
    const before = placeOf('pop');
    await type('push\n--- so\nto f\nend\npop');
    expect(svgOf('pop')).to.equal(null);
    await type('push\n--- so ---\nto f\nend\npop');
    expect(placeOf('pop')).to.deep.equal(before);
  });

  it('moves a stack down only when the one above grows over it', async () => {
    await open({ source: 'push\n\nto f\nend' });
    const before = placeOf('define');
    await type('push\npop\n\nto f\nend');
    expect(placeOf('define')).to.deep.equal(before);
    await type('push\npop\npop\npop\n\nto f\nend');
    expect(placeOf('define').y).to.be.above(blockOf('push').getBoundingRectangle().bottom);
  });

  it('moves stored stacks and loose values off one another, in their order, and saves nothing', async () => {
    const source = 'push\nhome\nto f\nend\npop';
    const { board } = toBlocks(source);
    board.stacks.forEach((stack, index) => (stack.at = { x: 0, y: index * 10 }));
    board.loose.push({ node: valueFrom('1 + 2'), at: { x: 5, y: 5 } });
    await open({ source, layout: layoutOf(board) });
    const [first, second, third, value] = ['push', 'define', 'pop', 'arithmetic'].map((name) =>
      blockOf(name).getBoundingRectangle(),
    );
    expect(second.top - first.bottom).to.be.at.least(24);
    expect(third.top - second.bottom).to.be.at.least(24);
    expect(value.left - first.right).to.be.at.least(24);
    expect(saves).to.deep.equal([]);
  });

  it('keeps the labels of blocks, colours and the workspace true after a text edit', async () => {
    const labelOf = (name) => blockOf(name).getFocusableElement().getAttribute('aria-label');
    await open({ source: '.rgb = {1, 0.7, 0.1}\nmove 1 + 2' });
    expect(labelOf('.rgb')).to.contain('orange');
    expect(editor.querySelector('[aria-label="1 stack of blocks"]')).to.not.equal(null);
    await type('.rgb = {0, 0, 1}\nmove 1 + 77\n');
    expect(labelOf('.rgb')).to.contain('blue');
    expect(labelOf('move')).to.contain('77');
    await type('');
    expect(editor.querySelector('[aria-label="0 stacks of blocks"]')).to.not.equal(null);
  });

  it('selects both ways, and lights the running block', async () => {
    await open({ source: 'move 1\nyaw 2' });
    bench.select(spanOf('2'), 'viewer');
    bench.showing.set({ moment: { span: spanOf('move 1'), scene: null, output: [] } });
    expect(editor.querySelector('.chosen')).to.equal(svgOf('yaw'));
    expect(editor.querySelector('.running')).to.equal(svgOf('move'));

    blockOf('move').select();
    await drawn();
    expect(bench.selection.state).to.deep.equal({ span: spanOf('move 1'), origin: 'blocks' });
  });

  it('shows a problem as text on its block, until a run is free of it', async () => {
    await open({ source: 'move 1\nyaw 2' });
    const problem = { severity: 'error', message: '<b>Oh</b>', span: spanOf('yaw') };
    bench.running.set({ result: { problems: [problem] }, resultSource: bench.work.source });
    expect(editor.querySelector('.has-error')).to.equal(svgOf('yaw'));
    expect(editor.querySelector('.callout .bubble').textContent).to.equal('<b>Oh</b>');
    bench.running.set({ result: { problems: [] } });
    expect(editor.querySelector('.has-error, .callout')).to.equal(null);
  });

  it('offers a lesson’s blocks and its libraries, and still opens the program whole', async () => {
    await open({ source: 'import "gears" as g\ncube 5' }, ['move']);
    expect(drawers()).to.deep.equal(['Move']);
    expect(editor.querySelector('select')).to.equal(null);
    expect(svgOf('cube')).to.not.equal(null);
    bench.amend({ libraries: { gears: 'to tooth n\nend' } });
    await drawn();
    expect(drawers()).to.deep.equal(['Move', 'Libraries']);
  });

  it('closes an open drawer when other work is opened', async () => {
    await open({ source: 'push' });
    editor.workspace.getToolbox().selectItemByPosition(0);
    expect(editor.workspace.getFlyout().isVisible()).to.equal(true);
    await open({ source: 'pop' });
    expect(editor.workspace.getFlyout().isVisible()).to.equal(false);
  });

  it('keeps the keyboard’s focus on a block when the connection above it lights up', async () => {
    await open({ source: 'push\npop' });
    Blockly.getFocusManager().focusNode(blockOf('pop'));
    await frame();
    blockOf('push').nextConnection.highlight();
    await frame();
    expect(document.activeElement === blockOf('pop').getFocusableElement()).to.equal(true);
  });

  it('shows progress on a long program, and lets newer text overtake it', async () => {
    bench.open(newWork({ source: 'move 1\n'.repeat(3000) }), { save: async () => {} });
    while (!editor.querySelector('progress')) await frame();
    await type('yaw 2');
    expect(editor.workspace.getAllBlocks()).to.have.length(2);
    expect(editor.querySelector('progress')).to.equal(null);
    expect(bench.work.source).to.equal('yaw 2');
  });
});

describe('a block picture', () => {
  async function pictureOf(source) {
    const picture = Object.assign(document.createElement('mb-block-picture'), { source });
    document.body.append(picture);
    await picture.updateComplete;
    await picture.drawn;
    after(() => picture.remove());
    return picture;
  }

  it('is one named image with nothing to focus', async () => {
    const svg = (await pictureOf('repeat 4\n  yaw 90\nend')).querySelector('svg');
    expect(svg.getAttribute('aria-label')).to.contain('repeat 4');
    expect(svg.textContent).to.contain('90°');
    expect(svg.getBoundingClientRect().height).to.be.within(80, 140);
    expect(svg.querySelector('[tabindex], [id], [role]')).to.equal(null);
  });

  it('draws a value as its own block', async () => {
    const picture = await pictureOf('2 + 3');
    expect(picture.querySelector('[data-block]').dataset.block).to.equal('arithmetic');
  });
});
