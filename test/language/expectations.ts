import { expect } from 'vitest';
import { buildProgram, checkPrint, exportBuilt } from '../../src/engine/index.js';
import { measureStl } from '../support/measure-stl.js';

const EXPECTATION = /^-- expect ?(\w*): (.*)\n?/gm;

/**
 * Runs a program through the engine and holds it to its own comments:
 *
 *     -- expect: TEXT                             the next printed line
 *     -- expect error: line N mentions WORD…      the first error; without this there may be none
 *     -- expect volume:, area:, bounds:, closed:  the exported STL, within 0.2% or `-- expect within:`
 *     -- expect print: KIND or KIND               among the print check's findings; `fine` for none
 */
export async function expectAsCommented(commented: string, program = {}) {
  const lines = [...commented.matchAll(EXPECTATION)];
  const wanted = Object.fromEntries(lines.map(([, key, value]) => [key, value]));
  const whole = { source: commented.replace(EXPECTATION, ''), seed: 1, ...program };
  const built = await buildProgram(whole);
  const errors = built.result.problems.filter(({ severity }) => severity === 'error');
  if (wanted.error) {
    const [, line, words = ''] = wanted.error.match(/^line (\d+)(?: mentions (.*))?$/);
    expect(errors.map((error) => error.line)).toEqual([Number(line)]);
    for (const word of words.split(' ')) expect(errors[0].message).toContain(word);
    return;
  }
  expect(errors).toEqual([]);
  expect(built.result.output).toEqual(lines.filter(([, key]) => !key).map(([, , value]) => value));
  if (wanted.print) expectFindings(await checkPrint(whole), wanted.print);
  if (!['volume', 'area', 'bounds', 'closed'].some((key) => key in wanted)) return;
  const [file] = await exportBuilt(built, { format: 'stl' });
  expectModel(measureStl(file.bytes), wanted);
}

function expectFindings({ verdict, findings }, wanted) {
  const kinds = findings.map(({ kind }) => kind);
  if (wanted === 'fine') expect([verdict, kinds]).toEqual(['fine', []]);
  else
    expect(
      wanted.split(' or ').filter((kind) => kinds.includes(kind)),
      `found ${kinds}`,
    ).not.toEqual([]);
}

function expectModel(model, wanted) {
  const within = parseFloat(wanted.within ?? '0.2') / 100;
  for (const key of ['volume', 'area'].filter((key) => key in wanted)) {
    expect(Math.abs(model[key] - wanted[key]), `${key} is ${model[key]}`).toBeLessThanOrEqual(
      within * wanted[key],
    );
  }
  if (wanted.bounds) {
    const bounds = wanted.bounds.split(' ').map(Number);
    const found = [...model.min, ...model.max];
    const diagonal = Math.hypot(...[0, 1, 2].map((axis) => bounds[axis + 3] - bounds[axis]));
    const worst = Math.max(...found.map((x, i) => Math.abs(x - bounds[i])));
    expect(worst, `bounds are ${found}`).toBeLessThanOrEqual(within * diagonal);
  }
  if (wanted.closed) expect(String(model.closed)).toBe(wanted.closed);
}
