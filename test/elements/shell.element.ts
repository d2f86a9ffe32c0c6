import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html, render } from 'lit';
import '../../src/ui/styles/base.css';
import '../../src/ui/console/console.js';
import '../../src/ui/shell/splitter.js';
import '../../src/ui/shell/status-line.js';
import { preferences } from '../../src/ui/state/preferences.js';
import { Workbench } from '../../src/ui/state/workbench.js';

let host;
let bench;

async function mount(template, selector) {
  render(template, host);
  const element = host.querySelector(selector);
  await element.updateComplete;
  return element;
}

beforeEach(() => {
  host = document.body.appendChild(document.createElement('div'));
  bench = new Workbench();
});
afterEach(() => host.remove());

describe('the status line', () => {
  const scene = { faithful: true, bounds: { min: [-1, 0, 0], max: [19.04, 0.25, 3] }, paths: [] };
  const cases = [
    [
      'measures a flat plan',
      { scene: { ...scene, bounds: null, paths: [{ role: 'line', positions: [0, 0, 0, 30, -40, 0] }] } },
      'Flat plan: 30 × 40 mm',
    ],
    ['gives the size', { scene }, '20 × 0.25 × 3 mm'],
    ['says when the model is an old one', { scene, stale: true }, 'Last working model: 20 × 0.25 × 3 mm'],
    [
      'gives no size while carving is owed',
      { scene: { ...scene, faithful: false }, phase: 'uniting' },
      'Working out the shape…',
    ],
    [
      'tells a path from a solid',
      { scene: { ...scene, bounds: null, paths: [{ role: 'loose', sites: [0, 1] }] } },
      'A path, but no solid yet',
    ],
    [
      'does not call one point a path',
      { scene: { ...scene, bounds: null, paths: [{ role: 'loose', sites: [0] }] } },
      'No solid yet',
    ],
  ];
  for (const [name, running, words] of cases) {
    it(name, async () => {
      bench.running.set(running);
      await mount(html`<mb-status-line .bench=${bench}></mb-status-line>`, 'mb-status-line');
      expect(host.querySelector('[role=status]').textContent).to.equal(words);
    });
  }
});

describe('the console', () => {
  it('shows printed markup as text, and counts the lines left out', async () => {
    bench.running.set({ result: { problems: [], output: ['<img src=x>', '2'], outputOmitted: 1200 } });
    await mount(html`<mb-console .bench=${bench}></mb-console>`, 'mb-console');
    expect(host.querySelector('pre').textContent).to.equal('<img src=x>\n2');
    expect(host.textContent).to.contain('1,200 more lines');
  });

  it('leads from a problem to its place', async () => {
    const problem = {
      severity: 'error',
      message: 'Oh dear.',
      span: { start: 4, end: 9 },
      line: 2,
      column: 1,
    };
    bench.running.set({ result: { problems: [problem], output: [], outputOmitted: 0 } });
    await mount(html`<mb-console .bench=${bench}></mb-console>`, 'mb-console');
    host.querySelector('button').click();
    expect(bench.selection.state.span).to.deep.equal(problem.span);
  });
});

describe('a splitter', () => {
  const panes = html`<div class="divided" style="width: 600px; height: 100px; --gap: 10px">
    <div id="first"></div>
    <mb-splitter></mb-splitter>
    <div></div>
  </div>`;
  const firstWidth = () => host.querySelector('#first').offsetWidth;
  beforeEach(() => preferences.set({ editorShare: 0.5 }));

  it('follows a drag', async () => {
    await mount(panes, 'mb-splitter');
    await sendMouse({ type: 'move', position: [300, 50] });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: [180, 50] });
    await sendMouse({ type: 'up' });
    expect(firstWidth()).to.be.closeTo(177, 1);
  });

  it('follows a drag and the arrow keys from right to left', async () => {
    host.dir = 'rtl';
    const splitter = await mount(panes, 'mb-splitter');
    const { right } = splitter.parentElement.getBoundingClientRect();
    await sendMouse({ type: 'move', position: [right - 300, 50] });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: [right - 180, 50] });
    await sendMouse({ type: 'up' });
    expect(firstWidth()).to.be.closeTo(177, 1);
    splitter.focus();
    await sendKeys({ press: 'ArrowLeft' });
    expect(firstWidth()).to.be.closeTo(195, 1);
  });

  it('moves by key, and never hides a pane', async () => {
    (await mount(panes, 'mb-splitter')).focus();
    await sendKeys({ press: 'Home' });
    expect(firstWidth()).to.be.closeTo(118, 1);
  });
});
