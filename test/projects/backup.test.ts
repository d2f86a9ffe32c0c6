import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { makeBackup, readBackup } from '../../src/projects/files/backup.js';
import { MOST_ZIP_ENTRIES } from '../../src/projects/files/limits.js';
import { restoreRecord } from '../../src/projects/files/restore.js';
import { unpack } from '../../src/projects/files/unpack.js';
import { unzip } from '../../src/projects/files/zip.js';
import { historyKind } from '../../src/projects/history.js';
import { projectKind } from '../../src/projects/project.js';
import { listDamaged } from '../../src/projects/storage/set-aside.js';
import { thumbnailKind } from '../../src/projects/thumbnail.js';
import { seeded } from '../support/property.js';
import { userError } from '../support/user-error.js';
import { contents, edit, HOSTILE_NAMES, newDevice, project } from './device.js';
import { mutated, resultOrRefusal } from './mutate.js';

const kinds = [projectKind, historyKind, thumbnailKind];
const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer());
const backUp = async (tab) => bytesOf((await makeBackup(tab.database, kinds)).zips[0]);

async function restore(tab, bytes) {
  const outcomes = [];
  for (const record of readBackup((await unzip(bytes)).entries) ?? []) {
    outcomes.push(await restoreRecord(tab.database, kinds, record));
  }
  return outcomes;
}

async function withBoat() {
  const device = newDevice();
  const tab = device.openTab();
  const boat = await tab.projects.open(await tab.projects.add(project('Boat', 'then')));
  return { device, tab, boat };
}

