import type { Job } from '../csg/build-context.js';
import type { Solid } from '../csg/solid.js';
import { toleranceOf } from '../math/bounds.js';
import { cross, length, pointAt, setPoint, subtract } from '../math/vector.js';
import { cornersOf, MeshBuilder } from '../mesh/builder.js';
import { EdgeBalance } from '../mesh/edges.js';
import type { Mesh } from '../mesh/mesh.js';
import { closedUp } from '../mesh/orient.js';
import { weld, Welder } from '../mesh/weld-nearby.js';
import type { Path } from '../path/path.js';
import { refuse } from '../support/errors.js';
import { solidWithin } from './enclosed.js';

/** The vertices round the edge of a grid, in order. */
function rimOf(width: number, height: number): number[] {
  const stretch = (first: number, count: number, step: number) =>
    Array.from({ length: count - 1 }, (_, i) => first + i * step);
  return [
    stretch(0, width, 1),
    stretch(width - 1, height, width),
    stretch(width * height - 1, width, -1),
    stretch(width * (height - 1), height, -width),
  ].flat();
}

/** For each vertex, the first of the `candidates` at the same place; itself if it is not one of them. */
function seamsOf(positions: Float64Array, candidates: readonly number[], tolerance: number): Uint32Array {
  const twins = new Uint32Array(positions.length / 3);
  for (let vertex = 0; vertex < twins.length; vertex++) twins[vertex] = vertex;
  const welder = new Welder(tolerance);
  const firsts: number[] = [];
  for (const vertex of candidates)
    twins[vertex] = firsts[welder.number(pointAt(positions, vertex))] ??= vertex;
  return twins;
}

/** Two triangles for each cell of the grid that is `wanted`. */
function cellsOf(twins: Uint32Array, width: number, wanted?: (corners: number[]) => boolean): Uint32Array {
  const faces = new MeshBuilder(0, 2 * twins.length);
  for (let row = width; row < twins.length; row += width) {
    for (let at = row + 1; at < row + width; at++) {
      const a = twins[at - width - 1];
      const b = twins[at - width];
      const c = twins[at];
      const d = twins[at - 1];
      if (!wanted || wanted([a, b, c, d])) faces.quad(a, b, c, d);
    }
  }
  return faces.finish().triangles;
}

/** A globe whose two angles both run to 360 has every cell twice. Without the repeats there is nothing to untangle. */
function withoutRepeats(mesh: Mesh, width: number, tolerance: number): Mesh | undefined {
  const everywhere = Array.from({ length: mesh.positions.length / 3 }, (_, vertex) => vertex);
  const twins = seamsOf(mesh.positions, everywhere, tolerance);
  // With so few vertices in the same place as another, the grid is only joined at its seams.
  if (4 * everywhere.filter((vertex) => twins[vertex] !== vertex).length < twins.length) return undefined;
  const seen = new Set<string>();
  const isNew = (corners: number[]) => seen.size < seen.add([...new Set(corners)].sort().join()).size;
  return closedUp({ ...mesh, triangles: cellsOf(twins, width, isNew) });
}

function hasArea(mesh: Mesh, tolerance: number): boolean {
  for (let face = 0; 3 * face < mesh.triangles.length; face++) {
    const [a, b, c] = cornersOf(mesh, face);
    if (length(cross(subtract(b, a), subtract(c, a))) > tolerance * tolerance) return true;
  }
  return false;
}

/** The path lists the grid row by row. If every edge of its rim meets another, it is a solid. */
export function surface({ positions, brushes }: Path, width: number, height: number, job: Job): Solid {
  if (width < 2 || height < 2) refuse('narrow-grid');
  if (width * height !== brushes.length)
    refuse('wrong-count', { width, height, needed: width * height, count: brushes.length });
  job.reserve(2 * (width - 1) * (height - 1));
  const tolerance = toleranceOf(positions);
  const rim = rimOf(width, height);
  const twins = seamsOf(positions, rim, tolerance);

  const colors = new Float32Array(positions.length);
  for (let vertex = 0; vertex < brushes.length; vertex++) setPoint(colors, vertex, brushes[vertex].color);
  const mesh = { positions, colors, triangles: cellsOf(twins, width) };
  if (!hasArea(mesh, tolerance)) refuse('no-inside');

  const balance = new EdgeBalance();
  rim.forEach((vertex, i) => balance.walk(twins[vertex], twins[rim[(i + 1) % rim.length]]));
  if (balance.unmatched().length > 0) return { kind: 'sheet', mesh, site: job.site };
  return solidWithin(weld(withoutRepeats(mesh, width, tolerance) ?? mesh, tolerance), job.site);
}
