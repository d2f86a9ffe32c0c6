import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runProgram, traceProgram } from '../../src/engine/index.js';
import { MOST_STEPS, partialModelOf } from '../../src/engine/tracer.js';
import { sceneAt } from '../../src/engine/replay.js';
import { seeded } from '../support/property.js';

const NO_SOLIDS = { meshes: [], bounds: null };
const near = (vector) => vector.map((x) => expect.closeTo(x, 5));

async function story(source) {
  const { steps } = await traceProgram({ source });
  return steps.slice(1).map(({ span, variables }) => {
    const line = source.slice(span.start, span.end).split('\n')[0];
    return [line, ...variables.map(({ name, value }) => `${name}=${value}`)].join(' | ');
  });
}

test('each step has its statement, and the variables just after it', async () => {
  expect(await story('side = 5\nfor i in 1..2\n  move i\nend')).toEqual([
    'side = 5 | side=5',
    'for i in 1..2 | side=5 | i=1',
    'move i | side=5 | i=1',
    'for i in 1..2 | side=5 | i=2',
    'move i | side=5 | i=2',
  ]);
});

test('a run that fails is traced up to its mistake', async () => {
  expect(await story('a = 0\nb = 1 / a\nc = 2')).toEqual(['a = 0 | a=0', 'b = 1 / a | a=0']);
  expect(await story('repeat')).toEqual([]);
});

test('a run that restarts to load Manifold is traced once', async () => {
  expect(await story('a = 1\nb = volume (cube 2)')).toEqual([
    'a = 1 | a=1',
    'b = volume (cube 2) | a=1 | b=8',
  ]);
});

test('an endless program gives a bounded trace', async () => {
  const trace = await traceProgram({ source: 'big = 100000 of "abc"\nwhile true\n  move 1\nend' });
  expect([trace.complete, trace.steps.length]).toEqual([false, MOST_STEPS + 1]);
  expect(trace.steps.at(-1).variables).toBe(trace.steps[1].variables);
  expect(trace.steps[1].variables[0].value.length).toBeLessThan(50);
});

test('half-way through a step, the cursor and the end of the path are half-way', async () => {
  const trace = await traceProgram({ source: 'move 0\nmove 10\nyaw 90\npitch 180' });
  expect([...sceneAt(trace, 1.5, NO_SOLIDS).paths[0].positions]).toEqual([0, 0, 0, 0, 5, 0]);
  expect(sceneAt(trace, 2.5, NO_SOLIDS).cursor.forward).toEqual(near([Math.SQRT1_2, Math.SQRT1_2, 0]));
  expect(sceneAt(trace, 3.5, NO_SOLIDS).cursor.forward.map(Math.abs)).toEqual(near([0, 0, 1]));
});

test('a partial model has its carving done', async () => {
  const program = { source: 'cube 4\nsubtract\nmoveto 2, 0, 0\ncuboid 4, 9, 9' };
  expect((await partialModelOf(program, 1)).bounds.max).toEqual([2, 2, 2]);
  expect((await partialModelOf(program, 2)).bounds.max).toEqual([0, 2, 2]);
});

test('each moment is the scene of the program cut off there', async () => {
  const statement = fc.constantFrom(
    ...['move 3', 'move 0', 'yaw 70', 'pitch 30', 'moveto 1, 2, 3', 'dowel', 'boxes', 'center'],
    ...['p = path', 'line "a"', 'print 1'],
  );
  const drawn = ({ meshes, paths, cursor }) => ({ meshes, paths, cursor });
  await fc.assert(
    fc.asyncProperty(fc.array(statement, { minLength: 1, maxLength: 10 }), fc.nat(), async (lines, pick) => {
      const program = { source: lines.join('\n') };
      const trace = await traceProgram(program);
      const step = pick % trace.steps.length;
      const shorter = await runProgram({ source: lines.slice(0, step).join('\n') });
      const moment = sceneAt(trace, step, await partialModelOf(program, trace.steps[step].solids));
      expect(drawn(moment)).toEqual(drawn(shorter.scene));
      expect(trace.steps[step].printedLines).toBe(shorter.output.length);
    }),
    seeded(60),
  );
});
