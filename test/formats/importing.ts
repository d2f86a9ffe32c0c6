import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { buildProgram } from '../../src/engine/run.js';
import { importProgram } from '../../src/formats/importers/import-program.js';
import { formatMessage } from '../../src/messages/format.js';

export const sample = (name) => readFileSync(`test/formats/programs/${name}`, 'utf8');

/** Translates and runs a program that should do both without an error. */
export async function build(language, text, { files = {}, sliders = {} } = {}) {
  const { source, problem } = await importProgram(language, text, (name) => files[name]);
  expect(problem).toBeUndefined();
  const { result, model } = await buildProgram({ source, sliders });
  expect(
    result.problems.filter(({ severity }) => severity === 'error'),
    source,
  ).toEqual([]);
  return { ...result, source, measures: model?.measures };
}

/** As `line:column message`. */
export async function faultIn(language, text, files = {}) {
  const { problem } = await importProgram(language, text, (name) => files[name]);
  return problem && `${problem.line}:${problem.column} ${formatMessage(problem.message)}`;
}

export const near = (numbers) => numbers.map((number) => expect.closeTo(number, 3));
