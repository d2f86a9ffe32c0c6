import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { declarations, readMessages, TYPES } from '../../scripts/message-types.js';
import { Formatter } from '../../src/messages/formatter.js';
import { english, pseudoLocale } from '../../src/messages/locale.js';

const messages = readMessages();
const source = ['src', 'blocks', 'toolbox']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`))
  .filter((path) => path.endsWith('.ts'))
  .concat('vite.config.ts')
  .map((path) => readFileSync(path, 'utf8'))
  .join('\n')
  .replace(/^\s*(\/\/|\/?\*).*/gm, '');

test('the types are up to date (`npm run messages` makes them)', () => {
  const stored = readdirSync(TYPES).map((name) => [name, readFileSync(new URL(name, TYPES), 'utf8')]);
  expect(new Map(stored)).toEqual(declarations(messages));
});

test('no id is defined twice', () => {
  const ids = messages.map(({ id }) => id);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
});

// Ids that start with `builtin-` are made from the builtins' names, and the builtins' own tests match them up.
test('every message is used', () => {
  const literals = [...source.matchAll(/'([a-z][\w.-]*)'/g)].map(([, id]) => id);
  const inPage = [...readFileSync('index.html', 'utf8').matchAll(/\{ ([a-z-]+) \}/g)].map(([, id]) => id);
  const used = new Set([...literals, ...inPage, ...messages.flatMap(({ references }) => references)]);
  expect(messages.map(({ id }) => id).filter((id) => !used.has(id) && !id.startsWith('builtin-'))).toEqual(
    [],
  );
});

/** The values to try for an argument of this type. None has a letter, unless it chooses a variant. */
function samplesOf(type) {
  if (type.startsWith("'")) return type.split(' | ').map((choice) => choice.slice(1, -1));
  return { number: [0, 1, 2], 'readonly Phrase[]': [['1'], ['1', '2', '3']] }[type] ?? ['1'];
}

test.each([english, pseudoLocale])('every message can be worded in $tag, for both editors', (locale) => {
  const formatter = new Formatter(locale);
  const byId = new Map(messages.map((each) => [each.id, each]));
  const variablesOf = (id) => [...byId.get(id).references.flatMap(variablesOf), ...byId.get(id).variables];
  for (const { id } of messages) {
    const samples = variablesOf(id).map(([name, type]) => [name, samplesOf(type)]);
    for (let turn = 0; turn < Math.max(1, ...samples.map(([, values]) => values.length)); turn++) {
      const args = Object.fromEntries(samples.map(([name, values]) => [name, values[turn % values.length]]));
      for (const editor of ['blocks', 'text'])
        expect(formatter.format({ id, args }, editor), id).not.toBe('');
    }
  }
});
