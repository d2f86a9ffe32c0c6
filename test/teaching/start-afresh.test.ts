import { expect, test } from 'vitest';
import { stepWorkId, stepWorkKind } from '../../src/teaching/kinds.js';
import { startAfresh } from '../../src/teaching/start-afresh.js';
import { contents, newDevice } from '../projects/device.js';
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
  tab.projects.changes.add(() => stepWorks.update('hook.one', (old) => ({ ...old, work: workOf('newer') })));
  expect(await startAfresh(tab.database, 'hook', '')).toBeNull();
  expect(await left()).toEqual(['newer']);
});
