import type { World } from '../geometry/world.js';
import type { RecordedPath } from './result.js';

/** Copies of every path of a run, in order, with the unfinished one last. */
export function pathsOf(world: World): RecordedPath[] {
  const loose = world.pathLength > 0 ? [{ path: world.currentPath(), role: 'loose' as const }] : [];
  const walks = [...world.walks, ...loose];
  // Thousands of short paths leave the worker far sooner as views of one buffer than as a buffer each.
  const vertices = walks.reduce((sum, { path }) => sum + path.sites.length, 0);
  const positions = new Float32Array(3 * vertices);
  const sites = new Uint32Array(vertices);
  let end = 0;
  return walks.map(({ path, ...label }) => {
    const start = end;
    end += path.sites.length;
    positions.set(path.positions, 3 * start);
    sites.set(path.sites, start);
    return { ...label, positions: positions.subarray(3 * start, 3 * end), sites: sites.subarray(start, end) };
  });
}
