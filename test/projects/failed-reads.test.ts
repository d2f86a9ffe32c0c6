import { expect, it } from 'vitest';
import { makeBackup, missingFromBackup, readBackup } from '../../src/projects/files/backup.js';
import { restoreRecord } from '../../src/projects/files/restore.js';
import { unzip } from '../../src/projects/files/zip.js';
import { ReadFailure } from '../../src/projects/storage/read-result.js';
import { storedKinds } from '../../src/teaching/storage/kinds.js';
import { contents, edit, newDevice, project } from './device.js';

async function withProjects() {
  const device = newDevice();
  const tab = device.openTab();
  const [boat, kite] = await Promise.all(
    ['Boat', 'Kite'].map((name) => tab.projects.add(project(name, name))),
  );
  return { device, tab, boat, kite };
}

async function backUp(tab) {
  const backup = await makeBackup(tab.database, storedKinds);
  const { entries } = await unzip(new Uint8Array(await backup.zips[0].arrayBuffer()));
  return { ...backup, entries, keys: readBackup(entries).map(({ kindName, id }) => `${kindName}/${id}`) };
}

it('a failed read is told from an absent record', async () => {
  const { device, tab, boat } = await withProjects();
  expect(await tab.projects.find('none')).toEqual({ items: [], complete: true });
  device.fault = 'unreadable';
  expect(await tab.projects.find(boat)).toEqual({ items: [], complete: false });
  expect(await tab.projects.scan()).toEqual({ items: [], complete: false });
  await expect(tab.projects.open(boat)).rejects.toThrow(ReadFailure);
});

it('a failure lasts until the disk is read again, and what was opened meanwhile catches up', async () => {
  const { device, tab, boat } = await withProjects();
  let told = 0;
  tab.database.readable.subscribe(() => told++);
  device.fault = 'unreadable';
  const record = await tab.projects.open(boat, project('Stand-in', ''));
  await tab.projects.add(project('Written meanwhile', ''));
  await tab.database.flush();
  expect([tab.database.state.failure, told]).toEqual(['blocked', 0]);
  device.fault = null;
  await tab.database.flush();
  expect([tab.database.state.failure, told, record.value.name]).toEqual([null, 1, 'Boat']);
});

it('one value that the browser cannot read hides no other, and a backup names it', async () => {
  const { device, tab, boat, kite } = await withProjects();
  device.rotten.add(`project/${kite}`);
  expect(await contents(tab)).toEqual(['Boat: Boat']);
  expect(await backUp(tab)).toMatchObject({ complete: false, missing: ['Kite'], keys: [`project/${boat}`] });
});

it('a backup of an unreadable disk holds what is open, and says in the file what it lacks', async () => {
  const { device, tab, boat } = await withProjects();
  expect(missingFromBackup((await backUp(tab)).entries)).toBeUndefined();
  await tab.projects.open(boat);
  device.fault = 'blocked';
  const { entries, keys } = await backUp(tab);
  expect([keys, missingFromBackup(entries)]).toEqual([[`project/${boat}`], ['Kite']]);
});

it('makes no empty backup of an unreadable disk', async () => {
  const { device } = await withProjects();
  device.fault = 'blocked';
  expect(await makeBackup(device.openTab().database, storedKinds)).toMatchObject({
    zips: [],
    complete: false,
  });
});

it('a backup holds the edit that another tab could not store', async () => {
  const { device, tab, boat } = await withProjects();
  const record = await device.openTab().projects.open(boat);
  device.fault = 'full';
  await edit(record, { source: 'from the other tab' });
  const { entries } = await backUp(tab);
  expect(
    readBackup(entries).find(({ id, kindName }) => id === boat && kindName === 'project').raw,
  ).toMatchObject({
    value: { work: { source: 'from the other tab' } },
  });
});

it('pictures are left out of a backup, and passed over in one that has them', async () => {
  const { device, tab } = await withProjects();
  const raw = { version: 1, value: { of: 'cube 1', address: 'data:image/png;base64,' } };
  for (const key of ['lesson-picture/star', 'set-aside/restored/lesson-picture/star'])
    await device.put(key, raw);
  expect((await backUp(tab)).keys.filter((key) => key.includes('picture'))).toEqual([]);
  const other = newDevice();
  const record = { kindName: 'lesson-picture', id: 'star', raw };
  expect(await restoreRecord(other.openTab().database, storedKinds, record)).toBe('skipped');
  expect(await other.keys()).toEqual([]);
});
