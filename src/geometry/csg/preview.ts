import { type Bounds, boundsOf } from '../math/bounds.js';
import { transformInto } from '../math/matrix.js';
import type { PartMesh } from '../mesh/mesh.js';
import { copyFaces } from '../mesh/orient.js';
import { addedLeaves, type CsgLeaf, flattenParts } from './flatten.js';
import type { Contribution } from './solid.js';

export interface Preview {
  /** For each part, its solids in one mesh and its sheets in another. The arrays are the caller's to keep. */
  readonly meshes: PartMesh[];
  readonly bounds: Bounds | null;
  /** False if a subtraction, an intersection or a hull has been left undone. */
  readonly faithful: boolean;
}

/** The solids as they were made, overlaps and all, with no boolean. Cutters are left out. */
export function preview(contributions: readonly Contribution[]): Preview {
  const meshes: PartMesh[] = [];
  let faithful = true;
  for (const { part, batches, sheets, skippedHull } of flattenParts(contributions, null)) {
    const { leaves, onlyAdds } = addedLeaves({ kind: 'batches', batches });
    meshes.push(mergeLeaves(leaves, part, false), mergeLeaves(sheets, part, true));
    faithful &&= onlyAdds && !skippedHull;
  }
  const shown = meshes.filter(({ triangles }) => triangles.length > 0);
  return { meshes: shown, bounds: boundsOf(shown.map(({ positions }) => positions)), faithful };
}

export function mergeLeaves(leaves: readonly CsgLeaf[], part: string, sheet: boolean): PartMesh {
  const total = (key: 'positions' | 'triangles') =>
    leaves.reduce((sum, { mesh }) => sum + mesh[key].length, 0);
  const positions = new Float32Array(total('positions'));
  const colors = new Float32Array(positions.length);
  const triangles = new Uint32Array(total('triangles'));
  const sites = new Uint32Array(triangles.length / 3);
  let coordinate = 0;
  let corner = 0;
  for (const { mesh, matrix, site } of leaves) {
    transformInto(positions.subarray(coordinate), matrix, mesh.positions);
    copyFaces(triangles.subarray(corner), matrix, mesh.triangles, coordinate / 3);
    colors.set(mesh.colors, coordinate);
    sites.fill(site, corner / 3, (corner + mesh.triangles.length) / 3);
    coordinate += mesh.positions.length;
    corner += mesh.triangles.length;
  }
  return { part, sheet, positions, triangles, colors, sites };
}
