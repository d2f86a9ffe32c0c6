import { completionStatus } from '@codemirror/autocomplete';
import { EditorView } from '@codemirror/view';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { render } from 'lit';
import '../../src/ui/styles/base.css';
import { newWork } from '../../src/projects/work.js';
import { Workbench } from '../../src/ui/state/workbench.js';
import { highlight } from '../../src/ui/text-editor/snippet.js';
import { TextEditor } from '../../src/ui/text-editor/text-editor.js';

let bench;
let editor;
let view;

const texts = (selector, root = editor) =>
  [...root.querySelectorAll(selector)].map((each) => each.textContent);
const type = (text) => sendKeys({ type: text });

async function until(condition) {
  while (!condition()) await new Promise(requestAnimationFrame);
}

async function chord(modifier, key) {
  await sendKeys({ down: modifier });
  await sendKeys({ press: key });
  await sendKeys({ up: modifier });
}

/** Opens a program with the caret where `^` is. */
function open(marked, more = {}) {
  bench.open(newWork({ source: marked.replace('^', ''), ...more }), { save: async () => {} });
  view.focus();
  view.dispatch({ selection: { anchor: Math.max(0, marked.indexOf('^')) } });
}

async function suggestions() {
  await until(() => completionStatus(view.state) !== 'pending');
  return texts('.cm-completionLabel');
}

function paste(text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  view.contentDOM.dispatchEvent(
    new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
  );
}

async function drag(from, to) {
  const spot = (offset) => {
    const { left, top } = view.coordsAtPos(offset);
    return [Math.round(left + 2), Math.round(top + 8)];
  };
  await sendMouse({ type: 'move', position: spot(from) });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: spot(to) });
  await sendMouse({ type: 'up' });
}

