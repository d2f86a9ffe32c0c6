import { describe, expect, test } from 'vitest';
import { build, expectReason, expectVolume, through, walk } from './build.js';

const BOX = 'moveto 0, 0\nboxes\n';

describe('transforms', () => {
  test.each([
    ['before the last vertex', 'translate 5, 0, 0\nmoveto 0, 0', 4],
    ['after it', 'moveto 0, 0\ntranslate 5, 0, 0', 4],
    ['on both sides of it', 'translate 5, 0, 0\nmoveto 0, 0\ntranslate 5, 0, 0', 9],
    ['cleared', 'moveto 0, 0\ntranslate 5, 0, 0\nidentity', -1],
    ['popped', 'moveto 0, 0\npush\ntranslate 5, 0, 0\npop', -1],
    ['brought back by pop', 'moveto 0, 0\ntranslate 5, 0, 0\npush\nidentity\npop', 4],
    ['pushed before the last vertex', 'translate 5, 0, 0\npush\nmoveto 0, 0\npop', 4],
    ['kept through an edit of the path', 'moveto 3, 0\ntranslate 5, 0, 0\ncenter', 4],
  ])('a modifier %s acts at most once', async (_, source, least) => {
    expect((await build(`${source}\nboxes`)).stl.min[0]).toBe(least);
  });

  test.each([
    'scale -1, 2, 1\nmoveto 0, 0\nboxes',
    'moveto 0, 0\nscale -1, 2, 1\nboxes',
    'scale 2, 1, 1\nreframe\nscale 2, 1, 1\nmoveto 0, 0\nboxes',
  ])('a mirrored solid faces outward: %j', (source) => expectVolume(source, 16));

  test('a flattening scale flattens a path without harming its rod', () =>
    expectVolume('scale 1, 1, 0\nmoveto 0, 0, 7\nmoveto 5, 0, 9\ndowel', 10));

  test('center moves the box of a carved solid to the origin', async () => {
    const { stl } = await build('moveto 9, 0\na = boxes\nmoveto 10, 0\ncenter a - boxes');
    expect([stl.min, stl.max]).toEqual([
      [-0.5, -1, -1],
      [0.5, 1, 1],
    ]);
  });
});

describe('radius', () => {
  test.each([
    ['radius = 3\nmoveto 0, 0\nbox', 216],
    ['radius = 3\nmoveto 0, 0\nboxes', 8],
    ['radius = 3\n.outerRadius = 2\nmoveto 0, 0\nbox', 64],
    ['radius = "big"\nmoveto 0, 0\nbox', 8],
    ['for i to 3\n.radius = i\nmoveto 10 * i, 0\nend\nboxes', 72],
  ])('%j', (source, volume) => expectVolume(source, volume));
});

describe('colour', () => {
  const outline = `.rgb = {0, 0, 1}\n${through('0 0', '9 9')}.rgb[1] = 1\n${through('9 0', '0 9')}`;

  test.each([
    'dowel',
    'tube',
    'spheres',
    'boxes',
    'polygon',
    'surface 2, 2',
    'blobs 0.5, 50',
    'extrude 0, 0, 1, 2',
    'revolve 0, 1, 0, 90',
    'network {path}, 1',
    'a = path\ntranslate 0, 0, 4\nloft {a, echo a}',
  ])('%j keeps the colour of each vertex', async (solidifier) => {
    const [{ colors }] = (await build(outline + solidifier)).model.meshes;
    const [reds, greens, blues] = [0, 1, 2].map((k) => [...colors].filter((_, i) => i % 3 === k));
    const range = (shares) => [Math.min(...shares), Math.max(...shares)].map((x) => +x.toFixed(1));
    expect([reds, greens, blues].map(range)).toEqual([
      [0, 0],
      [0, 1],
      [1, 1],
    ]);
  });
});