describe('a backup', () => {
  it('carries projects, dates, the bin, histories, and records that cannot be read', async () => {
    const { device, tab, boat } = await withBoat();
    await tab.repository.remember(boat.id, [{ at: 5, work: project('', 'long ago').work }]);
    await tab.projects.add({ ...project('Binned', 'old'), binned: 7 }, 1234);
    await device.put('project/Future/ é', { version: 2 });
    await device.put('hologram/one', { version: 1 });
    await device.put('project/bad', 'scrambled');
    await device.put('thumbnail/one', { version: 1 });
    const projects = await tab.projects.list();

    const other = newDevice();
    const wiped = other.openTab();
    await restore(wiped, await backUp(tab));
    expect(await wiped.projects.list()).toEqual(projects);
    expect(await wiped.repository.versions(boat.id)).toEqual(await tab.repository.versions(boat.id));
    expect(await listDamaged(wiped.database)).toEqual(await listDamaged(tab.database));
    expect(await other.keys()).toEqual((await device.keys()).filter((key) => key !== 'thumbnail/one'));
  });

  it.each(['full', 'blocked'])(
    'holds the unsaved work when storage is %s, and restores there too',
    async (fault) => {
      const { device, tab, boat } = await withBoat();
      device.fault = fault;
      await edit(boat, { source: 'only in memory' });
      const other = Object.assign(newDevice(), { fault }).openTab();
      await restore(other, await backUp(tab));
      expect(await contents(other)).toEqual(['Boat: only in memory']);
    },
  );

  it('holds both versions when the unsaved one is in conflict', async () => {
    const { device, tab, boat } = await withBoat();
    await edit(await device.openTab().projects.open(boat.id), { source: 'other tab' });
    device.fault = 'full';
    await edit(boat, { source: 'this tab' });
    const wiped = newDevice().openTab();
    await restore(wiped, await backUp(tab));
    expect(await contents(wiped)).toEqual(['Boat (other version): this tab', 'Boat: other tab']);
  });

  it('holds a plain copy of each program under a safe name of its own', async () => {
    const tab = newDevice().openTab();
    const names = [...HOSTILE_NAMES, 'Boat', 'boat', 'Boat [2]'];
    for (const name of names) await tab.projects.add(project(name, name));
    const files = Object.entries(unzipSync(await backUp(tab))).filter(([path]) => path.endsWith('.mup'));
    expect(files.map(([, bytes]) => Buffer.from(bytes).toString()).sort()).toEqual(names.sort());
    expect(new Set(files.map(([path]) => path.toLowerCase())).size).toBe(names.length);
    for (const [path] of files) expect(path).toMatch(/^programs\/[^./\\][^/\\<>:"]*$/);
  });

  it('is split when one zip would be too big to restore', async () => {
    const tab = newDevice().openTab();
    for (const letter of 'abcdef') await tab.projects.add(project(letter, letter.repeat(3000)));
    const wiped = newDevice().openTab();
    for (const zip of (await makeBackup(tab.database, kinds, 10_000)).zips) {
      expect((await unzip(await bytesOf(zip), 10_000)).whole).toBe(true);
      await restore(wiped, await bytesOf(zip));
    }
    expect(await contents(wiped)).toEqual(await contents(tab));
  });
});

describe('restoring', () => {
  it('overwrites nothing, and adds nothing the second time', async () => {
    const { tab, boat } = await withBoat();
    const backup = await backUp(tab);
    expect(await restore(tab, backup)).toEqual(['present']);
    await edit(boat, { source: 'now' });
    expect([await restore(tab, backup), await restore(tab, backup)]).toEqual([['both'], ['present']]);
    expect(await contents(tab)).toEqual(['Boat (other version): then', 'Boat: now']);
  });

  it('takes a project back out of the bin', async () => {
    const { tab, boat } = await withBoat();
    const backup = await backUp(tab);
    await tab.repository.moveToBin(boat.id);
    await restore(tab, backup);
    expect(await tab.repository.list()).toHaveLength(1);
  });

  it('takes a backup that was unzipped and zipped again on a Mac', async () => {
    const files = unzipSync(await backUp((await withBoat()).tab));
    const clutter = Object.fromEntries(Object.keys(files).map((path) => [path, Buffer.from('\0\x05')]));
    const wiped = newDevice().openTab();
    expect(await restore(wiped, zipSync({ 'my backup': files, __MACOSX: clutter }))).toEqual(['added']);
  });

  it('saves what it can from a zip that is cut off, and knows that it is', async () => {
    const { tab } = await withBoat();
    const backup = await backUp(tab);
    const cut = backup.subarray(0, Buffer.from(backup).indexOf('programs/') + 20);
    expect([(await unzip(backup)).whole, (await unzip(cut)).whole]).toEqual([true, false]);
    expect(await restore(newDevice().openTab(), cut)).toEqual(['added']);
  });

  it('refuses a backup from a newer version', async () => {
    const backup = zipSync({ 'madeup-blocks-backup.json': Buffer.from('{"version": 2}') });
    await expect(restore(newDevice().openTab(), backup)).rejects.toThrow(userError('newer'));
  });

  it('restores only true copies from any altered zip, and spoils nothing that is here', async () => {
    const sample = readFileSync(new URL('frozen/backup.zip', import.meta.url));
    const reference = (await withBoat()).tab;
    await restore(reference, sample);
    const allowed = await contents(reference);
    const law = async (bytes) => {
      const { tab } = await withBoat();
      await resultOrRefusal(() => restore(tab, bytes));
      expect(await contents(tab)).toContain('Boat: then');
      expect(allowed).toEqual(expect.arrayContaining([...new Set(await contents(tab))]));
    };
    await fc.assert(fc.asyncProperty(mutated(sample), law), seeded(300));
  });
});

describe('the limits on a zip', () => {
  const MOST = 1_000_000;
  const zeros = (size) => Buffer.from(zipSync({ zeros: new Uint8Array(size) }));

  it('count the bytes that come out, whatever size is claimed', async () => {
    expect((await unzip(zeros(MOST), MOST)).entries[0].bytes).toHaveLength(MOST);
    await expect(unzip(zeros(MOST + 1), MOST)).rejects.toThrow(userError('too big when unzipped'));
    const lying = zeros(MOST * 30);
    lying.writeUInt32LE(10, 22);
    await expect(unzip(lying, MOST)).rejects.toThrow(userError('too big when unzipped'));
  });

  it('count the entries', async () => {
    const many = (length) => zipSync({ ...Array.from({ length }, () => new Uint8Array(1)) }, { level: 0 });
    expect((await unzip(many(MOST_ZIP_ENTRIES))).entries).toHaveLength(MOST_ZIP_ENTRIES);
    await expect(unzip(many(MOST_ZIP_ENTRIES + 1))).rejects.toThrow(userError('too many'));
  });
});

it.each([
  [{ '3D/3dmodel.model': 'x', '[Content_Types].xml': 'x' }, 'finished 3D model'],
  [{ 'word/document.xml': 'x', '[Content_Types].xml': 'x' }, 'word processor'],
  [{ 'xl/workbook.xml': 'x', '[Content_Types].xml': 'x' }, 'not a project'],
  [{}, 'nothing in it'],
])('refuses a zip of %j kindly', async (texts, words) => {
  const entries = Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)]);
  await expect(unpack(new File([zipSync(Object.fromEntries(entries))], 'file'))).rejects.toThrow(
    userError(words),
  );
});
