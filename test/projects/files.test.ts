import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../src/formats/decode-text.js';
import { limits } from '../../src/language/limits.js';
import { MOST_AT_ONCE } from '../../src/projects/files/limits.js';
import { writeProjectFile } from '../../src/projects/files/project-file.js';
import { readFiles } from '../../src/projects/files/read-files.js';
import { readProjects } from '../../src/projects/files/read-text.js';
import { seeded } from '../support/property.js';
import { saying, userError } from '../support/user-error.js';
import { contents, HOSTILE_NAMES, newDevice, project } from './device.js';
import { mutated, resultOrRefusal } from './mutate.js';

const frozen = (name) => readFileSync(new URL(`frozen/${name}`, import.meta.url));
it('refuses an empty file that is named like another language’s', async () => {
  const { errors } = await readFiles([{ name: 'a.3dm', text: '' }]);
  expect(errors).toEqual([{ name: 'a.3dm', reason: saying(/^There is nothing in it\.$/) }]);
});

const read = (given, name = 'file') => readProjects(decodeText(Buffer.from(given)), name);
const only = (given, name?) => read(given, name).projects[0].project;

describe('a project file', () => {
  it.each(HOSTILE_NAMES)('keeps everything, with %s for every name', (name) => {
    const saved = project(name, `-- ${name}`, {
      layout: { [name]: [1, 2] },
      view: 'split',
      sliders: { [name]: 2.5 },
      libraries: { [name]: name },
    });
    expect(JSON.stringify(only(writeProjectFile(name, saved.work), 'renamed.txt'))).toBe(
      JSON.stringify(saved),
    );
  });

  const file = writeProjectFile('Zoë', project('', 'move 1').work);

  it('opens after Notepad or a formatter has saved it', () => {
    const pretty = JSON.stringify(JSON.parse(file), null, 2).replaceAll('\n', '\r\n');
    for (const bytes of [
      `\ufeff${pretty}`,
      Buffer.from(`\ufeff${file}`, 'utf16le'),
      Buffer.from(file, 'latin1'),
    ]) {
      expect(only(bytes)).toEqual(project('Zoë', 'move 1'));
    }
  });

  it('opens after being pasted with a fence or a comment', () => {
    for (const pasted of [`\`\`\`json\n${file}\`\`\`\n`, `// My project\n${file}`]) {
      expect(only(pasted)).toEqual(project('Zoë', 'move 1'));
    }
  });

  it('says that it is cut off, wherever the cut is', () => {
    for (let length = 2; length < file.length - 1; length++) {
      expect(() => read(file.slice(0, length))).toThrow(userError('missing'));
    }
  });

  it('names a newer version, and the place of any damage', () => {
    expect(() => read(file.replace('"version":1', '"version":2'))).toThrow(userError('newer'));
    expect(() => read(file.replace('"move 1"', '1'))).toThrow(userError('“work.source”'));
  });

  it('keeps the code when the layout is too deep to store, and refuses one that is far deeper', () => {
    const nested = (depth) =>
      file.replace('"layout":null', `"layout":{"a":${'['.repeat(depth)}${']'.repeat(depth)}}`);
    expect(only(nested(600)).work.layout).not.toBeNull();
    expect(only(nested(1000))).toEqual(project('Zoë', 'move 1'));
    expect(() => read(nested(1_000_000))).toThrow(userError('has been changed'));
  });

  it('does not count brackets in the code as nesting', () => {
    const { work } = project('', `\\"${'{'.repeat(5000)}`);
    expect(only(writeProjectFile('Braces', work)).work).toEqual(work);
  });
});

describe('plain text', () => {
  it.each([
    ['star.mup', 'star'],
    ['star.mup.txt', 'star'],
    ['class 3/Ada v1.2.mup', 'Ada v1.2'],
    ['Mr.Smith.mup', 'Mr.Smith'],
    ['star', 'star'],
    ['star.json', 'star'],
  ])('opens %s as %s', (fileName, name) => {
    expect(only('move 1\r\n', fileName)).toMatchObject({ name, work: { source: 'move 1\n' } });
  });

  it.each(['repeat repeat (', '{"a", "b"}', '{1, 2}', 'move\0 1', 'v -1\nv -2'])(
    'opens %j as a program',
    (source) => {
      expect(only(source, 'broken.mup').work.source).toBe(source);
    },
  );

  it('is taken up to the limit', () => {
    expect(only('x'.repeat(limits.sourceLength)).work.source).toHaveLength(limits.sourceLength);
    expect(() => read('x'.repeat(limits.sourceLength + 1))).toThrow(
      userError('The most for this kind of file is 2 MB'),
    );
  });
});

