import { message } from '../../messages/message.js';
import { is } from '../lexer.js';
import { limits } from '../limits.js';
import type { Body, Branch, Identifier, Node, ParameterNode } from '../tree.js';
import { readIdentifier, startsValue } from './calls.js';
import { readExpression, type Context } from './expressions.js';
import type { Opening, Reader } from './reader.js';
import { acceptCloser, close, open, readBody } from './statements.js';
import { isUnknown, failOnLeftover } from './unexpected.js';

/** Reads whatever starts with a keyword, or gives undefined if nothing does. */
export function readConstruct(reader: Reader, context: Context): Node | undefined {
  const read = reader.token.kind === 'keyword' ? READERS.get(reader.token.value) : undefined;
  if (!read) return undefined;
  reader.next();
  return reader.nested(() => read(reader, context));
}

const READERS = new Map<string, (reader: Reader, context: Context) => Node>([
  ['if', readIf],
  ['repeat', readRepeat],
  ['while', readWhile],
  ['for', readFor],
  ['to', readDefine],
  ['return', readReturn],
]);

function readIf(reader: Reader, context: Context): Node {
  const first = reader.previous;
  const opening = open(reader);
  let condition = readExpression(reader, {});
  if (reader.accept('then') && !reader.atLineEnd) {
    reader.openings.pop();
    const whenTrue = readExpression(reader, context);
    const whenFalse = reader.accept('else') ? readExpression(reader, context) : null;
    return { kind: 'choice', condition, whenTrue, whenFalse, ...reader.from(first) };
  }
  const branches: Branch[] = [];
  let otherwise: Body | null = null;
  for (;;) {
    if (!reader.atLineEnd) failOnCondition(reader);
    branches.push({ condition, body: readBody(reader, opening, ['else', 'end']) });
    if (!acceptCloser(reader, opening, 'else')) break;
    if (!reader.at('if') || choiceFollows(reader)) {
      otherwise = readBody(reader, opening, ['end']);
      break;
    }
    reader.next();
    condition = readExpression(reader, {});
    reader.accept('then');
  }
  close(reader, opening);
  return { kind: 'if', branches, otherwise, ...reader.from(first) };
}

function failOnCondition(reader: Reader): never {
  if (reader.token.kind === 'name') reader.fail(message('if-needs-then'));
  failOnLeftover(reader);
}

/** Whether the `if` after an `else` is a one-line `if … then …`, and so not a link in the chain. */
function choiceFollows(reader: Reader): boolean {
  let unanswered = 0;
  for (let ahead = 0; reader.peek(ahead).kind !== 'newline'; ahead++) {
    if (is(reader.peek(ahead), 'if')) unanswered++;
    if (is(reader.peek(ahead), 'then') && --unanswered === 0)
      return reader.peek(ahead + 1).kind !== 'newline';
  }
  return false;
}

function oneLineBody(statement: Node): Body {
  return { statements: [statement], oneLine: true, start: statement.start, end: statement.end };
}

/** The rest of the line, or else the lines up to `end`. */
function readLoopBody(reader: Reader, opening: Opening, context: Context): Body {
  if (reader.atLineEnd) {
    const body = readBody(reader, opening, ['end']);
    close(reader, opening);
    return body;
  }
  if (reader.at('then') || (reader.token.kind === 'symbol' && !startsValue(reader.token)))
    failOnLeftover(reader);
  // With indented lines under it, `repeat 4 times` is no one-line loop.
  if (isUnknown(reader, reader.token) && reader.nextLine().indent > opening.indent) {
    if (reader.token.text === 'step') reader.fail(message('step-word'));
    failOnLeftover(reader);
  }
  const statement = readExpression(reader, context);
  reader.openings.pop();
  if (reader.atLineEnd && reader.nextLine().indent > opening.indent) reader.crampedLoop = opening;
  return oneLineBody(statement);
}

function readRepeat(reader: Reader, context: Context): Node {
  const first = reader.previous;
  const opening = open(reader);
  const count = readExpression(reader, { loopHeader: true });
  if (!reader.atLineEnd) {
    const body = readLoopBody(reader, opening, context);
    return { kind: 'repeat', count, body, around: null, ...reader.from(first) };
  }
  const body = readBody(reader, opening, ['around', 'end']);
  const around = acceptCloser(reader, opening, 'around') ? readBody(reader, opening, ['end']) : null;
  close(reader, opening);
  return { kind: 'repeat', count, body, around, ...reader.from(first) };
}

