import { expect, test } from 'vitest';
import { checkPrint } from '../../src/engine/index.js';
import { findRemedies } from '../../src/engine/printing.js';
import { buildProgram } from '../../src/engine/run.js';
import { BEDS } from '../../src/geometry/printing/beds.js';
import { PRINTERS } from '../../src/geometry/printing/printers.js';
import { specimens } from './specimens.js';

const setup = { transform: {}, printer: PRINTERS.classic, bed: BEDS.medium };
const sourceOf = (name) => specimens.find(([each]) => each === name)[2];

test.each([
  ['a table with legs 50 apart', ['turn', 'supports']],
  ['a pencil standing up', ['turn']],
  ['a cone on its tip', ['turn', 'cut']],
  ['a small ball', ['cut', 'supports']],
  ['a bookmark of 0.3', ['enlarge']],
  ['a grain', ['enlarge']],
  ['a slab larger than the bed', ['shrink']],
  ['a wide sealed room', []],
  ['two cubes apart', []],
  ['a small die', []],
])('%s is helped by %j, and each of those works', async (name, wanted) => {
  const source = sourceOf(name);
  const remedies = await findRemedies({ model: (await buildProgram({ source })).model, setup });
  expect(remedies.map(({ kind }) => kind)).toEqual(wanted);
  for (const { kind, transform, amount } of remedies.filter(({ kind }) => kind !== 'supports')) {
    const after = await checkPrint(
      { source: kind === 'cut' ? `${source}\ncutbase ${amount}` : source },
      transform,
    );
    expect(after.findings, kind).toEqual([]);
  }
});

test.each([
  ['place sphere 15', 2, 3],
  ['place sphere 25', 3, 5],
  ['roll 2\nplace cuboid 60, 40, 12', 2, 3],
])('%j is cut deeply enough to stand well, at the first try', async (source, least, most) => {
  const remedies = await findRemedies({ model: (await buildProgram({ source })).model, setup });
  const { amount } = remedies.find(({ kind }) => kind === 'cut');
  expect(amount).toSatisfy((depth) => depth >= least && depth <= most);
  expect((await checkPrint({ source: `${source}\ncutbase ${amount}` })).findings).toEqual([]);
});

test('a ball in a sealed box is not freed by cutting the floor away', async () => {
  const { model } = await buildProgram({ source: 'cube 40\nsubtract\ncube 30\nadd\nsphere 11' });
  expect((await findRemedies({ model, setup })).map(({ kind }) => kind)).not.toContain('cut');
});

test.each([27, 28])('the floor of a bowl that is hollowed to %d is not cut through', async (inside) => {
  const { model } = await buildProgram({
    source: `sphere 30\nsubtract\nsphere ${inside}\nplace cuboid 70, 70, 40`,
  });
  const cut = (await findRemedies({ model, setup })).find(({ kind }) => kind === 'cut');
  expect(cut?.amount ?? 0).toBeLessThanOrEqual(30 - inside - 0.6);
});
