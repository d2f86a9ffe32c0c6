import type { ManifoldToplevel, Vec3 } from 'manifold-3d';
import { addedLeaves, type CsgNode } from '../csg/flatten.js';
import { checkedBounds } from '../math/bounds.js';
import { transformInto } from '../math/matrix.js';
import type { Mesh } from '../mesh/mesh.js';
import { canonicalVertices } from '../mesh/weld-exact.js';
import { toPartMesh } from '../mesh/welded-mesh.js';
import { currentBudget } from '../support/budget.js';
import { ManifoldArena } from './arena.js';
import { BooleanEvaluator } from './evaluator.js';

type PointCloud = Pick<Mesh, 'positions' | 'colors'>;

/** Manifold's hull forgets colours and comes back rounded, so its corners are looked up among the points. */
export function convexHull(wasm: ManifoldToplevel, node: CsgNode): Mesh {
  return ManifoldArena.use(wasm, (arena) => {
    const cloud = cloudOf(arena, node);
    currentBudget().admit(cloud.positions.length / 3);
    const points: Vec3[] = [];
    for (let i = 0; i < cloud.positions.length; i += 3) {
      points.push([cloud.positions[i], cloud.positions[i + 1], cloud.positions[i + 2]]);
    }
    const { vertProperties: corners, triVerts } = arena.own(wasm.Manifold.hull(points)).getMesh();
    const both = new Float32Array(cloud.positions.length + corners.length);
    both.set(cloud.positions);
    both.set(corners, cloud.positions.length);
    const sources = canonicalVertices(both).subarray(points.length);
    const positions = new Float64Array(corners.length);
    const colors = new Float32Array(corners.length);
    for (let i = 0; i < corners.length; i++) {
      const source = 3 * sources[Math.floor(i / 3)] + (i % 3);
      positions[i] = cloud.positions[source];
      colors[i] = cloud.colors[source];
    }
    return { positions, triangles: triVerts, colors };
  });
}

function cloudOf(arena: ManifoldArena, node: CsgNode): PointCloud {
  const { leaves, onlyAdds } = addedLeaves(node);
  if (!onlyAdds) {
    const { positions, colors } = toPartMesh(
      arena.toMesh(new BooleanEvaluator(arena, [node]).evaluate(node)),
      '',
      false,
    );
    return { positions: Float64Array.from(positions), colors };
  }
  const positions = new Float64Array(leaves.reduce((sum, { mesh }) => sum + mesh.positions.length, 0));
  const colors = new Float32Array(positions.length);
  let at = 0;
  for (const { mesh, matrix, site } of leaves) {
    transformInto(positions.subarray(at), matrix, mesh.positions);
    colors.set(mesh.colors, at);
    checkedBounds(positions.subarray(at, (at += mesh.positions.length)), site);
  }
  return { positions, colors };
}
