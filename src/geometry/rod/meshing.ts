import { distance, mix, type Vec3 } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import type { Mesh } from '../mesh/mesh.js';
import { joinRings, type Ring } from '../mesh/rings.js';
import { type Rod, sectionAt, segmentCount } from './rod.js';

/** How far each solid reaches into the next, as a share of the radius. Solids that only touched might stay apart. */
const OVERLAP = 0.25;

/** The point a little way from a section towards its neighbour, `step` 1 or -1 along. */
export function overlapTip(rod: Rod, index: number, step: 1 | -1): Vec3 {
  const { centre, radius } = sectionAt(rod, index);
  if (!rod.closed && !rod.sections[index + step]) return centre;
  const towards = sectionAt(rod, index + step).centre;
  const room = distance(centre, towards);
  return room === 0 ? centre : mix(centre, towards, Math.min(0.5, (OVERLAP * radius) / room));
}

export function addRing(mesh: MeshBuilder, rod: Rod, index: number): Ring {
  const { centre, across, upward, radius, colour } = sectionAt(rod, index);
  if (radius === 0) return Array<number>(rod.corners.length).fill(mesh.vertex(centre, colour));
  const ring = rod.corners.map(([cos, sin]) =>
    mesh.vertexAt(
      centre[0] + radius * (across[0] * cos + upward[0] * sin),
      centre[1] + radius * (across[1] * cos + upward[1] * sin),
      centre[2] + radius * (across[2] * cos + upward[2] * sin),
      colour,
    ),
  );
  return index < rod.sections.length ? ring : slipped(ring, rod.slip);
}

const slipped = (ring: Ring, slip: number): Ring => [...ring.slice(slip), ...ring.slice(0, slip)];

/** Adds the sides of segments `from` up to `to`, facing inward if asked, and gives the rings at the two ends. */
export function addSides(
  mesh: MeshBuilder,
  rod: Rod,
  from: number,
  to: number,
  inward = false,
): [Ring, Ring] {
  const first = addRing(mesh, rod, from);
  let last = first;
  for (let i = from + 1; i <= to; i++) {
    const ring = i - from === rod.sections.length ? slipped(first, rod.slip) : addRing(mesh, rod, i);
    if (inward) joinRings(mesh, ring, last);
    else joinRings(mesh, last, ring);
    last = ring;
  }
  return [first, last];
}

/** Segments `from` up to `to` as a closed mesh. Each end is a cone to the given tip, or else flat. */
export function segmentsMesh(rod: Rod, from: number, to: number, tips: readonly Vec3[] = []): Mesh {
  const mesh = new MeshBuilder((to - from + 1) * rod.corners.length + 2);
  const [first, last] = addSides(mesh, rod, from, to);
  if (to - from === rod.sections.length) return mesh.finish();
  const tip = (index: number, point?: Vec3) => {
    const { centre, colour } = sectionAt(rod, index);
    return Array<number>(first.length).fill(mesh.vertex(point ?? centre, colour));
  };
  if (first[0] !== first[1]) joinRings(mesh, tip(from, tips[0]), first);
  if (last[0] !== last[1]) joinRings(mesh, last, tip(to, tips[1]));
  return mesh.finish();
}

export const rodMesh = (rod: Rod): Mesh => segmentsMesh(rod, 0, segmentCount(rod));
