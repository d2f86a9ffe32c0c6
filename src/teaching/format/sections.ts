// Divides a lesson's body into its introduction, notes, steps and parts.
//
// It reads one line at a time. A line is either structure, which opens a section, or content of the open one. A word
// processor may have changed or removed any heading's marks, so a line is judged by its words and by what follows it
// too. Doubt about a solution or a teacher's note is a fault, because a wrong guess would show it to pupils.

import { message, type Message } from '../../messages/message.js';
import { idFrom, type LessonDiagnostic } from '../lesson.js';
import { headingOf, isUnderline, type MarkdownHeading } from './headings.js';
import { isSecret, labelOf, type SectionLabel, type PartName } from './labels.js';
import { BULLET, type MarkdownLine } from './lines.js';
import { opensCheck } from './check-line.js';
import {
  contentAfter,
  continuesSentence,
  swallowedHeadings,
  looksLikeCode,
  secretAt,
  startsCode,
} from './secrets.js';

interface Section {
  readonly title: string;
  readonly line: number;
  readonly lines: MarkdownLine[];
}

export interface StepPart extends Section {
  readonly name: PartName;
}

export interface StepSection extends Section {
  readonly id?: string;
  readonly parts: StepPart[];
}

export interface LessonSections {
  readonly introduction: MarkdownLine[];
  readonly notes: MarkdownLine[][];
  readonly steps: StepSection[];
}

/** Notes inside a step end at its next part; others run on to the next step. */
type Region = 'prose' | 'notes' | 'step notes' | 'fault' | PartName;

const SHOWN: readonly Region[] = ['prose', 'starter', 'hints'];
const STEP_LEVEL = 2;
const PART_LEVEL = 3;
const PLAIN_PART = /^(?:starter|hint|solution|check|target)(?:s| code| \d+)?:?$/i;
const PACKED_TARGET = /^\s*\d+\.\d+\.[\w+/]/;

const isCheck = (text: string) => opensCheck(text.replace(BULLET, '').trim());

class SectionReader {
  readonly sections: LessonSections = { introduction: [], notes: [], steps: [] };
  readonly #faults: LessonDiagnostic[];
  /** The lines that are not blank, and the heading and label that each one is, if any. */
  readonly #lines: MarkdownLine[];
  readonly #headings: (MarkdownHeading | undefined)[];
  readonly #labels: (SectionLabel | undefined)[];
  readonly #swallowed: Map<MarkdownLine, MarkdownLine>;
  readonly #stepStyle: MarkdownHeading['style'];

  /** Where the next line goes. After a fault, that is nowhere. */
  #into = this.sections.introduction;
  #within: Region = 'prose';
  /** The parts that the open step names under `###`. */
  #ownParts = new Set<SectionLabel['name']>();
  #notesStyle: MarkdownHeading['style'] | undefined;
  #underline: MarkdownLine | undefined;

  constructor(lines: readonly MarkdownLine[], faults: LessonDiagnostic[]) {
    this.#faults = faults;
    this.#lines = lines.filter(({ text }) => text !== '');
    this.#headings = this.#lines.map((line, at) => headingOf(line, this.#lines[at + 1]));
    this.#labels = this.#lines.map(({ text, role }) => (role === 'text' ? labelOf(text) : undefined));
    this.#swallowed = swallowedHeadings(lines);
    this.#stepStyle = this.#findStepStyle();
    let at = 0;
    for (const line of lines) {
      const taken = line.text !== '' && this.#take(at++);
      if (!taken) this.#into.push(line);
    }
  }

  /** `##`, unless no step has it. Then steps are set like the heading above the first part. */
  #findStepStyle(): MarkdownHeading['style'] {
    const titles = this.#headings.map((heading, at) => (this.#labels[at] ? undefined : heading));
    if (titles.some((heading) => heading?.style === STEP_LEVEL)) return STEP_LEVEL;
    const part = this.#labels.findIndex((label) => label?.match === 'name' && label.name !== 'notes');
    const ownStep = this.#headings
      .slice(0, Math.max(0, part))
      .findLastIndex((each) => each?.style === STEP_LEVEL);
    if (ownStep >= 0 && this.#labels[ownStep]?.name !== 'notes') return STEP_LEVEL;
    return titles.slice(0, Math.max(0, part)).findLast(Boolean)?.style ?? STEP_LEVEL;
  }

