import { describe, expect, test } from 'vitest';
import { categoryNames } from '../../blocks/model/words.js';
import { t } from '../../src/messages/format.js';
import { toolboxOfLesson } from '../../src/teaching/lesson-toolbox.js';
import { blocksNeeded, offeredBy, READY_SHAPES } from '../../toolbox/levels.js';
import { examiner, lessonIn, outline } from './support.js';

const texts = import.meta.glob('/lessons/*.lesson.md', { query: '?raw', import: 'default', eager: true });
const lessons = Object.values(texts).map(lessonIn);
const wordsOf = ({ steps }) => steps.flatMap(({ prose, hints }) => [prose, ...hints]).join('\n');

describe.each(lessons.filter(({ view }) => view !== 'text'))('the words of $id', (lesson) => {
  const words = wordsOf(lesson).replace(/```[^]*?```|`.*?`/g, '');

  test('send the child only to drawers that exist', () => {
    const drawers = [...words.matchAll(/[Uu]nder \**([A-Z]\w+)/g)].map(([, name]) => name);
    expect(Object.values(categoryNames).map((id) => t(id))).toEqual(expect.arrayContaining(drawers));
  });

  test('speak of bare shapes only if the drawers offer them bare, even in a copy without solutions', () => {
    const needed = lesson.steps.flatMap(({ solution }) => blocksNeeded(solution ?? ''));
    const isBare = needed.some((name) => READY_SHAPES.includes(name)) && !needed.includes('place');
    const steps = lesson.steps.map((step) => ({ ...step, solution: null }));
    for (const copy of [lesson, { ...lesson, steps }])
      expect(offeredBy(toolboxOfLesson(copy)).has('place')).toBe(
        !isBare && offeredBy(lesson.toolbox).has('place'),
      );
  });

  test('call blocks by their labels, not by their names in text', () => {
    expect(words).not.toMatch(/\b(subtract\w*|moveto|polarto|nsides)\b|\*\*add\*\*/i);
  });
});

async function unmet(place, source, sliders = {}) {
  const [lessonId, stepId] = place.split('/');
  const step = lessons.find(({ id }) => id === lessonId).steps.find(({ id }) => id === stepId);
  const { feedback } = await examiner.judge({
    step,
    program: { source: source ?? step.solution, sliders },
  });
  return step.checks.filter((_, index) => feedback[index] !== null).map(({ message }) => message);
}

const tag = (name, middle = 20, length = 70) =>
  `text "${name}", 12, 4\nmoveto ${middle}, 5, 1\ncuboid ${length}, 22, 2\n`;
const HOLE = 'moveto -8, 5, -1\ncylinder 6, 3\n';

test.each([
  ['hook/hook', 'moveto 0, 0, 0\nmove 30\nmove 30\nyaw -270\nmove 30\nyaw 90\nmove 20'],
  ['frame/frame', '.radius = 4\nmoveto 0, 0, 0\nrepeat 4\nmove 45\nyaw 90\nmove 60\nyaw 90\nend\ndowel'],
  ['coaster/extrude', `${outline(6, 45, -60)}extrude 0, 0, -1, 4`],
  ['name-tag/plate', tag('Jo')],
  ['name-tag/plate', tag('Zoë')],
  ['name-tag/hole', `${tag('Christopher', 40, 110)}subtract\n${HOLE}`],
  [
    'pencil-pot/windows',
    'cylinder 80, 35\nsubtract\nmoveto 0, 0, 3\ncylinder 80, 32\nnsides = 24\nrepeat 8\nmoveto 0, 0, 55\nyaw 45\nmove 33\nsphere 9\nend',
  ],
  ['pyramid/shrink', 'for i in 1..6\nmoveto 0, 0, -5 * i\ncuboid 10 * i, 10 * i, 5\nend'],
  ['snowflake/six', '.radius = 2\nrepeat 3\nmoveto 0, 0, 0\nforget\nmove -30\nmove 60\ndowel\nyaw 60\nend'],
])('%s takes the different answer %j', async (place, source) => {
  expect(await unmet(place, source)).toEqual([]);
});

test.each([
  ['coaster/hexagon', outline(8, 45, 60), 'End where you began.'],
  ['name-tag/plate', tag('Christopher'), 'Join every letter to the plate.'],
  ['name-tag/hole', `${tag('Ada')}${HOLE}subtract`, 'Leave nothing sticking out of the tag.'],
])('%s refuses the slip %j', async (place, source, goal) => {
  expect(await unmet(place, source)).toEqual([goal]);
});

test('a right lid passes with the slider left elsewhere', async () => {
  const goals = await unmet('box-and-lid/plug', undefined, { width: 55 });
  expect(goals).toEqual([]);
});
