import { message } from '../../messages/message.js';
import { shorten } from '../describe.js';
import { is, KEYWORDS } from '../lexer.js';
import type { Body, Node } from '../tree.js';
import { readIdentifier } from './calls.js';
import { readExpression } from './expressions.js';
import { startsImport } from './names.js';
import { ParseError, type Opening, type Reader } from './reader.js';
import { extended, markOf, recover } from './recovery.js';
import { isUnknown, failOnLeftover } from './unexpected.js';

/** Reads statements until the source ends or a word closes some open construct. */
export function readStatements(reader: Reader): Node[] {
  let statements: Node[] = [];
  for (reader.skipLineBreaks(); !reader.atEnd && !atCloser(reader); reader.skipLineBreaks()) {
    const mark = markOf(reader);
    try {
      statements.push(readStatement(reader));
    } catch (thrown) {
      if (!(thrown instanceof ParseError)) throw thrown;
      statements = extended(statements, recover(reader, mark, thrown));
    }
    reader.salvage.length = mark.salvage;
  }
  return statements;
}

function readStatement(reader: Reader): Node {
  const { token } = reader;
  if (token.kind === 'keyword' && is(reader.peek(1), '='))
    reader.fail(message('keyword-as-name', { keyword: token.value }));
  if (reader.at('end') && reader.crampedLoop?.indent === reader.indent) {
    const [keyword] = reader.crampedLoop.keywords;
    reader.crampedLoop = null;
    reader.fail(message('cramped-loop', { keyword: keyword.text }), keyword);
  }
  const keyword = (['end', 'else', 'around'] as const).find((closer) => reader.at(closer));
  if (keyword) reader.fail(message('stray-closer', { keyword }));
  if (isUnknown(reader, token) && KEYWORDS.has(token.value.toLowerCase())) {
    reader.next();
    // It may have lines under it, and an `end`.
    if (!reader.atLineEnd) open(reader);
    reader.fail(message('capital-keyword', { text: token.value, keyword: token.value.toLowerCase() }), token);
  }
  const statement = startsImport(reader.tokens, reader.index)
    ? readImport(reader)
    : readExpression(reader, {});
  if (!reader.atLineEnd) failOnLeftover(reader, reader.previous, false, statement);
  return statement;
}

function readImport(reader: Reader): Node {
  const first = reader.next();
  const { value, start, end } = reader.next();
  reader.next();
  if (reader.token.kind !== 'name')
    reader.fail(message('import-needs-alias', { sample: `import "${shorten(value)}" as tools` }));
  const alias = readIdentifier(reader);
  return { kind: 'import', library: { kind: 'string', value, start, end }, alias, ...reader.from(first) };
}

function atCloser(reader: Reader): boolean {
  const { kind, value } = reader.token;
  if (kind !== 'keyword' || is(reader.peek(1), '=')) return false;
  return reader.openings.some((opening) => opening.closers.includes(value));
}

/** Notes that the keyword just read may need an `end`. */
export function open(reader: Reader): Opening {
  const opening = { keywords: [reader.previous], closed: false, indent: reader.indent, closers: [] };
  reader.openings.push(opening);
  return opening;
}

export function readBody(reader: Reader, opening: Opening, closers: readonly string[]): Body {
  if (opening.closers.length === 0) reader.constructs.push(opening);
  opening.closers = closers;
  const start = reader.previous.end;
  const from = reader.index;
  const statements = readStatements(reader);
  reader.salvage.push({ statements, from, to: reader.index });
  return { statements, oneLine: false, start, end: reader.token.start };
}

export function acceptCloser(reader: Reader, opening: Opening, word: string): boolean {
  if (!reader.at(word) || !opening.closers.includes(word)) return false;
  const belongsOutside = (outer: Opening) => outer.indent === reader.indent && outer.closers.includes(word);
  if (reader.trustsIndentation && reader.indent < opening.indent && reader.openings.some(belongsOutside))
    return false;
  opening.keywords.push(reader.next());
  opening.closed = word === 'end';
  return true;
}

export function close(reader: Reader, opening: Opening): void {
  const [keyword] = opening.keywords;
  if (!acceptCloser(reader, opening, 'end'))
    throw new ParseError(message('missing-end', { keyword: keyword.value }), keyword, true);
  reader.openings.pop();
}