describe("the original Madeup's archive", () => {
  const { projects, warnings } = read(frozen('original-archive.json'));

  it('gives each record its name, date and code', () => {
    expect(projects[0]).toMatchObject({
      changed: Date.UTC(2017, 2, 14, 9, 30),
      project: {
        name: 'ring',
        work: { view: 'text', source: expect.stringMatching(/^-- Zoë’s ring\nrepeat 8\n/) },
      },
    });
  });

  it('keeps Blockly XML whole as comments, and says so', () => {
    expect(projects[1].project.work.source).toMatch(
      /^(-- .*\n)+-- <xml>\n-- <block type="move"\/>\n-- <\/xml>$/,
    );
    expect(warnings).toEqual([saying('kept them as comments in “old blocks”')]);
  });

  it('opens a single record', () => {
    expect(only('{"name": "one", "mode": "text", "source": "move 1"}').name).toBe('one');
  });

  it('opens an archive whose projects are called source and __proto__, and names a bad entry', () => {
    const found = read('{"source": {"source": "a"}, "__proto__": {"source": "b"}, "bad": {"source": 3}}');
    expect(found.projects.map(({ project }) => project.name)).toEqual(['source', '__proto__']);
    expect(found.warnings).toEqual([saying(/^I found no program in “bad”\.$/)]);
  });

  it('is taken up to the limit', () => {
    const archive = (length) => JSON.stringify({ ...Array.from({ length }, () => ({ source: '' })) });
    expect(read(archive(MOST_AT_ONCE)).projects).toHaveLength(MOST_AT_ONCE);
    expect(() => read(archive(MOST_AT_ONCE * 50))).toThrow(userError('too many'));
    expect(() => read(`<xml>${'\n'.repeat(limits.sourceLength)}`)).toThrow(userError('too big'));
  });
});

it.each([
  [' \n', 'empty.mup', 'nothing in it'],
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'picture.mup', 'not a project'],
  ['%PDF-1.7', 'sheet', 'not a project'],
  ['<!doctype html>', 'page', 'not a project'],
  ['{"dependencies": {}}', 'package.json', 'not a project'],
  ['name,age\nAda,10', 'class.csv', 'not a project'],
  ['solid star\n facet normal 0 0 1', 'star', 'finished 3D model'],
  ['# star\nv 0 0 0\nv 1.5 0 -2\n', 'star', 'finished 3D model'],
  ['{“format”: “madeup-blocks-project”}', 'star', 'word processor'],
])('refuses %j kindly', (text, name, words) => {
  expect(() => read(text, name)).toThrow(userError(words));
});

it.each(['project.madeup', 'original-archive.json'])('stores or refuses any altered %s', async (name) => {
  const law = async (bytes) => {
    const found = await resultOrRefusal(() => read(bytes));
    if (!found) return;
    const device = newDevice();
    await device.openTab().repository.addAll(found.projects);
    expect(await contents(device.openTab())).toHaveLength(found.projects.length);
  };
  await fc.assert(fc.asyncProperty(mutated(frozen(name)), law), seeded(400));
});

describe('files opened together', () => {
  const sample = (name) => ({ name, text: readFileSync(`test/formats/programs/${name}`, 'utf8') });
  const namesIn = ({ projects }) => projects.map(({ project }) => project.name);

  it('are translated, and a library is part of the program that imports it', async () => {
    const found = await readFiles(['washers.s3d', 'stack.s3d', 'skirt.pattern', 'steps.3dm'].map(sample));
    expect([namesIn(found), found.errors]).toEqual([['stack', 'skirt', 'steps'], []]);
  });

  it('are refused one by one, with the line of the fault', async () => {
    const found = await readFiles([sample('stack.s3d'), { name: 'star.mup', text: 'move 1' }]);
    expect(namesIn(found)).toEqual(['star']);
    expect(found.errors).toEqual([{ name: 'stack.s3d', reason: saying(/^Line \d+: .*washers/) }]);
  });
});
