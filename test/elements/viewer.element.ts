import { emulateMedia, sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../src/ui/styles/base.css';
import { newWork } from '../../src/projects/work.js';
import { theme } from '../../src/ui/state/theme.js';
import { Workbench } from '../../src/ui/state/workbench.js';
import { thumbnail } from '../../src/ui/viewer/thumbnail.js';
import { Viewer } from '../../src/ui/viewer/viewer.js';
import { cube, path, scene, united } from '../viewer/scenes.js';

const SOURCE = 'cube\nmove\nmove';
const MIDDLE = [200, 160];
const saveTarget = { save: async () => {} };
const frame = () => new Promise(requestAnimationFrame);

let bench;
let viewer;

const holder = () => viewer.querySelector('.viewer-scene');
const labels = (look) =>
  [...viewer.querySelectorAll(`.viewer-label.${look}`)].map((label) => label.textContent);
const buttonNamed = (name) =>
  [...viewer.querySelectorAll('button')].find((each) => each.textContent.trim() === name);

async function until(condition) {
  while (!condition()) await frame();
}

async function rest() {
  await viewer.updateComplete;
  await until(() => !holder().hasAttribute('data-drawing'));
}

async function show(given, more = {}) {
  bench.running.set({ scene: scene(given), model: null, stale: false, resultSource: SOURCE, ...more });
  await rest();
}

async function press(...keys) {
  holder().focus();
  for (const key of keys) await sendKeys({ press: key });
  await rest();
}

function pixelsOf(image) {
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

function tally({ data }, matches) {
  let found = 0;
  for (let i = 0; i < data.length; i += 4)
    if (data[i + 3] > 250 && matches(data[i], data[i + 1], data[i + 2])) found++;
  return found;
}

/** A canvas can be read only in the frame that draws it, so this asks for one. */
async function snapshot() {
  await rest();
  holder().dispatchEvent(new PointerEvent('pointermove', { buttons: 1 }));
  await frame();
  return pixelsOf(viewer.querySelector('canvas'));
}

const count = (image, matches) => tally(pixelsOf(image), matches);
const pixels = async (matches) => tally(await snapshot(), matches);
const red = (r, g, b) => r > 90 && r > 2 * g && r > 2 * b;
const green = (r, g, b) => red(g, r, b);
const gold = (r, g, b) => r > 245 && g > 170 && g < 185 && b < 12;
const indigo = (r, g, b) => b > 200 && r < 100 && g < 90;

/** The corners and the middle of the colour cube, the first star's amber, and the outline's own colours. */
const COLOURS = [
  ...Array.from({ length: 8 }, (_, i) => [i & 1, (i >> 1) & 1, i >> 2]),
  [0.5, 0.5, 0.5],
  [1, 0.7, 0.1],
  [1, 0.7, 0],
  [1, 0.84, 0.29],
  [0.07, 0.08, 0.17],
  [0.6, 0.4, 0.1],
];

function luminance(data, at) {
  const [r, g, b] = [0, 1, 2].map((i) => ((data[at + i] / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** How many opaque pixels differ between two pictures by at least this contrast ratio. */
function contrasting({ data: first, width }, { data: second }, ratio, isCounted = () => true) {
  let found = 0;
  for (let at = 0; at < first.length; at += 4) {
    if (Math.min(first[at + 3], second[at + 3]) < 250) continue;
    const [a, b] = [first, second].map((data) => luminance(data, at) + 0.05);
    const spot = { x: (at / 4) % width, y: Math.floor(at / 4 / width) };
    if (Math.max(a / b, b / a) >= ratio && isCounted(spot)) found++;
  }
  return found;
}

/** The controls that have a piece of a red model under them. */
async function coveredControls() {
  const { data, width } = await snapshot();
  const isModel = (x, y) =>
    data[4 * (y * width + x) + 3] > 250 &&
    red(...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3));
  return [...viewer.querySelectorAll('.viewer-tools, .viewer-directions, .viewer-legend')]
    .filter((control) => {
      const { left, top, right, bottom } = control.getBoundingClientRect();
      // The x axis is red too, but is thinner than this.
      for (let y = Math.ceil(top); y < bottom; y++)
        for (let x = Math.ceil(left); x < right; x++)
          if ([0, 2, 4].every((down) => isModel(x, y + down))) return true;
      return false;
    })
    .map(({ className }) => className);
}

before(() => emulateMedia({ reducedMotion: 'reduce', colorScheme: 'light' }));

describe('the viewer', () => {
  before(() => {
    bench = new Workbench();
    viewer = Object.assign(new Viewer(), { bench });
    viewer.style.cssText = 'position: fixed; left: 0; top: 0; width: 400px; height: 320px';
    document.body.append(viewer);
  });
  beforeEach(async () => {
    bench.open(newWork({ source: SOURCE }), saveTarget);
    await show({});
  });
  after(() => viewer.remove());

  for (const side of [1e-5, 10, 1e6]) {
    it(`shows the whole of a cube of side ${side}`, async () => {
      await show({ meshes: [cube({ side, at: [3 * side, 0, 0] })] });
      expect(await pixels(red)).to.be.within(18_000, 60_000);
      const spacing = Number(
        viewer
          .querySelector('.viewer-legend')
          .textContent.match(/([\d.,]+) mm/)[1]
          .replaceAll(',', ''),
      );
      expect(side / spacing).to.be.within(2, 20);
    });
  }

  it('labels the axes, and shows a plan from above with its names', async () => {
    expect(labels('axis')).to.have.members(['x', 'y', 'z']);
    await show({
      paths: [
        path(
          [
            [0, 0, 0],
            [9, 9, 0],
          ],
          [1, 2],
          'line',
          '<b>hem</b>',
        ),
      ],
    });
    expect(labels('axis')).to.have.members(['x', 'y']);
    expect(labels('name')).to.deep.equal(['<b>hem</b>']);
  });

  it('draws a loose path, but not one that became a solid', async () => {
    const points = [
      [0, 0, 0],
      [9, 9, 0],
    ];
    await show({ paths: [path(points, [1, 2])] });
    await press('ArrowLeft');
    const loose = await pixels(indigo);
    await show({ paths: [path(points, [1, 2], 'used')] });
    expect(loose - (await pixels(indigo))).to.be.above(150);
  });

  it('draws only when something has changed', async () => {
    await show({ meshes: [cube()] });
    const { frames } = viewer.statistics;
    bench.running.set({ phase: 'running', progress: 0.5 });
    bench.edit({ source: `${SOURCE} ` }, 'text');
    for (let i = 0; i < 5; i++) await frame();
    expect(viewer.statistics.frames).to.equal(frames);
    await show({ meshes: [cube()] });
    expect(viewer.statistics.frames).to.equal(frames + 1);
    expect(performance.getEntriesByName('model-drawn')).to.have.length(1);
  });

  it('frees the buffers of old models', async () => {
    const busy = () =>
      show({
        meshes: [cube()],
        paths: [
          path(
            [
              [0, 0, 0],
              [9, 9, 20],
            ],
            [1, 2],
          ),
        ],
      });
    bench.select({ start: 0, end: 14 }, 'text');
    await busy();
    const { geometries } = viewer.statistics;
    for (let run = 0; run < 5; run++) await busy();
    expect(viewer.statistics.geometries).to.equal(geometries);
  });

  it('keeps a view that was chosen, and offers the way back to a model that has left it', async () => {
    await show({ meshes: [cube()] });
    await press('ArrowLeft');
    const chosen = viewer.viewpoint;
    await show({ meshes: [cube({ at: [900, 900, 0] })] });
    expect(viewer.viewpoint).to.deep.equal(chosen);
    buttonNamed('Show my whole model').click();
    expect(await pixels(red)).to.be.above(18_000);
    expect(buttonNamed('Show my whole model')).to.equal(undefined);
  });

  it('moves a view that nobody chose only when the model outgrows it, and by less than it grew', async () => {
    await show({ meshes: [cube()] });
    const first = viewer.viewpoint;
    await show({ meshes: [cube({ side: 8 })] });
    expect(viewer.viewpoint).to.deep.equal(first);
    await show({ meshes: [cube({ side: 40 })] });
    expect(viewer.viewpoint.distance).to.be.within(3 * first.distance, 4 * first.distance);
  });

  it('shows a doubled model at its true size first, then whole, larger, and around its former outline', async () => {
    await show({ meshes: [cube()] });
    const [first, area] = [viewer.viewpoint, await pixels(red)];
    const { frames } = viewer.statistics;
    bench.running.set({ scene: scene({ meshes: [cube({ side: 20 })] }) });
    await until(() => viewer.statistics.frames > frames);
    expect(viewer.viewpoint).to.deep.equal(first);
    expect(await pixels(red)).to.be.above(1.3 * area);
    expect([labels('former'), await coveredControls()]).to.deep.equal([['Before'], []]);
    await show({ meshes: [cube({ side: 19 })] });
    expect(labels('former')).to.deep.equal([]);
  });

  it('keeps a fitted model clear of the controls in panes of every shape', async () => {
    await show({ meshes: [cube()] });
    await show({ meshes: [cube({ side: 99 })] });
    try {
      for (const [width, height] of [
        [270, 420],
        [700, 150],
        [300, 200],
        [760, 560],
      ]) {
        Object.assign(viewer.style, { width: `${width}px`, height: `${height}px` });
        await until(() => viewer.querySelector('canvas').width === width);
        expect(await pixels(red)).to.be.above(2000);
        expect(await coveredControls(), `${width} by ${height}`).to.deep.equal([]);
      }
    } finally {
      Object.assign(viewer.style, { width: '400px', height: '320px' });
      await until(() => viewer.querySelector('canvas').width === 400);
    }
  });

  it('shows a raised square of its plate’s own colour from straight above', async () => {
    for (const colour of [
      [1, 0, 0],
      [0, 0, 0],
      [1, 1, 1],
      [0, 0, 1],
    ]) {
      await show({ meshes: [cube({ colour })] });
      await press('2');
      const flat = await snapshot();
      await show({ meshes: [cube({ colour }), cube({ colour, side: 4, at: [3, 3, 6.5] })] });
      expect(contrasting(flat, await snapshot(), 2), `on ${colour}`).to.be.above(250);
    }
  });

  for (const dark of [false, true]) {
    it(`marks the selection on a model of any colour, in the ${dark ? 'dark' : 'light'} theme`, async () => {
      const before = theme.state;
      theme.set({ dark });
      try {
        for (const colour of COLOURS) {
          // The selected cube is seen against a larger one of the same colour.
          await show({ meshes: [cube({ colour }), cube({ colour, side: 4, at: [3, 3, 7], site: 1 })] });
          if (colour === COLOURS[0]) await press('2');
          bench.select(null, 'text');
          const plain = await snapshot();
          bench.select({ start: 5, end: 9 }, 'text');
          expect(contrasting(plain, await snapshot(), 3), `on ${colour}`).to.be.above(450);
        }
      } finally {
        theme.set(before);
      }
    });
  }

  it('outlines one of two coincident solids as if it were alone', async () => {
    bench.select({ start: 0, end: 4 }, 'text');
    await show({ meshes: [cube()] });
    const alone = await snapshot();
    const dealt = { ...cube(), sites: Uint32Array.from({ length: 12 }, (_, face) => face % 2) };
    await show({ meshes: [cube(), cube({ site: 1 })] }, { model: united([dealt]) });
    expect(contrasting(alone, await snapshot(), 1.1)).to.equal(0);
  });

  it('shows where the cursor stands inside a solid, even one of its own colour', async () => {
    const meshes = [cube({ colour: [0.3, 0.25, 1] })];
    const standing = (position) => show({ meshes, cursor: { ...scene().cursor, position } });
    await standing([0, 0, 0]);
    const elsewhere = await snapshot();
    await standing([5, 5, 5]);
    const middle = ({ x, y }) => Math.hypot(x - MIDDLE[0], y - MIDDLE[1]) < 70;
    expect(contrasting(elsewhere, await snapshot(), 3, middle)).to.be.above(80);
  });

  it('shows a longer first move as longer', async () => {
    const move = (length) =>
      show({ paths: [path([[0, length, 0]], [1])], cursor: { ...scene().cursor, position: [0, length, 0] } });
    await move(5);
    const first = viewer.viewpoint;
    await move(15);
    expect(viewer.viewpoint).to.deep.equal(first);
  });

  it('fits newly opened work', async () => {
    await show({ meshes: [cube()] });
    await press('ArrowLeft', '+');
    bench.open(newWork(), saveTarget);
    await show({ meshes: [cube({ at: [100, 0, 0] })] });
    expect(viewer.viewpoint.target.toArray()).to.deep.equal([105, 5, 5]);
  });

  it('looks from the front, the top and the side, and zooms, by key', async () => {
    await show({ meshes: [cube()] });
    for (const [key, axis, sign] of [
      ['1', 'y', -1],
      ['2', 'z', 1],
      ['3', 'x', 1],
    ]) {
      await press(key);
      expect(viewer.viewpoint.direction[axis]).to.be.closeTo(sign, 1e-6);
    }
    const { distance } = viewer.viewpoint;
    await press('+');
    expect(viewer.viewpoint.distance).to.be.closeTo(distance / 1.25, 1e-6);
  });

  it('is flat along an axis, picks there, and regains its perspective as it is turned', async () => {
    const near = cube({ at: [0, 0, 40], site: 1 });
    await show({ meshes: [near, cube({ at: [20, 0, 0], colour: [0, 1, 0], site: 2 })] });
    await press('2');
    expect((await pixels(red)) / (await pixels(green))).to.be.closeTo(1, 0.1);
    await press('+');
    expect(viewer.viewpoint.flatness).to.equal(1);
    await press('f', 'v');
    const { x, y } = viewer.querySelector('.viewer-label.vertex').getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x) + 20, Math.round(y) - 20] });
    expect(bench.selection.state.span).to.deep.equal({ start: 5, end: 9 });

    await press('1');
    await sendMouse({ type: 'move', position: MIDDLE });
    await sendMouse({ type: 'down' });
    const flatnesses = [];
    for (const across of [3, 6, 9, 20]) {
      await sendMouse({ type: 'move', position: [MIDDLE[0] + across, MIDDLE[1]] });
      flatnesses.push(viewer.viewpoint.flatness);
    }
    await sendMouse({ type: 'up' });
    expect(flatnesses.map((each) => Math.round(each * 4) / 4)).to.deep.equal([0.75, 0.5, 0.25, 0]);
  });

  it('dims a stale model, hides a part, and draws a wireframe', async () => {
    await show({ meshes: [cube({ part: 'lid' })] }, { stale: true });
    expect(await pixels(red)).to.be.below(1000);
    expect(await pixels((r, g) => r > g + 30)).to.be.above(18_000);
    bench.running.set({ stale: false });
    await press('w');
    expect(await pixels(red)).to.be.below(5000);
    await press('w');
    expect(await pixels(red)).to.be.above(18_000);
    bench.showing.set({ hiddenParts: new Set(['lid']) });
    expect(await pixels(red)).to.be.below(1000);
  });

  it('explains overlays and open edges in a legend', async () => {
    await show({ meshes: [cube()] }, { model: united([cube()], [0, 0, 0, 0, 10, 10]) });
    const overlays = [
      { role: 'ghost', meshes: [cube()] },
      { role: 'missing', meshes: [] },
      { role: 'extra', meshes: [cube({ side: 4 })] },
    ];
    bench.showing.set({ overlays, openEdges: true });
    expect(await pixels((r, g, b) => r > 180 && b > 180 && g < 30)).to.be.above(200);
    expect(await pixels((r, g, b) => r > 190 && g > 120 && b < 100)).to.be.above(1000);
    expect(viewer.querySelector('.viewer-legend').textContent.replace(/\s+/g, ' ')).to.contain(
      'GhostExtraOpen edge',
    );
  });

  it('picks by click, carrying the span over edits made since the run', async () => {
    await show({ meshes: [cube({ site: 1 })] });
    bench.edit({ source: `oops\n${SOURCE}` }, 'text');
    await sendMouse({ type: 'click', position: MIDDLE });
    expect(bench.selection.state).to.deep.equal({ span: { start: 10, end: 14 }, origin: 'viewer' });
    expect(await pixels(gold)).to.be.above(500);
    await sendMouse({ type: 'click', position: [10, 10] });
    expect(bench.selection.state.span).to.equal(null);
    expect(await pixels(gold)).to.equal(0);
  });

  it('shows the step of a selected move inside its solid', async () => {
    await show({
      meshes: [cube()],
      paths: [
        path(
          [
            [2, 5, 5],
            [8, 5, 5],
          ],
          [1, 2],
          'used',
        ),
      ],
    });
    bench.select({ start: 10, end: 14 }, 'blocks');
    expect(await pixels(gold)).to.be.within(300, 1500);
  });

  it('picks and reads vertices by key, and by hovering', async () => {
    await show({
      meshes: [cube()],
      paths: [
        path(
          [
            [0, -5, 0],
            [2.5, -5, 8],
          ],
          [1, 2],
        ),
      ],
    });
    await press('n', 'n');
    expect(bench.selection.state.span).to.deep.equal({ start: 5, end: 9 });
    await press('v', 'v');
    expect(labels('vertex')).to.deep.equal(['x 2.5, y -5, z 8']);
    const { x, y } = viewer.querySelector('.viewer-label.vertex').getBoundingClientRect();
    await press('Escape');
    expect([bench.selection.state.span, labels('vertex')]).to.deep.equal([null, []]);
    await sendMouse({ type: 'move', position: [Math.round(x) + 3, Math.round(y)] });
    await until(() => labels('vertex').length > 0);
    expect(labels('vertex')).to.deep.equal(['x 2.5, y -5, z 8']);
  });

  it('makes a new context when a lost one is never given back', async () => {
    await show({ meshes: [cube()] });
    const canvas = viewer.querySelector('canvas');
    canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
    await until(() => viewer.querySelector('canvas') !== canvas);
    expect(await pixels(red)).to.be.above(18_000);
  });

  it('gives a PNG picture, or says why not', async () => {
    expect((await viewer.picture().catch((error) => error)).message).to.contain('no picture');
    await show({ meshes: [cube()] });
    const picture = await viewer.picture();
    expect(picture.type).to.equal('image/png');
    expect(count(await createImageBitmap(picture), red)).to.be.above(400_000);
  });
});

describe('thumbnails', () => {
  it('each show their own subject when many are asked for at once', async () => {
    const subjects = [{ meshes: [cube()] }, { meshes: [] }, { meshes: [cube({ colour: [0, 1, 0] })] }];
    const [first, empty, last] = await Promise.all(subjects.map((subject) => thumbnail(subject)));
    const reds = async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      return count(image, red);
    };
    expect(await reds(first)).to.be.above(10_000);
    expect([empty, await reds(last)]).to.deep.equal([null, 0]);
  });
});
