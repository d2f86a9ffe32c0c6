import { expect } from 'vitest';
import { writeStl } from '../../src/formats/export/stl.js';
import { loadKernel } from '../../src/geometry/model/kernel.js';
import { run } from '../language/run.js';
import { NotLoaded } from '../../src/geometry/support/on-demand.js';
import { measureStl } from '../support/measure-stl.js';
import { facetsOf } from './probe.js';

/** A path through points written as `x y` or `x y z`. */
export const through = (...points: string[]) =>
  points.map((point) => `moveto ${point.replaceAll(' ', ', ')}\n`).join('');

/** The time limit is raised so that a busy machine cannot decide a test. */
export const walk = (source: string) => run(source, { timeLimitSeconds: 100 });

async function walkWhenLoaded(source: string) {
  try {
    return walk(source);
  } catch (thrown) {
    if (!(thrown instanceof NotLoaded)) throw thrown;
    await thrown.load();
    return walkWhenLoaded(source);
  }
}

/** Runs a program all the way to an STL file, and measures the bytes. */
export async function build(source: string) {
  const kernel = await loadKernel();
  const { world, problems } = await walkWhenLoaded(source);
  const model = kernel.unite(world.contributions);
  const bytes = model && writeStl(model.whole);
  return { world, problems, model, stl: bytes && measureStl(bytes), facets: bytes ? facetsOf(bytes) : [] };
}

export async function expectVolume(source: string, volume: number, within = 0.002) {
  const { problems, stl } = await build(source);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(stl.faults).toEqual([]);
  expect(Math.abs(stl.volume / volume - 1), `volume ${stl.volume}, not ${volume}`).toBeLessThan(within);
  return stl;
}

/** The first problem is the given one, and is on the program's last line. */
export function expectReason(source: string, severity: string, code: string) {
  expect(walk(source).problems[0]).toMatchObject({
    severity,
    code,
    line: source.trimEnd().split('\n').length,
  });
}
