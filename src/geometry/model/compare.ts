import { offsetFace } from '../booleans/glue.js';
import type { Solid } from '../csg/solid.js';
import { boundsOf, FLOAT_STEP, reachOf, sizeOf } from '../math/bounds.js';
import { IDENTITY, transformPositions } from '../math/matrix.js';
import { align } from '../measure/align.js';
import type { Mesh, PartMesh, TriangleMesh } from '../mesh/mesh.js';
import { weldExact } from '../mesh/weld-exact.js';
import { type Kernel, loadKernel } from './kernel.js';

export interface ComparedRegion {
  readonly volume: number;
  readonly meshes: readonly PartMesh[];
}

export interface Comparison {
  /** The target, moved to the model if that was allowed. */
  readonly target: ComparedRegion;
  /** In the target and not in the model. */
  readonly missing: ComparedRegion;
  /** In the model and not in the target. */
  readonly extra: ComparedRegion;
}

/** Differences thinner than this share of the target's size are rounding, and are not reported. */
const SLACK = 2e-5;
const GREY = 0.7;

/**
 * Compares two shapes by the space they fill. Each is a list of closed meshes, such as a united model's;
 * sheets are ignored. With `anywhere` the target is first shifted and turned to fit the model as well as it can.
 */
export async function compareShapes(
  modelMeshes: readonly TriangleMesh[],
  targetMeshes: readonly TriangleMesh[],
  { anywhere = false } = {},
): Promise<Comparison> {
  const kernel = await loadKernel();
  const model = oneMesh(kernel, modelMeshes);
  let target = oneMesh(kernel, targetMeshes);
  if (model && target) {
    const move = anywhere ? align(target, model) : IDENTITY;
    target = { ...target, positions: transformPositions(move, target.positions) };
  }
  const bounds = target && boundsOf([target.positions]);
  const slack = bounds ? Math.max(SLACK * Math.max(...sizeOf(bounds)), 4 * FLOAT_STEP * reachOf(bounds)) : 0;
  const without = (base: Mesh | null, cutter: Mesh | null): ComparedRegion => {
    const cutters = cutter ? [shellOf(inflated(cutter, slack))] : [];
    const left =
      base &&
      kernel.unite([{ solid: { kind: 'difference', base: shellOf(base), cutters }, mode: 'add', part: '' }]);
    return { volume: left?.measures.volume ?? 0, meshes: left?.meshes ?? [] };
  };
  return { target: without(target, null), missing: without(target, model), extra: without(model, target) };
}

function shellOf(mesh: Mesh): Solid {
  return { kind: 'shell', mesh, site: 0 };
}

function oneMesh(kernel: Kernel, meshes: readonly TriangleMesh[]): Mesh | null {
  const operands = meshes
    .filter((mesh) => !('sheet' in mesh && mesh.sheet))
    .map((mesh) =>
      shellOf({
        positions: Float64Array.from(mesh.positions),
        triangles: weldExact(mesh),
        colors: new Float32Array(mesh.positions.length).fill(GREY),
      }),
    );
  return kernel.evaluate({ kind: 'union', operands });
}

function inflated(mesh: Mesh, depth: number): Mesh {
  const shift = new Float64Array(mesh.positions.length);
  // Offsetting one face can draw its neighbour back a little, at a sharp edge.
  for (let pass = 0; pass < 3; pass++) {
    for (let first = 0; first < mesh.triangles.length; first += 3) offsetFace(mesh, first, shift, depth);
  }
  return { ...mesh, positions: mesh.positions.map((x, i) => x + shift[i]) };
}
