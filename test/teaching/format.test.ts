import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../src/formats/decode-text.js';
import { flatten, parseProse } from '../../src/teaching/format/prose.js';
import { readLesson } from '../../src/teaching/format/read-lesson.js';
import { lessonLimits } from '../../src/teaching/lesson.js';
import { looksLikeLesson } from '../../src/teaching/recognise.js';
import { saying } from '../support/user-error.js';

const coaster = readFileSync('test/teaching/frozen/coaster.lesson.md', 'utf8');
const lesson = readLesson(coaster).lesson;
const HEADER = '---\nmadeup-lesson: 1\ntitle: T\n---\n';
const PIXEL = 'data:image/png;base64,iVBORw0KGgo=';

test('the frozen lesson reads as it always has', () => {
  expect(lesson).toMatchObject({
    id: 'square-coaster',
    title: 'A square coaster',
    age: '9-11',
    minutes: 20,
    toolbox: 1,
    goals: ['Repeat a move and a turn', 'Turn a path into a solid'],
    introduction: 'Today you will make a coaster that you can print.',
    notes: 'The four turns add up to 360 degrees.',
    steps: [
      {
        id: 'square',
        starter: 'moveto 0, 0, 0\nmove 40\n',
        hints: ['A square has four sides and four corners.', 'Put `move` and `yaw` inside a `repeat`.'],
        checks: [
          { rule: { kind: 'path', anywhere: true }, message: 'Draw a square with sides of 40.' },
          { rule: { kind: 'uses', what: 'loop', wanted: true } },
        ],
      },
      { id: 'solid', starter: null },
    ],
  });
});

test('the manual’s example is the frozen lesson', () => {
  expect(readFileSync('docs/lesson-format.md', 'utf8')).toContain(coaster);
});

