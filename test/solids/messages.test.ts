import { describe, expect, test } from 'vitest';
import { readMessages } from '../../scripts/message-types.js';
import { buildProgram, exportBuilt } from '../../src/engine/index.js';
import { execute } from '../../src/engine/run.js';
import { formatMessage } from '../../src/messages/format.js';
import { through } from './build.js';

const LINE = through('0 0', '10 0');
const SQUARE = through('0 0', '10 0', '10 10', '0 10');
const BENT = through('0 0 0', '10 0 0', '10 10 5', '0 10 0');

/** A program, then what its first diagnostic says in Text, and part of what it says in Blocks. */
const CASES = [
  [
    `nsides = 2\n${LINE}dowel`,
    'dowel needs nsides to be 3 or more, but it is 2. Try nsides = 12.',
    '“dowel” needs “number of sides” to be 3 or more, but it is 2. Try setting it to 12.',
  ],
  [
    'nsides = -1000\ncone 5, 5',
    'cone needs nsides to be 3 or more, but it is -1000. Try nsides = 12.',
    '“cone” needs “number of sides”',
  ],
  [
    'nsides = 2.5\nsphere 5',
    'nsides must be a whole number, but it is the number 2.5. Try nsides = 12.',
    '“number of sides” must be',
  ],
  [
    'subtract\ncube 5',
    'There is nothing here to carve this out of yet. Make a solid first, and then subtract.',
    'and then “start carving”.',
  ],
  [
    'box',
    'box has no path to work with. Use move or moveto before it.',
    '“boxes” has no path to work with. Use “move” or “move to”',
  ],
  [
    '.innerRadius = "a"\nmove 1',
    '.innerRadius must be a number, but it is the text "a". Try .innerRadius = 2.',
    '“inner radius” must be',
  ],
  [
    `.radius = 1 // 3\n.innerRadius = 1234.5678\n${LINE}tube`,
    'This tube has no wall, because .innerRadius is 1234.57 and .radius is only 0.333333. Make .innerRadius the smaller one.',
    'Make “inner radius” the smaller one.',
  ],
  [
    `${LINE}dowel 0`,
    'dowel needs maxBend to be more than 0, but it is 0. Try a bigger number.',
    'needs “max bend” to be',
  ],
  [
    `${LINE}fracture 0.3 - 0.1 - 0.2, path`,
    'fracture needs length to be more than 0, but it is 0. Try a bigger number.',
    '“split into steps” needs its length',
  ],
  [
    `.halflife = -2\n${LINE}blobs 1, 1`,
    'blobs needs .halflife to be more than 0, but it is -2. Try a bigger number.',
    'needs “blob size” to be',
  ],
  [
    'loft {1, 2}',
    'loft needs an array of paths, but it found the number 1 in there. Save each one with a = path.',
    'needs a list of paths',
  ],
  [
    'trimesh {{0, 0, 0}}, {{0, 1, 2}}',
    'A face uses point 1, but trimesh has 1 point. Remember that the first one is number 0.',
    '“mesh of points” has 1 point.',
  ],
  [
    `${SQUARE}surface 100, 20`,
    'A 100 by 20 surface needs 2000 points, but the path has 4. Check how many times your loops go round.',
    '“surface” needs 2000',
  ],
  [
    `${BENT}dilate path, 1`,
    'dilate needs a flat path, and this one is not. Draw it with yaw and no pitch.',
    '“grow” needs a flat path',
  ],
  [
    'moveto 2000000000, 0, 0',
    'This goes more than 1,000,000,000 mm from the middle. Try smaller numbers.',
    '1,000,000,000 mm',
  ],
  ['cone 5, 2, -1.5', 'The top of a cone cannot be below 0, but it is -1.5. Try 1.5.', 'The top of a “cone”'],
  [
    'text " ", 10, 2',
    'This text makes nothing, because it has no letters. Try text "Ada", 10, 2.',
    'Try giving it your name.',
  ],
  [
    'text "a🧊", 10, 2',
    'My font has no shape for "🧊", so I cannot make this text. Try leaving it out.',
    'no shape for "🧊"',
  ],
  [
    'text "q\u0301", 10, 2',
    'My font has no shape for the hidden mark U+0301, so I cannot make this text. Try leaving it out.',
    'U+0301',
  ],
  ['part " "', 'part needs a name with something in it. Try part "lid".', '“start part” needs a name'],
  [
    'cube 5\n.rgb = {0, 0, 1}',
    'The colour is set too late to change this. It only counts for what comes after it, so set it first.',
    'The colour is set too late',
  ],
];

test.each(CASES)('%j is explained in each editor’s own words', async (source, inText, inBlocks) => {
  const [{ message }] = (await execute({ source })).problems;
  expect(formatMessage(message, 'text')).toBe(inText);
  expect(formatMessage(message, 'blocks')).toContain(inBlocks);
});

test('the library says in words that a scale makes a model too big to export', async () => {
  const built = await buildProgram({ source: 'cube 5' });
  await expect(exportBuilt(built, { format: 'stl', scale: 1e20 })).rejects.toThrow('This solid is too big');
});

describe('no message shows a child in Blocks what only Text has', () => {
  const TYPED =
    /nsides|moveto|subtract|trimesh|maxBend|array|\.(?:radius|innerRadius|rgb|halflife)|[={}]|\/\//;
  const messages = readMessages();
  const byId = new Map(messages.map((each) => [each.id, each]));
  const variablesOf = (id) => [...byId.get(id).references.flatMap(variablesOf), ...byId.get(id).variables];
  const samplesOf = (name, type) => {
    if (type.startsWith("'")) return type.split(' | ').map((choice) => choice.slice(1, -1));
    return type === 'number'
      ? [1, 2]
      : [{ name: 'moveto', setting: '.radius', sample: 'a = 2' }[name] ?? '1'];
  };

  test.each(messages.filter(({ file }) => file === 'solids.ftl').map(({ id }) => id))('%s', (id) => {
    const samples = variablesOf(id).map(([name, type]) => [name, samplesOf(name, type)]);
    for (let turn = 0; turn < Math.max(1, ...samples.map(([, values]) => values.length)); turn++) {
      const args = Object.fromEntries(samples.map(([name, values]) => [name, values[turn % values.length]]));
      expect(formatMessage({ id, args }, 'blocks')).not.toMatch(TYPED);
    }
  });
});
