import { message } from '../../messages/message.js';
import { BLANK, is } from '../lexer.js';
import type { Argument, Identifier, Node, FunctionSignature, Token } from '../tree.js';
import { atLength, readExpression, type Context } from './expressions.js';
import type { Reader } from './reader.js';

const VALUE_STARTS = new Set(['(', '{', '|', '@', '?', 'not', 'if', 'true', 'false', 'nothing']);

/** What the parser knows about the name at the head of a possible call. */
interface Head {
  readonly signature: FunctionSignature | undefined;
  readonly variable: boolean;
  /** A library's name, which may be anything. */
  readonly imported: boolean;
}

export function startsValue(token: Token): boolean {
  const { kind, value } = token;
  return kind === 'symbol' || kind === 'keyword' ? VALUE_STARTS.has(value) : kind !== 'newline';
}

export function readIdentifier(reader: Reader): Identifier {
  const { value, start, end } = reader.next();
  return { name: value, start, end };
}

/** A name, or a library's alias and the dotted name that touches it. */
export function readQualifiedName(reader: Reader): Identifier {
  const first = readIdentifier(reader);
  if (!atMember(reader)) return first;
  const { aliases, variables, functions } = reader.names;
  // A call that has lost its import still parses, so that it stays a block.
  const orphaned =
    !variables.has(first.name) &&
    !functions.has(first.name) &&
    first.name !== BLANK &&
    !atLength(reader) &&
    !variables.has(reader.token.value);
  if (!aliases.has(first.name) && !orphaned) return first;
  return { name: first.name + reader.next().value, ...reader.from(first) };
}

/** A variable, or a call with all the arguments that belong to it. */
export function readName(reader: Reader, context: Context): Node {
  const first = reader.token;
  const callee = readQualifiedName(reader);
  const signature = reader.names.functions.get(callee.name);
  let variable = reader.names.variables.has(callee.name);
  if (variable && signature?.fewest && atNegation(reader)) {
    reader.ambiguous.push(callee);
    variable = !reader.outOfScope.has(callee.start);
  }
  const head: Head = { signature, variable, imported: callee.end > first.end };
  if (callee.name === BLANK) return { kind: 'name', ...callee };
  if (!head.signature && !context.loopHeader && atMember(reader) && !atLength(reader)) {
    reader.fail(message('unknown-member', { name: callee.name + reader.token.value }));
  }
  const args = takesArguments(reader, head, context)
    ? reader.nested(() => readArguments(reader, head, context))
    : [];
  const isCall = args.length > 0 || head.imported || (head.signature && !head.variable);
  return isCall ? { kind: 'call', callee, args, ...reader.from(callee) } : { kind: 'name', ...callee };
}

function atMember(reader: Reader): boolean {
  return reader.token.kind === 'name' && reader.token.value.startsWith('.') && reader.touching;
}

function atLabel(reader: Reader, ahead = 0): boolean {
  return reader.peek(ahead).kind === 'name' && is(reader.peek(ahead + 1), ':');
}

/** At a minus with a space before it and none after. */
function atNegation(reader: Reader): boolean {
  return reader.at('-') && !reader.touching && reader.token.end === reader.peek(1).start;
}

function takesArguments(reader: Reader, head: Head, context: Context): boolean {
  const needsArguments = !head.variable && (head.signature?.fewest ?? 1) > 0;
  if (reader.at('-')) {
    return (
      atNegation(reader) &&
      (needsArguments || (head.signature !== undefined && !context.listed && onlyFitsCall(reader)))
    );
  }
  if (!startsValue(reader.token) || atLength(reader) || (context.withinPipes && reader.at('|'))) return false;
  if (atLabel(reader)) return claimsLabel(reader.token.value, head, context, []);
  if (!context.loopHeader || (needsArguments && head.signature)) return true;

  // Is what follows an argument, as in `for i to size row`, or the loop's body, as in `repeat size print 1`?
  if (looksLikeStatement(reader)) return false;
  const couldBeCall = (head.signature?.most ?? 0) > 0 && !head.signature?.neverCounts;
  return head.imported || couldBeCall || reader.nextLine().indent > reader.indent;
}

/** Whether the line is like `scale -1, 1, 1`, which cannot be a subtraction even if `scale` is a variable. */
function onlyFitsCall(reader: Reader): boolean {
  if (reader.index > 1 && reader.tokens[reader.index - 2].kind !== 'newline') return false;
  for (let ahead = 1, depth = 0; reader.peek(ahead).kind !== 'newline'; ahead++) {
    const token = reader.peek(ahead);
    if (['(', '{', '['].some((sign) => is(token, sign))) depth++;
    else if ([')', '}', ']'].some((sign) => is(token, sign))) depth--;
    if (depth > 0) continue;
    if (is(token, ',')) return true;
    // A call further along might take the comma.
    if (
      token.kind === 'name' &&
      (startsValue(reader.peek(ahead + 1)) || reader.names.functions.has(token.value))
    )
      break;
  }
  return false;
}

function looksLikeStatement(reader: Reader): boolean {
  const { kind, value } = reader.token;
  if (kind !== 'name') return reader.at('if');
  const { functions, variables, aliases } = reader.names;
  if (aliases.has(value)) return true;
  if (functions.get(value)?.command && (!variables.has(value) || startsValue(reader.peek(1)))) return true;
  let ahead = 1;
  for (let depth = 0; depth > 0 || is(reader.peek(ahead), '['); ahead++) {
    const token = reader.peek(ahead);
    if (token.kind === 'newline') return false;
    if (is(token, '[')) depth++;
    if (is(token, ']')) depth--;
  }
  return is(reader.peek(ahead), '=');
}

/** Whether `label:` is this call's, or belongs to a call further out, as `y:` does in `moveto x:cos a y:b`. */
function claimsLabel(label: string, head: Head, context: Context, args: readonly Argument[]): boolean {
  const wantedOutside = context.callers?.some((caller) => caller.parameters.includes(label));
  if (!wantedOutside && !context.labelled) return true;
  if (head.variable || !head.signature?.parameters.includes(label)) return false;
  if (args.some((argument) => argument.label?.name === label)) return false;
  return !context.labelled || args.every((argument) => argument.label);
}

function readArguments(reader: Reader, head: Head, context: Context): Argument[] {
  const callers = head.signature ? [...(context.callers ?? []), head.signature] : context.callers;
  // Inside a list, a function that has all it can take leaves the comma to the list: `{cos a, sin a}`.
  const most = context.listed && head.signature && !head.variable ? head.signature.most : Infinity;
  const args: Argument[] = [];
  for (;;) {
    args.push(readArgument(reader, { ...context, callers, listed: true }));
    const comma = reader.at(',') ? 1 : 0;
    const continues = atLabel(reader, comma)
      ? claimsLabel(reader.peek(comma).value, head, context, args)
      : comma > 0 && args.length < most;
    if (!continues) return args;
    reader.accept(',');
  }
}

function readArgument(reader: Reader, context: Context): Argument {
  const first = reader.token;
  const label = atLabel(reader) ? readIdentifier(reader) : null;
  if (label) reader.next();
  const value: Node = reader.at('?')
    ? { kind: 'hole', ...reader.from(reader.next()) }
    : readExpression(reader, label ? { ...context, labelled: true } : context);
  return { label, value, ...reader.from(first) };
}
