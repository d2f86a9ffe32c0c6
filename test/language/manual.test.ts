import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { builtins, variables } from '../../src/builtins/catalogue.js';
import { check } from '../../src/interpreter/compile.js';
import { parse } from '../../src/interpreter/parse.js';
import { builtinMessage, formKey } from '../../src/builtins/words.js';
import { runProgram } from '../../src/engine/index.js';
import { formatMessage } from '../../src/messages/format.js';
import { expectAsCommented } from './expectations.js';

const manual = readFileSync('docs/language.md', 'utf8');
const forms = builtins.flatMap((builtin) =>
  builtin.forms.map((form) => ({ ...builtin, ...form, key: formKey(builtin, form) })),
);
const helpFor = (key) => formatMessage(builtinMessage(key, 'help'));

const HEADINGS = {
  move: 'Moving',
  solids: 'Solidifiers',
  shapes: 'Ready shapes',
  transform: 'Transforms',
  paths: 'Paths',
  model: 'The model',
  maths: 'Maths',
  lists: 'Arrays and vectors',
  output: 'Output',
  variables: 'Input',
};

const code = (text) => `\`${text}\``;
const table = (...rows) =>
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map((row) => `| ${row.join(' | ')} |\n`).join('');
const alsoCalled = ({ aliases = [] }) => (aliases.length > 0 ? ` (or ${aliases.map(code).join(', ')})` : '');

function rowOf(form) {
  const parameters = form.parameters.map(({ name, optional, default: value }) =>
    optional ? `[${name}${value ? `:${value}` : ''}]` : name,
  );
  const kinds = form.parameters.map(({ kind }) => kind).join(', ');
  return [
    code(`${form.name} ${parameters.join(', ')}`.trim()) + alsoCalled(form),
    kinds,
    form.gives,
    helpFor(form.key),
  ];
}

function referenceTables() {
  const sections = Object.entries(HEADINGS).map(([category, heading]) => {
    const rows = forms.filter((form) => form.category === category).map(rowOf);
    return `### ${heading}\n\n${table(['Call', 'Takes', 'Gives', 'What it does'], ...rows)}`;
  });
  const rows = variables.map((variable) => [
    code(variable.name) + alsoCalled(variable),
    code(variable.initial),
    helpFor(variable.name),
  ]);
  return [...sections, `### Variables\n\n${table(['Name', 'Starts as', 'What it is'], ...rows)}`].join('\n');
}

describe('the manual', () => {
  it('ends with the tables of today’s catalogue', async () => {
    const [prose] = manual.split(/(?<=^<!-- Generated.*-->\n)/m);
    await expect(`${prose}\n${referenceTables()}`).toMatchFileSnapshot('../../docs/language.md');
  });

  const examples = [...manual.matchAll(/^```madeup\n([^]*?)^```/gm)].map(([, source]) => source);
  const libraries = { gears: examples.find((source) => source.startsWith('-- gears')) };
  it.each(examples)('has a true example: %j', (source) => expectAsCommented(source, { libraries }));
});

describe('the catalogue', () => {
  it.each([...forms, ...variables].map((entry) => [entry.name, entry]))(
    'has a working example of %s',
    async (_, entry) => {
      const names = [entry.name, ...(entry.aliases ?? [])];
      expect(parse(entry.example).tokens.some(({ text }) => names.includes(text))).toBe(true);
      const { problems } = await runProgram({ source: entry.example });
      expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    },
  );

  it.each(forms.map((form) => [form.name, form]))('suggests every argument of %s', (_, form) => {
    const call = `${form.name} ${form.parameters.map(({ suggested }) => `(${suggested})`).join(', ')}`;
    // A suggestion may name a variable from the example, as the paths for `loft` must.
    expect(check(`${form.example}\n${call}`).filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});
