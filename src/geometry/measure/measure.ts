import { type Bounds, boundsOf } from '../math/bounds.js';
import { findShells } from '../mesh/faces.js';
import type { PartMesh } from '../mesh/mesh.js';
import { nextEdge, pairEdges } from '../mesh/pair-edges.js';
import { weld } from '../mesh/welded-mesh.js';

export interface Measures extends Bounds {
  readonly triangles: number;
  readonly volume: number;
  readonly area: number;
  readonly watertight: boolean;
  /** How many separate things would come off the printer. A hollow inside is not one. */
  readonly pieces: number;
}

interface Survey {
  readonly measures: Measures;
  readonly openEdges: Float32Array;
}

/** Measures united meshes as a file holds them. Sheets add area and open edges, but no volume. */
export function measureMeshes(meshes: readonly PartMesh[]): Survey | null {
  const bounds = boundsOf(meshes.map(({ positions }) => positions));
  if (!bounds) return null;
  const sums = { triangles: 0, volume: 0, area: 0, pieces: 0 };
  const openEdges: number[] = [];
  for (const mesh of meshes) {
    const triangles = weld(mesh);
    sums.triangles += triangles.length / 3;
    for (const { volume, area } of findShells(mesh.positions, triangles).shells) {
      sums.area += area;
      if (mesh.sheet) continue;
      sums.volume += volume;
      if (volume > 0) sums.pieces++;
    }
    if (!mesh.sheet) continue;
    pairEdges(triangles, mesh.positions.length / 3).forEach((twin, edge) => {
      if (twin >= 0) return;
      for (const end of [edge, nextEdge(edge)]) {
        openEdges.push(...mesh.positions.subarray(3 * triangles[end], 3 * triangles[end] + 3));
      }
    });
  }
  const watertight = meshes.every(({ sheet }) => !sheet);
  return { measures: { ...bounds, ...sums, watertight }, openEdges: Float32Array.from(openEdges) };
}
