import { message } from '../../messages/message.js';
import { HalfEdgeMesh } from '../mesh/half-edge-mesh.js';
import { findShells } from '../mesh/shells.js';
import { weldExact } from '../mesh/weld-exact.js';
import { keepFaces, type WeldedMesh } from '../mesh/welded-mesh.js';
import { ModelError } from '../support/errors.js';
import { separate } from './separate.js';
import { removeSlivers } from './slivers.js';

/**
 * Makes a closed mesh safe to write as bare triangles, which a slicer joins up again by position: no two vertices
 * share a place, and no face is a point or a line. Detail finer than `tolerance` is removed.
 */
export function repair(mesh: WeldedMesh, tolerance: number): WeldedMesh {
  const halfEdges = halfEdgesIfClosed(mesh) ?? halfEdgesIfClosed({ ...mesh, triangles: weldExact(mesh) });
  if (!halfEdges) throw new ModelError(message('not-closed'), mesh.sites[0]);
  halfEdges.splitNonManifold();
  removeSlivers(halfEdges, tolerance);
  const repaired = withoutThinShells(halfEdges.toWeldedMesh(), tolerance);
  separate(repaired, tolerance / 4);
  return repaired;
}

function halfEdgesIfClosed(mesh: WeldedMesh): HalfEdgeMesh | undefined {
  const { triangles } = mesh;
  const hasThreeVertices = (face: number) => {
    const a = triangles[3 * face];
    const b = triangles[3 * face + 1];
    return a !== b && a !== triangles[3 * face + 2] && b !== triangles[3 * face + 2];
  };
  const halfEdges = new HalfEdgeMesh(keepFaces(mesh, hasThreeVertices));
  return halfEdges.twins.includes(-1) ? undefined : halfEdges;
}

/** Drops flakes and sealed cracks that are no thicker than rounding. Thickness is about twice volume over area. */
function withoutThinShells(mesh: WeldedMesh, tolerance: number): WeldedMesh {
  const { shellOf } = findShells(mesh);
  return keepFaces(mesh, (face) => {
    const { volume, area } = shellOf(face);
    return Math.abs(volume) > (area * tolerance) / 4;
  });
}
