import type { Vector4 } from 'three';
import { nextEdge, pairEdges } from '../../geometry/mesh/edges.js';
import { faceNormal } from '../../geometry/mesh/faces.js';
import type { TriangleMesh } from '../../geometry/mesh/mesh.js';

/** Finds the edges at which a mesh ends, or turns away from the eye. */
export class Silhouette {
  readonly #mesh: TriangleMesh;
  readonly #twins: Int32Array;
  /** Four coefficients for each face. */
  readonly #planes: Float64Array;
  readonly #facing: Uint8Array;

  constructor(mesh: TriangleMesh) {
    const { positions, triangles } = (this.#mesh = mesh);
    this.#twins = pairEdges(triangles, positions.length / 3);
    this.#facing = new Uint8Array(triangles.length / 3);
    const planes = (this.#planes = new Float64Array(4 * this.#facing.length));
    const normal = new Float64Array(3);
    for (let face = 0; face < this.#facing.length; face++) {
      const a = triangles[3 * face];
      faceNormal(positions, a, triangles[3 * face + 1], triangles[3 * face + 2], normal);
      for (let axis = 0; axis < 3; axis++) {
        planes[4 * face + axis] = normal[axis];
        planes[4 * face + 3] -= normal[axis] * positions[3 * a + axis];
      }
    }
  }

  /**
   * Writes both ends of each edge into `ends` from `start` on, and gives where it stopped: Infinity if they did not
   * fit. The eye is in homogeneous coordinates, so that of a flat view is a direction.
   */
  trace({ x, y, z, w }: Vector4, ends: Float32Array, start: number): number {
    const { positions, triangles } = this.#mesh;
    const [planes, facing, twins] = [this.#planes, this.#facing, this.#twins];
    for (let face = 0, at = 0; face < facing.length; face++, at += 4) {
      facing[face] =
        planes[at] * x + planes[at + 1] * y + planes[at + 2] * z + planes[at + 3] * w > 0 ? 1 : 0;
    }
    let filled = start;
    for (let edge = 0; edge < twins.length; edge++) {
      const twin = twins[edge];
      if (twin > edge || (twin >= 0 && facing[(edge / 3) | 0] === facing[(twin / 3) | 0])) continue;
      if (filled + 6 > ends.length) return Infinity;
      for (let axis = 0; axis < 3; axis++) {
        ends[filled + axis] = positions[3 * triangles[edge] + axis];
        ends[filled + 3 + axis] = positions[3 * triangles[nextEdge(edge)] + axis];
      }
      filled += 6;
    }
    return filled;
  }
}
