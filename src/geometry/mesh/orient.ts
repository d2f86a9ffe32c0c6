import { determinant, IDENTITY, type Matrix } from '../math/matrix.js';
import { cross, dot, pointAt, subtract } from '../math/vector.js';
import { nextEdge, openEdgesOf, undirectedKey } from './edges.js';
import { cornersOf } from './faces.js';
import type { Mesh } from './mesh.js';

/** Negative if the faces point inward. */
export function signedVolume(mesh: Mesh): number {
  const apex = pointAt(mesh.positions, 0);
  let volume = 0;
  for (let face = 0; 3 * face < mesh.triangles.length; face++) {
    const [a, b, c] = cornersOf(mesh, face);
    volume += dot(subtract(a, apex), cross(subtract(b, a), subtract(c, a)));
  }
  return volume / 6;
}

export function reversedFaces(triangles: Uint32Array): Uint32Array {
  return triangles.slice().reverse();
}

export function facingOutward(mesh: Mesh): Mesh {
  return signedVolume(mesh) < 0 ? { ...mesh, triangles: reversedFaces(mesh.triangles) } : mesh;
}

/** Copies faces into `target`, for vertices that `m` transforms. A mirroring reverses them, so they still face out. */
export function copyFaces(
  target: Uint32Array,
  m: Matrix,
  triangles: Uint32Array,
  firstVertex = 0,
): Uint32Array {
  if (m === IDENTITY && firstVertex === 0) {
    target.set(triangles);
    return target;
  }
  const second = determinant(m) < 0 ? 2 : 1;
  for (let i = 0; i < triangles.length; i += 3) {
    target[i] = triangles[i] + firstVertex;
    target[i + 1] = triangles[i + second] + firstVertex;
    target[i + 2] = triangles[i + 3 - second] + firstVertex;
  }
  return target;
}

/** Turns faces over until each agrees with its neighbours, as far as that can be done. */
function orientConsistently(given: Uint32Array): Uint32Array {
  const triangles = given.slice();
  const sideKey = (corner: number) => undirectedKey(triangles[corner], triangles[nextEdge(corner)]);
  const facesOnSide = new Map<number, number[]>();
  triangles.forEach((_, corner) => {
    const face = corner - (corner % 3);
    if (!facesOnSide.get(sideKey(corner))?.push(face)) facesOnSide.set(sideKey(corner), [face]);
  });

  const settled = new Set<number>();
  for (let start = 0; start < triangles.length; start += 3) {
    const waiting = settled.has(start) ? [] : [start];
    settled.add(start);
    for (const face of waiting) {
      for (let corner = face; corner < face + 3; corner++) {
        const sharing = facesOnSide.get(sideKey(corner)) ?? [];
        const other = sharing.length === 2 ? sharing.find((next) => !settled.has(next)) : undefined;
        if (other === undefined) continue;
        const theirs = triangles.subarray(other, other + 3);
        if (theirs[(theirs.indexOf(triangles[corner]) + 1) % 3] === triangles[nextEdge(corner)])
          theirs.reverse();
        settled.add(other);
        waiting.push(other);
      }
    }
  }
  return triangles;
}

/** The mesh with its faces turned so that it closes; undefined if no turning of them will do that. */
export function orientedToClose(mesh: Mesh): Mesh | undefined {
  const isClosed = (triangles: Uint32Array) => openEdgesOf(triangles, mesh.positions.length / 3).length === 0;
  if (isClosed(mesh.triangles)) return mesh;
  const triangles = orientConsistently(mesh.triangles);
  return isClosed(triangles) ? { ...mesh, triangles } : undefined;
}
