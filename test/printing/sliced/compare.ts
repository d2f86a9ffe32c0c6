import { buildProgram } from '../../../src/engine/run.js';
import { sliceLayers } from '../../../src/geometry/printing/layers.js';

/** How far an estimate may be from PrusaSlicer's, as a share of it, for nine models in ten. */
export const TOLERANCES = { minutes: 0.25, grams: 0.15 };

export async function modelOf(source) {
  const { model, result } = await buildProgram({ source, seed: 1 });
  if (!model) throw new Error(`No model: ${JSON.stringify(result.problems)}`);
  return model;
}

export const layersOf = (model, layerHeight = 0.2) => sliceLayers(model.whole[0], layerHeight);
