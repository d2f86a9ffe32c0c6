import { boundsOf } from './bounds.js';
import { nextEdge, pairEdges } from './edges.js';
import { findShells } from './faces.js';
import type { Measures, PartMesh } from './shapes.js';
import { weld } from './surface.js';

interface Survey {
  readonly measures: Measures;
  readonly openEdges: Float32Array;
}

/** Measures united meshes as a file holds them. Sheets add area and open edges, but no volume. */
export function survey(meshes: readonly PartMesh[]): Survey | null {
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
