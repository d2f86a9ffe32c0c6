import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { asProject } from '../../src/projects/project.js';
import { listDamaged, rawAsText } from '../../src/projects/storage/set-aside.js';
import { newWork } from '../../src/projects/work.js';
import { seeded } from '../support/property.js';
import { contents, edit, HOSTILE_NAMES, newDevice, project } from './device.js';

async function twoTabs() {
  const device = newDevice();
  const [left, right] = [device.openTab(), device.openTab()];
  const id = await left.projects.add(project('Boat', 'start'));
  return { device, left, right, id, a: await left.projects.open(id), b: await right.projects.open(id) };
}

describe('saving', () => {
  it('gives back any work exactly, whatever its names', async () => {
    const name = fc.oneof(fc.constantFrom(...HOSTILE_NAMES), fc.string());
    const named = (item) => fc.array(fc.tuple(name, item)).map(Object.fromEntries);
    const work = fc.record({
      source: fc.string({ unit: 'binary' }),
      layout: fc.option(named(fc.jsonValue())),
      sliders: named(fc.double({ noNaN: true, noDefaultInfinity: true })),
      libraries: named(fc.string()),
    });
    const law = async (given) => {
      const device = newDevice();
      const saved = project('Any', given.source, given);
      const id = await device.openTab().projects.add(saved);
      expect(JSON.stringify((await device.openTab().projects.get(id)).value)).toBe(JSON.stringify(saved));
    };
    await fc.assert(fc.asyncProperty(work, law), seeded(40));
  });

  it('is unsaved from the edit until the write is confirmed', async () => {
    const { device, left, a, id } = await twoTabs();
    const saving = edit(a, { source: 'new' });
    expect(left.database.state).toEqual({ unsaved: true, failure: null });
    await saving;
    expect(left.database.state).toEqual({ unsaved: false, failure: null });
    expect((await device.raw(`project/${id}`)).value.work.source).toBe('new');
  });

  it('stores a burst of edits in one write', async () => {
    const { device, a, id } = await twoTabs();
    await Promise.all([1, 2, 3, 4].map((number) => edit(a, { source: `edit ${number}` })));
    expect(await device.raw(`project/${id}`)).toMatchObject({
      revision: 2,
      value: { work: { source: 'edit 4' } },
    });
  });

  it('stores nothing for a starting value that is never saved', async () => {
    const device = newDevice();
    const tab = device.openTab();
    await tab.projects.open('unused', project('Unused', ''));
    await tab.database.flush();
    expect(await device.keys()).toEqual([]);
  });

  it('loses no update when two tabs make them at once', async () => {
    const { left, right, a, b, id } = await twoTabs();
    [a, b].forEach((record) => record.close());
    const addStar = (tab) => tab.projects.update(id, (stored) => ({ ...stored, name: `${stored.name}*` }));
    await Promise.all([left, right, left, right].map(addStar));
    expect(await contents(left)).toEqual(['Boat****: start']);
  });
});

