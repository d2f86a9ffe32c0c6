import { checkedBounds } from '../math/bounds.js';
import { type Matrix, movedTo, transformInto } from '../math/matrix.js';
import { times } from '../math/vector.js';
import type { PartMesh } from '../mesh/mesh.js';
import { toPartMesh, toWeldedMesh, withoutFlatFaces } from '../mesh/welded-mesh.js';
import { repair } from '../repair/repair.js';
import { exportedBounds, type ExportTransform, turnAndScale } from './export-transform.js';

/** Moving a model rounds it afresh, which can bring two vertices together, so it is repaired again. */
export function transformForExport(
  meshes: readonly PartMesh[],
  transform: ExportTransform,
): readonly PartMesh[] {
  const { scale = 1, upright, rotation, onBed } = transform;
  if (scale === 1 && !upright && !rotation && !onBed) return meshes;
  let matrix = turnAndScale(transform);
  if (onBed) matrix = movedTo(matrix, times(exportedBounds(meshes, transform)!.min, -1));
  return meshes.map((mesh) => transformMesh(mesh, matrix));
}

export function transformMesh(mesh: PartMesh, matrix: Matrix): PartMesh {
  const positions = transformInto(mesh.positions.slice(), matrix, mesh.positions);
  checkedBounds(positions, mesh.sites[0]);
  const moved = { ...toWeldedMesh(mesh), positions };
  return toPartMesh(mesh.sheet ? withoutFlatFaces(moved) : repair(moved, 0), mesh.part, mesh.sheet);
}
