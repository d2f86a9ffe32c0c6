import { Zip, ZipPassThrough } from 'fflate';
import { fileNameFor } from '../../formats/export/default-names.js';
import { formatMessage, t } from '../../messages/format.js';
import { programOf } from '../../projects/work.js';
import type { Examiner } from '../judging/examiner.js';
import type { Lesson } from '../lesson.js';
import { checkedSteps, warningsOf, type MarkRow } from './marking.js';

/** Where a spreadsheet could start a formula. Some split at a semicolon or a tab, whatever the quotes say. */
const FORMULA_START = /(^|[;\t\r\n])(?=[\s"]{0,100}[=+\-@＝＋－＠])/g;
/** What it would turn into a number, a date or a truth value. */
const CONVERTED = /^(?=(?:[\d(£$€.][\d\s.,:/%()e+-]*|true|false)$)/i;

function csvCell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  return `"${value.replace(FORMULA_START, "$1'").replace(CONVERTED, "'").replaceAll('"', '""')}"`;
}

/** Starts with a byte-order mark, without which Excel misreads accents. */
export function marksAsCsv(lesson: Lesson, rows: readonly MarkRow[], separator = ','): string {
  const titles = lesson.steps.map(({ title }, index) => t('marks-column.step', { number: index + 1, title }));
  const table = rows.map((row) => [
    row.name,
    ...lesson.steps.map((_, index) => (row.problem ? '' : t('step-mark', { mark: row.cells[index].mark }))),
    row.problem ? '' : row.passed,
    checkedSteps(lesson),
    row.file,
    (row.problem ? [row.problem] : warningsOf(row)).map((each) => formatMessage(each)).join(' '),
  ]);
  const header = [
    t('marks-column.name'),
    ...titles,
    t('marks-column.passed'),
    t('marks-column.out-of'),
    t('marks-column.file'),
    t('marks-column.problem'),
  ];
  return `\uFEFF${[header, ...table].map((line) => `${line.map(csvCell).join(separator)}\r\n`).join('')}`;
}

/**
 * Excel splits a UTF-8 file at commas or at semicolons, as the computer's region says, and a `sep=` line makes it
 * ignore the byte-order mark. It splits little-endian UTF-16 at tabs everywhere.
 */
export function marksForSpreadsheet(lesson: Lesson, rows: readonly MarkRow[]): Uint8Array {
  const text = marksAsCsv(lesson, rows, '\t');
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), true);
  return new Uint8Array(view.buffer);
}

function unusedName(wanted: string, taken: Set<string>): string {
  const base = fileNameFor(wanted);
  let name = base;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base} (${copy})`;
  taken.add(name.toLowerCase());
  return name;
}

/** One STL for each pupil who made a solid, and the names of those who have none in it. */
export async function modelsAsZip(
  rows: readonly MarkRow[],
  examiner: Examiner,
  { signal, onProgress }: { signal?: AbortSignal; onProgress?: (done: number) => void } = {},
): Promise<{ zip: Blob; without: string[] }> {
  const chunks: BlobPart[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk as BlobPart));
  const taken = new Set<string>();
  const without: string[] = [];
  for (const [index, { name, printable }] of rows.entries()) {
    const stl = printable && (await examiner.stl(programOf(printable), signal));
    // Namesakes are numbered as they stand in the table, whether or not each has a model.
    const fileName = unusedName(name, taken);
    if (stl) {
      const entry = new ZipPassThrough(`${fileName}.stl`);
      zip.add(entry);
      entry.push(stl, true);
    } else without.push(name);
    onProgress?.(index + 1);
  }
  zip.end();
  return { zip: new Blob(chunks), without };
}
