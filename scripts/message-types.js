import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parse, Visitor } from '@fluent/syntax';

const ENGLISH = new URL('../locales/en/', import.meta.url);
export const TYPES = new URL('../locales/types/', import.meta.url);

const LABEL_FILES = ['builtins.ftl', 'blocks.ftl'];
const IS_LABEL = /^(builtin|block|operator|swatch|turn)-(?!.*\.(help|usage|search|words)$)/;

const PLURAL_FORMS = new Set(['zero', 'one', 'two', 'few', 'many', 'other']);
const ARGUMENT_TYPES = {
  NUMBER: 'number',
  DATETIME: 'number',
  QUOTE: 'Phrase',
  CODE: 'string',
  BUILTIN: 'string',
  LIST: 'readonly Phrase[]',
};

/** Finds a pattern's variables, each with the type that its use implies, and the messages that it includes. */
class Uses extends Visitor {
  variables = new Map();
  references = [];

  /** The formatter supplies `$editor`. A bare use yields to any that says more. */
  add({ type, id }, argumentType) {
    if (type !== 'VariableReference' || id.name === 'editor') return;
    if (argumentType || !this.variables.has(id.name)) this.variables.set(id.name, argumentType ?? 'Phrase');
  }

  visitVariableReference(node) {
    this.add(node);
  }

  visitMessageReference({ id, attribute }) {
    this.references.push(attribute ? `${id.name}.${attribute.name}` : id.name);
  }

  visitFunctionReference(node) {
    const type = ARGUMENT_TYPES[node.id.name];
    if (!type) throw new Error(`There is no function ${node.id.name}.`);
    this.add(node.arguments.positional[0], type);
    this.genericVisit(node);
  }

  visitSelectExpression(node) {
    const names = node.variants.flatMap(({ key }) => key.name ?? []);
    const isPlural = names.every((name) => PLURAL_FORMS.has(name));
    this.add(node.selector, isPlural ? 'number' : names.map((name) => `'${name}'`).join(' | '));
    this.genericVisit(node);
  }
}

function usesIn(pattern) {
  const uses = new Uses();
  uses.visit(pattern);
  return uses;
}

/** Every English message and attribute: its id, its file, its pattern, its variables and the messages that it includes. */
export function readMessages() {
  return readdirSync(ENGLISH).flatMap((file) =>
    parse(readFileSync(new URL(file, ENGLISH), 'utf8'), { withSpans: false }).body.flatMap((entry) => {
      if (entry.type === 'Junk')
        throw new Error(`${file}: ${entry.annotations[0].message}\n${entry.content}`);
      if (entry.type !== 'Message') return [];
      const { name } = entry.id;
      const patterns = [
        [name, entry.value],
        ...entry.attributes.map(({ id, value }) => [`${name}.${id.name}`, value]),
      ];
      return patterns
        .filter(([, pattern]) => pattern)
        .map(([id, pattern]) => ({ id, file, pattern, ...usesIn(pattern) }));
    }),
  );
}

/** Each way that a pattern can read, with `{name}` for a variable. */
function readingsOf({ elements }, byId) {
  const choicesFor = ({ value, expression: node }) => {
    if (!node) return [value];
    if (node.type === 'VariableReference') return [`{${node.id.name}}`];
    if (node.type === 'SelectExpression')
      return node.variants.flatMap((each) => readingsOf(each.value, byId));
    if (node.type !== 'MessageReference') return [node.value ?? ''];
    return readingsOf(byId.get([node.id.name, node.attribute?.name].filter(Boolean).join('.')).pattern, byId);
  };
  const extend = (starts, element) =>
    starts.flatMap((start) => choicesFor(element).map((end) => start + end));
  return elements.reduce(extend, ['']);
}

/** The words on the blocks, as data. A worker loads no locale, yet must know them when they are typed as text. */
function blockLabels(messages, byId) {
  const lines = messages
    .filter(({ id, file }) => LABEL_FILES.includes(file) && IS_LABEL.test(id))
    .map(({ id, pattern }) => `  '${id}': ${JSON.stringify(readingsOf(pattern, byId))},\n`);
  const head = `// Made from ${LABEL_FILES.join(' and ')} by \`npm run messages\`.\n`;
  return `${head}export const BLOCK_LABELS: Readonly<Record<string, readonly string[] | undefined>> = {\n${lines.join('')}};\n`;
}

/** The text of each generated file, by name. */
export function declarations(messages = readMessages()) {
  const byId = new Map(messages.map((each) => [each.id, each]));
  const variablesOf = ({ id, variables, references }) => [
    ...references.flatMap((reference) => {
      if (!byId.has(reference)) throw new Error(`${id} includes ${reference}, which does not exist.`);
      return variablesOf(byId.get(reference));
    }),
    ...variables,
  ];
  const line = (each) => {
    const fields = [...new Map(variablesOf(each))].map(([name, type]) => `${name}: ${type}`);
    return `    '${each.id}': ${fields.length > 0 ? `{ ${fields.join('; ')} }` : 'undefined'};\n`;
  };
  const declaration = (file) => {
    const lines = messages.filter((each) => each.file === file).map(line);
    const head = `// Made from locales/en/${file} by \`npm run messages\`.\nexport {};\n\n`;
    return `${head}declare module '../../src/messages/message.js' {\n  interface MessageTypes {\n${lines.join('')}  }\n}\n`;
  };
  const files = new Set(messages.map(({ file }) => file));
  const types = [...files].map((file) => [file.replace(/\.ftl$/, '.ts'), declaration(file)]);
  return new Map([...types, ['block-labels.ts', blockLabels(messages, byId)]]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const wanted = declarations();
  for (const name of readdirSync(TYPES)) if (!wanted.has(name)) rmSync(new URL(name, TYPES));
  for (const [name, text] of wanted) {
    const path = new URL(name, TYPES);
    if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
  }
}
