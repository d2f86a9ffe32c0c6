import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../src/formats/decode-text.js';
import { flatten, parseProse } from '../../src/teaching/format/prose.js';
import { readLesson, readStoredLesson } from '../../src/teaching/format/read-lesson.js';
import { writeLesson } from '../../src/teaching/format/write-lesson.js';
import { withoutSolutions } from '../../src/teaching/authoring/hand-out.js';
import { looksLikeLesson } from '../../src/teaching/recognise.js';
import { selfTest } from '../../src/teaching/authoring/self-test.js';
import { seeded } from '../support/property.js';
import { saying } from '../support/user-error.js';
import { examiner, lessonIn } from './support.js';

const sample = (name) => decodeText(readFileSync(`test/teaching/slips/${name}`));
const clean = sample('clean.lesson.md');
const twin = lessonIn(clean);
const course = readdirSync('lessons').map((name) => readFileSync(`lessons/${name}`, 'utf8'));

const PART = /^### (Starter|Hints|Solution|Checks)$/gm;
const NOTES = /^## (Teacher's notes)$/gm;
const FENCE = /^```.*\n/gm;
const escapeAll = (text) => text.replace(/[\\`*_#+\-=<>![\]]|(?<=\d)\./g, '\\$&');
const lineOf = (text, piece) => text.slice(0, text.indexOf(piece)).split('\n').length;
const shown = ({ introduction, steps }) =>
  [
    introduction,
    ...steps.flatMap(({ title, prose, starter, hints }) => [title, prose, starter, ...hints]),
  ].join('\n');

/** Ways to set a name as a heading, with `@` for the name. */
const SETTINGS = [
  ...['# @', '## @', '### @', '#### @', '###### @', '###@', '##@', '#@', '### @ ###', '   ### @', '\t@'],
  ...[
    '@',
    '@:',
    '@ :',
    '@：',
    '### @:',
    '**@**',
    '**@:**',
    '**@**:',
    '*@*',
    '_@_',
    '__@__',
    '***@***',
    '** @ **',
  ],
  ...[
    '### **@**',
    '## *@:*',
    '**### @**',
    '### `@`',
    '[@]',
    '(@)',
    '== @ ==',
    '--- @ ---',
    '@\n---',
    '@\n======',
  ],
  ...[
    '**@**\n---',
    '1. @',
    '### 2. @',
    '### 2.1 @',
    '**b) @**',
    'IV. @',
    '### Part 3: @',
    '### @ 1',
    '## 💡 @',
  ],
  ...[
    '- @',
    '* **@**',
    '• @:',
    '> **@**',
    '<h3>@</h3>',
    '<H2 id="x">@</H2>',
    '<b>@</b>',
    '<p><strong>@:</strong></p>',
  ],
  ...[
    '<details><summary>@</summary>',
    '\\#\\#\\# @',
    '\\### @',
    '\\*\\*@\\*\\*',
    '### 1\\. @',
    '### @&nbsp;',
  ],
  ...['### @ (do not print)', '### @ for step 1', '### @ {#x-1}'],
];
const CASES = [(name) => name, (name) => name.toUpperCase(), (name) => name.toLowerCase()];
const set = (setting, name) =>
  setting.replace('@', name).replace('#x', `#${name.toLowerCase().replace(' ', '-')}`);

describe('the samples', () => {
  test.each([
    'all-escaped.md',
    'bold-headings.md',
    'bold-lines-for-headings.md',
    'bold-notes-heading.md',
    'parts-one-level-up.md',
    'title-above-header.md',
  ])('%s reads like its clean twin', (name) => {
    expect(looksLikeLesson(sample(name))).toBe(true);
    expect(lessonIn(sample(name))).toEqual(twin);
  });

  test('backslashes leave a title, an id and a check’s message', () => {
    expect(lessonIn(sample('escaped-id.md'))).toMatchObject({
      title: "Zoë's key fob - part 1",
      steps: [{ id: 'square', checks: [{ message: 'Draw a square of 40.' }, { message: 'Use a loop!' }] }],
    });
  });

  test('capitals in code are named by the self-test', async () => {
    const findings = await selfTest(lessonIn(sample('capitals-in-code.txt')), examiner);
    expect(findings).toContainEqual(
      expect.objectContaining({ part: 'solution', message: saying(/capital|small letters/) }),
    );
  });
});

