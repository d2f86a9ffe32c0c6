import { message } from '../../messages/message.js';
import { isBinaryOperator, OPERATOR_PRECEDENCE, Precedence } from '../precedence.js';
import type { Node, FunctionSignature, Token } from '../tree.js';
import { readName, readQualifiedName } from './calls.js';
import { readConstruct } from './constructs.js';
import type { Reader } from './reader.js';
import { failOnLeftover, failOnMissingValue, failOnOpenArray, failOnUnclosed } from './unexpected.js';

/** What surrounds an expression, which decides where it stops. Brackets start afresh. */
export interface Context {
  /** In a loop's header, where a one-line body may follow. */
  readonly loopHeader?: boolean;
  /** In a `for` header, where `by` brings the step. */
  readonly beforeStep?: boolean;
  readonly withinPipes?: boolean;
  /** Among arguments or array items, where a comma may belong to the list. */
  readonly listed?: boolean;
  /** The calls whose arguments these are. */
  readonly callers?: readonly FunctionSignature[];
  /** In the value of a named argument, where the next label may follow. */
  readonly labelled?: boolean;
}

export function readExpression(reader: Reader, context: Context): Node {
  const target = readBinary(reader, context, Precedence.open);
  if ((target.kind !== 'name' && target.kind !== 'index') || !reader.accept('=')) return target;
  const value = reader.nested(() => readExpression(reader, context));
  return { kind: 'assign', target, value, ...reader.from(target) };
}

function readBinary(reader: Reader, context: Context, loosest: number): Node {
  let left = readFill(reader, context);
  for (;;) {
    const { kind, value: operator, start, end } = reader.token;
    if (kind === 'string' || !isBinaryOperator(operator) || OPERATOR_PRECEDENCE[operator] < loosest)
      return left;
    reader.next();
    const right = readBinary(reader, context, OPERATOR_PRECEDENCE[operator] + 1);
    left = { kind: 'binary', operator, operatorSpan: { start, end }, left, right, ...reader.from(left) };
  }
}

function readFill(reader: Reader, context: Context): Node {
  const sizes = [readUnary(reader, context)];
  const depth = reader.depth;
  while (!context.beforeStep && reader.accept('by')) {
    reader.descend();
    sizes.push(readUnary(reader, context));
  }
  const value = reader.accept('of') ? reader.nested(() => readFill(reader, context)) : null;
  reader.depth = depth;
  return value || sizes.length > 1 ? { kind: 'fill', sizes, value, ...reader.from(sizes[0]) } : sizes[0];
}

function readUnary(reader: Reader, context: Context): Node {
  if (!reader.at('-') && !reader.at('not')) return readPostfix(reader, context);
  const first = reader.next();
  const operator = first.value === 'not' ? 'not' : '-';
  const operand = reader.nested(() =>
    operator === 'not' ? readBinary(reader, context, Precedence.not) : readUnary(reader, context),
  );
  return { kind: 'unary', operator, operand, ...reader.from(first) };
}

function readPostfix(reader: Reader, context: Context): Node {
  let target = readPrimary(reader, context);
  const depth = reader.depth;
  while (reader.at('[') || atLength(reader)) {
    const first = reader.next();
    reader.descend();
    target =
      first.value === '['
        ? readIndex(reader, target, first)
        : { kind: 'length', target, ...reader.from(target) };
  }
  reader.depth = depth;
  return target;
}

export function atLength(reader: Reader): boolean {
  return reader.token.value === '.length' && reader.token.kind === 'name' && reader.touching;
}

function readIndex(reader: Reader, target: Node, open: Token): Node {
  const index = readExpression(reader, {});
  const to = reader.accept('..') ? readExpression(reader, {}) : null;
  if (!reader.accept(']')) failOnUnclosed(reader, open, ']');
  const span = reader.from(target);
  return to ? { kind: 'slice', target, from: index, to, ...span } : { kind: 'index', target, index, ...span };
}

function readPrimary(reader: Reader, context: Context): Node {
  const { kind, value, start, end } = reader.token;
  if (kind === 'name') return readName(reader, context);
  if (kind === 'number') return readNumber(reader);
  if (kind === 'string') return { kind, value, ...reader.from(reader.next()) };
  if (reader.accept('true') || reader.accept('false'))
    return { kind: 'boolean', value: value === 'true', start, end };
  if (reader.accept('nothing')) return { kind: 'nothing', start, end };
  if (reader.at('(')) return readGroup(reader);
  if (reader.at('{')) return readArray(reader);
  if (reader.at('|')) return readAbsolute(reader, context);
  if (reader.at('@')) return readReference(reader);
  return readConstruct(reader, context) ?? failOnMissingValue(reader);
}

function readNumber(reader: Reader): Node {
  const { value: digits, start, end } = reader.token;
  const value = Number(digits);
  if (!Number.isFinite(value)) reader.fail(message('huge-number'));
  reader.next();
  return { kind: 'number', value, real: /[.e]/i.test(digits) || value > 2 ** 53, start, end };
}

function readGroup(reader: Reader): Node {
  const before: Token | undefined = reader.previous;
  const open = reader.next();
  const refuseArgumentBrackets = (sign: string) => {
    if (before?.kind === 'name' && reader.at(sign))
      reader.fail(message('brackets-round-arguments', { name: before.value }), open);
  };
  refuseArgumentBrackets(')');
  const inner = reader.nested(() => readExpression(reader, {}));
  refuseArgumentBrackets(',');
  if (!reader.accept(')')) failOnUnclosed(reader, open, ')');
  return { kind: 'group', inner, ...reader.from(open) };
}

function readAbsolute(reader: Reader, context: Context): Node {
  if (context.withinPipes) reader.fail(message('nested-pipes'));
  const open = reader.next();
  const inner = reader.nested(() => readExpression(reader, { withinPipes: true }));
  if (!reader.accept('|')) failOnUnclosed(reader, open, '|');
  return { kind: 'absolute', inner, ...reader.from(open) };
}

function readArray(reader: Reader): Node {
  reader.braces.push(reader.bracePartners.get(reader.index) ?? failOnOpenArray(reader));
  const open = reader.next();
  const items: Node[] = [];
  reader.descend();
  for (reader.skipLineBreaks(); !reader.accept('}'); reader.skipLineBreaks()) {
    items.push(readExpression(reader, { listed: true }));
    const last = reader.previous;
    reader.skipLineBreaks();
    if (!reader.accept(',') && !reader.at('}')) failOnLeftover(reader, last, true);
  }
  reader.depth--;
  reader.braces.pop();
  return { kind: 'array', items, ...reader.from(open) };
}

function readReference(reader: Reader): Node {
  const first = reader.next();
  if (reader.token.kind !== 'name') reader.fail(message('reference-needs-name'), first);
  const target = readQualifiedName(reader);
  return { kind: 'reference', target, ...reader.from(first) };
}
