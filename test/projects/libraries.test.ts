import { expect, it } from 'vitest';
import { gatherLibraries } from '../../src/projects/libraries.js';
import { project } from './device.js';

const importsOf = (source) => [...source.matchAll(/import (\S+)/g)].map(([, name]) => name);
const stored = (id, name, source, { libraries = {}, links = {} } = {}) => ({
  id,
  changed: 0,
  value: { ...project(name, source, { libraries }), links },
});
const gather = (source, projects, had = {}) =>
  gatherLibraries(source, { libraries: {}, links: {}, ...had }, projects, importsOf);
const following = { libraries: { gears: 'old' }, links: { gears: 'g' } };

it('takes a project by name, in any case, with what it imports in turn', () => {
  expect(
    gather('import gears', [stored('g', 'Gears', 'import teeth'), stored('t', 'teeth', 'bite')]),
  ).toEqual({
    libraries: { gears: 'import teeth', teeth: 'bite' },
    links: { gears: 'g', teeth: 't' },
  });
});

it('leaves a missing library out, and gathers a cycle once, for the language to report', () => {
  const ring = [stored('a', 'a', 'import b'), stored('b', 'b', 'import a')];
  expect(Object.keys(gather('import a import lost', ring).libraries)).toEqual(['a', 'b']);
});

it('follows the project through edits and a rename, and not a newcomer with its old name', () => {
  const projects = [stored('x', 'gears', 'impostor'), stored('g', 'cogs', 'new')];
  expect(gather('import gears', projects, following).libraries).toEqual({ gears: 'new' });
});

it('keeps the last copy of a library whose project has gone', () => {
  expect(gather('import gears', [], following)).toEqual(following);
});

it('never replaces a copy that travelled with a namesake', () => {
  const had = { libraries: { gears: 'theirs' }, links: {} };
  expect(gather('import gears', [stored('g', 'gears', 'mine')], had)).toEqual(had);
});

it('follows a namesake that is the same as the copy', () => {
  expect(gather('import gears', [stored('g', 'gears', 'old')], { ...following, links: {} })).toEqual(
    following,
  );
});

it("prefers a library's own copies to namesakes here", () => {
  const gears = stored('g', 'gears', 'import teeth', { libraries: { teeth: 'theirs' } });
  expect(gather('import gears', [gears, stored('t', 'teeth', 'mine')]).libraries.teeth).toBe('theirs');
});

it('drops an unused library only if a project still holds its code', () => {
  const had = { libraries: { gears: 'old', rare: 'the only copy' }, links: { gears: 'g' } };
  expect(gather('', [stored('g', 'gears', 'old')], had)).toEqual({
    libraries: { rare: 'the only copy' },
    links: {},
  });
});

it.each(['__proto__', 'constructor'])('treats %s as an ordinary name', (name) => {
  expect(Object.entries(gather(`import ${name}`, []).libraries)).toEqual([]);
  expect(Object.entries(gather(`import ${name}`, [stored('p', name, 'code')]).libraries)).toEqual([
    [name, 'code'],
  ]);
});
