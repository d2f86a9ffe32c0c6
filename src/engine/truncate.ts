import type { PartMesh } from '../geometry/mesh/mesh.js';
import type { WalkedPath } from '../geometry/world.js';
import { hitLimit, type RunResult, type Scene } from './result.js';

export const MOST_SHOWN_PATHS = 5000;
export const MOST_SHOWN_VERTICES = 50_000;
export const MOST_SHOWN_TRIANGLES = 500_000;

const highest = (values: Uint32Array) => values.reduce((most, value) => Math.max(most, value), -1);

function firstTriangles(meshes: readonly PartMesh[]): PartMesh[] {
  let room = MOST_SHOWN_TRIANGLES;
  return meshes.flatMap((mesh) => {
    const sites = mesh.sites.slice(0, room);
    room -= sites.length;
    const triangles = mesh.triangles.slice(0, 3 * sites.length);
    const end = 3 * (highest(triangles) + 1);
    const [positions, colors] = [mesh.positions.slice(0, end), mesh.colors.slice(0, end)];
    return sites.length > 0 ? { ...mesh, sites, triangles, positions, colors } : [];
  });
}

/** Copies, since a view would carry the whole of its buffer to the page. */
function firstPaths(paths: readonly WalkedPath[]): WalkedPath[] {
  let room = MOST_SHOWN_VERTICES;
  return paths.slice(0, MOST_SHOWN_PATHS).flatMap((path) => {
    const sites = path.sites.slice(0, room);
    room -= sites.length;
    return sites.length > 0 ? { ...path, sites, positions: path.positions.slice(0, 3 * sites.length) } : [];
  });
}

/** A site is numbered after its callers, so those past the last one in use can go. */
function withoutSpareSites(scene: Scene): Scene {
  const last = [...scene.meshes, ...scene.paths].reduce(
    (most, { sites }) => Math.max(most, highest(sites)),
    Math.max(-1, ...scene.placements.map(({ site }) => site)),
  );
  return { ...scene, sites: scene.sites.slice(0, last + 1) };
}

/**
 * A result that the page can receive and draw without freezing. Paths that became solids are left out when
 * there are very many. A runaway program, which is never exported, keeps only the start of what it built.
 */
export function truncateResult(result: RunResult): RunResult {
  const { scene } = result;
  const many = scene.paths.length > MOST_SHOWN_PATHS;
  const paths = many ? scene.paths.filter(({ role }) => role !== 'used') : scene.paths;
  if (!result.problems.some(hitLimit)) return { ...result, scene: { ...scene, paths } };
  const start = { ...scene, meshes: firstTriangles(scene.meshes), paths: firstPaths(paths) };
  return { ...result, scene: withoutSpareSites(start) };
}
