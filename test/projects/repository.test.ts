import { expect, it } from 'vitest';
import { freeName, LONGEST_NAME, tidyName } from '../../src/projects/project.js';
import { search } from '../../src/projects/search.js';
import { contents, newDevice, project } from './device.js';

it.each([
  ['  two\n lines\t', 'two lines'],
  ['\u202eback\0wards', 'back wards'],
  ['   ', 'My project'],
  ['🧊'.repeat(500), '🧊'.repeat(LONGEST_NAME)],
])('tidies the name %j', (given, tidied) => expect(tidyName(given)).toBe(tidied));

it('numbers a name that is taken, within the limit', () => {
  const long = 'x'.repeat(LONGEST_NAME);
  expect(freeName('Boat', new Set(['Boat', 'Boat 2']))).toBe('Boat 3');
  expect(freeName(long, new Set([long]))).toBe(`${long.slice(2)} 2`);
});

it('searches names before code, whatever the case and accents', () => {
  const projects = [project('Rocket', '-- for Zoë'), project('ZOE’s boat', ''), project('Kite', '')];
  const found = (query) => search(projects, query, (each) => each).map(({ name }) => name);
  expect(found('zoe')).toEqual(['ZOE’s boat', 'Rocket']);
  expect(found('boat zoë')).toEqual(['ZOE’s boat']);
  expect(found('.*')).toEqual([]);
});

it('deletes for ever only what is in the bin, and its history with it', async () => {
  const device = newDevice();
  const { repository, projects } = device.openTab();
  const id = await projects.add(project('Boat', 'now'));
  await repository.remember(id, [{ at: 1, work: project('Boat', 'then').work }]);
  expect(await repository.deleteForever(id)).toBe(false);
  expect(await repository.versions(id)).toHaveLength(1);
  await repository.moveToBin(id);
  expect(await repository.deleteForever(id)).toBe(true);
  expect(await device.keys()).toEqual([]);
});

it('adds an archive beside namesakes, and only once', async () => {
  const tab = newDevice().openTab();
  await tab.projects.add(project('Boat', 'mine'));
  const archive = [{ project: project('Boat', 'theirs') }, { project: project('Kite', 'theirs') }];
  expect([await tab.repository.addAll(archive), await tab.repository.addAll(archive)]).toEqual([2, 0]);
  expect(await contents(tab)).toEqual(['Boat 2: theirs', 'Boat: mine', 'Kite: theirs']);
});
