import type { UnlocatedDiagnostic } from '../../language/diagnostic.js';
import type { Token } from '../../language/tree.js';
import { message } from '../../messages/message.js';
import { keyOf } from './code.js';
import { withFix } from './fixes.js';
import { changeTo } from './labelled-fix.js';
import type { CodeLine } from './lines.js';
import type { Review } from './review.js';
import { FIRST_WORDS } from './spelling.js';
import { adviceInPlaceOf } from './untranslatable.js';

// For an error on a line that cannot be rewritten by itself.

type Advice = Pick<UnlocatedDiagnostic, 'message' | 'fix'> | undefined;

function insteadOf({ lines }: Review, line: CodeLine): Advice {
  const instead = adviceInPlaceOf(lines.textOf(line));
  return instead && { message: instead };
}

/** `my size = 10`, or `my house` after `to my house`. The words are joined wherever they stand together. */
function spacedName(review: Review, { words }: CodeLine): Advice {
  const { all } = review.lines;
  const count = words.findIndex(({ kind }) => kind !== 'name');
  const parts = words.slice(0, count < 0 ? undefined : count).map(({ value }) => value);
  const standsAt = (others: readonly Token[], at: number) =>
    parts.every((part, i) => others[at + i]?.kind === 'name' && others[at + i].value === part);
  const isAssigned = words[count]?.value === '=' && !review.knows(parts[0]);
  const isDefined = count < 0 && all.some((line) => keyOf(line.words[0]) === 'to' && standsAt(line.words, 1));
  if (parts.length < 2 || parts.length > 4 || !(isAssigned || isDefined)) return undefined;
  const sample = parts.join('_');
  const edits = all.flatMap((line) =>
    line.words.flatMap(({ start }, at) =>
      standsAt(line.words, at)
        ? review.lines.replace({ start, end: line.words[at + parts.length - 1].end }, sample)
        : [],
    ),
  );
  if (edits.some((edit, i) => i > 0 && edit.start < edits[i - 1].end)) return undefined;
  return {
    message: message('rewrite', { reason: message('habit-one-word'), sample }),
    fix: changeTo(sample, ...edits),
  };
}

/** A short line that starts like an instruction is one that went wrong, and is no comment. */
function sentence(review: Review, line: CodeLine): Advice {
  const [, marks, name, rest] =
    /^([-*'/\\]* ?)(\p{L}+)((?: [\p{L}'’]+,?)+)[.!]*$/u.exec(review.lines.textOf(line)) ?? [];
  if (!name || review.knows(name)) return undefined;
  const isShort = rest.split(' ').length < 5;
  const isInstruction =
    FIRST_WORDS.has(name.toLowerCase()) || (line.words.length < 3 && review.knows(line.words[1].value));
  if (!marks && isShort && isInstruction) return undefined;
  const edits = [{ start: line.start, end: line.start + marks.length, text: '-- ' }];
  return {
    message: message('unknown-name.sentence', { name }),
    fix: { label: message('fix-comment'), edits },
  };
}

export function withAdvice(review: Review, error: UnlocatedDiagnostic): UnlocatedDiagnostic {
  const line = review.lines.at(error.span.start);
  const fixed = withFix(review, error);
  if (!line) return fixed;
  const advice =
    insteadOf(review, line) ?? spacedName(review, line) ?? (fixed.fix ? undefined : sentence(review, line));
  return advice ? { ...error, ...advice, span: { start: line.start, end: line.end } } : fixed;
}
