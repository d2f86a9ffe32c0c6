import { expect, test } from 'vitest';
import { build, faultIn, near, sample } from './importing.js';

const drawn = ({ scene }, role) =>
  scene.paths
    .filter((path) => path.role === role)
    .map(({ name, positions: p }) => [name, p[0], p[1], p[3], p[4]]);
const lines = (rows) => rows.map(([name, ...ends]) => [name, ...near(ends)]);

test('a pattern is drawn in millimetres, clockwise, with its ease', async () => {
  const skirt = await build('pattern', sample('skirt.pattern'));
  expect(drawn(skirt, 'line')).toEqual(
    lines([
      ['centre_back', 0, 0, 0, -600],
      ['waist', 0, 0, 270, 0],
      ['', 0, 0, 0, -200],
      ['', 0, -200, 140, -200],
      ['dart', 140, -200, 140, -100],
      ['', 140, -100, 0, -600],
    ]),
  );
  expect(drawn(skirt, 'guide')).toEqual(
    lines([
      ['hem', 0, -600, 290, -600],
      ['', 270, 0, 270, -620],
      ['hip_line', 0, -200, 290, -200],
    ]),
  );
  expect(skirt.source).toContain('+ 4 -- round the widest part');
});

test('measurements are sliders that start at 50 and take fractions', async () => {
  const skirt = await build('pattern', sample('skirt.pattern'), { sliders: { HIP: 90.5 } });
  expect(skirt.sliders).toMatchObject([
    { name: 'HIP', start: 50, integer: false },
    { name: 'Skirt_Length', value: 50 },
  ]);
  expect(drawn(skirt, 'line')[1]).toEqual(['waist', ...near([0, 0, 472.5, 0])]);
});

test('a measurement may take a name that Madeup or the translation uses', async () => {
  const pattern = await build('pattern', 'end\npoints\nreach:1\n0->1:(end+points-reach)/7<0|SD');
  expect(drawn(pattern, 'line')).toEqual(lines([['', 0, 0, 70, 0]]));
});

test.each([
  ['A\n1->2:A<0', /^2:1 There is no point 1/],
  ['A\u001b', /^1:2 There is an invisible character/],
  ['0->1', /^1:4 Point 1 is new/],
  ['0->1:1<0\n0->1:2<0', /^2:5 Point 1 already exists/],
  ['0->1:WRIST<0', /^1:6 “WRIST” is not a measurement/],
  ['\n0->1:5', /^2:6 This length needs a direction/],
  ['0->1:5<0|SX', /^1:10 I expected “SA” or “SD”/],
  ['A\nA', /^2:1 “A” is defined twice/],
  ['0->1:5<0 7', /^1:10 I expected the end of the line/],
])('%j is reported at its place', async (text, fault) =>
  expect(await faultIn('pattern', text)).toMatch(fault),
);
