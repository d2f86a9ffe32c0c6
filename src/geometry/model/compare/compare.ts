import { IDENTITY, transformPositions } from '../../matrix.js';
import type { Mesh, Solid } from '../../solid.js';
import { boundsOf, FLOAT_STEP, reachOf, sizeOf } from '../bounds.js';
import { press } from '../glue.js';
import { loadKernel, type Kernel } from '../kernel.js';
import type { PartMesh, Triangles } from '../shapes.js';
import { weld } from '../surface.js';
import { align } from './align.js';

export interface Region {
  readonly volume: number;
  readonly meshes: readonly PartMesh[];
}

export interface Comparison {
  /** The target, moved to the model if that was allowed. */
  readonly target: Region;
  /** In the target and not in the model. */
  readonly missing: Region;
  /** In the model and not in the target. */
  readonly extra: Region;
}

/** Differences thinner than this share of the target's size are rounding, and are not reported. */
const SLACK = 2e-5;
const GREY = 0.7;

/**
 * Compares two shapes by the space they fill. Each is a list of closed meshes, such as a united model's;
 * sheets are ignored. With `anywhere` the target is first shifted and turned to fit the model as well as it can.
 */
export async function compareShapes(
  modelMeshes: readonly Triangles[],
  targetMeshes: readonly Triangles[],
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
  const without = (base: Mesh | null, cutter: Mesh | null): Region => {
    const cutters = cutter ? [shellOf(swollen(cutter, slack))] : [];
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

function oneMesh(kernel: Kernel, meshes: readonly Triangles[]): Mesh | null {
  const operands = meshes
    .filter((mesh) => !('sheet' in mesh && mesh.sheet))
    .map((mesh) =>
      shellOf({
        positions: Float64Array.from(mesh.positions),
        triangles: weld(mesh),
        colors: new Float32Array(mesh.positions.length).fill(GREY),
      }),
    );
  return kernel.evaluate({ kind: 'union', operands });
}

function swollen(mesh: Mesh, depth: number): Mesh {
  const shift = new Float64Array(mesh.positions.length);
  // Pressing one face can draw its neighbour back a little, at a sharp edge.
  for (let pass = 0; pass < 3; pass++) {
    for (let first = 0; first < mesh.triangles.length; first += 3) press(mesh, first, shift, depth);
  }
  return { ...mesh, positions: mesh.positions.map((x, i) => x + shift[i]) };
}
