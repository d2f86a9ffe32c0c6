import { expect, test } from 'vitest';
import { readVersions } from '../../src/projects/storage/history.js';
import { stepHistoryKind, stepWorkId, stepWorkKind } from '../../src/teaching/storage/kinds.js';
import { keepUnlessKept, startAfresh } from '../../src/teaching/storage/start-afresh.js';
import { contents, edit, newDevice } from '../projects/device.js';
import { workOf } from './support.js';

async function deviceWith(...steps) {
  const device = newDevice();
  const tab = device.openTab();
  const stepWorks = tab.database.collection(stepWorkKind);
  for (const given of steps) {
    const blank = { lesson: 'hook', work: workOf('start'), begun: 'start', passing: null, hintsShown: 0 };
    const record = { ...blank, title: given.step, ...given };
    await stepWorks.update(stepWorkId(record.lesson, record.step), () => record);
  }
  const left = async () => (await stepWorks.list()).map(({ value }) => value.work.source);
  return { device, tab, stepWorks, left };
}

test('work, a version that passed and loose blocks become projects, and other lessons stay', async () => {
  const { tab, left } = await deviceWith(
    { step: 'changed', work: workOf('later'), passing: workOf('passed') },
    { step: 'done', work: workOf('right'), passing: workOf('right') },
    { step: 'loose', work: { ...workOf('start'), layout: { parked: [{ source: '7' }] } } },
    { step: 'read', hintsShown: 2 },
    { step: 'done', lesson: 'star', work: workOf('elsewhere') },
  );
  expect(await startAfresh(tab.database, 'hook', 'Ada')).toBe(4);
  expect(await contents(tab)).toEqual([
    'Ada – changed (when it passed): passed',
    'Ada – changed: later',
    'Ada – done: right',
    'Ada – loose: start',
  ]);
  expect(await left()).toEqual(['elsewhere']);
});

test('on a full device the work stays in the lesson', async () => {
  const { device, tab, left } = await deviceWith({ step: 'one', work: workOf('mine') });
  device.fault = 'full';
  expect(await startAfresh(tab.database, 'hook', '')).toBeNull();
  expect(await left()).toEqual(['mine']);
});

test('a step that changes while it is being put away stays in the lesson', async () => {
  const { tab, stepWorks, left } = await deviceWith({ step: 'one', work: workOf('mine') });
  tab.projects.changes.subscribe(() =>
    stepWorks.update('hook.one', (old) => ({ ...old, work: workOf('newer') })),
  );
  expect(await startAfresh(tab.database, 'hook', '')).toBeNull();
  expect(await left()).toEqual(['newer']);
});

test('a lesson that cannot be read is not reported as cleared', async () => {
  const { device, tab } = await deviceWith({ step: 'one', work: workOf('mine') });
  device.fault = 'unreadable';
  expect(await startAfresh(tab.database, 'hook', '')).toBeNull();
});

test('a step’s history goes with its work, even if the step was started again', async () => {
  const { tab, stepWorks } = await deviceWith({ step: 'one', work: workOf('the first attempt') });
  const record = await stepWorks.open('hook.one');
  await edit(record, { source: 'a second way of doing it' });
  await edit(record, { source: 'start' });
  record.close();
  expect(await startAfresh(tab.database, 'hook', 'Ada')).toBe(1);
  const [{ id, value }] = await tab.projects.list();
  expect(value.work.source).toBe('a second way of doing it');
  expect((await tab.repository.versions(id)).map(({ work }) => work.source)).toContain('the first attempt');
  expect((await readVersions(tab.database, stepHistoryKind, 'hook.one')).items).toEqual([]);
});

test.each([0, 1, 2])('an older tab does not overwrite a next pupil who has made %i edits', async (edits) => {
  const { device, tab, stepWorks, left } = await deviceWith({
    step: 'one',
    work: workOf('Ada'),
    passing: workOf('Ada'),
  });
  const older = await device.openTab().database.collection(stepWorkKind).open('hook.one');
  const changes = [];
  older.changes.subscribe((change) => changes.push(change));
  await startAfresh(tab.database, 'hook', '');
  const next = await stepWorks.open('hook.one', { ...older.value, work: workOf('start'), passing: null });
  for (let count = 0; count < edits; count++) await edit(next, { source: `Bo ${count}` });
  await edit(older, { source: 'Ada again' });
  expect(await left()).toEqual(edits === 0 ? [] : [`Bo ${edits - 1}`]);
  expect(next.value.passing).toBeNull();
  expect(await contents(tab)).toContain('one (other version): Ada again');
  expect(changes).toEqual(['deleted']);
});

test('an idle tab hears of a fresh start, and keeps its work only if no project has it', async () => {
  const { device, tab } = await deviceWith({ step: 'one', work: workOf('Ada') });
  const idle = device.openTab();
  const record = await idle.database.collection(stepWorkKind).open('hook.one');
  await startAfresh(tab.database, 'hook', '');
  await device.deliver();
  expect(record.exists).toBe(false);
  await keepUnlessKept(idle.database, record.value);
  await keepUnlessKept(idle.database, { ...record.value, work: workOf('only here') });
  expect(await contents(tab)).toEqual(['one: Ada', 'one: only here']);
});
