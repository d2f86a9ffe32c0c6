import { message } from '../../messages/message.js';
import { diagnosticAt } from '../diagnostic.js';
import { tokenize } from '../lexer.js';
import { limits, SOURCE_MEGABYTES } from '../limits.js';
import { refineNames, scanNames } from './names.js';
import { Reader } from './reader.js';
import { readStatements } from './statements.js';
import { outOfScope } from './visibility.js';
import type { Names, Token, Tree } from '../tree.js';

/** Parses any text, given the names that exist before it. Never throws: bad lines become error nodes. */
export function parseWith(source: string, known: Names): Tree {
  if (source.length > limits.sourceLength) return refuse(source, known);
  const tokens = tokenize(source);
  const readWith = (names: Names, trustsIndentation: boolean) => {
    const reader = new Reader(source, tokens, names, new Set(), trustsIndentation);
    const draft = read(reader, tokens);
    if (reader.ambiguous.length === 0) return draft;
    const calls = outOfScope(draft, reader.ambiguous, known.variables);
    return calls.size > 0 ? read(new Reader(source, tokens, names, calls, trustsIndentation), tokens) : draft;
  };
  let tree = readWith(scanNames(tokens, known), false);
  const exactNames = refineNames(tree);
  if (exactNames) tree = readWith(exactNames, false);
  if (!tree.diagnostics.some((diagnostic) => diagnostic.code === 'missing-end')) return tree;

  // An inner construct that lacks its `end` takes an outer one's. Indentation shows which was meant.
  const byIndentation = readWith(tree.names, true);
  return byIndentation.diagnostics.length <= tree.diagnostics.length ? byIndentation : tree;
}

function read(reader: Reader, tokens: readonly Token[]): Tree {
  const { source, names } = reader;
  const body = { statements: readStatements(reader), oneLine: false, start: 0, end: source.length };
  const tooDeep = reader.diagnostics.some((diagnostic) => diagnostic.code === 'limit-nesting');
  const diagnostics = reader.diagnostics
    .filter((diagnostic) => !tooDeep || diagnostic.code !== 'missing-end')
    .sort((a, b) => a.span.start - b.span.start);
  const constructs = reader.constructs
    .map(({ keywords, closed }) => ({ keywords, closed }))
    .sort((a, b) => a.keywords[0].start - b.keywords[0].start);
  return { source, tokens, body, diagnostics, constructs, names };
}

function refuse(source: string, names: Names): Tree {
  const whole = { start: 0, end: source.length };
  const reason = message('limit-source', { megabytes: SOURCE_MEGABYTES });
  return {
    source,
    tokens: [{ kind: 'invalid', text: source, value: source, ...whole }],
    body: { statements: [{ kind: 'error', ...whole }], oneLine: false, ...whole },
    diagnostics: [diagnosticAt({ start: 0, end: 1 }, reason)],
    constructs: [],
    names,
  };
}
