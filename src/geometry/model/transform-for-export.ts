import { boundsOf, checkedBounds } from '../math/bounds.js';
import { type Matrix, movedTo, transformInto, transformPositions } from '../math/matrix.js';
import { times } from '../math/vector.js';
import type { PartMesh } from '../mesh/mesh.js';
import { toPartMesh, toWeldedMesh, withoutFlatFaces } from '../mesh/welded-mesh.js';
import { repair } from '../repair/repair.js';
import { type ExportTransform, turnAndScale } from './export-transform.js';

/** Moving a model rounds it afresh, which can bring two vertices together, so it is repaired again. */
export function transformForExport(
  meshes: readonly PartMesh[],
  { scale = 1, upright, onBed }: ExportTransform,
): readonly PartMesh[] {
  if (scale === 1 && !upright && !onBed) return meshes;
  let matrix = turnAndScale({ scale, upright });
  if (onBed) {
    const turned = meshes.map(({ positions }) => transformPositions(matrix, positions));
    matrix = movedTo(matrix, times(boundsOf(turned)!.min, -1));
  }
  return meshes.map((mesh) => transformMesh(mesh, matrix));
}

export function transformMesh(mesh: PartMesh, matrix: Matrix): PartMesh {
  const positions = transformInto(mesh.positions.slice(), matrix, mesh.positions);
  checkedBounds(positions, mesh.sites[0]);
  const moved = { ...toWeldedMesh(mesh), positions };
  return toPartMesh(mesh.sheet ? withoutFlatFaces(moved) : repair(moved, 0), mesh.part, mesh.sheet);
}
