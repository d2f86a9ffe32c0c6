import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { JobFailure } from '../../src/workers/client.js';
import { marksAsCsv, marksForSpreadsheet, modelsAsZip } from '../../src/teaching/marking/class-files.js';
import { Examiner } from '../../src/teaching/judging/examiner.js';
import { MOST_HAND_IN_BYTES, readHandIn, writeHandIn } from '../../src/teaching/marking/hand-in.js';
import { markPaper } from '../../src/teaching/marking/marking.js';
import { looksLikeHandIn } from '../../src/teaching/recognise.js';
import { saying, userError } from '../support/user-error.js';
import { coaster, examiner, frozen, outline, workOf } from './support.js';

const square = outline(4, 40);
const slab = 'cuboid 40, 40, 3';

function handIn(name, sources, extra = {}) {
  const steps = Object.entries(sources).map(([id, source]) => ({ id, work: workOf(source), ...extra }));
  return writeHandIn({ name, lesson: { id: coaster.id, title: coaster.title }, steps });
}

async function mark(text, by = examiner) {
  const paper = { file: 'a.json', read: async () => readHandIn(Buffer.from(text)) };
  return (await markPaper(coaster, paper, by)).row;
}

const marksOf = (row) => row.cells.map((cell) => cell.mark);

test('the frozen hand-in is read and marked as it always has been', async () => {
  const row = await mark(frozen('ada.hand-in.json'));
  expect(row).toMatchObject({ name: 'Zoë Ada', passed: 2, problem: null, printable: { seed: 7 } });
  expect(row.cells[0].remarks).toEqual([saying('earlier version')]);
});

test('work is checked again, whatever the file claims', async () => {
  const claims = { passed: true, mark: 'passed', checks: [], earlier: workOf('move 1') };
  const row = await mark(handIn('Bo', { square: outline(3, 40), solid: 'mvoe' }, claims));
  expect(marksOf(row)).toEqual(['failed', 'error']);
  expect(row.cells[0].remarks[0]).toEqual(saying(/^Draw a square with sides of 40\. .*missing/));
});

test('a hand-in is known with its keys in any order, and a program that quotes one is not', () => {
  const text = frozen('ada.hand-in.json');
  expect(
    looksLikeHandIn(JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(text)).reverse()))),
  ).toBe(true);
  expect(looksLikeHandIn(JSON.stringify({ source: text }))).toBe(false);
});

test('steps are matched by id', async () => {
  expect(marksOf(await mark(handIn('Cy', { gone: square, solid: slab })))).toEqual(['absent', 'passed']);
});

test('a hand-in that says it is incomplete is not taken for steps never started', async () => {
  const steps = [{ id: 'solid', work: workOf(slab) }];
  const row = await mark(writeHandIn({ name: 'Cy', lesson: coaster, steps, incomplete: true }));
  expect([row.incomplete, marksOf(row)]).toEqual([true, ['missing', 'passed']]);
  expect(marksAsCsv(coaster, [row])).toMatch(
    /"May be missing","Passed",1,2,"a.json",".*steps may be missing/,
  );
});

test.each(['crashed', 'overdue'])('a worker that has %s spoils one cell', async (reason) => {
  const failing = new Examiner({
    call: async (_, attempt) =>
      attempt.program.source === slab ? Promise.reject(new JobFailure(reason)) : examiner.judge(attempt),
  });
  expect(marksOf(await mark(handIn('Di', { square, solid: slab }), failing))).toEqual(['passed', 'error']);
});

test.each([
  ['', 'not a hand-in'],
  ['{"format": "other"}', 'not a hand-in'],
  [handIn('E', { square }).slice(0, 90), 'cut off'],
  [handIn('E', { square }).replace('"version": 1', '"version": 2'), 'newer'],
  [handIn('E', { square }).replace('"source"', '"sauce"'), 'damaged at “steps.0.work.source”'],
  [handIn('E', { square }).replace(coaster.id, 'vase'), 'another lesson'],
])('a bad file is a row that says why (%#)', async (text, cause) => {
  expect(await mark(text)).toMatchObject({ problem: saying(cause), cells: [] });
});

test('the limit on a hand-in’s size holds at the edge', () => {
  const padded = (size) => Buffer.from(handIn('F', {}).padEnd(size));
  expect(readHandIn(padded(MOST_HAND_IN_BYTES)).name).toBe('F');
  expect(() => readHandIn(padded(MOST_HAND_IN_BYTES + 1))).toThrow(userError('at most 20 MB'));
});

describe('the CSV', () => {
  const lineFor = async (name) =>
    marksAsCsv(coaster, [await mark(handIn(name, { square }))]).split('\r\n')[1];

  test('has a column for each step', async () => {
    expect(marksAsCsv(coaster, [await mark(handIn('Zoë "Z", Jr', { square })), await mark('')])).toBe(
      '\uFEFF"Name","Step 1: Walk a square","Step 2: Make it solid","Steps passed","Out of","File","Problem"\r\n' +
        '"Zoë ""Z"", Jr","Passed","Not started",1,2,"a.json",""\r\n' +
        '"a.json","","","",2,"a.json","This is not a hand-in. The pupil can make one with the “Hand in” button."\r\n',
    );
  });

  test.each(['=1+1', '+A1', '-2', '@SUM(A1)', '＝1', '007', '1/2', '1e5', 'TRUE'])(
    'keeps %s as text',
    async (name) => {
      expect((await lineFor(name)).split(',')[0]).toBe(`"'${name}"`);
    },
  );

  test('for spreadsheets is UTF-16 with tabs, which Excel splits in every region', async () => {
    const bytes = Buffer.from(marksForSpreadsheet(coaster, [await mark(handIn('Даша; 王, 𠮷', { square }))]));
    expect([...bytes.subarray(0, 2)]).toEqual([0xff, 0xfe]);
    expect(bytes.toString('utf16le').split('\r\n')[1]).toBe(
      '"Даша; 王, 𠮷"\t"Passed"\t"Not started"\t1\t2\t"a.json"\t""',
    );
  });

  test('keeps a formula after a semicolon as text', async () => {
    expect(await lineFor('a;=1+1')).toContain(`"a;'=1+1"`);
  });
});

test('the zip has each pupil’s furthest solid under a safe name of its own', async () => {
  const pupils = [
    handIn('Ada', { square: 'sphere 2', solid: slab }),
    handIn('ada', { square: slab, solid: 'mvoe' }),
    handIn('../../x', { solid: slab }),
    handIn('__proto__', { solid: slab }),
    handIn('Only a path', { square }),
    handIn('Only a path', { solid: slab }),
  ];
  const { zip, without } = await modelsAsZip(await Promise.all(pupils.map((text) => mark(text))), examiner);
  const files = unzipSync(new Uint8Array(await zip.arrayBuffer()));
  expect(Object.keys(files)).toEqual([
    'Ada.stl',
    'ada (2).stl',
    'x.stl',
    '__proto__.stl',
    'Only a path (2).stl',
  ]);
  expect(Object.values(files).map(({ length }) => length)).toEqual(Array(5).fill(84 + 12 * 50));
  expect(without).toEqual(['Only a path']);
});
