import { isMap, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { message } from '../../messages/message.js';
import { straighten } from '../checks/declaration/grammar.js';
import { idFrom, LESSON_VERSION, lessonLimits, type LessonDiagnostic, type Lesson } from '../lesson.js';
import { looksLikeLesson } from '../recognise.js';
import { unescape } from './escapes.js';
import { catchFault, BULLET, LessonFileError, plainLines } from './lines.js';

export type Header = Omit<Lesson, 'introduction' | 'notes' | 'steps' | 'pictures'>;

interface Setting {
  readonly name: string;
  readonly line: number;
  /** Null for anything deeper than a list of words. */
  readonly value: string | string[] | null;
}

const VERSION_KEY = 'madeup-lesson';
/** Three dashes, or what a word processor makes of them. */
const DIVIDER = /^(?:[-_*]{3,}|[-–—]{2,}|[–—])$/;
/** As much as a title, an author and a date take. */
const MOST_LINES_ABOVE = 6;
const SETTING = /^\s*([a-z]+(?:[-–‑ ][a-z]+)?)\s*:(.*)$/i;

export function checkedId(id: string, line: number): string {
  if (!/^[\p{L}\p{M}\p{N}_-]{1,80}$/u.test(id))
    throw new LessonFileError(line, message('lesson-file-bad-id', { id }));
  return id;
}

/** Quotes a value, since a colon, hash or quotation mark in a title or a goal would mean something to YAML. */
function yamlValue(written: string): string {
  const value = written.trim();
  if (/^\[[^[\]]*\]$/.test(value)) return straighten(value);
  if (/^(?:[|>][-+]?|"(?:[^"\\]|\\["\\])*"|'(?:[^']|'')*'|)$/.test(value)) return value;
  return JSON.stringify(value.replace(/^“([^“”]*)”$/, '$1'));
}

/** Without a word processor's emphasis and backslashes. A value in quotes has YAML's own backslashes. */
function unformat(text: string): string {
  const plain = text.replace(/^(\*\*|__)([a-z\\ -]{1,20})(?:\1:|:\1|:(.*)\1$)/i, '$2:$3');
  return /^(?:[^:]*:|\s*-) *".*"$/.test(plain) ? plain : unescape(plain);
}

/** Rewrites a loosely typed header as valid YAML, line for line, so that YAML's line numbers are the file's. */
function toYaml(texts: readonly string[]): string {
  let inBlock = false;
  const lines = texts.map((text) => {
    if (inBlock && /^(\s|$)/.test(text)) return `  ${text.trim()}`;
    const bullet = BULLET.exec(text);
    const setting = SETTING.exec(text);
    inBlock = /^[|>][-+]?$/.test(setting?.[2].trim() ?? '');
    if (bullet) return `  - ${yamlValue(text.slice(bullet[0].length))}`;
    if (setting) return `${setting[1].toLowerCase().replace(/[–‑ ]/, '-')}: ${yamlValue(setting[2])}`;
    return text;
  });
  return lines.join('\n');
}

function readSettings(texts: readonly string[], first: number): Setting[] {
  const yaml = toYaml(texts);
  if (yaml.length > lessonLimits.headerCharacters)
    throw new LessonFileError(first, message('lesson-file-header-too-long'));
  const lineCounter = new LineCounter();
  const lineAt = (offset: number) => first + lineCounter.linePos(offset).line - 1;
  const { contents, errors } = parseDocument(yaml, { schema: 'failsafe', uniqueKeys: false, lineCounter });
  if (errors.length > 0)
    throw new LessonFileError(lineAt(errors[0].pos[0]), message('lesson-file-header-syntax'));
  if (!isMap(contents)) throw new LessonFileError(first, message('lesson-file-header-syntax'));
  const word = (node: unknown) => (isScalar(node) ? String(node.value).replace(/\s+/g, ' ').trim() : null);
  return contents.items.map(({ key, value }) => {
    const items = isSeq(value) ? value.items.map(word) : null;
    return {
      name: word(key) ?? '',
      line: lineAt(key?.range?.[0] ?? 0),
      value: items?.every((item) => item !== null) ? items.filter(Boolean) : word(value),
    };
  });
}

function text({ name, value, line }: Setting): string {
  if (typeof value !== 'string') throw new LessonFileError(line, message('lesson-file-needs-text', { name }));
  return value;
}

function number(setting: Setting): number {
  const digits = /^(\d{1,6}(?:[.,]\d{1,3})?)(?: ?min[a-z]*)?$/i.exec(text(setting));
  if (!digits)
    throw new LessonFileError(setting.line, message('lesson-file-needs-number', { name: setting.name }));
  return Number(digits[1].replace(',', '.'));
}

const readers: { [Name in keyof Header]: (setting: Setting) => Header[Name] } = {
  id: (setting) => checkedId(straighten(text(setting)), setting.line),
  title: text,
  summary: text,
  unit: text,
  order: number,
  age: text,
  minutes: number,
  goals: ({ name, value, line }) => {
    if (value === null) throw new LessonFileError(line, message('lesson-file-needs-list', { name }));
    return [value].flat();
  },
  toolbox: ({ value, line }) => {
    if (Array.isArray(value) && value.length > 0) return value;
    const level = /^(?:level )?([123])$/i.exec(String(value));
    if (level) return Number(level[1]) as 1 | 2 | 3;
    if (typeof value === 'string' && value.includes(',')) return value.match(/[^, ]+/g) ?? 1;
    throw new LessonFileError(line, message('lesson-file-bad-toolbox'));
  },
  view: (setting) => {
    const view = (['blocks', 'text', 'split'] as const).find((name) => name === text(setting).toLowerCase());
    if (!view) throw new LessonFileError(setting.line, message('lesson-file-bad-view'));
    return view;
  },
};

export function blankHeader(): Header {
  const words = { id: '', title: '', summary: '', unit: '', age: '' };
  return { ...words, order: null, minutes: null, goals: [], toolbox: 2, view: 'blocks' };
}

/** The header's first line. A title may stand above it, and is no part of the lesson. */
function findStart(texts: readonly string[]): number {
  const version = texts.findIndex(looksLikeLesson);
  if (version < 0) throw new LessonFileError(1, message('lesson-file-no-header'));
  const above = texts.slice(0, version);
  const isSetting = (line: string) => Object.hasOwn(readers, SETTING.exec(line)?.[1].toLowerCase() ?? '');
  let start = above.findLastIndex((line) => DIVIDER.test(line.trim())) + 1;
  if (start === 0) {
    start = [...above.map(isSetting), true].indexOf(true);
    while (start > 0 && SETTING.test(texts[start - 1])) start--;
  }
  const title = texts.slice(0, start).filter((line) => line !== '' && !DIVIDER.test(line.trim()));
  const isLessonText = (line: string) => /^\s*(?:```|~~~)/.test(line);
  if (title.length > MOST_LINES_ABOVE || title.some(isLessonText))
    throw new LessonFileError(version + 1, message('lesson-file-text-above-header'));
  return start;
}

/** A word processor may have turned the dashes into a border, so the header can do without them. */
function locate(texts: readonly string[]): { start: number; end: number; body: number } {
  const start = findStart(texts);
  const stop = texts.findIndex(
    (line, at) => at >= start && (DIVIDER.test(line.trim()) || /^\s*##/.test(line)),
  );
  if (stop >= 0 && DIVIDER.test(texts[stop].trim())) return { start, end: stop, body: stop + 1 };
  const prose = texts.findIndex((line, at) => at >= start && !SETTING.test(line) && !BULLET.test(line));
  const end = prose < 0 ? texts.length : prose;
  return { start, end, body: end };
}

/** Gives the header, the line of its toolbox, and the index of the first line after it. */
export function readHeader(written: readonly string[], faults: LessonDiagnostic[]) {
  const texts = written.map(unformat);
  const { start, end, body } = locate(texts);
  const own = texts.slice(start, end);
  if (!own.some(looksLikeLesson)) throw new LessonFileError(1, message('lesson-file-no-header'));
  const settings = readSettings(own, start + 1);
  const version = settings.find(({ name }) => name === VERSION_KEY);
  const given = Number(version?.value);
  if (given !== LESSON_VERSION) {
    const reason =
      given > LESSON_VERSION
        ? message('lesson-file-newer-version', { version: String(given) })
        : message('lesson-file-no-header');
    throw new LessonFileError(version?.line ?? start + 1, reason);
  }

  const header = blankHeader();
  const seen = new Set<string>();
  for (const setting of settings.filter((each) => each !== version)) {
    const { name, line, value } = setting;
    catchFault(faults, () => {
      if (seen.has(name)) throw new LessonFileError(line, message('lesson-file-repeated-setting', { name }));
      if (!Object.hasOwn(readers, name)) {
        throw new LessonFileError(
          line,
          message('lesson-file-unknown-setting', { name, known: Object.keys(readers) }),
        );
      }
      if (value === '') return;
      seen.add(name);
      Object.assign(header, { [name]: readers[name as keyof Header](setting) });
    });
  }
  if (!seen.has('title')) faults.push({ line: start + 1, message: message('lesson-file-no-title') });
  header.id ||= idFrom(header.title) || 'lesson';
  return { header, body, toolboxLine: settings.find(({ name }) => name === 'toolbox')?.line ?? start + 1 };
}

export function writeHeader(header: Header): string {
  const scalar = (value: string | number) => {
    const line = plainLines(String(value)).join(' ').replace(/\s+/g, ' ').trim();
    return /^["'“[|>]|\\/.test(line) ? `"${line.replace(/["\\]/g, '\\$&')}"` : line;
  };
  const lines = (Object.keys(readers) as (keyof Header)[]).flatMap((name) => {
    const value = header[name];
    if (!Array.isArray(value))
      return value === null || scalar(value) === '' ? [] : `${name}: ${scalar(value)}`;
    const items = value.map(scalar).filter(Boolean);
    return items.length === 0 ? [] : [`${name}:`, ...items.map((item) => `  - ${item}`)];
  });
  return ['---', `${VERSION_KEY}: ${LESSON_VERSION}`, ...lines, '---'].join('\n');
}
