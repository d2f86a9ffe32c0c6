import { idFrom, lessonLimits, type Fault, type Lesson, type Step } from '../lesson.js';
import { formatText } from '../messages/format.js';
import { checkedId, readHeader } from './header.js';
import {
  attempt,
  markFences,
  Misread,
  plainLines,
  readCode,
  readItems,
  readProse,
  straighten,
  type Line,
} from './lines.js';
import { definesPicture, readPicture } from './pictures.js';
import { readCheck } from './rules.js';

/** Where the parts of a step stand in the file. A part that is absent stands at the heading. */
export interface StepLines {
  heading: number;
  starter: number;
  solution: number;
  target: number;
  checks: number[];
}

export interface LessonLines {
  readonly toolbox: number;
  /** The first line after the header. */
  readonly body: number;
  readonly steps: readonly StepLines[];
}

export type Reading =
  | { readonly lesson: Lesson; readonly lines: LessonLines; readonly faults?: undefined }
  | { readonly lesson?: undefined; readonly faults: readonly Fault[] };

interface Section {
  readonly title: string;
  readonly line: number;
  readonly lines: Line[];
}

const MOST_FAULTS = 20;
const NOTES = /^(?:teacher'?s?'? notes?|notes for (?:the )?teachers?):?$/i;
const PARTS = /^(starter|hint|solution|check|target)(?:s| code| \d+)?:?$/i;

/** The lines before the first heading of this depth, then each heading with its lines. */
function divide(lines: readonly Line[], depth: number): [Line[], Section[]] {
  const heading = new RegExp(`^\\s*#{${depth}}(?!#)`);
  const before: Line[] = [];
  const sections: Section[] = [];
  for (const line of lines) {
    const marks = line.role === 'text' && heading.exec(line.text);
    if (marks)
      sections.push({ title: line.text.slice(marks[0].length).trim(), line: line.number, lines: [] });
    else (sections.at(-1)?.lines ?? before).push(line);
  }
  return [before, sections];
}

function readPart(part: Section, step: Step, lines: StepLines, faults: Fault[]): void {
  const name = PARTS.exec(part.title)?.[1].toLowerCase();
  if (name === 'starter' || name === 'solution' || name === 'target') {
    if (step[name] !== null) throw new Misread(part.line, formatText.repeatedSection(part.title));
    const { source, line } = readCode(part.lines, part.line);
    step[name] = name === 'target' ? source.replace(/\s/g, '') : source;
    lines[name] = line;
    return;
  }
  if (!name) throw new Misread(part.line, formatText.unknownSection(part.title));
  const list = name === 'hint' ? 'hints' : 'checks';
  const items = readItems(part.lines);
  if (step[list].length + items.length > lessonLimits[list]) {
    throw new Misread(part.line, formatText.tooManyInStep(list));
  }
  if (list === 'hints') step.hints.push(...items.map(readProse).filter(Boolean));
  for (const item of list === 'checks' ? items : []) {
    const text = item.map((line) => line.text.trim()).join(' ');
    attempt(faults, () => {
      step.checks.push(readCheck(text.trim(), item[0].number));
      lines.checks.push(item[0].number);
    });
  }
}

