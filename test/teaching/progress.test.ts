import { describe, expect, test } from 'vitest';
import { readRecord } from '../../src/projects/storage/record.js';
import { resolveWrite } from '../../src/projects/storage/resolve-write.js';
import {
  draftHistoryKind,
  draftKind,
  lessonKind,
  stepHistoryKind,
  stepWorkKind,
} from '../../src/teaching/storage/kinds.js';
import {
  handInOf,
  progressIn,
  startingWork,
  workOnRemovedSteps,
} from '../../src/teaching/storage/progress.js';
import { parseBookmark } from '../../src/ui/lessons/bookmark.js';
import { coaster, frozen, workOf } from './support.js';

const stepWork = (step, source, more = {}) => ({
  lesson: coaster.id,
  step,
  title: step,
  work: workOf(source),
  begun: 'start',
  passing: null,
  hintsShown: 0,
  ...more,
});
const progressOf = (...records) => progressIn(coaster, records);

describe('a step without a starter', () => {
  const [first, second] = coaster.steps;

  test('continues from the child’s work', () => {
    expect(startingWork(coaster, 1, progressOf(stepWork('square', 'mine'))).source).toBe('mine');
  });

  test('takes the solution before it if that step was skipped, or else its starter', () => {
    const skipped = progressOf(stepWork('square', 'start'));
    expect(startingWork(coaster, 1, skipped).source).toBe(first.solution);
    const forClass = { ...coaster, steps: [{ ...first, solution: null }, second] };
    expect(startingWork(forClass, 1, skipped).source).toBe(first.starter);
  });

  test('looks past a step that was only read', () => {
    const reading = { ...second, id: 'read', solution: null };
    const lesson = { ...coaster, steps: [first, reading, second] };
    expect(startingWork(lesson, 2, progressOf(stepWork('square', 'mine'))).source).toBe('mine');
  });
});

test('a hand-in has every started step, removed ones too, and the version that passed', () => {
  const progress = progressOf(
    stepWork('square', 'later', { passing: workOf('passed') }),
    stepWork('solid', 'start'),
    stepWork('removed', 'old'),
    stepWork('square', 'elsewhere', { lesson: 'another' }),
  );
  expect(workOnRemovedSteps(coaster, progress)).toMatchObject([{ step: 'removed' }]);
  expect(handInOf(coaster, progress, 'Ada').steps).toEqual([
    { id: 'square', work: workOf('later'), earlier: workOf('passed') },
    { id: 'removed', work: workOf('old') },
  ]);
});

describe('two versions of one step', () => {
  function meet(arriving, stored, base?) {
    const arrival = {
      id: 'a',
      value: arriving,
      changed: 0,
      writer: 'tab',
      edit: 1,
      base: base && { revision: 1, value: base },
    };
    return resolveWrite(stepWorkKind, arrival, { version: 1, revision: 2, value: stored });
  }

  test('join code from one with hints and a pass from the other', () => {
    const other = stepWork('s', 'base', { hintsShown: 2, passing: workOf('base') });
    const { value } = meet(stepWork('s', 'new'), other, stepWork('s', 'base')).envelope;
    expect(value).toMatchObject({ work: { source: 'new' }, hintsShown: 2, passing: { source: 'base' } });
  });

  test('prefer work to a step that was only opened', () => {
    expect(meet(stepWork('s', 'start'), stepWork('s', 'mine')).envelope.value.work.source).toBe('mine');
    expect(meet(stepWork('s', 'mine'), stepWork('s', 'start')).envelope.value.work.source).toBe('mine');
  });

  test('are both kept when each has code of its own', () => {
    const { writes } = meet(stepWork('s', 'ours'), stepWork('s', 'theirs'), stepWork('s', 'base'));
    expect(writes.map(([key, { value }]) => [key.split('/')[0], value.work.source])).toEqual([
      ['project', 'theirs'],
      ['step-work', 'ours'],
    ]);
  });
});

test('the frozen records read as they always have', () => {
  const { place, ...records } = JSON.parse(frozen('records.json'));
  for (const kind of [stepWorkKind, lessonKind, draftKind]) {
    expect(readRecord(kind, records[kind.name])).toEqual({ ...records[kind.name], generation: '' });
  }
  expect(parseBookmark(JSON.stringify(place))).toEqual({ lesson: 'square-coaster', step: 'solid' });
});

test('the frozen histories read as they always have', () => {
  const records = JSON.parse(frozen('histories.json'));
  for (const kind of [stepHistoryKind, draftHistoryKind]) {
    expect(readRecord(kind, records[kind.name])).toEqual(records[kind.name]);
  }
});
