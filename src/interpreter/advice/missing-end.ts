import { findBuiltin } from '../../builtins/catalogue.js';
import type { TextEdit } from '../../language/fix.js';
import { keyOf } from './code.js';
import { depthOf, type CodeLine, type CodeLines } from './lines.js';

const DIVIDERS = ['else', 'elif', 'elseif', 'otherwise', 'around'];
const OPENERS = ['repeat', 'for', 'while', 'if', 'to', 'def'];

const firstWord = (line: CodeLine) => keyOf(line.words[0]);
const solidifies = (line: CodeLine) =>
  findBuiltin(firstWord(line))?.forms.some(({ builds }) => builds) === true &&
  (line.words.length === 1 || firstWord(line) !== 'sphere');

/** The lines that seem to belong under a header: those indented further, or else those up to a gap. */
function bodyUnder(header: CodeLine, following: readonly CodeLine[], name: string | undefined): CodeLine[] {
  const isIndented = following.length > 0 && depthOf(following[0]) > depthOf(header);
  const body: CodeLine[] = [];
  let open = 0;
  for (const line of following) {
    const word = firstWord(line);
    const beyond = depthOf(line) - depthOf(header);
    if (beyond < 0 || (isIndented && beyond === 0 && !DIVIDERS.includes(word))) break;
    if (!isIndented && open === 0 && body.length > 0 && (line.afterGap || word === 'end')) break;
    open += Number(OPENERS.includes(word)) - Number(word === 'end');
    body.push(line);
  }
  // The editor indents whatever follows a header, so the last line may be meant to come after the end.
  const last = body.at(-1);
  if (!last || body.length === 1 || last !== following.at(-1)) return body;
  if (name) return last.words[0].value === name ? body.slice(0, -1) : body;
  const startsPaths = body.some((line) => firstWord(line) === 'moveto') && body.length > 2;
  return solidifies(last) && !startsPaths && firstWord(header) !== 'if' ? body.slice(0, -1) : body;
}

/** Adds the `end` that a header lacks. `code` is the header as Madeup. */
export function endFor(lines: CodeLines, header: CodeLine, code: string): TextEdit[] {
  const following = lines.all.slice(lines.all.indexOf(header) + 1);
  const body = bodyUnder(header, following, /^to (\S+)/.exec(code)?.[1]);
  const end = lines.insertAfter(body.at(-1) ?? header, 'end', header);
  const next: CodeLine | undefined = following[body.length];
  if (!next || depthOf(next) <= depthOf(header)) return [end];
  const indent = { start: next.start - next.indent.length, end: next.start };
  return lines.textOf(indent) === next.indent ? [end, { ...indent, text: header.indent }] : [end];
}