describe('two tabs', () => {
  it('lets an idle tab follow, and then edit without a conflict', async () => {
    const { device, left, a, b } = await twoTabs();
    await edit(a, { source: 'from the left' });
    await device.deliver();
    expect(b.value.work.source).toBe('from the left');
    await edit(b, { source: 'from the right' });
    expect(await contents(left)).toEqual(['Boat: from the right']);
  });

  it('keeps both sides of a true conflict, and the later tab carries on in its copy', async () => {
    const { left, a, b, id } = await twoTabs();
    const changes = [];
    b.changes.subscribe((change) => changes.push(change));
    await Promise.all([edit(a, { source: 'left' }), edit(b, { source: 'right' })]);
    await edit(b, { source: 'right again' });
    expect([changes, a.id, b.id === id]).toEqual([['forked'], id, false]);
    expect(await contents(left)).toEqual(['Boat (other version): right again', 'Boat: left']);
  });

  it('keeps both when each has moved or parked blocks', async () => {
    const { left, a, b } = await twoTabs();
    await Promise.all([edit(a, { layout: { parked: 'left' } }), edit(b, { layout: { parked: 'right' } })]);
    const parked = (await left.projects.list()).map(({ value }) => value.work.layout.parked);
    expect(parked.sort()).toEqual(['left', 'right']);
  });

  it('joins new code with a rename and a slider from the other tab', async () => {
    const { left, right, a, b, id } = await twoTabs();
    await edit(a, { source: 'left' });
    await right.repository.rename(id, 'Ship');
    await edit(b, { sliders: { width: 3 } });
    expect(await contents(left)).toEqual(['Ship: left']);
    expect(b.value.work).toMatchObject({ source: 'left', sliders: { width: 3 } });
  });

  it('brings back a project that the other tab binned or deleted', async () => {
    const { left, b, id } = await twoTabs();
    await left.repository.moveToBin(id);
    await edit(b, { source: 'still wanted' });
    expect(await left.repository.list()).toHaveLength(1);
    await left.repository.projects.refresh(id);
    await left.repository.moveToBin(id);
    expect(await left.repository.deleteForever(id)).toBe(true);
    await edit(b, { source: 'really wanted' });
    expect(await contents(left)).toEqual(['Boat: really wanted']);
  });

  it('does not mistake a new record for the deleted one that had its id', async () => {
    const { left, a, b, id } = await twoTabs();
    a.close();
    await left.projects.remove(id);
    await left.projects.update(id, () => project('New', 'newcomer'));
    await edit(b, { source: 'old tab' });
    expect(await contents(left)).toEqual(['Boat (other version): old tab', 'New: newcomer']);
  });

  it('rescues the loser of a kind that must keep its id', async () => {
    const rescue = (source) => [asProject('Rescued', newWork({ source }))];
    const kind = { name: 'step', version: 1, schema: v.string(), rescue };
    const { left, right } = await twoTabs();
    const [a, b] = await Promise.all(
      [left, right].map((tab) => tab.database.collection(kind).open('one', '')),
    );
    await Promise.all([a.save('left'), b.save('right')]);
    expect((await right.database.collection(kind).get('one')).value).toBe('right');
    expect(await contents(left)).toContain('Rescued: left');
  });

  it('never loses a line that was typed, in any order of edits, faults, messages and reloads', async () => {
    const action = fc.constantFrom(
      'type',
      'type',
      'slide',
      'tick',
      'wait',
      'deliver',
      'reload',
      'full',
      'mend',
    );
    const law = async (steps) => {
      const { device, left, right, a, b } = await twoTabs();
      const [tabs, records, typed] = [[left, right], [a, b], []];
      for (const [number, [what, who]] of steps.entries()) {
        const record = records[who];
        if (what === 'type') typed.push(`<${number}>`);
        if (what === 'type') edit(record, { source: `${record.value.work.source}<${number}>` });
        if (what === 'slide') edit(record, { sliders: { size: number } });
        if (what === 'tick') await new Promise(setImmediate);
        if (what === 'wait') await record.flush();
        if (what === 'deliver') await device.deliver();
        if (what === 'full' || what === 'mend') device.fault = what === 'full' ? what : null;
        if (what !== 'reload') continue;
        tabs[who].close();
        tabs[who] = device.openTab();
        records[who] = await tabs[who].projects.open(record.id);
      }
      device.fault = null;
      await Promise.all(tabs.map(({ database }) => database.flush()));
      const everything = (await contents(device.openTab())).join();
      expect(typed.filter((line) => !everything.includes(line))).toEqual([]);
    };
    const steps = fc.array(fc.tuple(action, fc.nat(1)), { maxLength: 30, size: 'max' });
    await fc.assert(fc.asyncProperty(steps, law), seeded(200));
  });
});

