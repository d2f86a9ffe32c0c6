import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readBackup } from '../../src/projects/files/backup.js';
import { readProjectFile } from '../../src/projects/files/project-file.js';
import { unzip } from '../../src/projects/files/zip.js';
import { unpackLink } from '../../src/projects/link.js';
import { thumbnailKind } from '../../src/projects/thumbnail.js';
import { newDevice } from './device.js';

// The samples are never regenerated: they stand for what is on children's devices.
const frozen = (name) => readFileSync(new URL(`frozen/${name}`, import.meta.url));

const work = {
  source: 'import "gears" as g\nsize = slider "size", 20, 5, 60\ng.tooth size -- für Zoë\n',
  layout: { version: 1 },
  view: 'split',
  seed: 42,
  sliders: { size: 35 },
  libraries: { gears: 'to tooth side = cube side\n' },
};
const clock = { name: 'Zoë’s clock', work, binned: null, links: {} };

it('reads a version 1 project file', () => {
  expect(readProjectFile(frozen('project.madeup').toString())).toEqual(clock);
});

it('reads a version 1 link', async () => {
  const { kind, text } = await unpackLink(frozen('link.txt').toString().trim());
  expect([kind, readProjectFile(text)]).toEqual(['project', clock]);
});

it('reads version 1 records', async () => {
  const device = newDevice();
  for (const [key, record] of Object.entries(JSON.parse(frozen('records.json'))))
    await device.put(key, record);
  const { projects, repository, database } = device.openTab();
  expect(await projects.list()).toEqual([
    { id: 'clock', changed: 1797724800000, value: { ...clock, links: { gears: 'cogs' } } },
  ]);
  expect(await repository.versions('clock')).toEqual([
    { at: 1797721200000, work: { ...work, source: 'cube 1\n' } },
  ]);
  expect((await database.collection(thumbnailKind).get('clock')).value.picture).toMatch(/^data:image\/webp/);
});

it('reads a version 1 journal entry', async () => {
  const device = newDevice();
  device.localStorage.setItem('madeup-blocks.unsaved.project/tab', frozen('journal.json').toString());
  expect((await device.openTab().projects.get('clock')).value).toEqual(clock);
});

it('reads a version 1 backup', async () => {
  expect(readBackup((await unzip(frozen('backup.zip'))).entries)).toMatchObject([
    { kindName: 'history', id: 'clock' },
    { kindName: 'project', id: 'clock', raw: { value: { work } } },
  ]);
});
