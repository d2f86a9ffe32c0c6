import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMessage } from '../../src/messages/format.js';
import { UserError } from '../../src/messages/user-error.js';
import { flatten, parseProse } from '../../src/teaching/format/prose.js';
import { readLesson } from '../../src/teaching/format/read-lesson.js';
import { writeLesson } from '../../src/teaching/format/write-lesson.js';
import { readHandIn } from '../../src/teaching/marking/hand-in.js';
import { markPaper } from '../../src/teaching/marking/marking.js';
import { selfTest } from '../../src/teaching/authoring/self-test.js';
import { seeded } from '../support/property.js';
import { coaster, examiner, frozen, lessonIn } from './support.js';

const WORDS = [
  'star',
  'Zoë',
  '星',
  '__proto__',
  'a: b',
  '#1',
  '"q"',
  "it's",
  '“c”',
  '[x]',
  '{y}',
  '<b>',
  '=1+1',
  '\\',
  '*',
  '&a',
  '|',
  '>',
  '%',
  'null',
  '007',
];
const SYNTAX = [
  '\n',
  '\n\n',
  '```',
  '~~~',
  "'''",
  '## ',
  '### Solution',
  '### Checks',
  '---',
  '- ',
  '• ',
  '  ',
  '\t',
  '{#id}',
  '[p]: data:x',
  '![a](//b)',
  ':',
  '(',
  ')',
  ';',
  '\0',
  '\ud800',
];

const list = (item, minLength = 0, maxLength = 3) => fc.array(item, { minLength, maxLength });
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const words = list(fc.constantFrom(...WORDS), 1, 4).map((all) => all.join(' '));
const prose = list(
  fc.oneof(words, fc.constantFrom('```madeup\n## 1\n\n  move 1\n```', '- a\n  - b', '#### Own')),
  0,
).map((all) => ['So.', ...all].join('\n\n'));
const code = list(fc.constantFrom('move 1', '  yaw -2', '-- “a” – b', '```', "'''", '### Hints', '---')).map(
  (all) => all.map((line) => `${line}\n`).join(''),
);
const number = fc.nat(99_999).map((count) => count / 100);
const amount = fc.tuple(fc.option(number), fc.option(number)).map(([least, more]) => ({
  least,
  most: more === null ? null : Math.round(((least ?? 0) + more) * 100) / 100,
}));
const rule = fc.oneof(
  ...Object.entries({
    closed: {},
    watertight: {},
    visits: {
      points: list(fc.tuple(number, fc.integer({ min: -9, max: 9 }), number), 1),
      inOrder: fc.boolean(),
    },
    path: { anywhere: fc.boolean() },
    shape: { anywhere: fc.boolean(), percent: fc.option(fc.nat(99)) },
    size: { sides: fc.tuple(amount, amount, amount) },
    volume: { amount },
    pieces: { amount },
    prints: {
      lines: list(
        words.map((line) => line.replace(/[“”]/g, '"')),
        1,
      ),
      only: fc.boolean(),
    },
    uses: { what: fc.constantFrom('loop', 'a', '.radius', 'größe'), wanted: fc.boolean() },
    blocks: { most: fc.nat(999) },
    function: {
      name: fc.constantFrom('f', 'function', 'größe'),
      cases: list(
        record({
          given: fc.constantFrom('', '1, -2.5', '{1, 2}', '"a;b: )"'),
          gives: fc.constantFrom('4', '"x: y"', '{true}'),
        }),
        1,
      ),
    },
  }).map(([kind, fields]) => record({ kind: fc.constant(kind), ...fields })),
);

function lessons(line, text) {
  const optional = fc.oneof(fc.constant(''), line);
  const step = record({
    title: line.map((title) => `A ${title}`),
    prose: text,
    starter: fc.option(code),
    hints: list(text),
    solution: fc.option(code),
    target: fc.option(fc.constant(`1.2.${'A+/'.repeat(70)}`)),
    checks: list(record({ rule, message: optional })),
  });
  return record({
    id: fc.constantFrom('a', '星-1', '__proto__'),
    title: line.filter((title) => /\w/.test(title)),
    summary: optional,
    unit: optional,
    age: optional,
    order: fc.option(number),
    minutes: fc.option(fc.nat(999)),
    goals: list(line),
    toolbox: fc.constantFrom(1, 2, 3, ['move'], ['.radius', '+', '-', '==']),
    view: fc.constantFrom('blocks', 'text', 'split'),
    introduction: text,
    notes: text,
    steps: list(step, 1).map((steps) => steps.map((each, index) => ({ id: `s${index}`, ...each }))),
    pictures: list(fc.constant({ name: 'A picture', address: 'data:image/png;base64,AAAA' })),
  });
}

