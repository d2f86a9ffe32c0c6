import { expect, test } from 'vitest';
import { buildProgram } from '../../src/engine/run.js';
import { checkPrint, THINNEST_PRINTABLE } from '../../src/geometry/model/print-check.js';
import { BEDS } from '../../src/geometry/printing/beds.js';

const LINE = 'moveto 0, 0, 0\nmove 20\nyaw 90\nmove 20';

async function findingsOf(source) {
  const { model } = await buildProgram({ source });
  return checkPrint(model, {}, BEDS.medium);
}

// Each program is `t` thick at its thinnest.
test.each([
  `.radius = t / 2\n${LINE}\ndowel`,
  `.radius = 3\n${LINE}\n.radius = t / 2\nmove 20\nmove 20\ndowel`,
  `.radius = 3\n.innerRadius = 3 - t\n${LINE}\ntube`,
  `${LINE}\na = path\nnetwork {a}, t / 2`,
  'cube t',
  'cuboid t, 20, 20',
  'cuboid 20, t, 20',
  'cuboid 20, 20, t',
  'cylinder t, 10',
  'cylinder 20, t / 2',
  'cone 20, t / 2',
  'sphere t / 2',
  'scale 1, 1, t / 10\ncube 10',
  'cube 10\ncylinder 20, t / 2',
])('%j is called thin just under the limit, and not just over it', async (program) => {
  const thinAt = async (t) =>
    (await findingsOf(`t = ${t}\n${program}`)).filter(({ kind }) => kind === 'thin');
  const [under, over] = [THINNEST_PRINTABLE - 0.05, THINNEST_PRINTABLE + 0.05];
  expect(await thinAt(under)).toMatchObject([{ thickness: expect.closeTo(under, 4), fine: false }]);
  expect(await thinAt(over)).toEqual([]);
});

test('a sheet beside a solid leaves the model open', async () => {
  expect(await findingsOf(`cube 10\n${LINE}\npolygon`)).toContainEqual({ kind: 'open', fine: false });
});
