import { readFileSync } from 'node:fs';
import { execute, runProgram } from '../../src/engine/run.js';
import { showValue } from '../../src/language/describe.js';
import { applyEdits } from '../../src/language/fix.js';

/** Each line of a file in `slips` is what was typed, then a program that does what was meant. All are model-written. */
export const slipsIn = (name) =>
  readFileSync(`test/language/slips/${name}.txt`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('  =>  ').map((source) => source.replaceAll('\\n', '\n')));

/** Hints about what a program that is right has yet to do. */
const UNFINISHED = ['only-one-point'];

/** Presses the first problem's button until there is none. Gives the text, and each problem on the way. */
export async function mended(source, program = {}) {
  const met = [];
  while (met.length < 12) {
    const [problem] = (await execute({ source, seed: 1, ...program })).problems;
    if (!problem?.fix || (met.length > 0 && UNFINISHED.includes(problem.code))) break;
    met.push(problem);
    source = applyEdits(source, problem.fix.edits);
  }
  return { source, met };
}

const rounded = (numbers) => Array.from(numbers, (x) => Math.round(x * 1e6) / 1e6 + 0);

/** All that a program can be seen to do. */
export async function effectOf(source, program = {}) {
  const whole = { source, seed: 1, ...program };
  const { problems, output, scene } = await runProgram(whole);
  const outcome = await execute(whole);
  return {
    errors: problems.filter(({ severity }) => severity === 'error').map(({ code }) => code),
    output,
    cursor: Object.values(scene.cursor).map(rounded),
    paths: scene.paths.map(({ positions }) => rounded(positions)),
    meshes: scene.meshes.map(({ positions, colors }) => [rounded(positions), rounded(colors)]),
    mode: outcome.world.mode,
    variables: [...outcome.variables().values()].map((value) => showValue(value)).sort(),
  };
}
