import { builtinsByName, variablesByName } from '../../builtins/catalogue.js';
import { builtinMessage, formKey } from '../../builtins/words.js';
import { definitionsOf } from '../../interpreter/parse.js';
import { definitionsIn, importsIn, type Definition } from '../../language/definitions.js';
import { namesAt } from '../../language/editing.js';
import { KEYWORDS } from '../../language/lexer.js';
import type { Libraries } from '../../language/source.js';
import type { Tree } from '../../language/tree.js';
import { message, type Phrase } from '../../messages/message.js';

export interface UsageParameter {
  readonly name: string;
  readonly optional?: boolean;
  readonly default?: string;
}

/** One way to write a word. */
export interface Usage {
  /** What comes before the parameters. */
  readonly head: Phrase;
  readonly parameters: readonly UsageParameter[];
  readonly help: Phrase;
  readonly example?: string;
}

export interface Word {
  readonly kind: 'keyword' | 'function' | 'variable';
  readonly origin: 'program' | 'madeup' | 'older-name';
  readonly usages: readonly Usage[];
}

const originOf = (spelling: string, name: string) => (spelling === name ? 'madeup' : 'older-name');
const helpFor = (key: string) => builtinMessage(key, 'help');

const madeupWords = new Map<string, Word>([
  ...[...KEYWORDS, 'import'].map((word): [string, Word] => [
    word,
    {
      kind: 'keyword',
      origin: 'madeup',
      usages: [{ head: builtinMessage(word, 'usage'), parameters: [], help: helpFor(word) }],
    },
  ]),
  ...[...variablesByName].map(([head, { name, initial, example }]): [string, Word] => [
    head,
    {
      kind: 'variable',
      origin: originOf(head, name),
      usages: [
        {
          head,
          parameters: [],
          help: message('text-help-setting', { help: helpFor(name), initial }),
          example,
        },
      ],
    },
  ]),
  ...[...builtinsByName].map(([head, builtin]): [string, Word] => [
    head,
    {
      kind: 'function',
      origin: originOf(head, builtin.name),
      usages: builtin.forms.map((form) => ({ ...form, head, help: helpFor(formKey(builtin, form)) })),
    },
  ]),
]);

/** For a name of the program's own that has no comment above it. */
const OWN_HELP = {
  variable: 'text-help-variable',
  parameter: 'text-help-parameter',
  function: 'text-help-function',
  library: 'text-help-library',
} as const;

function definedWord(
  head: string,
  { kind, parameters, help }: Omit<Definition, 'name' | 'span'>,
  fallback: Phrase,
): Word {
  const described = parameters.map((parameter) => ({
    ...parameter,
    optional: parameter.default !== undefined,
  }));
  return { kind, origin: 'program', usages: [{ head, parameters: described, help: help || fallback }] };
}

const libraryDefinitions = new WeakMap<Libraries, Map<string, readonly Definition[]>>();

function offeredBy(library: string, libraries: Libraries): readonly Definition[] {
  if (!libraryDefinitions.has(libraries)) {
    const parsed = Object.entries(libraries).map(([name, source]) => [name, definitionsOf(source)] as const);
    libraryDefinitions.set(libraries, new Map(parsed));
  }
  return libraryDefinitions.get(libraries)?.get(library) ?? [];
}

/** Every word that can be written at the offset: Madeup's, the program's own, and its libraries'. */
export function wordsAt(tree: Tree, offset: number, libraries: Libraries): Map<string, Word> {
  const words = new Map(madeupWords);
  const definitions = new Map(definitionsIn(tree).map((definition) => [definition.name, definition]));
  for (const { name, kind, parameters } of namesAt(tree, offset)) {
    // Assigning `.radius` or `nsides` changes a setting, and makes no new variable.
    if (kind === 'variable' && variablesByName.has(name)) continue;
    const plain = {
      kind: kind === 'function' ? kind : ('variable' as const),
      parameters: parameters.map((parameter) => ({ name: parameter })),
      help: '',
    };
    const defined = definitions.get(name);
    words.set(name, definedWord(name, defined?.kind === kind ? defined : plain, message(OWN_HELP[kind])));
  }
  for (const { library, alias } of importsIn(tree)) {
    for (const definition of offeredBy(library.value, libraries)) {
      const name = `${alias.name}.${definition.name}`;
      words.set(
        name,
        definedWord(name, definition, message('text-help-from-library', { library: library.value })),
      );
    }
  }
  return words;
}

/** With arguments, a name is still the builtin even if a variable has taken it. */
export function callable(name: string, words: ReadonlyMap<string, Word>): Word | undefined {
  return [words.get(name), madeupWords.get(name)].find((word) => word?.kind === 'function');
}