describe('reads like a clean lesson', () => {
  test.each(SETTINGS)('a name set as %j', (setting) => {
    for (const recase of CASES) {
      for (const names of [PART, NOTES, /^### (Solution)$/gm, /^### (Starter)$/gm, /^### (Checks)$/gm]) {
        const text = clean.replace(names, (_, name) => set(setting, recase(name)));
        expect(readLesson(text), text).toMatchObject({ lesson: twin });
      }
    }
  });

  test.each([
    ...[
      'Solutions',
      'The solution',
      'Model solution',
      'One possible solution',
      'Solution code',
      'Solution(s)',
    ].map((name) => [name, (text) => text.replace('### Solution', `**${name}**`)]),
    ...[
      'Teacher notes',
      'Teachers’ Note',
      'Notes for teachers',
      'Teaching notes',
      'For the teacher',
      'Teacher only',
    ].map((name) => [name, (text) => text.replace(NOTES, `## ${name}`)]),
    ['a note on its label’s line', (text) => text.replace(/## (Teacher's notes)\n\n/, '**$1:** ')],
    ['a note inside the step', (text) => text.replace(/## (Teacher[^#]*)(##[^]*)(### Hints)/, '$2### $1$3')],
    [
      'a note after the last step',
      (text) => text.replace(/## (Teacher[^#]*)(##[^]*)/, '$2\n**$1').replace('notes', '$&**'),
    ],
    ['a fence on its label’s line', (text) => text.replace(/### (Starter|Solution)\n\n/g, '$1: ')],
    [
      'code on its label’s line',
      (text) => text.replace(FENCE, '').replace(/### (Starter|Solution)\n\n/g, '$1: '),
    ],
    [
      'a hint and a check on their label’s line',
      (text) => text.replace(/### (Hints|Checks)\n\n- /g, '**$1:** '),
    ],
    ['escaped fences', (text) => text.replace(/```[^]*?```/g, escapeAll)],
    [
      'escaped code with no fences',
      (text) => text.replace(/```madeup\n([^]*?)```/g, (_, code) => escapeAll(code)),
    ],
    ['escaped bullets', (text) => text.replace(/^( *)- /gm, '$1\\- ')],
    [
      'indented code under bold names',
      (text) =>
        text
          .replace(/```madeup\n([^]*?)```/g, (_, code) => code.replace(/^(?=.)/gm, '    '))
          .replace(PART, '**$1**'),
    ],
    [
      'code in a typewriter font',
      (text) => text.replace(/```madeup\n([^]*?)```/g, (_, code) => code.replace(/.+/g, '`$&`')),
    ],
    [
      'a folded solution',
      (text) =>
        text.replace(/### (Solution)([^]*)###/, '<details>\n<summary>$1</summary>$2</details>\n\n###'),
    ],
    ['every heading a level up', (text) => text.replace(/^#(#+ )/gm, '$1')],
    ['every heading a level down', (text) => text.replace(/^#/gm, '##')],
    ['every heading in bold', (text) => text.replace(/^#+ (.*)/gm, '**$1**')],
    ['every heading underlined', (text) => text.replace(/^#+ (.*)/gm, '$1\n----')],
    [
      'every heading in tags',
      (text) => text.replace(/^(#+) (.*)/gm, (_, { length }, name) => `<h${length}>${name}</h${length}>`),
    ],
    ['a title and a name above the header', (text) => `Key fobs\n========\n\n*Class 5: spring*\n\n${text}`],
    ['a title above a header with no dashes', (text) => `**Key fobs**\n\n${text.replaceAll('---\n', '')}`],
    [
      'bold settings',
      (text) => text.replace(/^(madeup-lesson|title):/gm, '**$1:**').replace(/^age.*/m, '**$&**'),
    ],
    ['an escaped header', (text) => text.replace(/^---[^]*?---/, escapeAll)],
  ])('%s', (_, slip) => {
    expect(slip(clean)).not.toBe(clean);
    expect(looksLikeLesson(slip(clean))).toBe(true);
    expect(readLesson(slip(clean)), slip(clean)).toMatchObject({ lesson: twin });
  });
});

describe('a line that may hide an answer is a fault, by its number', () => {
  const inProse = (words) => [words.split('\n')[0], clean.replace('times.\n', `times.\n\n${words}\n`)];
  const forSolution = (words) => [
    words,
    clean.replace('times.\n', `times.\n\n${words}\n\n\`\`\`\nyaw 77\n\`\`\`\n`),
  ];
  test.each([
    ...[
      '**Answer**',
      '## Answers',
      'Answer:',
      '#### Answer key',
      '**Soultion**',
      'Solutoin:',
      '## Solución',
    ].map(forSolution),
    ...['## Answers to the questions', 'Teacher: the side is 77 long.'].map(inProse),
    ...[
      '**Square solution**',
      'Square solution:',
      'Solution to the square',
      'Correct code:',
      'Solution: like this',
      '#### Solution to the puzzle',
      '**Finished code**',
    ].map(forSolution),
    ...[
      'Solution: turn by 77 each time.',
      'Answer: `yaw 77`',
      '**Solution**\n\nTurn by 77 each time.',
      '> **Solution**\n> ```\n> yaw 77\n> ```',
      'Now try it. Solution: yaw 77',
      'Now try it. ### Solution\nyaw 77',
      '| Solution | Turn by 77. |',
      'Turn. (Teacher’s note: it is 77.)',
      'Note for teachers: it is 77.\n\nNow turn.',
      '<!-- it is 77 -->',
      '## Notes\n\nIt is 77.',
      '## Lesson notes\n\nIt is 77.',
      'Teacher’s notes and answers\n\nIt is 77.',
      '## Teachers notse\n\nIt is 77.',
      '## Notas del profesor\n\nEs 77.',
      '## Background notes (teacher)\n\nIt is 77.',
      '**Teacher**\n\nIt is 77.',
      '```mup\nmove 1\n\n**Solution**\n\n```madeup\nyaw 77\n```',
    ].map(inProse),
    ['- Solution: turn', clean.replace('sides.\n', 'sides.\n- Solution: turn by 77.\n')],
    ['**Solution**', clean.replace('Today', '**Solution**\n\nyaw 77\n\nToday')],
    [
      '## Timing',
      clean.replace('## Teacher', '# Teacher').replace('## Walk', '## Timing\n\nIt is 77.\n\n## Walk'),
    ],
  ])('%j', (line, text) => {
    expect(readLesson(text).faults?.[0]).toMatchObject({ line: lineOf(text, line) });
    const stored = readStoredLesson(text);
    expect(stored.steps.map(({ id }) => id)).toEqual(['square']);
    expect(shown(stored)).not.toContain('77');
  });

  test('so is more than a title above the header', () => {
    expect(readLesson(`${'Some words.\n'.repeat(9)}${clean}`).faults).toEqual([
      { line: 11, message: saying('above the header') },
    ]);
  });
});

describe('prose stays prose', () => {
  const PROSE = [
    'There is more than one solution.',
    'Solutions come in many shapes.',
    'Try this solution:\n\n```madeup\nprint 1\n```',
    '**Solution** is another word for answer.',
    'Look at the **solution** after the last **hint**.',
    'Try hard to find your own\nsolution.',
    'If you are stuck, ask for a\nhint',
    'Hint: look under Solids.',
    '**Hint:** use `repeat`.',
    '#### Hint\n\nLook under Solids.',
    'Check: is it closed?',
    '**Check**\n\nIs it closed?',
    '**Target:** a square of 40.',
    '**Starter:** stand up and walk a square.',
    'Answer: ________',
    'Answer these questions:\n\n1. How far?',
    '**Note:** turns draw nothing.',
    'Teacher: Ms Example',
    'Your teacher’s notes may help.',
    'Problem: the rod snaps.\nSolution: make it thicker.',
    '| Problem | Solution |\n| --- | --- |\n| Thin | Thicken |',
    'Words:\n\n- problem\n- solution\n- loop',
    '#### Test your solution\n\n```madeup\nprint 1\n```',
    '```madeup\n-- Solution\nsolution = 4\nsolution\n```',
    '```text\n### Solution\n```',
    'Type `Solution:` or `<!--` and see.',
    'A fence is\n\\`\\`\\`',
    'A star is \\* and a hash is \\#.',
  ];
  test.each(PROSE)('%j', async (words) => {
    const lesson = lessonIn(clean.replace('Do it **four** times.', words));
    expect(lesson).toEqual({ ...twin, steps: [{ ...twin.steps[0], prose: words }] });
    expect(lessonIn(writeLesson(await withoutSolutions(lesson, examiner))).steps[0].prose).toBe(words);
  });

  test.each(['Hint: count them.', 'Hint 2: count them.', 'Check: is it closed?', 'The solution has a loop.'])(
    'a hint that says %j',
    (hint) =>
      expect(lessonIn(clean.replace('A square has four sides.', hint)).steps[0].hints).toEqual([hint]),
  );

  test.each(['**Solution**\n\nyaw 90', '#### Answers\n\n90', '### Timing\n\nHints: few.'])(
    'notes that say %j',
    (notes) => expect(lessonIn(clean.replace('The answer is 90.', notes))).toEqual({ ...twin, notes }),
  );

  test.each([
    'Starter',
    'Check',
    'Target',
    'Hints',
    'The solution',
    'Find a solution',
    'Notes',
    'Show your teacher',
  ])('a step called %j, first or last', async (title) => {
    const step = `## ${title}\n\nGo on.\n\nAnd on.\n\n### Solution\n\nmove 1\n\n### Checks\n\n- uses move\n\n`;
    for (const text of [`${clean}\n${step}`, clean.replace('## Walk', `${step}## Walk`)]) {
      const copy = await withoutSolutions(lessonIn(text), examiner);
      expect(copy.steps.map((each) => each.title).sort()).toEqual([title, 'Walk a square'].sort());
      expect(lessonIn(writeLesson(copy))).toEqual(copy);
    }
  });

  test('code without a fence keeps its comments, variables and backslashes', () => {
    const code = '-- Solution\nto f\n  solution = 4\n  solution\nend\nanswer = f\nprint "/\\_/\\"\n';
    const text = `${clean}\n## More\n### Solution\n${code}### Checks\n- prints "/\\_/\\"`;
    expect(lessonIn(text).steps[1]).toMatchObject({
      solution: code,
      checks: [{ rule: { lines: ['/\\_/\\'] } }],
    });
  });

  const rendered = (text) =>
    flatten(parseProse(text))
      .slice(1)
      .map((node) => (node.tag ? `<${node.tag}:${node.children.join('')}>` : node))
      .join('');
  test.each(['30*30*3', '2*3 and 4*5', 'w*h*d', '(a+b)*(c+d)*2', '2**3**4', '2*-3*.5', '2*π*r', '2 * 3 * 4'])(
    '%s stays as typed',
    (sum) => expect(rendered(`It is ${sum} mm.`)).toBe(`It is ${sum} mm.`),
  );
  test.each([
    ['*so* it is', '<em:so>'],
    ['the *n*th', '<em:n>'],
    ['**30*30*3**', '<strong:30*30*3>'],
    ['*try 30*30 now*', '<em:try 30*30 now>'],
    ['un**do**ne', '<strong:do>'],
    ['**60**mm', '<strong:60>'],
    ['这是*重点*啊', '<em:重点>'],
  ])('%s keeps its emphasis', (text, part) => expect(rendered(text)).toContain(part));
});

test.each(['**Solution**\n\n```\nyaw 77\n```', '### Solution\nyaw 77', 'Go. Teacher’s note: it is 77.'])(
  '%j, typed into a box that pupils see, is pointed out and not handed out',
  async (typed) => {
    const steps = [{ ...twin.steps[0], prose: `Walk.\n\n${typed}`, hints: ['Count.', typed] }];
    const lesson = { ...twin, introduction: `Hello.\n\n${typed}`, steps };
    expect(await selfTest(lesson, examiner)).toHaveLength(3);
    expect(lessonIn(writeLesson(await withoutSolutions(lesson, examiner)))).toMatchObject({
      introduction: 'Hello.',
      steps: [{ prose: 'Walk.', hints: ['Count.'] }],
    });
    expect(lessonIn(writeLesson(lesson)).steps[0].prose).toContain('77');
  },
);

describe('every lesson of the course', () => {
  const stream = (...items) => fc.infiniteStream(fc.noBias(fc.constantFrom(...items)));
  const above = fc.constantFrom('', '# Tab 1\n\n', 'Week 3\n===\n\n');

  test.each(course.map((text) => [lessonIn(text).id, text]))(
    '%s reads the same, however each name is set',
    (_, text) => {
      const law = (settings, cases, title, escaped) => {
        const next = (name) => set(settings.next().value, cases.next().value(name));
        const slipped =
          title + text.replace(NOTES, (_, name) => next(name)).replace(PART, (_, name) => next(name));
        const saved = escaped ? escapeAll(slipped).replaceAll('\n', '  \r\n') : slipped;
        expect(looksLikeLesson(saved)).toBe(true);
        expect(readLesson(saved), saved).toMatchObject({ lesson: lessonIn(text) });
      };
      fc.assert(fc.property(stream(...SETTINGS), stream(...CASES), above, fc.boolean(), law), seeded(12));
    },
  );

  test('shows pupils no solution and no note, whatever piles up on their names', () => {
    const marked = course.map((text) =>
      text.replace(/(### Solution\n\n```madeup\n)/g, '$1print "SECRET"\n').replace(NOTES, '$&\n\nSECRET.'),
    );
    const mark = fc.constantFrom(
      ...'#*_-:>.()[]|~=! \t',
      '##',
      '**',
      '\\#',
      '1.',
      '<b>',
      '</b>',
      '✅',
      '&nbsp;',
    );
    const marks = fc.array(mark, { maxLength: 4 }).map((all) => all.join(''));
    const gap = fc.constantFrom('\n\n', '\n', '\n\n\n', '\n---\n');
    const fences = fc.constantFrom('```madeup\n', '```\n', '~~~\n', '\\`\\`\\`\n', '``\n', '');
    const tally = { read: 0, refused: 0 };
    const law = (text, at, before, after, recase, gap, fence) => {
      const places = [...text.matchAll(/### (Solution)\n\n```madeup\n|## (Teacher's notes)\n\n/g)];
      const { 0: old, 1: part, 2: notes, index } = places[at % places.length];
      const slip = before + recase(part ?? notes) + after + gap + (part ? fence : '');
      const slipped = text.slice(0, index) + slip + text.slice(index + old.length);
      const { lesson } = readLesson(slipped);
      tally[lesson ? 'read' : 'refused']++;
      if (lesson) expect(shown(lesson).includes('SECRET'), slip).toBe(false);
    };
    const lessons = fc.constantFrom(...marked);
    fc.assert(
      fc.property(lessons, fc.nat(), marks, marks, fc.constantFrom(...CASES), gap, fences, law),
      seeded(600),
    );
    expect(tally.read).toBeGreaterThan(tally.refused / 2);
  });
});
