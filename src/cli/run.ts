import type { Slider } from '../interpreter/sliders.js';
import { type PrintSummary, summarizePrint } from '../engine/print-summary.js';
import { isError } from '../engine/result.js';
import { buildProgram } from '../engine/run.js';
import type { Measures } from '../geometry/measure/measure.js';
import { formatReal } from '../language/describe.js';
import type { Diagnostic } from '../language/diagnostic.js';
import { formatMessage, t } from '../messages/format.js';
import { message, type Message } from '../messages/message.js';
import { fail, UserError } from '../messages/user-error.js';
import { describePrint, printJsonOf } from './print-check.js';
import { readProgram } from './read-program.js';
import { readRunRequest, type RunRequest } from './run-options.js';
import { save } from './save.js';
import { describeProblem, printable } from './terminal.js';

/** What `--json` prints. */
interface Report {
  readonly output: readonly string[];
  readonly errors: readonly { line: number; column: number; message: string }[];
  readonly model: Omit<Measures, 'pieces'> | null;
  /** Only with `--print-check`. Null without a model. */
  readonly print?: ReturnType<typeof printJsonOf> | null;
}

/** Standard output holds only what the program printed, or the JSON, so that it can be piped. */
const remark = (text: string) => console.error(printable(text));

function unknownSlider(name: string, sliders: readonly Slider[]): Message {
  const known = sliders.map((slider) => message('cli-quoted', { text: slider.name }));
  return known.length > 0
    ? message('cli-unknown-slider', { name, known })
    : message('cli-no-sliders', { name });
}

function checkSliders(wanted: Readonly<Record<string, number>>, sliders: readonly Slider[]): void {
  for (const [name, value] of Object.entries(wanted)) {
    const slider = sliders.find((each) => each.name === name);
    if (!slider) fail(unknownSlider(name, sliders));
    if (slider.value !== value)
      remark(t('cli-slider-adjusted', { name, wanted: String(value), used: String(slider.value) }));
  }
}

function reportOf(output: readonly string[], problems: readonly Diagnostic[], measures?: Measures): Report {
  const errors = problems
    .filter(isError)
    .map(({ line, column, message: reason }) => ({ line, column, message: formatMessage(reason) }));
  if (!measures) return { output, errors, model: null };
  const { triangles, volume, area, min, max, watertight } = measures;
  return { output, errors, model: { triangles, volume, area, min, max, watertight } };
}

function describeModel({ min, max, volume, triangles, watertight }: Measures): string {
  const size = max.map((most, axis) => formatReal(most - min[axis])).join(' × ');
  return t('cli-measures', {
    size,
    volume: formatReal(volume),
    triangles,
    surface: watertight ? 'watertight' : 'open',
  });
}

function showProblems({ file, json }: RunRequest, text: string, problems: readonly Diagnostic[]): void {
  for (const problem of problems) {
    if (!json || !isError(problem)) remark(describeProblem(file, text, problem));
  }
}

async function carryOut(request: RunRequest): Promise<Report> {
  const { file, json, settings, out, printCheck } = request;
  const reading = await readProgram(file);
  if ('problem' in reading) {
    showProblems(request, reading.text, [reading.problem]);
    return reportOf([], [reading.problem]);
  }
  const { program, placeInText = (problem) => problem } = reading;
  const built = await buildProgram({
    ...program,
    ...settings,
    seed: settings.seed ?? program.seed,
    sliders: { ...program.sliders, ...settings.sliders },
  });
  const { output, outputOmitted, sliders } = built.result;
  const problems = built.result.problems.map(placeInText);
  if (!json && output.length > 0) console.log(printable(output.join('\n')));
  if (outputOmitted > 0) remark(t('cli-lines-omitted', { count: outputOmitted }));
  showProblems(request, reading.text, problems);
  let print: PrintSummary | undefined;
  if (!problems.some(isError)) {
    checkSliders(settings.sliders ?? {}, sliders);
    if (!json && built.model) remark(describeModel(built.model.measures));
    if (printCheck && built.model) {
      const { model, result } = built;
      const summary = await summarizePrint(
        { model, source: program.source, sites: result.scene.sites },
        printCheck,
      );
      const findings = summary.findings.map((finding) => ({ ...finding, ...placeInText(finding) }));
      print = { ...summary, findings };
      if (!json) remark(describePrint(file, reading.text, print));
    }
    const written = out && (await save(built, out));
    if (!json && written)
      remark(written.map((path) => t('cli-wrote', { path })).join('\n') || t('cli-nothing-to-write'));
  }
  return { ...reportOf(output, problems, built.model?.measures), print: print && printJsonOf(print) };
}

/** `madeup run FILE …`. With `--json` there is always an object, even when the file cannot be read. */
export async function run(args: string[]): Promise<number> {
  const request = readRunRequest(args);
  const report = await carryOut(request).catch((error: unknown): Report => {
    if (!request.json || !(error instanceof UserError)) throw error;
    return {
      output: [],
      errors: [{ line: 1, column: 1, message: formatMessage(error.reason) }],
      model: null,
    };
  });
  const print = request.printCheck && (report.print ?? null);
  if (request.json) console.log(JSON.stringify({ ...report, print }));
  return report.errors.length > 0 ? 1 : 0;
}
