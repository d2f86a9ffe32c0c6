import { interpret } from '../../src/builtins/interpret.js';
import * as geometry from '../../src/geometry/index.js';

export function run(source, program = {}, onStep?) {
  return interpret({ source, seed: 1, ...program }, { geometry, onStep });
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