  /** Gives true if the line is structure, and false if it is content. */
  #take(at: number): boolean {
    const line = this.#lines[at];
    if (line === this.#underline) return true;
    const unclosed = this.#swallowed.get(line);
    if (unclosed && SHOWN.includes(this.#within))
      return this.#refuse(unclosed, message('lesson-file-open-fence'));
    if (/^\s*<details>$/i.test(line.text) && this.#labels[at + 1]?.name === 'solution') return true;
    if (line.role !== 'text' || !this.#takeText(at)) return false;
    const next = this.#lines[at + 1];
    const hasHashes = line.text.includes('##');
    if (!hasHashes && next?.number === line.number + 1 && isUnderline(next)) this.#underline = next;
    return true;
  }

  #takeText(at: number): boolean {
    const [line, heading, label] = [this.#lines[at], this.#headings[at], this.#labels[at]];
    if (this.#isStep(at)) return this.#startStep(at);
    const step = this.sections.steps.at(-1);
    const atStepLevel = heading?.style === STEP_LEVEL;
    const atPartLevel = heading?.style === PART_LEVEL;
    if (label?.name === 'notes' && label.match === 'name' && atStepLevel) return this.#startNotes(at);

    if ((!step || this.#within === 'notes') && !atStepLevel) {
      const isPart =
        (atPartLevel && PLAIN_PART.test(heading.title)) || (label?.name === 'checks' && this.#fits(at));
      if (isPart)
        return this.#refuse(line, message('lesson-file-outside-step', { name: label?.words ?? '' }));
      if (this.#within === 'notes') return false;
    } else if (atPartLevel) {
      if (label?.match !== 'name')
        return this.#refuse(line, message('lesson-file-unknown-section', { name: heading.title }));
      return label.name === 'notes' ? this.#startNotes(at) : this.#startPart(at, label.name);
    }
    if (this.#isUnfencedCode(at) || (this.#within === 'checks' && !heading && isCheck(line.text)))
      return false;

    const secret = secretAt(this.#lines, at, label);
    if (secret?.certain)
      return secret.name === 'notes' ? this.#startNotes(at) : this.#startPart(at, 'solution');
    if (
      label &&
      label.name !== 'notes' &&
      !isSecret(label) &&
      step &&
      (atStepLevel || this.#isPart(at, label))
    )
      return this.#startPart(at, label.name);
    if (!atStepLevel && (!secret || this.#within === 'step notes' || this.#within === 'fault')) return false;
    const unclear =
      (secret ?? label)?.name === 'solution' ? 'lesson-file-unclear-solution' : 'lesson-file-unclear-notes';
    return this.#refuse(line, message(unclear, { text: line.text.trim() }));
  }

  #isStep(at: number): boolean {
    const [heading, label] = [this.#headings[at], this.#labels[at]];
    if (!heading) return false;
    if (heading.style !== STEP_LEVEL && heading.style !== this.#stepStyle) {
      if (heading.id === undefined || label) return false;
      return this.#hasOwnId(heading) ? this.#partsAfter(at).size > 0 || heading.style === PART_LEVEL : false;
    }
    if (!label) return true;
    if (heading.style !== STEP_LEVEL) return false;

    // A step may be called "Starter", "Check" or "The solution".
    const parts = this.#partsAfter(at);
    // After a step that has no parts, the ones that follow are more likely that step's.
    const isWhole = parts.size > 0 && (this.sections.steps.length === 0 || this.#ownParts.size > 0);
    if (label.name === 'notes') return label.match !== 'name' && (this.#hasOwnId(heading) || isWhole);
    if (label.name === 'solution') {
      if (!secretAt(this.#lines, at, label)) return true;
      const first = this.#lines[contentAfter(this.#lines, at)];
      const isBare = /^solutions?$/i.test(label.words) && !label.rest;
      if (this.#hasOwnId(heading)) return !isBare || !startsCode(first) || parts.has('solution');
      return !isBare && (parts.has('solution') || parts.has('target')) && (isWhole || !startsCode(first));
    }
    if (this.sections.steps.length === 0 || this.#hasOwnId(heading) || parts.has(label.name)) return true;
    return !this.#fits(at) || this.#ownParts.has(label.name);
  }

  /** Whether the author chose the id. Google Docs adds one to every heading, made from its title, so those prove nothing. */
  #hasOwnId({ id, title }: MarkdownHeading): boolean {
    return id !== undefined && idFrom(id.replace(/-\d+$/, '')) !== idFrom(title);
  }

  /** The parts that are named under `###` between a heading and the next step. */
  #partsAfter(at: number): Set<SectionLabel['name']> {
    const names = new Set<SectionLabel['name']>();
    for (let next = at + 1; next < this.#lines.length; next++) {
      const [heading, label] = [this.#headings[next], this.#labels[next]];
      if (heading?.style === STEP_LEVEL || (heading?.id !== undefined && !label)) break;
      if (heading?.style === PART_LEVEL && label?.match === 'name') names.add(label.name);
    }
    return names;
  }

  /** Whether what follows a label is what that part holds. */
  #fits(at: number): boolean {
    const { name, rest, words } = this.#labels[at]!;
    let next = contentAfter(this.#lines, at);
    const first = rest || (this.#lines[next]?.text ?? '');
    if (name === 'checks') return isCheck(first) && (!rest || /s$/i.test(words));
    if (name === 'hints')
      return !rest && (BULLET.test(first) || this.#partsAfter(at).size === 0 || this.#endsAt(next));
    if (name === 'target')
      return PACKED_TARGET.test(this.#lines[next]?.role === 'fence' ? this.#lines[next + 1].text : first);
    if (rest || this.#lines[next]?.role !== 'fence') return looksLikeCode(first);
    do next++;
    while (this.#lines[next].role === 'code');
    return this.#endsAt(next);
  }

  /** Whether a heading, a label or the end comes straight after this line. */
  #endsAt(at: number): boolean {
    const next = contentAfter(this.#lines, at);
    return next >= this.#lines.length || Boolean(this.#headings[next] ?? this.#labels[next]);
  }

  /** For a starter, hints, checks or a target that is not under `###`. Pupils may see these, so doubt means prose. */
  #isPart(at: number, label: SectionLabel): boolean {
    const { name, rest, words, separated, formatted } = label;
    const { text } = this.#lines[at];
    if (continuesSentence(this.#lines, at) || (rest && !separated)) return false;
    if (this.#ownParts.has(name)) return false;
    if (name !== 'hints')
      return this.#fits(at) || (name === 'checks' && !rest && /s$/i.test(words) && this.#within !== 'prose');
    const inProse = this.#within === 'prose' || this.#within === 'step notes';
    // "Hint: look under Solids" is how prose gives a tip.
    if (rest) return inProse ? /s$/i.test(words) : this.#within !== 'hints' || !BULLET.test(text);
    return formatted || separated || !/[.!?]$/.test(text);
  }

  /** Code without a fence may have a comment or a variable that reads like a label. */
  #isUnfencedCode(at: number): boolean {
    if (this.#within !== 'starter' && this.#within !== 'solution') return false;
    const [above, { text }, next] = [this.#lines[at - 1], this.#lines[at], this.#lines[at + 1]];
    if (above.role !== 'text' || next?.role === 'fence') return false;
    const label = this.#labels[at];
    if (/^\s*(?:--|[–—] )/.test(text)) return this.#within === 'solution' || !label || !isSecret(label);
    if (/^\s*\w+ *= *[^\s=]/.test(text) || (!label && looksLikeCode(text))) return true;
    const name = /^\s*([a-z]+)$/.exec(text)?.[1];
    return (
      name !== undefined && this.#into.slice(-100).some((line) => line.text.trim().startsWith(`${name} =`))
    );
  }

  #startStep(at: number): true {
    const { title, id } = this.#headings[at]!;
    const line = this.#lines[at];
    this.#ownParts = this.#partsAfter(at);
    const underNotes = this.#within === 'notes' && (this.#notesStyle === 1 || this.#notesStyle === '=');
    const hasNoParts = () => !this.#labels.slice(at + 1, this.#nextStepLevel(at)).some(Boolean);
    if (underNotes && this.#headings[at]!.style === STEP_LEVEL && id === undefined && hasNoParts())
      return this.#refuse(line, message('lesson-file-unclear-step', { title }));
    this.#open('prose');
    this.sections.steps.push({ title, id, line: line.number, lines: this.#into, parts: [] });
    return true;
  }

  #nextStepLevel(at: number): number {
    let next = at + 1;
    while (next < this.#lines.length && this.#headings[next]?.style !== STEP_LEVEL) next++;
    return next;
  }

  #startNotes(at: number): true {
    this.#notesStyle = this.#headings[at]?.style;
    const inStep =
      this.sections.steps.length > 0 && this.#notesStyle !== STEP_LEVEL && this.#notesStyle !== 1;
    this.#open(inStep ? 'step notes' : 'notes', at);
    this.sections.notes.push(this.#into);
    return true;
  }

  #startPart(at: number, name: PartName): true {
    const step = this.sections.steps.at(-1);
    const [line, { words }] = [this.#lines[at], this.#labels[at]!];
    if (!step) return this.#refuse(line, message('lesson-file-outside-step', { name: words }));
    this.#open(name, at);
    step.parts.push({ name, title: words, line: line.number, lines: this.#into });
    return true;
  }

  #refuse({ number }: MarkdownLine, reason: Message): true {
    this.#faults.push({ line: number, message: reason });
    this.#open('fault');
    return true;
  }

  /** Opens a section, with whatever follows the label on line `at`. */
  #open(within: Region, at = -1): void {
    const rest = this.#labels[at]?.rest;
    this.#within = within;
    this.#into = rest ? [{ ...this.#lines[at], text: rest }] : [];
  }
}

/** A line that may start a solution or a teacher's note, and cannot be read as one, is a fault. */
export function sectionsOf(lines: readonly MarkdownLine[], faults: LessonDiagnostic[]): LessonSections {
  return new SectionReader(lines, faults).sections;
}
