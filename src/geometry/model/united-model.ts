import type { Measures } from '../measure/measure.js';
import type { PartMesh } from '../mesh/mesh.js';

/** The model after every boolean. */
export interface UnitedModel {
  /** For each part, its solid and then its sheets. */
  readonly meshes: readonly PartMesh[];
  /** The parts united with each other, as one file holds them. With one part, this is `meshes`. */
  readonly whole: readonly PartMesh[];
  /** Of the whole. */
  readonly measures: Measures;
  /** Two points for each edge that has a face on one side only. */
  readonly openEdges: Float32Array;
}