describe('a page that closes in mid-write', () => {
  it('leaves the edit for the next visit to store', async () => {
    const { device, left, a } = await twoTabs();
    edit(a, { source: 'last words' });
    left.close();
    expect(await contents(device.openTab())).toEqual(['Boat: last words']);
    expect(device.localStorage.length).toBe(0);
  });

  it('leaves what that edit typed over as well', async () => {
    const { device, left, a, id } = await twoTabs();
    edit(a, { source: '' });
    left.close();
    expect(await device.openTab().repository.versions(id)).toMatchObject([{ work: { source: 'start' } }]);
  });

  it('makes no copy when the page was only hidden and another tab stored its edit', async () => {
    const { device, left, a } = await twoTabs();
    device.fault = 'full';
    await edit(a, { source: 'one' });
    device.fault = null;
    await device.openTab().projects.list();
    await edit(a, { source: 'two' });
    expect(await contents(left)).toEqual(['Boat: two']);
  });
});

describe.each(['full', 'blocked'])('storage that is %s', (fault) => {
  it('keeps working in memory, says why, and catches up when it can', async () => {
    const { device, left, a } = await twoTabs();
    device.fault = fault;
    await edit(a, { source: 'held' });
    const id = await left.projects.add(project('Kite', 'also held'));
    await left.repository.rename(id, 'Plane');
    expect(await left.database.flush()).toBe(false);
    expect(left.database.state).toEqual({ unsaved: true, failure: fault });
    expect(await contents(left)).toEqual(['Boat: held', 'Plane: also held']);

    device.fault = null;
    expect(await left.database.flush()).toBe(true);
    expect(device.localStorage.length).toBe(0);
    expect(await contents(device.openTab())).toEqual(['Boat: held', 'Plane: also held']);
  });

  it('carries unsaved work across reloads', async () => {
    const { device, a, id } = await twoTabs();
    device.fault = fault;
    await edit(a, { source: 'first visit' });
    await edit(await device.openTab().projects.open(id), { source: 'second visit' });
    expect(await contents(device.openTab())).toEqual(['Boat: second visit']);
    device.fault = null;
    expect(await contents(device.openTab())).toEqual(['Boat: second visit']);
  });
});

describe('records that cannot be read', () => {
  const loop = { version: 1 };
  loop.value = loop;

  it.each([['text'], [null], [{}], [{ version: 1, value: { name: 'Lost', work: { source: 7 } } }], [loop]])(
    'sets %o aside as it was, and lists the rest',
    async (raw) => {
      const { device, left } = await twoTabs();
      await device.put('project/bad', raw);
      expect(await contents(left)).toEqual(['Boat: start']);
      expect(await listDamaged(left.database)).toMatchObject([{ formerKey: 'project/bad' }]);
      expect((await listDamaged(left.database))[0].raw).toEqual(raw);
      expect(await device.raw('project/bad')).toBeUndefined();
      expect(() => JSON.parse(rawAsText(raw))).not.toThrow();
    },
  );

  it('keeps the code of a record whose other fields are damaged', async () => {
    const { device, left } = await twoTabs();
    const work = { source: 'move 1', layout: loop, view: 3, seed: NaN, sliders: { width: 'wide' } };
    await device.put('project/worn', { version: 1, value: { name: 5, work } });
    expect((await left.projects.get('worn')).value).toEqual(project('My project', 'move 1', { seed: 0 }));
  });

  it('neither lists, changes nor deletes a record from a newer version', async () => {
    const { device, left, a, id } = await twoTabs();
    const future = { version: 2, revision: 9, hologram: true };
    await device.put(`project/${id}`, future);
    await edit(a, { source: 'mine' });
    await left.repository.rename(id, 'Renamed');
    expect(await left.projects.remove(id)).toBe(false);
    expect(await contents(left)).toEqual(['Boat (other version): mine']);
    expect([...left.projects.newer]).toEqual([id]);
    expect(await device.raw(`project/${id}`)).toEqual(future);
  });

  it('lists whatever is on the disk without throwing', async () => {
    const raw = fc.oneof(
      fc.anything({ withBigInt: true, withMap: true }),
      fc.record({ version: fc.nat(2), value: fc.anything() }),
    );
    const law = async (given) => {
      const device = newDevice();
      await device.put('project/odd', given);
      expect(await contents(device.openTab())).toEqual([]);
      expect(await device.keys()).toHaveLength(given === undefined ? 0 : 1);
    };
    await fc.assert(fc.asyncProperty(raw, law), seeded());
  });
});
