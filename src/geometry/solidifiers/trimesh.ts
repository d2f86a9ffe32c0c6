import { edgeKey, nextCorner, openEdgesOf } from '../edges.js';
import { refuse } from '../fault.js';
import { requireNear } from '../limits.js';
import { toleranceOf, uniformColors } from '../mesh.js';
import type { Solid, Vec3 } from '../solid.js';
import { weld } from '../weld.js';
import type { Job } from './job.js';
import { solidWithin } from './skinned.js';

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

/** A solid if the faces close, whichever way round each was listed; otherwise a sheet. */
export function trimesh(
  points: readonly Vec3[],
  faces: readonly Vec3[],
  color: Vec3,
  { site, reserve }: Job,
): Solid {
  reserve(faces.length);
  const indices = faces.flat();
  const stray = indices.find((index) => index < 0 || index >= points.length);
  if (stray !== undefined) refuse({ kind: 'no-such-vertex', index: stray, count: points.length });
  const positions = Float64Array.from(points.flat());
  positions.forEach(requireNear);
  const given = {
    positions,
    colors: uniformColors(points.length, color),
    triangles: Uint32Array.from(indices),
  };
  const mesh = weld(given, toleranceOf(positions));
  if (mesh.triangles.length === 0) refuse({ kind: 'no-inside' });
  if (openEdgesOf(mesh.triangles).length === 0) return solidWithin(mesh, site);
  const triangles = agreeing(mesh.triangles);
  if (openEdgesOf(triangles).length === 0) return solidWithin({ ...mesh, triangles }, site);
  return { kind: 'sheet', mesh, site };
}