function readStep(section: Section, index: number, faults: Fault[]): { step: Step; lines: StepLines } {
  const { line } = section;
  const marked = /\{#([^{}]*)\} ?/.exec(section.title);
  const title = section.title.replace(marked?.[0] ?? '', '').trim();
  if (!title) faults.push({ line, message: formatText.untitledStep });
  const given = marked && attempt(faults, () => checkedId(straighten(marked[1].trim()), line));
  const id = given || idFrom(title) || `step-${index + 1}`;
  const [prose, parts] = divide(section.lines, 3);
  const empty = { starter: null, hints: [], solution: null, target: null, checks: [] };
  const step: Step = { id, title, prose: readProse(prose), ...empty };
  const lines = { heading: line, starter: line, solution: line, target: line, checks: [] };
  for (const part of parts) attempt(faults, () => readPart(part, step, lines, faults));
  return { step, lines };
}

function isNotesTitle(title: string): boolean {
  return NOTES.test(straighten(title));
}

/** A solution under no step would be shown to the class as prose. */
function readLooseProse(lines: readonly Line[], faults: Fault[]): string {
  const stray = divide(lines, 3)[1].find(({ title }) => PARTS.test(title));
  if (stray) faults.push({ line: stray.line, message: formatText.outsideStep(stray.title) });
  return readProse(lines);
}

function textLength({ introduction, notes, steps }: Lesson): number {
  const texts = steps.flatMap((step) => [step.title, step.prose, step.starter, step.solution, ...step.hints]);
  return [introduction, notes, ...texts].reduce((sum, text) => sum + (text?.length ?? 0), 0);
}

function read(text: string, faults: Fault[]): Reading {
  if (text.length > lessonLimits.fileBytes) throw new Misread(1, formatText.tooLarge);
  if (/^(?:PK|\{\\rtf|%PDF)/.test(text)) throw new Misread(1, formatText.wordProcessorFile);
  const texts = plainLines(text);
  if (texts.length > lessonLimits.textCharacters) throw new Misread(1, formatText.tooMuchText);
  const { header, body, toolboxLine } = readHeader(texts, faults);
  const { lines, open } = markFences(texts.slice(body), body + 1);
  // An unclosed fence takes the next opening one as code, which shows where the trouble began.
  const swallowed = lines.findIndex(
    ({ role, text }) => role === 'code' && /^### (?:Solution|Checks|Hints)$/.test(text),
  );
  const unclosed =
    open && (lines.slice(0, Math.max(0, swallowed)).findLast(({ role }) => role === 'fence') ?? open);
  if (unclosed) throw new Misread(unclosed.number, formatText.openFence);

  const definitions = lines.filter(definesPicture);
  const [introduction, sections] = divide(
    lines.filter((line) => !definesPicture(line)),
    2,
  );
  const notes = sections.filter(({ title }) => isNotesTitle(title));
  const stepSections = sections.filter(({ title }) => !isNotesTitle(title));
  const [surplusStep, surplusPicture] = [
    stepSections[lessonLimits.steps],
    definitions[lessonLimits.pictures],
  ];
  if (surplusStep) throw new Misread(surplusStep.line, formatText.tooMany('steps'));
  if (surplusPicture) throw new Misread(surplusPicture.number, formatText.tooMany('pictures'));
  if (stepSections.length === 0)
    faults.push({ line: Math.min(body + 1, texts.length), message: formatText.noSteps });

  const steps = stepSections.map((section, index) => readStep(section, index, faults));
  steps.forEach(({ step, lines }, index) => {
    if (steps.findIndex((other) => other.step.id === step.id) === index) return;
    faults.push({ line: lines.heading, message: formatText.repeatedId(step.id) });
  });
  const lesson: Lesson = {
    ...header,
    introduction: readLooseProse(introduction, faults),
    notes: notes.map((section) => readLooseProse(section.lines, faults)).join('\n\n'),
    steps: steps.map(({ step }) => step),
    pictures: definitions.flatMap((line) => attempt(faults, () => readPicture(line)) ?? []),
  };
  if (textLength(lesson) > lessonLimits.textCharacters) throw new Misread(1, formatText.tooMuchText);
  return { lesson, lines: { toolbox: toolboxLine, body: body + 1, steps: steps.map((each) => each.lines) } };
}

/** Gives the lesson, or what is wrong with the file. It runs no program: that is the self-test's job. */
export function readLesson(text: string): Reading {
  const faults: Fault[] = [];
  const reading = attempt(faults, () => read(text, faults));
  if (reading && faults.length === 0) return reading;
  return { faults: faults.sort((a, b) => a.line - b.line).slice(0, MOST_FAULTS) };
}
