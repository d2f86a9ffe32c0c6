import { buildProgram } from '../../src/engine/index.js';

/** A program's preview and its united model, as the viewer would display each. */
export async function built(source) {
  const { result, model } = await buildProgram({ source });
  if (!model) throw new Error(JSON.stringify(result.problems));
  const { scene } = result;
  return {
    preview: { scene, meshes: scene.meshes, source, stepping: false },
    united: { scene, meshes: model.meshes, source, stepping: false },
  };
}

/** Puts a shape at a point, and leaves no path. */
export const at = (point, shape) => `moveto ${point}\nforget\n${shape}\n`;
