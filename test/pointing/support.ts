import { expect } from 'vitest';
import { buildProgram } from '../../src/engine/run.js';
import { surveyProgram } from '../../src/engine/survey.js';
import { normalize, subtract } from '../../src/geometry/math/vector.js';
import { castRay } from '../../src/geometry/mesh/cast-ray.js';
import { parse } from '../../src/interpreter/parse.js';
import { snapOnSurface } from '../../src/ui/pointing/snapping/surface.js';

export async function surveyed(source) {
  const survey = await surveyProgram({ source, seed: 1 });
  expect(survey, source).not.toBeNull();
  return { tree: parse(source), survey };
}

export async function modelOf(source) {
  const { model, result } = await buildProgram({ source, seed: 1 });
  expect(model, `${source}\n${JSON.stringify(result.problems)}`).not.toBeNull();
  return model;
}

/** Snaps the first point of a model on the way from `eye` to `target`. */
export function pointAt(model, eye, target, snapping = { step: 1, reach: 1.2 }) {
  const hit = castRay({ origin: eye, direction: normalize(subtract(target, eye)) }, model.meshes);
  return hit && { hit, ...snapOnSurface(hit, snapping) };
}

export const near = (vector, digits = 6) => vector.map((value) => expect.closeTo(value, digits));

/** Corners in the plane y = 0, written as `x z, x z`. */
export const cornersOf = (text) =>
  text.split(', ').map((corner) => corner.split(' ').map(Number).toSpliced(1, 0, 0));
