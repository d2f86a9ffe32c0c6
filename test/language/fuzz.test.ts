import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../../src/interpreter/compile.js';
import { parse } from '../../src/interpreter/parse.js';
import { problemOf } from '../../src/engine/library.js';
import { callAt, indentationAt, namesAt } from '../../src/language/editing.js';
import { NotLoaded } from '../../src/geometry/support/on-demand.js';
import { plainName, plainSigns } from '../../src/language/plain-forms.js';
import { seeded } from '../support/property.js';
import { mutated, soup } from './programs.js';
import { run } from './run.js';

const anyText = fc.oneof(soup, mutated, mutated);
const program = { timeLimitSeconds: 0.05, libraries: { s: 'to x = 1' } };

async function problemsOf(source) {
  try {
    return run(source, program).problems;
  } catch (thrown) {
    if (!(thrown instanceof NotLoaded)) throw thrown;
    await thrown.load();
    return problemsOf(source);
  }
}

it('ends every program, however mangled, with a result or a short message at a place in it', async () => {
  const law = async (source) => {
    for (const { message, span, line, column } of [
      ...check(source).map(problemOf),
      ...(await problemsOf(source)),
    ]) {
      expect(message).toMatch(/^.{10,320}$/s);
      expect(message).not.toMatch(/undefined|NaN|\[object/);
      expect(0 <= span.start && span.start < span.end && span.end <= source.length).toBe(true);
      expect(source.slice(0, span.start).split(/\r\n?|\n/)[line - 1]).toHaveLength(column - 1);
    }
  };
  await fc.assert(fc.asyncProperty(anyText, law), seeded(2000));
});

it("answers an editor's questions anywhere in any text", () => {
  const law = (source, place) => {
    const tree = parse(source);
    const offset = place % (source.length + 1);
    expect(indentationAt(tree, offset)).toBeGreaterThanOrEqual(0);
    expect(callAt(tree, offset)?.argument ?? 0).toBeGreaterThanOrEqual(0);
    for (const { name } of namesAt(tree, offset)) expect(plainName(plainSigns(source))).toContain(name);
  };
  fc.assert(fc.property(anyText, fc.nat(), law), seeded(500));
});
