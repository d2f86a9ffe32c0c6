import type { CsgLeaf, CsgNode } from '../csg/flatten.js';
import { type Bounds, checkedBounds, FLOAT_STEP, reachOf, sizeOf } from '../math/bounds.js';
import { transformPositions } from '../math/matrix.js';
import type { Mesh } from '../mesh/mesh.js';
import { copyFaces } from '../mesh/orient.js';
import type { SiteId } from '../support/site.js';

/** A leaf's mesh in world coordinates, ready for the booleans. */
export interface Operand {
  /** Its positions are a copy, which gluing may move. */
  readonly mesh: Mesh;
  readonly site: SiteId;
  readonly bounds: Bounds;
  /** How often the program has changed between adding and subtracting by now. Even is material, and odd is a cutter. */
  readonly phase: number;
}

export function operandsOf(roots: readonly CsgNode[]): Map<CsgLeaf, Operand> {
  const operands = new Map<CsgLeaf, Operand>();
  let phase = 0;
  const visit = (node: CsgNode, cutting: boolean): void => {
    if (node.kind === 'batches') {
      for (const { operation, operands: children } of node.batches) {
        for (const child of children) visit(child, cutting !== (operation === 'subtract'));
      }
      return;
    }
    const { mesh, matrix, site } = node;
    const positions = transformPositions(matrix, mesh.positions);
    const bounds = checkedBounds(positions, site);
    if (!bounds || mesh.triangles.length === 0) return;
    if (cutting !== (phase % 2 === 1)) phase++;
    const triangles = copyFaces(new Uint32Array(mesh.triangles.length), matrix, mesh.triangles);
    operands.set(node, { mesh: { positions, triangles, colors: mesh.colors }, site, bounds, phase });
  };
  for (const root of roots) visit(root, false);
  return operands;
}

/**
 * The snap epsilon: the distance below which this model's coordinates count as equal. It is four steps of a 32-bit
 * number at the largest coordinate, rounded up to a power of two. So that one far-off operand cannot wipe out the
 * detail of the rest, it is capped at about 1/4096 of the median operand's size.
 */
export function epsilonOf(all: readonly Bounds[]): number {
  const reach = all.reduce((most, bounds) => Math.max(most, reachOf(bounds)), 0);
  const sizes = Float64Array.from(all, (bounds) => Math.max(...sizeOf(bounds))).sort();
  const median = sizes[(sizes.length - 1) >> 1] || reach;
  return 2 ** Math.ceil(Math.log2(Math.min(4 * reach * FLOAT_STEP, median / 4096) || FLOAT_STEP));
}

/** Rounds to 32 bits by way of a fine grid, so that coordinates which differ only by arithmetic noise become equal. */
export function snapped({ positions, triangles, colors }: Mesh, epsilon: number): Mesh<Float32Array> {
  const step = epsilon / 2 ** 14;
  const result = new Float32Array(positions.length);
  for (let i = 0; i < result.length; i++) result[i] = Math.round(positions[i] / step) * step;
  return { positions: result, triangles, colors };
}
