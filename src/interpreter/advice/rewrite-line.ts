import { BUILTIN_NAMES } from '../../builtins/names.js';
import { diagnosticAt, type UnlocatedDiagnostic } from '../../language/diagnostic.js';
import { applyEdits, type TextEdit } from '../../language/fix.js';
import { parseWith } from '../../language/syntax/parser.js';
import { message, type Message, type MessageId } from '../../messages/message.js';
import type { Translation } from './attempt.js';
import { depthChange, LONGEST_LINE, wordsOf } from './code.js';
import { colourNamed } from './colour-words.js';
import { because, small } from './explanations.js';
import { changeTo } from './labelled-fix.js';
import { depthOf, type CodeLine, type CodeLines } from './lines.js';
import { endFor } from './missing-end.js';
import { areSoundLines, isOwnFunction, parseLines, type LineRole } from './soundness.js';
import type { Translator } from './translator.js';
import { adviceInPlaceOf, isNeedless } from './untranslatable.js';

/** A line, and what it would be in Madeup. */
export interface RewrittenLine extends Translation {
  readonly line: CodeLine;
  readonly role: LineRole;
}

/** Other languages' comments. `//` and `-` are arithmetic in Madeup, unless a phrase comes after them. */
const FOREIGN_COMMENT =
  /^((?:"[^"]*"|[^"])*?)\s*(?:#+|\/\*+|(?<=\s)(?:\/\/+|-)(?= ?\p{L}+ \p{L}\D*$)|^\/\/+)\s*(.*?)\s*(?:\*\/)?$/u;

function translate(translator: Translator, typed: string): Translation | undefined {
  if (typed.length > LONGEST_LINE || areSoundLines(typed, translator.names)) return undefined;
  if (!isOwnFunction(wordsOf(typed)[0].value, translator.names)) {
    if (isNeedless(typed)) return { code: `-- ${typed}`, changes: [because('habit-needless')] };
    if (adviceInPlaceOf(typed)) return undefined;
  }
  const hex = /^.*(?:rgb|colou?r).*?("?#[\da-f]{6}\b"?)/i.exec(typed)?.[1];
  if (hex) {
    const code = typed.replace(hex, colourNamed(hex)!);
    return (
      translator.line(`set ${code}`) ?? translator.line(code) ?? { code, changes: [because('habit-colour')] }
    );
  }
  const [, before, comment] = FOREIGN_COMMENT.exec(typed) ?? [];
  const whole = before === '' || typed.includes('#') ? undefined : translator.line(typed);
  if (whole || comment === undefined) return whole ?? translator.line(typed);
  const code = areSoundLines(before, translator.names)
    ? { code: before, changes: [] }
    : translator.line(before);
  const explanation = { ...small('stray-character'), reason: message('sign-advice-comment') };
  return code && { code: `${code.code} -- ${comment}`.trim(), changes: [explanation, ...code.changes] };
}

export function rewriteLine(
  lines: CodeLines,
  translator: Translator,
  line: CodeLine,
): RewrittenLine | undefined {
  const found = translate(translator, lines.textOf(line));
  if (!found) return undefined;
  const { tree, role } = parseLines(found.code, translator.names);
  translator.names = tree.names;
  return { ...found, line, role };
}

/** Keeps the diagnostic's own words where they ask for just these changes, and otherwise gives the chief reason. */
function messageFor(
  { code: sample, changes }: Translation,
  { code, message: own }: UnlocatedDiagnostic,
): Message {
  const uncovered = changes.filter(({ covers }) => !covers?.includes(code as MessageId));
  const { meant, sample: ownSample } = own.args ?? {};
  const pointsThere = typeof meant === 'string' ? sample.includes(meant) : own.id !== 'unknown-name';
  if (uncovered.length === 0 && pointsThere && !(ownSample && sample.includes('\n')))
    return ownSample && code !== 'decimal-comma' ? { ...own, args: { ...own.args, sample } } : own;
  const candidates = [...uncovered.filter(({ covers }) => !covers), ...uncovered, ...changes];
  const reason =
    candidates.find((each) => each.reason.id !== 'habit-nearly')?.reason ?? message('habit-nearly');
  if (reason.id === 'habit-needless') return reason;
  return message(sample.includes('\n') ? 'rewrite.lines' : 'rewrite', { reason, sample });
}

export const editOf = (lines: CodeLines, { line, code }: RewrittenLine): TextEdit =>
  lines.replace(line, code);

const syntaxErrorsAfter = ({ tree }: CodeLines, edits: readonly TextEdit[]) =>
  parseWith(applyEdits(tree.source, edits), BUILTIN_NAMES).diagnostics;

/** The line that holds the partner of the bracket that a header ends with. */
function closerOf(lines: CodeLines, header: CodeLine): CodeLine | undefined {
  let depth = 0;
  if (depthChange(header.words.at(-1)!) < 1) return undefined;
  const closer = lines.all
    .slice(lines.all.indexOf(header))
    .find(({ words }) => (depth += words.reduce((sum, word) => sum + depthChange(word), 0)) <= 0);
  return closer?.words.length === 1 ? closer : undefined;
}

/** A header comes with its `end`, in place of whatever stood for one. */
function editsFor(lines: CodeLines, rewritten: RewrittenLine, others: readonly RewrittenLine[]): TextEdit[] {
  const { line, role, code } = rewritten;
  const edit = editOf(lines, rewritten);
  if (role !== 'opener') return [edit];
  const closer = closerOf(lines, line);
  if (closer) return [edit, lines.replace(closer, 'end')];
  const isOpen = syntaxErrorsAfter(lines, [edit]).some(
    (error) => error.code === 'missing-end' && error.span.start <= line.start,
  );
  if (!isOpen) return [edit];
  const misspelt = others.find(
    (other) =>
      other.role === 'closer' && other.line.start > line.start && depthOf(other.line) <= depthOf(line),
  );
  return misspelt ? [edit, editOf(lines, misspelt)] : [edit, ...endFor(lines, line, code)];
}

/** The diagnostic for a line that can be rewritten. It keeps the code of the one that it replaces. */
export function diagnosticFor(
  lines: CodeLines,
  rewritten: RewrittenLine,
  others: readonly RewrittenLine[],
  own: UnlocatedDiagnostic = diagnosticAt(rewritten.line, message('unknown-name', { name: '' })),
): UnlocatedDiagnostic {
  const { line, code } = rewritten;
  const reason = messageFor(rewritten, own);
  const edits = editsFor(lines, rewritten, others);
  return {
    ...own,
    message: reason,
    span: reason.id === own.message.id ? own.span : { start: line.start, end: line.end },
    fix: reason.id === 'habit-needless' ? { label: message('fix-comment'), edits } : changeTo(code, ...edits),
  };
}
