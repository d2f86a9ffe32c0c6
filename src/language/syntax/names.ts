import { is, isComment } from '../lexer.js';
import type { DefineNode, Names, FunctionSignature, Token, Tree } from '../tree.js';
import { walk } from '../walk.js';

interface Header {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly fewest: number;
}

/** The program's names, as far as its tokens tell: a parameter's default is mistaken for a one-line body. */
export function scanNames(all: readonly Token[], known: Names): Names {
  const tokens = all.filter((token) => token.kind !== 'space' && !isComment(token));
  const variables = new Set(known.variables);
  const aliases = new Set(known.aliases);
  const headers: Header[] = [];
  tokens.forEach((token, i) => {
    if (token.kind !== 'name') return;
    if (is(tokens[i - 1], 'to') && !is(tokens[i - 3], 'for')) headers.push(scanHeader(tokens, i));
    else if (is(tokens[i + 1], '=') || is(tokens[i - 1], 'for')) variables.add(token.value);
    else if (startsImport(tokens, i) && tokens[i + 3]?.kind === 'name') aliases.add(tokens[i + 3].value);
  });
  return withHeaders({ variables, aliases, functions: known.functions }, headers);
}

/** The exact names of a program whose parameters have defaults, or null if the scan was already exact. */
export function refineNames(tree: Tree): Names | null {
  const definitions: DefineNode[] = [];
  walk(tree.body.statements, (node) => {
    if (node.kind === 'define') definitions.push(node);
  });
  if (!definitions.some((node) => node.parameters.some((parameter) => parameter.default))) return null;
  const headers = definitions.map(({ name, parameters }) => ({
    name: name.name,
    parameters: parameters.map((parameter) => parameter.name),
    fewest: parameters.filter((parameter) => !parameter.default).length,
  }));
  return withHeaders(tree.names, headers);
}

/** `import` and `as` are ordinary names everywhere but in `import "…" as`, which could mean nothing else. */
export function startsImport(tokens: readonly Token[], i: number): boolean {
  return tokens[i].text === 'import' && tokens[i + 1]?.kind === 'string' && tokens[i + 2]?.text === 'as';
}

function scanHeader(tokens: readonly Token[], nameIndex: number): Header {
  const parameters: string[] = [];
  for (let i = nameIndex + 1; tokens[i]?.kind === 'name' || is(tokens[i], ','); i++) {
    if (tokens[i].kind === 'name') parameters.push(tokens[i].value);
  }
  return { name: tokens[nameIndex].value, parameters, fewest: parameters.length };
}

function withHeaders(names: Names, headers: readonly Header[]): Names {
  if (headers.length === 0) return names;
  const variables = new Set(names.variables);
  const own = new Map<string, FunctionSignature & { parameters: string[] }>();
  for (const { name, parameters, fewest } of headers) {
    const earlier = own.get(name);
    const labels = earlier?.parameters ?? [];
    for (const parameter of parameters) {
      variables.add(parameter);
      labels.push(parameter);
    }
    own.set(name, {
      fewest: Math.min(fewest, earlier?.fewest ?? Infinity),
      most: Math.max(parameters.length, earlier?.most ?? 0),
      parameters: labels,
      command: true,
    });
  }
  return { variables, aliases: names.aliases, functions: new Map([...names.functions, ...own]) };
}
