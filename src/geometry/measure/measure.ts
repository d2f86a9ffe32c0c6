import { type Bounds, boundsOf } from '../math/bounds.js';
import { pointAt } from '../math/vector.js';
import { openEdgesOf } from '../mesh/edges.js';
import type { PartMesh } from '../mesh/mesh.js';
import { findShells } from '../mesh/shells.js';
import { weldExact } from '../mesh/weld-exact.js';

export interface Measures extends Bounds {
  readonly triangles: number;
  readonly volume: number;
  readonly area: number;
  readonly watertight: boolean;
  /** How many separate things would come off the printer. A hollow inside is not one. */
  readonly pieces: number;
}

interface Measurement {
  readonly measures: Measures;
  readonly openEdges: Float32Array;
}

/** Measures united meshes as a file holds them. Sheets add area and open edges, but no volume. */
export function measureMeshes(meshes: readonly PartMesh[]): Measurement | null {
  const bounds = boundsOf(meshes.map(({ positions }) => positions));
  if (!bounds) return null;
  const sums = { triangles: 0, volume: 0, area: 0, pieces: 0 };
  const openEdges: number[] = [];
  for (const mesh of meshes) {
    const { positions } = mesh;
    const triangles = weldExact(mesh);
    sums.triangles += triangles.length / 3;
    for (const { volume, area } of findShells({ positions, triangles }).shells) {
      sums.area += area;
      if (mesh.sheet) continue;
      sums.volume += volume;
      if (volume > 0) sums.pieces++;
    }
    if (!mesh.sheet) continue;
    for (const edge of openEdgesOf(triangles, positions.length / 3)) {
      for (const vertex of edge) openEdges.push(...pointAt(positions, vertex));
    }
  }
  const watertight = meshes.every(({ sheet }) => !sheet);
  return { measures: { ...bounds, ...sums, watertight }, openEdges: Float32Array.from(openEdges) };
}
