import { movedTo } from '../matrix.js';
import { times } from '../vector.js';
import { placePoints } from './affine.js';
import { turnAndScale, type Arrangement } from './arrangement.js';
import { checkedBounds } from './blanks.js';
import { boundsOf } from './bounds.js';
import { mend } from './mend.js';
import type { PartMesh } from './shapes.js';
import { toPartMesh, toSurface, withoutFlatFaces } from './surface.js';

/** Moving a model rounds it afresh, which can bring two vertices together, so it is mended again. */
export function arrange(
  meshes: readonly PartMesh[],
  { scale = 1, upright, onBed }: Arrangement,
): readonly PartMesh[] {
  if (scale === 1 && !upright && !onBed) return meshes;
  let matrix = turnAndScale({ scale, upright });
  if (onBed) {
    const turned = meshes.map(({ positions }) =>
      placePoints(positions, matrix, new Float64Array(positions.length)),
    );
    matrix = movedTo(matrix, times(boundsOf(turned)!.min, -1));
  }
  return meshes.map((mesh) => {
    const positions = placePoints(mesh.positions, matrix, mesh.positions.slice());
    checkedBounds(positions, mesh.sites[0]);
    const surface = { ...toSurface(mesh), positions };
    return toPartMesh(mesh.sheet ? withoutFlatFaces(surface) : mend(surface, 0), mesh.part, mesh.sheet);
  });
}
