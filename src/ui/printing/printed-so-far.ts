import earcut from 'earcut';
import { mix, pointAt, type Vec3 } from '../../geometry/math/vector.js';
import { sliceAt } from '../../geometry/measure/slice.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';

type Loop = ReturnType<typeof sliceAt>[number];

/** The layer that is being laid down stands out from the model's own colours. */
const NEWEST_LAYER: Vec3 = [0.62, 0.6, 1];

/** Each side of a loop, as its two ends. */
const sidesOf = (loop: Loop) => loop.map((from, at) => [from, loop[(at + 1) % loop.length]]);

const twiceAreaOf = (loop: Loop) => sidesOf(loop).reduce((sum, [a, b]) => sum + a[0] * b[1] - b[0] * a[1], 0);

function encloses(loop: Loop, [x, y]: Loop[number]): boolean {
  let inside = false;
  for (let at = 0, [ax, ay] = loop.at(-1)!; at < loop.length; [ax, ay] = loop[at++]) {
    const [bx, by] = loop[at];
    if (ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax)) inside = !inside;
  }
  return inside;
}

/** Each outline, followed by its holes. A hole runs the other way round from the largest loop, which cannot be one. */
function withHoles(loops: readonly Loop[]): Loop[][] {
  const sized = loops
    .map((loop) => ({ loop, area: twiceAreaOf(loop) }))
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  const regions: Loop[][] = [];
  for (const { loop, area } of sized) {
    if (area * sized[0].area > 0) regions.push([loop]);
    else regions.findLast(([outline]) => encloses(outline, loop[0]))?.push(loop);
  }
  return regions;
}

/** What lies below the level `z`, with a lid over the cut so that a solid still looks solid. */
export function printedSoFar(mesh: PartMesh, z: number): PartMesh {
  const { positions, colors } = mesh;
  const added = { positions: [] as number[], colors: [] as number[] };
  const triangles: number[] = [];
  const sites: number[] = [];
  const heightOf = (vertex: number) => positions[3 * vertex + 2] - z;

  function addVertex(position: Vec3, colour: Vec3): number {
    added.colors.push(...colour);
    return (positions.length + added.positions.push(...position)) / 3 - 1;
  }

  function addFace(site: number, a: number, b: number, c: number): void {
    triangles.push(a, b, c);
    sites.push(site);
  }

  function crossing(from: number, to: number): number {
    const share = heightOf(from) / (heightOf(from) - heightOf(to));
    const between = (values: Float32Array) => mix(pointAt(values, from), pointAt(values, to), share);
    return addVertex(between(positions), between(colors));
  }

  mesh.sites.forEach((site, face) => {
    const kept: number[] = [];
    for (let corner = 0; corner < 3; corner++) {
      const from = mesh.triangles[3 * face + corner];
      const to = mesh.triangles[3 * face + ((corner + 1) % 3)];
      if (heightOf(from) < 0) kept.push(from);
      if (heightOf(from) < 0 !== heightOf(to) < 0) kept.push(crossing(from, to));
    }
    for (let last = 2; last < kept.length; last++) addFace(site, kept[0], kept[last - 1], kept[last]);
  });

  for (const loops of mesh.sheet ? [] : withHoles(sliceAt(mesh, z))) {
    const corners = loops.flat();
    const vertices = corners.map(([x, y]) => addVertex([x, y, z], NEWEST_LAYER));
    let start = 0;
    const holeStarts = loops.slice(0, -1).map(({ length }) => (start += length));
    // Earcut's triangles run anticlockwise, so they face up.
    const ears = earcut(corners.flat(), holeStarts).map((corner) => vertices[corner]);
    for (let at = 0; at < ears.length; at += 3) addFace(mesh.sites[0], ears[at], ears[at + 1], ears[at + 2]);
  }

  return {
    ...mesh,
    positions: joined(positions, added.positions),
    colors: joined(colors, added.colors),
    triangles: Uint32Array.from(triangles),
    sites: Uint32Array.from(sites),
  };
}

function joined(first: Float32Array, rest: readonly number[]): Float32Array {
  const both = new Float32Array(first.length + rest.length);
  both.set(first);
  both.set(rest, first.length);
  return both;
}
