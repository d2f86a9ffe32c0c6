import { Worker as Thread } from 'node:worker_threads';
import { formatMessage, t } from '../messages/format.js';
import { message } from '../messages/message.js';
import { fail } from '../messages/user-error.js';
import { marksAsCsv } from '../teaching/marking/class-files.js';
import { Examiner } from '../teaching/judging/examiner.js';
import type { LessonLines } from '../teaching/format/read-lesson.js';
import type { LessonDiagnostic, Lesson } from '../teaching/lesson.js';
import { checkedSteps, markPaper, warningsOf, type MarkRow } from '../teaching/marking/marking.js';
import { locateInFile, selfTest } from '../teaching/authoring/self-test.js';
import { papersAt, readLessonAt } from './read-papers.js';
import { printable, readOptions } from './terminal.js';

type Format = 'text' | 'json' | 'csv';

/** Adapts a thread to the browser's `Worker`, so that a check that hangs or crashes can be ended here too. */
function spawn(): Worker {
  const thread = new Thread(new URL(/* @vite-ignore */ './check-thread.js', import.meta.url));
  const worker = new EventTarget();
  thread.on('message', (data) => worker.dispatchEvent(new MessageEvent('message', { data })));
  thread.on('error', () => worker.dispatchEvent(new Event('error')));
  const controls = { postMessage: thread.postMessage.bind(thread), terminate: () => void thread.terminate() };
  return Object.assign(worker, controls) as unknown as Worker;
}

const nameOf = ({ id, title }: Lesson) => ({ id, title });

function reportFaults(
  path: string,
  lesson: Lesson | undefined,
  faults: readonly LessonDiagnostic[],
  format: Format,
): number {
  const worded = faults.map((fault) => ({ line: fault.line, message: formatMessage(fault.message) }));
  if (format === 'json') {
    const about = lesson ? { ...nameOf(lesson), steps: lesson.steps.map(({ id }) => id) } : null;
    console.log(JSON.stringify({ lesson: about, faults: worded }));
  } else if (lesson && faults.length === 0)
    console.log(printable(t('cli-no-faults', { title: lesson.title, steps: lesson.steps.length })));
  else for (const fault of worded) console.error(printable(`${path}:${fault.line}: ${fault.message}`));
  return faults.length > 0 ? 1 : 0;
}

async function faultsOf(lesson: Lesson, lines: LessonLines, examiner: Examiner): Promise<LessonDiagnostic[]> {
  return (await selfTest(lesson, examiner)).map((diagnostic) => locateInFile(diagnostic, lines));
}

function rowAsJson(lesson: Lesson, { file, name, problem, incomplete, respaced, passed, cells }: MarkRow) {
  const steps = cells.map(({ mark, remarks }, index) => ({
    id: lesson.steps[index].id,
    mark,
    remarks: remarks.map((remark) => formatMessage(remark)),
  }));
  return {
    file,
    name,
    problem: problem && formatMessage(problem),
    incomplete,
    respaced,
    passed,
    outOf: checkedSteps(lesson),
    steps,
  };
}

function rowAsText(lesson: Lesson, row: MarkRow): string {
  const { name, problem, passed, cells } = row;
  if (problem) return `${name}: ${formatMessage(problem)}`;
  const steps = cells.flatMap(({ mark, remarks }, index) => [
    `  ${t('marks-column.step', { number: index + 1, title: lesson.steps[index].title })}: ${t('step-mark', { mark })}`,
    ...remarks.map((remark) => `    ${formatMessage(remark)}`),
  ]);
  const warnings = warningsOf(row).map((warning) => `  ${formatMessage(warning)}`);
  return [t('cli-score', { name, passed, outOf: checkedSteps(lesson) }), ...warnings, ...steps].join('\n');
}

async function mark(
  lesson: Lesson,
  paths: readonly string[],
  examiner: Examiner,
  format: Format,
): Promise<number> {
  const rows: MarkRow[] = [];
  for await (const paper of papersAt(paths, lesson)) {
    const { row } = await markPaper(lesson, paper, examiner);
    if (format === 'text') console.log(printable(rowAsText(lesson, row)));
    rows.push(row);
  }
  if (format === 'csv')
    process.stdout.write(marksAsCsv(lesson, rows).split('\r\n').map(printable).join('\r\n'));
  if (format === 'json') {
    console.log(
      JSON.stringify({ lesson: nameOf(lesson), pupils: rows.map((row) => rowAsJson(lesson, row)) }),
    );
  }
  return rows.some(({ problem }) => problem) ? 1 : 0;
}

/** `madeup check`. Gives the exit code. */
export async function check(args: string[]): Promise<number> {
  const { values, positionals } = readOptions(args, { json: { type: 'boolean' }, csv: { type: 'boolean' } });
  const [path, ...works] = positionals;
  if (path === undefined) fail(message('cli-one-lesson'));
  if (values.json && values.csv) fail(message('cli-one-format'));
  if (values.csv && works.length === 0) fail(message('cli-csv-needs-work'));
  const format = (['json', 'csv'] as const).find((name) => values[name]) ?? 'text';

  const reading = await readLessonAt(path);
  if (!reading.lesson) return reportFaults(path, undefined, reading.faults, format);
  const { lesson, lines } = reading;
  const examiner = Examiner.inWorker(spawn);
  try {
    if (works.length > 0) return await mark(lesson, works, examiner, format);
    return reportFaults(path, lesson, await faultsOf(lesson, lines, examiner), format);
  } finally {
    examiner.close();
  }
}