describe('the text editor', () => {
  beforeEach(async () => {
    bench = new Workbench();
    editor = Object.assign(new TextEditor(), { bench });
    editor.style.cssText = 'position: fixed; inset: 0 auto auto 0; width: 700px; height: 400px';
    await document.body.appendChild(editor).updateComplete;
    view = EditorView.findFromDOM(editor);
  });
  afterEach(() => editor.remove());

  it('colours code as a snippet does, with no style element', () => {
    const source = 'repeat 2 -- <b>\n  move 3\n  print "x"\nend';
    open(source);
    const snippet = document.createElement('pre');
    render(highlight(source), snippet);
    for (const [look, words] of [
      ['keyword', ['repeat', 'end']],
      ['function', ['move', 'print']],
      ['comment', ['-- <b>']],
    ]) {
      expect([texts(`.code-${look}`), texts(`.code-${look}`, snippet)]).to.deep.equal([words, words]);
    }
    expect(document.querySelector('style')).to.equal(null);
    expect(getComputedStyle(view.scrollDOM).display).to.equal('flex');
  });

  it('indents as lines are typed', async () => {
    open('');
    await type('if true\nendless = 1\nelse\nrepeat 2\ndowel\nend\nend');
    expect(bench.work.source).to.equal('if true\n  endless = 1\nelse\n  repeat 2\n    dowel\n  end\nend');
  });

  it('matches brackets, and an end with its opener', () => {
    open('if a\n  repeat (2) move 1\nelse\n  yaw 1\nend^');
    expect(texts('.code-matched')).to.deep.equal(['if', 'else', 'end']);
    open('x = ^({1} + (2))');
    expect(texts('.code-matched')).to.deep.equal(['(', ')']);
    open('repeat^ 2\n  move 1');
    expect(texts('.code-unmatched')).to.deep.equal(['repeat']);
  });

  const offers = [
    ['the program’s names first', 'moon = 1\n^', 'mo', ['moon', 'move']],
    ['a parameter inside its function', 'to f girth\n  move ^\nend', 'gi', ['girth']],
    ['no parameter outside it', 'to f girth\n  move 1\nend\n^', 'gi', []],
    ['a library’s functions', 'import "gears" as g\n^', 'g.', ['g.tooth']],
    ['settings', '^', '.ra', ['.radius']],
    ['the names of optional arguments', 'dowel ^', 'tw', ['twist:']],
    ['nothing in a comment', '-- ^', 'mo', []],
    ['nothing for a name being invented', 'to ^', 'mo', []],
  ];
  for (const [name, marked, typed, expected] of offers) {
    it(`suggests ${name}`, async () => {
      open(marked, { libraries: { gears: 'to tooth n\n  move n\nend' } });
      await type(typed);
      expect((await suggestions()).slice(0, 2)).to.deep.equal(expected);
    });
  }

  it('starts a new line after a whole word, though a longer one is suggested', async () => {
    open('');
    await type('box');
    expect(await suggestions()).to.include('boxes');
    await type('\n');
    expect(bench.work.source).to.equal('box\n');
  });

  it('explains the word at the caret by key', async () => {
    open('ya^w 90');
    await chord('Control', 'i');
    await until(() => editor.querySelector('.code-help'));
    expect(texts('.code-help b')).to.deep.equal(['yaw']);
  });

  it('undoes typing a line at a time, and deleting apart from it', async () => {
    open('');
    await type('move 1\nyaw 90');
    await sendKeys({ press: 'Backspace' });
    const steps = [];
    while (bench.editing.state.canUndo) {
      view.contentDOM.dispatchEvent(
        new InputEvent('beforeinput', { inputType: 'historyUndo', cancelable: true }),
      );
      steps.push(view.state.doc.toString());
    }
    expect(steps).to.deep.equal(['move 1\nyaw 90', 'move 1\n', '']);
  });

  it('changes a number by key, as one step', async () => {
    open('move 1.9^');
    await chord('Alt', 'ArrowUp');
    await chord('Alt', 'ArrowUp');
    expect(bench.work.source).to.equal('move 2.1');
    bench.undo();
    expect(bench.work.source).to.equal('move 1.9');
  });

  it('still selects text by dragging across a number, or down from one', async () => {
    open('move 10 + a\nmove 20 + b');
    await drag(2, 10);
    expect(bench.selection.state.span).to.deep.equal({ start: 2, end: 10 });
    view.dispatch({ selection: { anchor: 0 } });
    await drag(5, 17);
    expect(bench.selection.state.span).to.deep.equal({ start: 5, end: 17 });
    expect(bench.editing.state.canUndo).to.equal(false);
  });

  it('shares the statement at the caret, and marks what others select or run', () => {
    open('move 1\nya^w 2');
    expect(bench.selection.state).to.deep.equal({ span: { start: 7, end: 12 }, origin: 'text' });
    bench.select({ start: 0, end: 6 }, 'blocks');
    bench.showing.set({ moment: { span: { start: 7, end: 12 } } });
    expect([texts('.code-picked').join(''), texts('.code-running').join('')]).to.deep.equal([
      'move 1',
      'yaw 2',
    ]);
    expect(bench.selection.state.origin).to.equal('blocks');
  });

  it('marks problems only from a run of this very text', () => {
    open('mvoe 1');
    const problems = [{ severity: 'error', message: 'Oh.', span: { start: 0, end: 4 } }];
    bench.running.set({ result: { problems }, resultSource: 'other' });
    expect(texts('.cm-lintRange')).to.deep.equal([]);
    bench.running.set({ result: { problems }, resultSource: 'mvoe 1' });
    expect(texts('.cm-lintRange')).to.deep.equal(['mvoe']);
  });

  it('keeps the line endings that it was given, and mends pasted ones', () => {
    open('move 1\r\n^');
    paste('yaw 2\r\nyaw 3');
    expect(bench.work.source).to.equal('move 1\r\nyaw 2\nyaw 3');
  });

  it('takes a paste up to the limit, and refuses one past it', () => {
    const lines = (count) => 'move 10\n'.repeat(count);
    open('');
    for (const tooMuch of [lines(2 ** 18 + 1), 'é'.repeat(2 ** 21 + 1)]) paste(tooMuch);
    expect(bench.work.source).to.equal('');
    expect(texts('.notices [role=alert]', document).join()).to.match(/^[^]*?2 MB(?![^]*2 MB)/);
    paste(lines(2 ** 18));
    expect(bench.work.source).to.have.length(2 ** 21);
    expect(texts('.code-function')).to.include('move');
  });
});
