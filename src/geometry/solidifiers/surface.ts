import type { BuildContext } from '../csg/build-context.js';
import type { Solid } from '../csg/solid.js';
import { toleranceOf } from '../math/bounds.js';
import { cross, length, pointAt, setPoint, subtract } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import { openEdgesOf } from '../mesh/edges.js';
import { cornersOf } from '../mesh/faces.js';
import type { Mesh } from '../mesh/mesh.js';
import { orientedToClose } from '../mesh/orient.js';
import { PointWelder, weldNearby } from '../mesh/weld-nearby.js';
import type { Path } from '../path/path.js';
import { refuse } from '../support/errors.js';
import { solidWithin } from './enclosed.js';

/** The vertices round the edge of a grid, in order. */
function boundaryOf(width: number, height: number): number[] {
  const side = (first: number, count: number, step: number) =>
    Array.from({ length: count - 1 }, (_, i) => first + i * step);
  return [
    side(0, width, 1),
    side(width - 1, height, width),
    side(width * height - 1, width, -1),
    side(width * (height - 1), height, -width),
  ].flat();
}

/** For each vertex, the first of the `candidates` at the same place; itself if it is not one of them. */
function seamsOf(positions: Float64Array, candidates: readonly number[], tolerance: number): Uint32Array {
  const canonical = new Uint32Array(positions.length / 3);
  for (let vertex = 0; vertex < canonical.length; vertex++) canonical[vertex] = vertex;
  const welder = new PointWelder(tolerance);
  const firsts: number[] = [];
  for (const vertex of candidates)
    canonical[vertex] = firsts[welder.add(pointAt(positions, vertex))] ??= vertex;
  return canonical;
}

/** Two triangles for each cell of the grid that is `wanted`. */
function cellsOf(
  canonical: Uint32Array,
  width: number,
  wanted?: (corners: number[]) => boolean,
): Uint32Array {
  const faces = new MeshBuilder(0, 2 * canonical.length);
  for (let row = width; row < canonical.length; row += width) {
    for (let at = row + 1; at < row + width; at++) {
      const a = canonical[at - width - 1];
      const b = canonical[at - width];
      const c = canonical[at];
      const d = canonical[at - 1];
      if (!wanted || wanted([a, b, c, d])) faces.quad(a, b, c, d);
    }
  }
  return faces.finish().triangles;
}

/** A globe whose two angles both run to 360 has every cell twice. Without the repeats it needs no self-union. */
function withoutRepeats(mesh: Mesh, width: number, tolerance: number): Mesh | undefined {
  const everywhere = Array.from({ length: mesh.positions.length / 3 }, (_, vertex) => vertex);
  const canonical = seamsOf(mesh.positions, everywhere, tolerance);
  // With so few vertices in the same place as another, the grid is only joined at its seams.
  if (4 * everywhere.filter((vertex) => canonical[vertex] !== vertex).length < canonical.length)
    return undefined;
  const seen = new Set<string>();
  const isNew = (corners: number[]) => seen.size < seen.add([...new Set(corners)].sort().join()).size;
  return orientedToClose({ ...mesh, triangles: cellsOf(canonical, width, isNew) });
}

function hasArea(mesh: Mesh, tolerance: number): boolean {
  for (let face = 0; 3 * face < mesh.triangles.length; face++) {
    const [a, b, c] = cornersOf(mesh, face);
    if (length(cross(subtract(b, a), subtract(c, a))) > tolerance * tolerance) return true;
  }
  return false;
}

/** The path lists the grid row by row. If every edge of its boundary meets another, it is a solid. */
export function surface(
  { positions, brushes }: Path,
  width: number,
  height: number,
  context: BuildContext,
): Solid {
  if (width < 2 || height < 2) refuse('narrow-grid');
  if (width * height !== brushes.length)
    refuse('wrong-count', { width, height, needed: width * height, count: brushes.length });
  context.reserve(2 * (width - 1) * (height - 1));
  const tolerance = toleranceOf(positions);
  const boundary = boundaryOf(width, height);
  const canonical = seamsOf(positions, boundary, tolerance);

  const colors = new Float32Array(positions.length);
  for (let vertex = 0; vertex < brushes.length; vertex++) setPoint(colors, vertex, brushes[vertex].colour);
  const mesh = { positions, colors, triangles: cellsOf(canonical, width) };
  if (!hasArea(mesh, tolerance)) refuse('no-inside');

  const starts = boundary.map((vertex) => canonical[vertex]);
  const open = openEdgesOf(starts, canonical.length, [...starts.slice(1), starts[0]]);
  if (open.length > 0) return { kind: 'sheet', mesh, site: context.site };
  return solidWithin(weldNearby(withoutRepeats(mesh, width, tolerance) ?? mesh, tolerance), context.site);
}
