import { type Bounds, boundsOf } from '../math/bounds.js';
import { transformInto } from '../math/matrix.js';
import type { PartMesh } from '../mesh/mesh.js';
import { placeTriangles } from '../mesh/transform.js';
import { addedPieces, flattenParts, type Piece } from './flatten.js';
import type { Placement } from './solid.js';

export interface Preview {
  /** For each part, its solids in one mesh and its sheets in another. The arrays are the caller's to keep. */
  readonly meshes: PartMesh[];
  readonly bounds: Bounds | null;
  /** False when carving, intersecting or a hull is still owed. */
  readonly faithful: boolean;
}

/** The solids as they were made, overlaps and all, with no boolean. Cutters are left out. */
export function preview(placements: readonly Placement[]): Preview {
  const meshes: PartMesh[] = [];
  let faithful = true;
  for (const { part, steps, sheets, owesHull } of flattenParts(placements, null)) {
    const { pieces, onlyAdds } = addedPieces({ kind: 'steps', steps });
    meshes.push(mergeLeaves(pieces, part, false), mergeLeaves(sheets, part, true));
    faithful &&= onlyAdds && !owesHull;
  }
  const shown = meshes.filter(({ triangles }) => triangles.length > 0);
  return { meshes: shown, bounds: boundsOf(shown.map(({ positions }) => positions)), faithful };
}

export function mergeLeaves(pieces: readonly Piece[], part: string, sheet: boolean): PartMesh {
  const total = (key: 'positions' | 'triangles') =>
    pieces.reduce((sum, { mesh }) => sum + mesh[key].length, 0);
  const positions = new Float32Array(total('positions'));
  const colors = new Float32Array(positions.length);
  const triangles = new Uint32Array(total('triangles'));
  const sites = new Uint32Array(triangles.length / 3);
  let coordinate = 0;
  let corner = 0;
  for (const { mesh, matrix, site } of pieces) {
    transformInto(positions.subarray(coordinate), matrix, mesh.positions);
    placeTriangles(mesh.triangles, matrix, triangles, corner, coordinate / 3);
    colors.set(mesh.colors, coordinate);
    sites.fill(site, corner / 3, (corner + mesh.triangles.length) / 3);
    coordinate += mesh.positions.length;
    corner += mesh.triangles.length;
  }
  return { part, sheet, positions, triangles, colors, sites };
}
