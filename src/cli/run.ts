import type { Slider } from '../interpreter/sliders.js';
import { isError } from '../engine/result.js';
import { buildProgram } from '../engine/run.js';
import type { Measures } from '../geometry/measure/measure.js';
import { formatReal } from '../language/describe.js';
import type { Diagnostic } from '../language/diagnostic.js';
import { formatMessage } from '../messages/format.js';
import { cliText } from './messages.js';
import { readProgram } from './read-program.js';
import { readRunRequest, type RunRequest } from './run-options.js';
import { save } from './save.js';
import { describeProblem, printable, Refusal } from './terminal.js';

/** What `--json` prints. */
interface Report {
  readonly output: readonly string[];
  readonly errors: readonly { line: number; column: number; message: string }[];
  readonly model: Omit<Measures, 'pieces'> | null;
}

/** Standard output holds only what the program printed, or the JSON, so that it can be piped. */
const remark = (text: string) => console.error(printable(text));

function checkSliders(wanted: Readonly<Record<string, number>>, sliders: readonly Slider[]): void {
  for (const [name, value] of Object.entries(wanted)) {
    const slider = sliders.find((each) => each.name === name);
    if (!slider) throw new Refusal(cliText.unknownSlider(name, sliders));
    if (slider.value !== value) remark(cliText.sliderAdjusted(name, value, slider.value));
  }
}

function reportOf(output: readonly string[], problems: readonly Diagnostic[], measures?: Measures): Report {
  const errors = problems
    .filter(isError)
    .map(({ line, column, message }) => ({ line, column, message: formatMessage(message) }));
  if (!measures) return { output, errors, model: null };
  const { triangles, volume, area, min, max, watertight } = measures;
  return { output, errors, model: { triangles, volume, area, min, max, watertight } };
}

function describeModel({ min, max, volume, triangles, watertight }: Measures): string {
  const size = max.map((most, axis) => formatReal(most - min[axis]));
  return cliText.measures(size, formatReal(volume), triangles, watertight);
}

function showProblems({ file, json }: RunRequest, text: string, problems: readonly Diagnostic[]): void {
  for (const problem of problems) {
    if (!json || !isError(problem)) remark(describeProblem(file, text, problem));
  }
}

async function carryOut(request: RunRequest): Promise<Report> {
  const { file, json, settings, out } = request;
  const reading = await readProgram(file);
  if ('problem' in reading) {
    showProblems(request, reading.text, [reading.problem]);
    return reportOf([], [reading.problem]);
  }
  const { program, placeInText = (problem) => problem } = reading;
  const built = await buildProgram({
    ...program,
    seed: settings.seed ?? program.seed,
    sliders: { ...program.sliders, ...settings.sliders },
    timeLimitSeconds: settings.timeLimitSeconds,
  });
  const { output, outputOmitted, sliders } = built.result;
  const problems = built.result.problems.map(placeInText);
  if (!json && output.length > 0) console.log(printable(output.join('\n')));
  if (outputOmitted > 0) remark(cliText.linesOmitted(outputOmitted));
  showProblems(request, reading.text, problems);
  if (!problems.some(isError)) {
    checkSliders(settings.sliders ?? {}, sliders);
    if (!json && built.model) remark(describeModel(built.model.measures));
    const written = out && (await save(built, out));
    if (!json && written) remark(written.map(cliText.wrote).join('\n') || cliText.nothingToWrite);
  }
  return reportOf(output, problems, built.model?.measures);
}

/** `madeup run FILE …`. With `--json` there is always an object, even when the file cannot be read. */
export async function run(args: string[]): Promise<number> {
  const request = readRunRequest(args);
  const report = await carryOut(request).catch((error: unknown): Report => {
    if (!request.json || !(error instanceof Refusal)) throw error;
    return { output: [], errors: [{ line: 1, column: 1, message: error.message }], model: null };
  });
  if (request.json) console.log(JSON.stringify(report));
  return report.errors.length > 0 ? 1 : 0;
}
