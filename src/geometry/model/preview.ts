import type { Placement } from '../solid.js';
import { placePoints, placeTriangles } from './affine.js';
import { boundsOf } from './bounds.js';
import { addedPieces, readRecipes, type Piece } from './recipe.js';
import type { Bounds, PartMesh } from './shapes.js';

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
  for (const { part, steps, sheets, owesHull } of readRecipes(placements, null)) {
    const { pieces, onlyAdds } = addedPieces({ kind: 'steps', steps });
    meshes.push(mergePieces(pieces, part, false), mergePieces(sheets, part, true));
    faithful &&= onlyAdds && !owesHull;
  }
  const shown = meshes.filter(({ triangles }) => triangles.length > 0);
  return { meshes: shown, bounds: boundsOf(shown.map(({ positions }) => positions)), faithful };
}

export function mergePieces(pieces: readonly Piece[], part: string, sheet: boolean): PartMesh {
  const total = (key: 'positions' | 'triangles') =>
    pieces.reduce((sum, { mesh }) => sum + mesh[key].length, 0);
  const positions = new Float32Array(total('positions'));
  const colors = new Float32Array(positions.length);
  const triangles = new Uint32Array(total('triangles'));
  const sites = new Uint32Array(triangles.length / 3);
  let coordinate = 0;
  let corner = 0;
  for (const { mesh, matrix, site } of pieces) {
    placePoints(mesh.positions, matrix, positions, coordinate);
    placeTriangles(mesh.triangles, matrix, triangles, corner, coordinate / 3);
    colors.set(mesh.colors, coordinate);
    sites.fill(site, corner / 3, (corner + mesh.triangles.length) / 3);
    coordinate += mesh.positions.length;
    corner += mesh.triangles.length;
  }
  return { part, sheet, positions, triangles, colors, sites };
}
