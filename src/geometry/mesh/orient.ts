import { edgeKey, nextCorner, openEdgesOf } from './edges.js';
import type { Mesh } from './mesh.js';

/** Turns faces over until each agrees with its neighbours, as far as that can be done. */
function agreeing(given: Uint32Array): Uint32Array {
  const triangles = given.slice();
  const sideKey = (corner: number) => {
    const [from, to] = [triangles[corner], triangles[nextCorner(corner)]];
    return edgeKey(Math.min(from, to), Math.max(from, to));
  };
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
        if (theirs[(theirs.indexOf(triangles[corner]) + 1) % 3] === triangles[nextCorner(corner)])
          theirs.reverse();
        settled.add(other);
        waiting.push(other);
      }
    }
  }
  return triangles;
}

/** The mesh with its faces turned so that it closes; undefined if no turning of them will do that. */
export function closedUp(mesh: Mesh): Mesh | undefined {
  if (openEdgesOf(mesh.triangles).length === 0) return mesh;
  const triangles = agreeing(mesh.triangles);
  return openEdgesOf(triangles).length === 0 ? { ...mesh, triangles } : undefined;
}
