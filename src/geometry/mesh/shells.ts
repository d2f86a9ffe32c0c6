import { UnionFind } from '../math/union-find.js';
import { faceNormal } from './faces.js';
import type { TriangleMesh } from './mesh.js';

interface Shell {
  /** Negative for the wall of a hollow. */
  volume: number;
  area: number;
}

/** The connected surfaces of a welded mesh, and which of them each face belongs to. */
export function findShells({ positions, triangles }: TriangleMesh): {
  shells: Shell[];
  shellOf: (face: number) => Shell;
} {
  const connected = new UnionFind(positions.length / 3);
  for (let i = 0; i < triangles.length; i += 3) {
    connected.union(triangles[i + 1], triangles[i]);
    connected.union(triangles[i + 2], triangles[i]);
  }
  const shells: Shell[] = [];
  const numberOfRoot = new Int32Array(positions.length / 3).fill(-1);
  const normal = new Float64Array(3);
  for (let i = 0; i < triangles.length; i += 3) {
    const a = triangles[i];
    const root = connected.find(a);
    if (numberOfRoot[root] < 0) numberOfRoot[root] = shells.push({ volume: 0, area: 0 }) - 1;
    const shell = shells[numberOfRoot[root]];
    shell.area += faceNormal(positions, a, triangles[i + 1], triangles[i + 2], normal);
    // Measured from a point of the shell itself, so that a far-off one loses no digits.
    for (let axis = 0; axis < 3; axis++) {
      shell.volume += normal[axis] * (positions[3 * a + axis] - positions[3 * root + axis]);
    }
  }
  for (const shell of shells) {
    shell.volume /= 6;
    shell.area /= 2;
  }
  return { shells, shellOf: (face) => shells[numberOfRoot[connected.find(triangles[3 * face])]] };
}