describe('what a run keeps', () => {
  test('each finished path has its role', () => {
    const { world } = walk(`move 1\nline "hem"\nmove 1\nguide "fold"\nmove 1\nforget\n${BOX}move 1`);
    expect(world.walks.map(({ role, name }) => [role, name])).toEqual([
      ['line', 'hem'],
      ['guide', 'fold'],
      ['dropped', undefined],
      ['used', undefined],
    ]);
    expect(world.pathLength).toBe(1);
  });

  test('a new part starts by adding', () => {
    const { world } = walk(`${BOX}subtract\n${BOX}part "lid"\n${BOX}`);
    expect(world.contributions.map(({ part, mode }) => `${part} ${mode}`)).toEqual([
      ' add',
      ' subtract',
      'lid add',
    ]);
  });

  test('a refused solidifier leaves its path on show', () => {
    expect(walk('move 1\nmove 1\nextrude 0, 0, 1, 1').world.pathLength).toBe(2);
  });

  test('nothing can be carved from a solid', () => expectVolume('moveto 0, 0\na = boxes\na - dowel', 8));

  test('empty solids do not pile up', () =>
    expectVolume('a = dowel\nrepeat 100 a = a + a\nmove 1\na + boxes', 8));

  test('the way to a ready shape is not a forgotten path', () => {
    expect(walk('moveto 5, 5\ncube 3').problems).toEqual([]);
  });
});

describe('a setting that comes too late', () => {
  const hints = (source) =>
    walk(source).problems.map(({ code, line, message }) => [code, line, message.split(' ')[1]]);

  test.each([
    ['yaw 9\nmoveto 0, 0\nmove 9\ndowel\n.radius = 4', 2, 'radius'],
    ['moveto 0, 0\nmove 9\n.radius = 4\ndowel', 1, 'radius'],
    ['moveto 0, 0\nmove 9\n.rgb = {0, 1, 0}\ndowel', 1, 'colour'],
    ['print 9\ncube 5\n.rgb = {0, 1, 0}', 2, 'colour'],
  ])('is pointed out in %j', (source, line, setting) => {
    expect(hints(source)).toEqual([['setting-too-late', line, setting]]);
  });

  test.each([
    'moveto 0, 0, 0',
    '.radius = 4',
    'cube 5\n.radius = 4',
    'cube 5\n.rgb = "later"',
    'moveto 0, 0\n.radius = 4\nmove 9\ndowel',
    'repeat 3\n  move 9\n  spheres\n  .radius = .radius + 1\nend',
  ])('is not seen in %j', (source) => expect(hints(source)).toEqual([]));
});

describe('reasons', () => {
  test.each([
    ['move 1\nmove 2', 'hint', 'path-not-solid'],
    ['move 20', 'hint', 'only-one-point'],
    ['dowel', 'hint', 'no-path'],
    ['home', 'hint', 'no-path'],
    [`subtract\n${BOX}`, 'hint', 'nothing-to-carve'],
    ['.rgb = {255, 0, 0}\n.rgb[1] = 128\nmove 1', 'hint', 'colour-out-of-range'],
    ['.rgb = 1\nmove 1', 'error', 'not-a-colour'],
    ['.radius = "big"\nmove 1', 'error', 'setting-not-number'],
    ['nsides = 2.5\nmove 1\nspheres', 'error', 'sides-not-whole'],
    ['look 3', 'error', 'not-a-view'],
    ['part " "', 'error', 'empty-name'],
    ['rotate 0, 0, 0, 90', 'error', 'zero-axis'],
    [`scale 1, 0, 1\n${BOX}`, 'error', 'flattened'],
    [`${through('0 0', '1 0', '1 1')}a = polygon\nmove 1\nboxes - a`, 'error', 'open-operand'],
    ['move 10.0 ^ 30', 'error', 'limit-distance'],
    ['.radius = 10.0 ^ 300\nmove 1\nboxes', 'error', 'limit-distance'],
    ['while true scale 1000', 'error', 'limit-distance'],
    ['while true push', 'error', 'limit-pushes'],
    ['while true move 1', 'error', 'limit-vertices'],
    ['move 1\na = boxes\nwhile true a = a + a', 'error', 'limit-triangles'],
    ['nsides = 1000000\nmove 1\nspheres', 'error', 'limit-triangles'],
  ])('%j', expectReason);
});