function readWhile(reader: Reader, context: Context): Node {
  const first = reader.previous;
  const opening = open(reader);
  const condition = readExpression(reader, { loopHeader: true });
  const body = readLoopBody(reader, opening, context);
  return { kind: 'while', condition, body, ...reader.from(first) };
}

function readFor(reader: Reader, context: Context): Node {
  const first = reader.previous;
  const opening = open(reader);
  const variable = readNewName(reader, 'for');
  const word = (['to', 'through', 'in'] as const).find((candidate) => reader.accept(candidate));
  if (!word) reader.fail(forNeedsRange(variable.name));
  const bound = () => readExpression(reader, { loopHeader: true, beforeStep: true });
  let from: Node | null = null;
  let limit = bound();
  const second = word === 'in' && reader.accept(',') ? bound() : null;
  if (word === 'in' && reader.accept('..')) [from, limit] = [limit, bound()];
  else if (second || reader.at('..')) reader.fail(forNeedsRange(variable.name));
  if (second && reader.at('by')) reader.fail(message('two-steps'));
  const step = reader.accept('by') ? bound() : null;
  const body = readLoopBody(reader, opening, context);
  return { kind: 'for', variable, word, from, second, limit, step, body, ...reader.from(first) };
}

const forNeedsRange = (name: string) =>
  message('for-needs-range', { name, upTo: `for ${name} to 10`, range: `for ${name} in 1..10` });

function readNewName(reader: Reader, construct: 'for' | 'to'): Identifier {
  const { kind, value } = reader.token;
  if (kind === 'name') return readIdentifier(reader);
  const rangeWord = construct === 'for' && ['to', 'through', 'in'].includes(value);
  return reader.fail(
    kind === 'keyword' && !rangeWord
      ? message('keyword-as-name', { keyword: value })
      : message('needs-name', { keyword: construct }),
  );
}

function readDefine(reader: Reader, context: Context): Node {
  const first = reader.previous;
  const opening = open(reader);
  const name = readNewName(reader, 'to');
  const parameters = new Map<string, ParameterNode>();
  const define = (body: Body): Node => {
    return { kind: 'define', name, parameters: [...parameters.values()], body, ...reader.from(first) };
  };
  for (let last: Identifier | undefined; !reader.atLineEnd;) {
    if (reader.accept('=')) {
      const value = readExpression(reader, context);
      const continues = reader.at(',') || reader.at('=') || reader.nextLine().indent > opening.indent;
      if (!last || !continues) {
        reader.openings.pop();
        return define(oneLineBody(value));
      }
      parameters.set(last.name, { ...last, default: value });
      last = undefined;
    } else {
      if (reader.at('('))
        reader.fail(message('brackets-round-parameters', { sample: `to ${name.name} a, b` }));
      if (parameters.size === limits.parameters)
        reader.fail(message('limit-parameters', { most: limits.parameters }));
      if (parameters.size > 0) reader.accept(',');
      last = readParameter(reader, name);
      if (parameters.has(last.name))
        reader.fail(message('repeated-parameter', { owner: name.name, name: last.name }), last);
      parameters.set(last.name, { ...last, default: null });
    }
  }
  const body = readBody(reader, opening, ['end']);
  close(reader, opening);
  return define(body);
}

function readParameter(reader: Reader, owner: Identifier): Identifier {
  const { kind, value } = reader.token;
  if (kind === 'name') return readIdentifier(reader);
  return reader.fail(
    kind === 'keyword'
      ? message('keyword-as-name', { keyword: value })
      : message('parameter-needs-name', { owner: owner.name, sample: `to ${owner.name} a, b` }),
  );
}

function readReturn(reader: Reader, context: Context): Node {
  const first = reader.previous;
  const value = startsValue(reader.token) || reader.at('-') ? readExpression(reader, context) : null;
  return { kind: 'return', value, ...reader.from(first) };
}
