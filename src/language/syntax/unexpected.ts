import { BLANK, is } from '../lexer.js';
import { syntax } from '../messages/syntax.js';
import type { Node, Token } from '../tree.js';
import { startsValue } from './calls.js';
import type { Reader } from './reader.js';

const UNITS = new Set(['mm', 'cm', 'degrees', 'steps', 'times']);

/** Whether the token is a name that can mean nothing in this program. */
export function isUnknown({ names }: Reader, { kind, value }: Token): boolean {
  const known = names.variables.has(value) || names.functions.has(value) || names.aliases.has(value);
  return kind === 'name' && !known && value !== BLANK;
}

function stumbleIfInvalid(reader: Reader): void {
  const { kind, text, start } = reader.token;
  if (kind !== 'invalid') return;
  if (/^["“”„]/.test(text)) reader.stumble(syntax.unclosedString());
  if (/^[-—]/.test(text)) reader.stumble(syntax.unclosedComment(), { start, end: start + 2 });
  reader.stumble(syntax.strayCharacter(text));
}

/** A value was wanted and something else came. */
export function stumbleOnMissingValue(reader: Reader): never {
  stumbleIfInvalid(reader);
  const { token } = reader;
  const before: Token | undefined = reader.previous;
  if (reader.at('?')) reader.stumble(syntax.strayHole());
  if (reader.at('*') && is(before, '*')) reader.stumble(syntax.strayCharacter('**'));
  if (reader.at('[')) reader.stumble(syntax.squareArray());
  const assignee: Token | undefined = reader.tokens[reader.index - 2];
  if (reader.at('=') && assignee?.kind === 'name' && /^[-+*/]+$/.test(reader.previous.value)) {
    reader.stumble(syntax.compoundAssignment(assignee.text, reader.previous.value));
  }
  if (before && before.kind !== 'newline') reader.stumble(syntax.missingValue(before.text), before);
  reader.stumble(reader.at('//') ? syntax.strayCharacter('//') : syntax.badStart(token.text));
}

export function stumbleOnUnclosed(reader: Reader, open: Token, closer: string): never {
  const wrongCloser = [')', ']', '}'].some((sign) => reader.at(sign));
  if (reader.atLineEnd || wrongCloser) reader.stumble(syntax.unclosedBracket(open.text, closer), open);
  stumbleOnLeftover(reader);
}

/** The reader is at a `{` without a partner, which an unclosed string on its line may have swallowed. */
export function stumbleOnOpenArray(reader: Reader): never {
  const open = reader.token;
  for (; !reader.atLineEnd; reader.next()) stumbleIfInvalid(reader);
  reader.stumble(syntax.unclosedBracket('{', '}'), open);
}

/** Something was complete after `last`, and yet more came. */
export function stumbleOnLeftover(
  reader: Reader,
  last = reader.previous,
  inList = false,
  statement?: Node,
): never {
  stumbleIfInvalid(reader);
  const { token } = reader;
  const callee = statement?.kind === 'call' ? statement.callee.name : undefined;
  if (reader.at('to') && reader.names.functions.has(`${last.text}to`))
    reader.stumble(syntax.splitName(last.text));
  if (reader.at('to') && callee === 'set') reader.stumble(syntax.setTo(last.text));
  if (UNITS.has(token.text) && isUnknown(reader, token)) reader.stumble(syntax.unit(token.text));
  if (last.kind === 'number' && token.start === last.end && (token.kind === 'name' || is(token, '('))) {
    reader.stumble(syntax.missingTimes(last.text, token.text));
  }
  if (token.kind === 'name' && reader.names.functions.get(token.value)?.command && !inList) {
    reader.stumble(syntax.twoStatements(token.text));
  }
  if (startsValue(token) && (inList || callee)) reader.stumble(syntax.missingComma(last.text, token.text));
  if (reader.at(',') && last.kind === 'number' && reader.peek(1).kind === 'number' && reader.touching) {
    reader.stumble(syntax.decimalComma(last.text, reader.peek(1).text));
  }
  if (reader.at('=')) reader.stumble(syntax.cannotAssign());
  if (reader.at('end') || reader.at('else')) reader.stumble(syntax.closerOnLine(token.text));
  if ([')', ']', '}'].some((sign) => reader.at(sign))) reader.stumble(syntax.unopenedBracket(token.text));
  reader.stumble(syntax.leftover(last.text, token.text));
}