describe('a lesson as people save it reads like a clean one', () => {
  test.each([
    ['Notepad', (text) => decodeText(Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'))],
    ['dashes joined', (text) => text.replaceAll('---', '—')],
    ['dashes turned into a border', (text) => text.replaceAll('---\n', '')],
    ['bullets and tabs', (text) => text.replace(/^ *- /gm, '\t•\t')],
    ['en dashes as bullets', (text) => text.replace(/^ *- /gm, '– ')],
    ['non-breaking spaces', (text) => text.replaceAll(' ', '\u00A0')],
    [
      'capitals',
      (text) => text.replace(/^(- )?(title|madeup|age|path|uses)/gm, (word) => word.toUpperCase()),
    ],
    ['curly quotes', (text) => text.replace("'s", '’s').replace(/title: (.*)/, 'title: “$1”')],
    ['curled fences', (text) => text.replaceAll('```', '‘’’')],
    ['blanks around', (text) => `\n\n${text.replaceAll('\n', ' \t\n')}\n\n`],
  ])('%s', (_, save) => {
    expect(looksLikeLesson(save(coaster))).toBe(true);
    expect(readLesson(save(coaster)).lesson).toEqual(lesson);
  });

  test('a title may hold what YAML would trip on', () => {
    const { lesson } = readLesson(`${HEADER.replace('T', '*Stars*: part #2')}## A`);
    expect(lesson.title).toBe('*Stars*: part #2');
  });

  test('words typed after a step’s id leave the id as it was', () => {
    expect(readLesson(`${HEADER}## Walk {#walk} again`).lesson.steps).toMatchObject([
      { id: 'walk', title: 'Walk again' },
    ]);
  });

  test('checks and comments survive autocorrect', () => {
    const parts = '### Starter\n– go\nmove 1\n### Checks\n• Prints “a: b”: Say “it”.\n• Size 2 × 1–3 × any';
    const [step] = readLesson(`${HEADER}## A\n${parts}`).lesson.steps;
    expect(step.starter).toBe('-- go\nmove 1\n');
    expect(step.checks[0]).toEqual({
      rule: { kind: 'prints', lines: ['a: b'], only: false },
      message: 'Say “it”.',
    });
    expect(step.checks[1].rule.sides[1]).toEqual({ least: 1, most: 3 });
  });
});

test.each([
  ['# Hello', 1, 'starts with'],
  ['{\\rtf1 madeup-lesson: 1', 1, 'plain text'],
  ['---\nmadeup-lesson: 2\nnew: thing\n---', 2, 'Update'],
  ['---\nmadeup-lesson: 1\n---\n## A', 2, 'title'],
  ['---\nmadeup-lesson: 1\ntitle: T\nminuts: 3\n---\n## A', 4, 'minuts'],
  ['---\nmadeup-lesson: 1\ntitle: T\nconstructor: 3\n---\n## A', 4, 'constructor'],
  ['---\nmadeup-lesson: 1\ntitle: T\nminutes: ages\n---\n## A', 4, 'number'],
  ['---\nmadeup-lesson: 1\ntitle: T\nminutes 30\n---\n## A', 4, 'colon'],
  ['---\nmadeup-lesson: 1\ntitle: T\ntoolbox: 9\n---\n## A', 4, 'toolbox'],
  [`${HEADER}Hello`, 5, 'no steps'],
  [`${HEADER}## A\n## A`, 6, 'Two steps'],
  [`${HEADER}## A {#a b}`, 5, 'letters'],
  [`${HEADER}## A\n### Soluton`, 6, 'Soluton'],
  [`${HEADER}### Solution\nmove 1\n## A`, 5, 'inside a step'],
  [`${HEADER}## A\n### Starter\n\`\`\`\nmove 1\n### Solution\n\`\`\`\nmove 2\n\`\`\``, 7, 'no end'],
  [`${HEADER}## A\n### Solution\nLike so\n\`\`\`\nmove 2\n\`\`\``, 7, 'one piece'],
  [`${HEADER}## A\n### Checks\n- watertight\n- is nice: Hm`, 8, 'is nice'],
  [`${HEADER}## A\n### Checks\n- size 3 x 4`, 7, 'size 20 x'],
  [`${HEADER}## A\n### Checks\n- volume 1,000`, 7, 'volume 900'],
  [`${HEADER}## A\n[p]: data:image/svg+xml;base64,AAAA`, 6, 'PNG'],
])('a fault has its line and cause: %j', (text, line, cause) => {
  expect(readLesson(text).faults).toEqual([{ line, message: saying(cause) }]);
});

test.each([
  ['steps', (count) => Array.from({ length: count }, (_, index) => `## S${index}\n`).join('')],
  ['hints', (count) => `## A\n### Hints\n${'- hint\n'.repeat(count)}`],
  ['checks', (count) => `## A\n### Checks\n${'- watertight\n'.repeat(count)}`],
  ['pictures', (count) => `## A\n${`[p]: ${PIXEL}\n`.repeat(count)}`],
  ['textCharacters', (count) => `## A\n${'x'.repeat(count - 1)}`],
  ['fileBytes', (count) => `## A\n[p]: ${PIXEL.slice(0, -1)}`.padEnd(count - HEADER.length, 'A')],
])('the limit on %s holds at the edge and far past it', (limit, body) => {
  expect(readLesson(HEADER + body(lessonLimits[limit])).faults).toBeUndefined();
  for (const count of [lessonLimits[limit] + 1, lessonLimits[limit] * 20]) {
    expect(readLesson(HEADER + body(count)).faults[0].message).toEqual(saying('at most'));
  }
});

describe('prose', () => {
  const nodes = (text, pictures?) => flatten(parseProse(text, pictures));

  test('markup and links come out as text', () => {
    const found = nodes('<script>alert(1)</script> [go](https://a.example) [x](javascript:alert(1))');
    expect(found.filter((node) => typeof node !== 'string')).toMatchObject([{ tag: 'p' }]);
    expect(found.slice(1).join('')).toBe(
      '<script>alert(1)</script> go (https://a.example) [x](javascript:alert(1))',
    );
  });

  test('only embedded pictures have an address', () => {
    const found = nodes(`![a](https://a.example/a.png) ![b](b.png) ![c](${PIXEL}) ![d][D]`, [
      { name: 'd', address: PIXEL },
    ]);
    const addresses = found.filter((node) => node.kind === 'picture').map((node) => node.address);
    expect(addresses).toEqual([null, null, PIXEL, PIXEL]);
  });

  test('a fence is a snippet unless it says otherwise', () => {
    expect(parseProse('```\nmove 1\n```\n```text\nhi\n```')).toMatchObject([
      { kind: 'snippet', source: 'move 1\n' },
      { tag: 'pre' },
    ]);
  });

  test('deep nesting ends', () => {
    expect(nodes(`${'*'.repeat(20_000)}a${'*'.repeat(20_000)}`)).toContain('a');
  });
});
