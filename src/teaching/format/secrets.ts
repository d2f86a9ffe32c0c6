// Tells a line that starts a solution or a teacher's note from prose that only uses those words.

import { unescape } from './escapes.js';
import { headingOf, isUnderline } from './headings.js';
import { isSecret, labelOf, secretInLine, type SectionLabel } from './labels.js';
import { BULLET, isMarkup, markFences, plainLines, withoutBackticks, type MarkdownLine } from './lines.js';

export interface Secret {
  readonly name: 'solution' | 'notes';
  /** False if it may be prose after all, or if its end cannot be told. */
  readonly certain: boolean;
}

const SNIPPET_FENCE = /^\s*(?:```|~~~) *(?:madeup|mup)?$/i;
const STATEMENT =
  /^(?:\.?[\p{L}_][\p{L}\d_]* *=|(?:repeat|for|to|while|if|import) \S|[a-z][\w.]* +[-\d("{]|(?:[a-z]\w*)$)/iu;

export function looksLikeCode(text: string): boolean {
  const code = unescape(withoutBackticks(text.trim()));
  return (
    /^(?:--|[–—]) ?[^-]/.test(code) || (STATEMENT.test(code) && !/[.!?:_]$/.test(code.replace(/--.*/, '')))
  );
}

/** The index of the first line of what a label heads. `lines` has no blank ones, here and below. */
export function contentAfter(lines: readonly MarkdownLine[], at: number): number {
  let next = at + 1;
  while (next < Math.min(lines.length, at + 5) && (isUnderline(lines[next]) || isMarkup(lines[next]))) next++;
  return next;
}

export function startsCode(line: MarkdownLine | undefined): boolean {
  return (
    line !== undefined &&
    (line.role === 'fence' || /^\s*(?:\\?`){2}/.test(line.text) || looksLikeCode(line.text))
  );
}

/** Whether a line carries on a sentence that was wrapped on the line above. */
export function continuesSentence(lines: readonly MarkdownLine[], at: number): boolean {
  const [above, line] = [lines[at - 1], lines[at]];
  return (
    above?.number === line.number - 1 &&
    above.role === 'text' &&
    /[\p{L},]/u.test(above.text.at(-1)!) &&
    /^\s*\p{Ll}/u.test(line.text) &&
    !headingOf(above) &&
    !looksLikeCode(above.text)
  );
}

/** Whether nothing but the rest of this paragraph comes before the next heading. */
function isLastParagraph(lines: readonly MarkdownLine[], at: number): boolean {
  const isHeading = (index: number) =>
    headingOf(lines[index], lines[index + 1]) || labelOf(lines[index].text);
  for (let next = at + 1; next < lines.length && !isHeading(next); next++) {
    if (lines[next].number > lines[next - 1].number + 1 || BULLET.test(lines[next].text)) return false;
  }
  return true;
}

type Certainty = 'certain' | 'unclear' | 'prose';

function judgeSolution(
  { match, rest, separated, formatted, words }: SectionLabel,
  lines: readonly MarkdownLine[],
  at: number,
): Certainty {
  const next = lines[contentAfter(lines, at)];
  const hasCode = rest ? looksLikeCode(rest) : startsCode(next);
  const leadsToCode = hasCode || (separated && next?.role === 'fence');
  if (match === 'mention') return leadsToCode ? 'unclear' : 'prose';
  if (match === 'synonym') {
    // In code without a fence, `answer` is a variable.
    if (!formatted && !separated && words === words.toLowerCase()) return 'prose';
    return leadsToCode || (formatted && !rest) ? 'unclear' : 'prose';
  }
  if (continuesSentence(lines, at)) return separated && leadsToCode ? 'unclear' : 'prose';
  if (hasCode) return 'certain';
  if (rest) {
    const answersProblem = /^[^\p{L}]{0,9}(?:the )?problem\b/iu.test(lines[at - 1]?.text ?? '');
    return leadsToCode || (separated && !answersProblem) ? 'unclear' : 'prose';
  }
  const isWordOrSentence = BULLET.test(lines[at].text) || /^\s*\p{L}+ \p{L}+[.!?]$/u.test(lines[at].text);
  return isWordOrSentence && !formatted && !separated ? 'prose' : 'unclear';
}

function judgeNotes(
  { match, rest, separated, formatted }: SectionLabel,
  lines: readonly MarkdownLine[],
  at: number,
): Certainty {
  const isHeading = headingOf(lines[at], lines[at + 1]) !== undefined;
  if (match === 'mention') return 'unclear';
  if (match === 'synonym') {
    // "Teacher:" before a name is prose. Before a sentence, it speaks to the teacher.
    const heads = rest ? separated && rest.split(' ').length > 3 : formatted || separated;
    return isHeading || heads ? 'unclear' : 'prose';
  }
  if (continuesSentence(lines, at) && !separated) return 'prose';
  if (isHeading || !rest) return 'certain';
  if (!separated && /^\p{Ll}/u.test(rest)) return 'prose';
  return isLastParagraph(lines, at) ? 'certain' : 'unclear';
}

/** What a line of text starts, if pupils must not see it. */
export function secretAt(
  lines: readonly MarkdownLine[],
  at: number,
  label: SectionLabel | undefined,
): Secret | undefined {
  if (label && isSecret(label)) {
    const name = label.name === 'notes' ? 'notes' : 'solution';
    const verdict = (name === 'notes' ? judgeNotes : judgeSolution)(label, lines, at);
    if (verdict !== 'prose') return { name, certain: verdict === 'certain' };
    if (label.match === 'name' && label.separated) return undefined;
  }
  const name = secretInLine(lines[at].text);
  return name && { name, certain: false };
}

export function isSecretHeading(text: string, next = ''): boolean {
  const isSet = /^\s*(?:#|\*\*|__|<[a-z])/i.test(text) || /^\s*(?:```|~~~)[a-z]/i.test(next);
  const label = isSet && !/^\s*--/.test(text) && labelOf(text);
  return label ? isSecret(label) && label.match === 'name' : false;
}

/** Maps each solution's or note's heading that lies inside a snippet to that snippet's unclosed fence. */
export function swallowedHeadings(all: readonly MarkdownLine[]): Map<MarkdownLine, MarkdownLine> {
  const lines = all.filter(({ text }) => text !== '');
  const swallowed = new Map<MarkdownLine, MarkdownLine>();
  let fence: MarkdownLine | undefined;
  lines.forEach((line, at) => {
    if (line.role === 'fence') fence = SNIPPET_FENCE.test(line.text) ? line : undefined;
    if (line.role === 'code' && fence && isSecretHeading(line.text, lines[at + 1]?.text))
      swallowed.set(line, fence);
  });
  return swallowed;
}

/** The first line of some prose that pupils must not see. */
export function findSecret(prose: string): MarkdownLine | undefined {
  const lines = markFences(plainLines(prose)).lines.filter(({ text }) => text !== '');
  const swallowed = swallowedHeadings(lines);
  return lines.find((line, at) =>
    line.role === 'text' ? secretAt(lines, at, labelOf(line.text)) : swallowed.has(line),
  );
}

export function beforeSecret(prose: string): string {
  const secret = findSecret(prose);
  return secret
    ? plainLines(prose)
        .slice(0, secret.number - 1)
        .join('\n')
        .trim()
    : prose;
}