test('reading what was written gives the lesson back', () => {
  fc.assert(
    fc.property(lessons(words, prose), (lesson) => {
      expect(lessonIn(writeLesson(lesson))).toEqual(lesson);
    }),
    seeded(150),
  );
});

test('whatever is typed into the editor’s text boxes, the steps, programs and checks survive', () => {
  const typed = list(fc.constantFrom(...WORDS, ...SYNTAX), 0, 8).map((all) => all.join(''));
  const skeleton = ({ steps }) =>
    steps.map(({ id, starter, solution, checks }) => [
      id,
      starter,
      solution,
      checks.map((check) => check.rule),
    ]);
  fc.assert(
    fc.property(lessons(typed, typed), (lesson) => {
      expect(skeleton(lessonIn(writeLesson(lesson)))).toEqual(skeleton(lesson));
    }),
    seeded(150),
  );
});

/** The text with pieces cut out, put in or repeated, and perhaps cut off. */
function mutations(text) {
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(12),
    fc.constantFrom('', ...WORDS, ...SYNTAX, '9e99', '-1'),
    fc.constantFrom(1, 1, 1, 3000),
  );
  return fc
    .tuple(list(edit, 0, 4), fc.option(fc.nat(text.length), { freq: 2 }))
    .map(([edits, end]) =>
      edits
        .reduce(
          (now, [at, cut, piece, times]) => now.slice(0, at) + piece.repeat(times) + now.slice(at + cut),
          text,
        )
        .slice(0, end ?? Infinity),
    );
}

test.each(['coaster.lesson.md', 'coaster-for-class.lesson.md'])(
  'a damaged %s gives a lesson or located faults',
  async (name) => {
    await fc.assert(
      fc.asyncProperty(mutations(frozen(name)), async (text) => {
        const { lesson, faults } = readLesson(text);
        for (const { line, message } of faults ?? []) {
          expect(
            line >= 1 && line <= text.split('\n').length && formatMessage(message).length < 300,
            `${line}: ${formatMessage(message)}`,
          ).toBe(true);
        }
        expect(faults).not.toEqual([]);
        if (faults) return;
        const pictures = lesson.steps
          .flatMap((step) => flatten(parseProse(step.prose)))
          .filter((node) => node.address);
        expect(pictures).toEqual([]);
        expect(await selfTest(lesson, examiner)).toBeInstanceOf(Array);
      }),
      seeded(200),
    );
  },
);

test('a damaged hand-in gives marks or a reason', async () => {
  await fc.assert(
    fc.asyncProperty(mutations(frozen('ada.hand-in.json')), async (text) => {
      const read = async () => readHandIn(Buffer.from(text));
      await read().catch((error) => expect(error).toBeInstanceOf(UserError));
      const { row } = await markPaper(coaster, { file: 'f', read }, examiner);
      expect(row.cells).toHaveLength(row.problem ? 0 : 2);
    }),
    seeded(200),
  );
});

test.each([' ', '#', '[', '`', '"', '(', '- ', '{#', '–', '![', '*a', '~', '\n'])(
  'a long run of %j is read without a hang, wherever it is',
  (piece) => {
    for (const place of [
      'madeup-lesson',
      'A square coaster',
      '{#square}',
      'Do it',
      'A square has',
      'uses a loop',
      'move 40\n```',
    ]) {
      const { lesson, faults } = readLesson(
        frozen('coaster.lesson.md').replace(place, piece.repeat(100_000) + place),
      );
      expect(faults ?? parseProse(lesson.steps[0].prose)).not.toEqual([]);
    }
  },
);
