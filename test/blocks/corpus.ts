import { readdirSync, readFileSync, existsSync } from 'node:fs';
import { builtins, variables } from '../../src/builtins/catalogue.js';

const filesIn = (folder: string, ending: string) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith(ending))
        .map((name) => [`${folder}/${name}`, readFileSync(`${folder}/${name}`, 'utf8')])
    : [];

const fencedIn = ([name, text]: string[]) =>
  [...text.matchAll(/^```(?:mup|madeup)\b.*\n([^]*?)^```/gm)].map((match, index) => [
    `${name} #${index + 1}`,
    match[1],
  ]);

/** Every Madeup program in the repository, as its name and its text. */
export const corpus: string[][] = [
  ...['test', 'bench', 'examples'].flatMap((folder) => filesIn(folder, '.mup')),
  ...['lessons', 'docs'].flatMap((folder) => filesIn(folder, '.md')).flatMap(fencedIn),
  ...builtins.flatMap(({ name, forms }) => forms.map(({ example }, form) => [`${name} ${form}`, example])),
  ...variables.map(({ name, example }) => [name, example]),
];
