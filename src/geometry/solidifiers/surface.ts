import { EdgeBalance } from '../edges.js';
import { refuse } from '../fault.js';
import { cornersOf, MeshBuilder, toleranceOf } from '../mesh.js';
import type { Path } from '../path.js';
import type { Mesh, Solid } from '../solid.js';
import { cross, length, pointAt, setPoint, subtract } from '../vector.js';
import { weld, Welder } from '../weld.js';
import type { Job } from './job.js';
import { solidWithin } from './skinned.js';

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

/** For each vertex, the first one on the rim at the same place; itself if there is none. */
function seamsOf(positions: Float64Array, rim: readonly number[], tolerance: number): Uint32Array {
  const twins = new Uint32Array(positions.length / 3);
  for (let vertex = 0; vertex < twins.length; vertex++) twins[vertex] = vertex;
  const welder = new Welder(tolerance);
  const firsts: number[] = [];
  for (const vertex of rim) twins[vertex] = firsts[welder.number(pointAt(positions, vertex))] ??= vertex;
  return twins;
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
  if (width < 2 || height < 2) refuse({ kind: 'narrow-grid' });
  if (width * height !== brushes.length)
    refuse({ kind: 'wrong-count', width, height, count: brushes.length });
  const count = 2 * (width - 1) * (height - 1);
  job.reserve(count);
  const tolerance = toleranceOf(positions);
  const rim = rimOf(width, height);
  const twins = seamsOf(positions, rim, tolerance);

  const faces = new MeshBuilder(0, count);
  for (let row = 1; row < height; row++) {
    for (let at = row * width + 1; at < (row + 1) * width; at++) {
      faces.quad(twins[at - width - 1], twins[at - width], twins[at], twins[at - 1]);
    }
  }
  const colors = new Float32Array(positions.length);
  for (let vertex = 0; vertex < brushes.length; vertex++) setPoint(colors, vertex, brushes[vertex].color);
  const mesh = { positions, colors, triangles: faces.finish().triangles };
  if (!hasArea(mesh, tolerance)) refuse({ kind: 'no-inside' });

  const balance = new EdgeBalance();
  rim.forEach((vertex, i) => balance.walk(twins[vertex], twins[rim[(i + 1) % rim.length]]));
  if (balance.unmatched().length > 0) return { kind: 'sheet', mesh, site: job.site };
  return solidWithin(weld(mesh, tolerance), job.site);
}
