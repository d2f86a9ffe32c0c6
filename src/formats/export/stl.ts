import { faceNormal, widestCorner } from '../../geometry/mesh/faces.js';
import type { TriangleMesh } from '../../geometry/mesh/mesh.js';

/** A header that begins with "solid" would pass for the text form. */
const HEADER = 'Binary STL from Madeup Blocks, in millimetres';
const HEADER_BYTES = 80;
const FACET_BYTES = 50;

export function writeStl(meshes: readonly TriangleMesh[]): Uint8Array {
  const count = meshes.reduce((sum, { triangles }) => sum + triangles.length / 3, 0);
  const bytes = new Uint8Array(HEADER_BYTES + 4 + count * FACET_BYTES);
  const view = new DataView(bytes.buffer);
  new TextEncoder().encodeInto(HEADER, bytes);
  view.setUint32(HEADER_BYTES, count, true);
  const normal = new Float64Array(3);
  let at = HEADER_BYTES + 4;
  for (const { positions, triangles } of meshes) {
    for (let first = 0; first < triangles.length; first += 3, at += FACET_BYTES) {
      const length = faceNormal(
        positions,
        triangles[first],
        triangles[first + 1],
        triangles[first + 2],
        normal,
      );
      // Readers work the normal out again from the first corner, in 32 bits. The widest one loses least.
      const start = widestCorner(positions, triangles[first], triangles[first + 1], triangles[first + 2]);
      for (let axis = 0; axis < 3; axis++) {
        view.setFloat32(at + 4 * axis, normal[axis] / (length || 1), true);
        for (let k = 0; k < 3; k++) {
          const vertex = triangles[first + ((start + k) % 3)];
          view.setFloat32(at + 12 * (k + 1) + 4 * axis, positions[3 * vertex + axis], true);
        }
      }
    }
  }
  return bytes;
}
