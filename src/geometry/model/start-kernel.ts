import startManifold from 'manifold-3d';
import { guardMemory } from '../booleans/memory-guard.js';
import type { Contribution, Solid } from '../csg/solid.js';
import type { Measures } from '../measure/measure.js';
import type { Mesh, TriangleMesh } from '../mesh/mesh.js';
import { unite } from './unite.js';
import type { UnitedModel } from './united-model.js';

/** Each of these throws a `ModelError` for a solid that it cannot work with, and gives null for no shape. */
export interface Kernel {
  /** `onProgress` hears fractions that rise to 1. */
  unite(contributions: readonly Contribution[], onProgress?: (fraction: number) => void): UnitedModel | null;
  /** One solid after its booleans, without sheets. Where two colours meet, each has its own vertex. */
  evaluate(solid: Solid): Mesh | null;
  measure(solid: Solid): Measures | null;
  /** Fills outlines by non-zero winding, and raises them from z = 0 to 1. */
  prism(outlines: [x: number, y: number][][]): TriangleMesh;
}

export async function startKernel(onSpoilt: () => void): Promise<Kernel> {
  const wasm = await startManifold();
  wasm.setup();
  const guardedUnite: Kernel['unite'] = (contributions, onProgress) =>
    guardMemory(() => unite(wasm, contributions, onProgress), onSpoilt);
  const alone = (solid: Solid) => guardedUnite([{ solid, mode: 'add', part: '' }]);
  return {
    unite: guardedUnite,
    evaluate(solid) {
      const mesh = alone(solid)?.meshes.find(({ sheet }) => !sheet);
      if (!mesh) return null;
      return { positions: Float64Array.from(mesh.positions), triangles: mesh.triangles, colors: mesh.colors };
    },
    measure: (solid) => alone(solid)?.measures ?? null,
    prism(outlines) {
      if (outlines.length === 0) return { positions: new Float32Array(), triangles: new Uint32Array() };
      const section = new wasm.CrossSection(outlines, 'NonZero');
      const raised = section.extrude(1);
      const { vertProperties, triVerts } = raised.getMesh();
      section.delete();
      raised.delete();
      return { positions: vertProperties, triangles: triVerts };
    },
  };
}
