import type { Lesson, Step } from '../lesson.js';
import { escape } from './escapes.js';
import { writeHeader } from './header.js';
import { disguise } from './labels.js';
import { markFences, plainLines } from './lines.js';
import { isStepWithId } from './headings.js';
import { definesPicture } from './pictures.js';
import { writeCheck } from './check-line.js';
import { isSecretHeading, swallowedHeadings } from './secrets.js';

const TARGET_LINE = /.{1,100}/g;

/** Prose typed into a form must not start a step or a part, or swallow the ones after it. */
function writeProse(prose: string): string {
  const { lines, open } = markFences(plainLines(prose));
  const swallowed = swallowedHeadings(lines);
  const texts = lines.map((line) => {
    if (definesPicture(line)) return disguise(line.text.replace('[', '\\['), '- ');
    if (line.role !== 'text') return swallowed.has(line) ? `-- ${line.text}` : line.text;
    const text = line.text.replace(/^\s*#{2,3}(?!#)/, '####').replace(/^(\s*)\\`(?=\\?`\\?`)/, '$1&#96;');
    return disguise(isStepWithId(text) ? text.replaceAll('{', '{ ') : text, '- ');
  });
  return [...texts, open?.text.match(/`+|~+/)?.[0] ?? ''].join('\n').trim();
}

function writeHint(hint: string): string {
  const prose = writeProse(hint);
  // A fence has to start its line, so a hint that opens with code gets a line for its marker alone.
  const lines = (/^(?:```|~~~)/.test(prose) ? `&nbsp;\n${prose}` : prose).split('\n');
  return lines.map((line, index) => (index === 0 ? `- ${line}` : line && `  ${line}`)).join('\n');
}

function fenced(code: string, label: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, marks) => Math.max(most, marks.length), 2);
  const holdsLabel = plainLines(code).some((text) => isSecretHeading(text));
  const fence = '`'.repeat(longest + (/['‘’´]{3}/.test(code) || holdsLabel ? 2 : 1));
  return [fence + label, ...(code.trim() ? [code.trimEnd()] : []), fence].join('\n');
}

function part(title: string, content: string | false): string[] {
  return content ? [title, content] : [];
}

function writeTitle(title: string): string {
  const line = escape(title.replace(/\s+/g, ' ').replaceAll('{#', '{ #').trim()).replace(/^[*_<]/, '\\$&');
  return disguise(line, '## ');
}

function writeStep({ id, title, prose, starter, hints, solution, target, checks }: Step): string[] {
  const written = hints.filter((hint) => hint.trim());
  return [
    `## ${writeTitle(title)} {#${id}}`,
    writeProse(prose),
    ...part('### Starter', starter !== null && fenced(starter, 'madeup')),
    ...part('### Hints', written.map(writeHint).join('\n')),
    ...part('### Solution', solution !== null && fenced(solution, 'madeup')),
    ...part('### Checks', checks.map((check) => `- ${writeCheck(check)}`).join('\n')),
    ...part('### Target', target !== null && fenced(target.match(TARGET_LINE)?.join('\n') ?? '', '')),
  ];
}

/** The lesson's file. Reading it gives the lesson back. */
export function writeLesson(lesson: Lesson): string {
  const paragraphs = [
    writeHeader(lesson),
    writeProse(lesson.introduction),
    ...part('## Teacher’s notes', writeProse(lesson.notes)),
    ...lesson.steps.flatMap(writeStep),
    ...lesson.pictures.map(({ name, address }) => `[${name}]: ${address}`),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
