import { describe, expect, test } from 'vitest';
import { formatMessage } from '../../src/messages/format.js';
import { readLesson } from '../../src/teaching/format/read-lesson.js';
import { writeLesson } from '../../src/teaching/format/write-lesson.js';
import { withoutSolutions } from '../../src/teaching/authoring/hand-out.js';
import { locateInFile, selfTest } from '../../src/teaching/authoring/self-test.js';
import { coaster, examiner, frozen, lessonIn, outline } from './support.js';

const text = frozen('coaster.lesson.md');

/** Each fault as the line that it points at, and its message. */
async function faultsIn(file) {
  const { lesson, lines } = readLesson(file);
  const faults = (await selfTest(lesson, examiner)).map((finding) => locateInFile(finding, lines));
  return faults.map(({ line, message }) => [file.split('\n')[line - 1].trim(), formatMessage(message)]);
}

test('a sound lesson has no faults', async () => {
  expect(await faultsIn(text)).toEqual([]);
});

test.each([
  ['extrude 0, 0, 1, 3', 'extrude 0, 0, 1, hieght', 'extrude 0, 0, 1, hieght', 'stops with an error'],
  ['uses a loop: Let', 'volume 5: Let', '- volume 5: Let a loop do the repeating.', 'no solid'],
  [
    'uses a loop: Let',
    'shape matches: Let',
    '- shape matches: Let a loop do the repeating.',
    'path matches instead',
  ],
  ['moveto 0, 0, 0\nmove 40\n', outline(4, 40), 'moveto 0, 0, 0', 'starter already passes'],
  ['shape matches anywhere', 'path is closed', '## Make it solid {#solid}', 'step before already passes'],
  ['toolbox: 1', 'toolbox: [moveto, move, yaw, repeat]', 'moveto 0, 0, 0', 'lacks: extrude'],
  [
    'toolbox: 1',
    'toolbox: [moveto, move, yaw, repeat, extrude, fly]',
    expect.stringContaining('toolbox'),
    '“fly”',
  ],
  ['move 40\nyaw 90', 'move (40', '## Walk a square {#square}', 'snippet “move (40”'],
  [
    'Do it **four**',
    '![A cat](https://a.example/cat.png)',
    '## Walk a square {#square}',
    '“A cat” is not embedded',
  ],
  [
    /toolbox: 1([^]*extrude 0, 0, 1, )3/,
    'toolbox: 2$1random 1, 9999',
    expect.stringContaining('shape matches'),
    'seed = 1',
  ],
  [/### Solution(?![^]*### Solution)[^#]*/, '', '## Make it solid {#solid}', 'no solution'],
])('%j changed to %j is found', async (before, after, line, cause) => {
  expect(await faultsIn(text.replace(before, after))).toEqual([[line, expect.stringContaining(cause)]]);
});

describe('a lesson without its solutions', () => {
  const passes = async (step, source) => (await examiner.judge({ step, program: { source } })).passed;

  test('gives nothing away', async () => {
    const file = writeLesson(await withoutSolutions(coaster, examiner));
    expect(file).not.toMatch(/repeat 4|extrude 0|360 degrees/);
    expect(await faultsIn(file)).toEqual([]);
  });

  test.each([
    ['just made', async () => writeLesson(await withoutSolutions(coaster, examiner))],
    ['frozen', () => frozen('coaster-for-class.lesson.md')],
  ])('still checks paths and shapes and shows the ghost: %s', async (_, file) => {
    const [path, solid] = lessonIn(await file()).steps;
    expect(await passes(path, outline(4, 40, -90))).toBe(true);
    expect(await passes(path, outline(4, 39))).toBe(false);
    expect(await passes(solid, 'cuboid 3, 40, 40')).toBe(true);
    expect(await passes(solid, 'cuboid 40, 40, 4')).toBe(false);
    expect((await examiner.target(solid)).meshes[0].triangles).toHaveLength(36);
  });

  test('says so if a target is damaged', async () => {
    const damaged = frozen('coaster-for-class.lesson.md').replace(/^1\.\d+\./m, '1.999999.');
    expect(await faultsIn(damaged)).toEqual([
      [expect.stringMatching(/^1\./), expect.stringContaining('damaged')],
    ]);
  });
});

describe('the course', () => {
  const texts = import.meta.glob('/lessons/*.lesson.md', { query: '?raw', import: 'default', eager: true });
  const files = Object.keys(texts);
  const read = (name) => texts[name];

  test.each(files)('%s passes its self-test, and its solutions pass the copy for a class', async (name) => {
    const lesson = lessonIn(read(name));
    expect(await faultsIn(read(name))).toEqual([]);
    expect(lessonIn(writeLesson(lesson))).toEqual(lesson);
    const { steps } = lessonIn(writeLesson(await withoutSolutions(lesson, examiner)));
    for (const [index, step] of steps.entries()) {
      if (!step.target) continue;
      const { passed } = await examiner.judge({ step, program: { source: lesson.steps[index].solution } });
      expect(passed, step.id).toBe(true);
    }
  });

  test('has at least 16 lessons, each with its own id and place', () => {
    const lessons = files.map((name) => lessonIn(read(name)));
    expect(lessons.length).toBeGreaterThanOrEqual(16);
    for (const key of ['id', 'order'])
      expect(new Set(lessons.map((lesson) => lesson[key])).size).toBe(lessons.length);
  });
});
