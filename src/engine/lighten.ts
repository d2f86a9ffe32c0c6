import { hitLimit } from './outcome.js';
import type { RunResult, Scene, WalkedPath } from './result.js';

export const MOST_SHOWN_PATHS = 5000;
export const MOST_SHOWN_VERTICES = 50_000;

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
  let last = -1;
  for (const { sites } of [...scene.meshes, ...scene.paths]) {
    for (const site of sites) last = Math.max(last, site);
  }
  return { ...scene, sites: scene.sites.slice(0, last + 1) };
}

/**
 * A result that the page can receive and draw without freezing. Paths that became solids are left out when
 * there are very many. A runaway program, which is never exported, keeps its solids and the start of its paths.
 */
export function lighten(result: RunResult): RunResult {
  const { scene } = result;
  const many = scene.paths.length > MOST_SHOWN_PATHS;
  const paths = many ? scene.paths.filter(({ role }) => role !== 'used') : scene.paths;
  const runaway = result.problems.some(hitLimit);
  return {
    ...result,
    scene: runaway ? withoutSpareSites({ ...scene, paths: firstPaths(paths) }) : { ...scene, paths },
  };
}
