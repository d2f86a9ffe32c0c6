import { message } from '../../messages/message.js';
import { straighten } from '../checks/declaration/grammar.js';
import { idFrom, lessonLimits, type LessonDiagnostic, type Lesson, type Step } from '../lesson.js';
import { unescapeFile } from './escapes.js';
import { checkedId, readHeader } from './header.js';
import {
  catchFault,
  isMarkup,
  markFences,
  LessonFileError,
  plainLines,
  readCode,
  readItems,
  readProse,
} from './lines.js';
import { sectionsOf, type StepPart, type StepSection } from './sections.js';
import { definesPicture, readPicture } from './pictures.js';
import { readCheck } from './check-line.js';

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

export type LessonReading =
  | { readonly lesson: Lesson; readonly lines: LessonLines; readonly faults?: undefined }
  | { readonly lesson?: undefined; readonly faults: readonly LessonDiagnostic[] };

const MOST_FAULTS = 20;

function readPart(part: StepPart, step: Step, lines: StepLines, faults: LessonDiagnostic[]): void {
  const { name } = part;
  if (name === 'starter' || name === 'solution' || name === 'target') {
    if (step[name] !== null)
      throw new LessonFileError(part.line, message('lesson-file-repeated-section', { name: part.title }));
    const { source, line } = readCode(part.lines, part.line);
    step[name] = name === 'target' ? source.replace(/\s/g, '') : source;
    lines[name] = line;
    return;
  }
  const items = readItems(name === 'checks' ? part.lines.filter((line) => !isMarkup(line)) : part.lines);
  if (step[name].length + items.length > lessonLimits[name]) {
    throw new LessonFileError(
      part.line,
      message('lesson-file-too-many-in-step', { what: name, most: lessonLimits[name] }),
    );
  }
  if (name === 'hints') step.hints.push(...items.map(readProse).filter(Boolean));
  for (const item of name === 'checks' ? items : []) {
    const text = item.map((line) => line.text.trim()).join(' ');
    catchFault(faults, () => {
      step.checks.push(readCheck(text.trim(), item[0].number));
      lines.checks.push(item[0].number);
    });
  }
}

function readStep(
  section: StepSection,
  index: number,
  faults: LessonDiagnostic[],
): { step: Step; lines: StepLines } {
  const { line, title, parts } = section;
  if (!title) faults.push({ line, message: message('lesson-file-untitled-step') });
  const given =
    section.id !== undefined && catchFault(faults, () => checkedId(straighten(section.id!), line));
  const id = given || idFrom(title) || `step-${index + 1}`;
  const empty = { starter: null, hints: [], solution: null, target: null, checks: [] };
  const step: Step = { id, title, prose: readProse(section.lines), ...empty };
  const lines = { heading: line, starter: line, solution: line, target: line, checks: [] };
  for (const part of parts) catchFault(faults, () => readPart(part, step, lines, faults));
  return { step, lines };
}

function textLength({ introduction, notes, steps }: Lesson): number {
  const texts = steps.flatMap((step) => [step.title, step.prose, step.starter, step.solution, ...step.hints]);
  return [introduction, notes, ...texts].reduce((sum, text) => sum + (text?.length ?? 0), 0);
}

function read(text: string, faults: LessonDiagnostic[]): LessonReading {
  if (text.length > lessonLimits.fileBytes)
    throw new LessonFileError(
      1,
      message('lesson-file-too-large', { megabytes: lessonLimits.fileBytes / 1e6 }),
    );
  if (/^(?:PK|\{\\rtf|%PDF)/.test(text))
    throw new LessonFileError(1, message('lesson-file-word-processor-file'));
  const written = plainLines(text);
  if (written.length > lessonLimits.textCharacters)
    throw new LessonFileError(1, message('lesson-file-too-much-text', { most: lessonLimits.textCharacters }));
  const texts = unescapeFile(written);
  const { header, body, toolboxLine } = readHeader(texts, faults);
  const { lines, open } = markFences(texts.slice(body), body + 1);
  // One missing fence swaps code and prose from there on. So blame the fence above the first heading read as code.
  const swallowed = lines.findIndex(
    ({ role, text }) => role === 'code' && /^### (?:Solution|Checks|Hints)$/.test(text),
  );
  const unclosed =
    open && (lines.slice(0, Math.max(0, swallowed)).findLast(({ role }) => role === 'fence') ?? open);
  if (unclosed) throw new LessonFileError(unclosed.number, message('lesson-file-open-fence'));

  const definitions = lines.filter(definesPicture);
  const {
    introduction,
    notes,
    steps: stepSections,
  } = sectionsOf(
    lines.filter((line) => !definesPicture(line)),
    faults,
  );
  const [surplusStep, surplusPicture] = [
    stepSections[lessonLimits.steps],
    definitions[lessonLimits.pictures],
  ];
  if (surplusStep)
    throw new LessonFileError(
      surplusStep.line,
      message('lesson-file-too-many', { what: 'steps', most: lessonLimits.steps }),
    );
  if (surplusPicture)
    throw new LessonFileError(
      surplusPicture.number,
      message('lesson-file-too-many', { what: 'pictures', most: lessonLimits.pictures }),
    );
  if (stepSections.length === 0)
    faults.push({ line: Math.min(body + 1, texts.length), message: message('lesson-file-no-steps') });

  const steps = stepSections.map((section, index) => readStep(section, index, faults));
  steps.forEach(({ step, lines }, index) => {
    if (steps.findIndex((other) => other.step.id === step.id) === index) return;
    faults.push({ line: lines.heading, message: message('lesson-file-repeated-id', { id: step.id }) });
  });
  const lesson: Lesson = {
    ...header,
    introduction: readProse(introduction),
    notes: notes.map(readProse).join('\n\n'),
    steps: steps.map(({ step }) => step),
    pictures: definitions.flatMap((line) => catchFault(faults, () => readPicture(line)) ?? []),
  };
  if (textLength(lesson) > lessonLimits.textCharacters)
    throw new LessonFileError(1, message('lesson-file-too-much-text', { most: lessonLimits.textCharacters }));
  return { lesson, lines: { toolbox: toolboxLine, body: body + 1, steps: steps.map((each) => each.lines) } };
}

/** Gives the lesson, or what is wrong with the file. It runs no program: that is the self-test's job. */
export function readLesson(text: string): LessonReading {
  const faults: LessonDiagnostic[] = [];
  const reading = catchFault(faults, () => read(text, faults));
  if (reading && faults.length === 0) return reading;
  return { faults: faults.sort((a, b) => a.line - b.line).slice(0, MOST_FAULTS) };
}

/**
 * A lesson that is already on this device, where pupils may have work in it. It was accepted once, so it opens even
 * if it now has faults, without the passages that they are in.
 */
export function readStoredLesson(text: string): Lesson | undefined {
  const faults: LessonDiagnostic[] = [];
  const lesson = catchFault(faults, () => read(text, faults))?.lesson;
  return lesson?.steps.length ? lesson : undefined;
}
