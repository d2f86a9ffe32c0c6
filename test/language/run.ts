import { interpret } from '../../src/interpreter/interpret.js';
import { problemOf } from '../../src/engine/library.js';
import * as geometry from '../../src/geometry/index.js';

export function run(source, program = {}, onStep?) {
  const outcome = interpret({ source, seed: 1, ...program }, { geometry, onStep });
  return { ...outcome, problems: outcome.problems.map(problemOf) };
}

export function errorOf(source, program = {}) {
  return run(source, program).problems.find((problem) => problem.severity === 'error');
}

/** What a program prints. One that ends in an error throws it. */
export function outputOf(source, program = {}) {
  const { output, problems } = run(source, program);
  if (problems[0]?.severity === 'error') throw new Error(`line ${problems[0].line}: ${problems[0].message}`);
  return output;
}
