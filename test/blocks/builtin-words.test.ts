import { expect, test } from 'vitest';
import { isSetting } from '../../blocks/model/signatures.js';
import { readMessages } from '../../scripts/message-types.js';
import { builtins, builtinsByName, variables, variablesByName } from '../../src/builtins/catalogue.js';
import { builtinMessage, formKey } from '../../src/builtins/words.js';
import { KEYWORDS } from '../../src/language/lexer.js';

const keywords = [...KEYWORDS, 'import'];
const entry = (id, placeables = []) => [id, ...placeables.toSorted()].join(' $');
const attribute = (key, name, placeables) => entry(builtinMessage(key, name).id, placeables);

function wordsOfForm(builtin, form) {
  const key = formKey(builtin, form);
  const named = (optional) =>
    form.parameters.filter((each) => !!each.optional === optional).map(({ name }) => name);
  return [
    attribute(key, 'label', named(false)),
    ...['help', ...named(true)].map((name) => attribute(key, name)),
  ];
}

test('builtins.ftl has exactly the messages and sockets that the catalogue calls for', () => {
  const names = [...builtinsByName.keys(), ...variablesByName.keys(), ...keywords];
  const wanted = [
    ...names.map((name) => `builtin-${name.replace('.', '')}`),
    ...builtins.flatMap((builtin) => builtin.forms.flatMap((form) => wordsOfForm(builtin, form))),
    ...variables.map(({ name }) => attribute(name, 'help')),
    ...variables.filter(({ name }) => isSetting(name)).map(({ name }) => attribute(name, 'label', ['value'])),
    ...keywords.flatMap((word) => [attribute(word, 'usage'), attribute(word, 'help')]),
  ];
  const written = readMessages()
    .filter(({ id }) => id.startsWith('builtin-'))
    .map(({ id, variables }) => entry(id, [...variables.keys()]));
  expect(written.sort()).toEqual(wanted.sort());
});
