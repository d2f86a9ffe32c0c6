import { unionOf } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import { degreesBetween, distance, mix, type Vec3 } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import type { SiteId } from '../support/site.js';
import { Clearance } from './clearance.js';
import { addRing, stretchOf } from './meshing.js';
import { type Rod, type Section, sectionAt } from './rod.js';

/** How far a piece pokes into the next, as a share of the radius. Pieces that only touched might stay apart. */
const OVERLAP = 0.25;
/** The most that a rod may turn within one wrap. The outside of the bend loses under half a percent of the radius. */
const WRAP_DEGREES = 10;

/** The point a little way from a section towards its neighbour, `step` 1 or -1 along. */
function poke(rod: Rod, index: number, step: 1 | -1): Vec3 {
  const { centre, radius } = sectionAt(rod, index);
  if (!rod.closed && !rod.sections[index + step]) return centre;
  const towards = sectionAt(rod, index + step).centre;
  const room = distance(centre, towards);
  return room === 0 ? centre : mix(centre, towards, Math.min(0.5, (OVERLAP * radius) / room));
}

/** Where a wrap that begins with an unsound segment should end. Hundreds of all but equal wraps unite very slowly. */
function endOfWrap(rod: Rod, from: number, sound: readonly boolean[]): number {
  const start = sectionAt(rod, from);
  const isClose = ({ centre, normal, radius }: Section) =>
    degreesBetween(start.normal, normal) <= WRAP_DEGREES &&
    distance(start.centre, centre) <= start.radius / 2 &&
    Math.abs(radius - start.radius) <= start.radius / 50;
  let to = from + 1;
  while (sound[to] === false && isClose(sectionAt(rod, to)) && isClose(sectionAt(rod, to + 1))) to++;
  return to;
}

/** A stretch whose ends cross is everything between them. */
function wrapped(rod: Rod, from: number, to: number, site: SiteId): Solid {
  const cloud = new MeshBuilder();
  addRing(cloud, rod, from);
  addRing(cloud, rod, to);
  cloud.vertex(poke(rod, from, -1), sectionAt(rod, from).color);
  cloud.vertex(poke(rod, to, 1), sectionAt(rod, to).color);
  const { positions, colors } = cloud.finish();
  return { kind: 'convex', points: positions, colors, site };
}

/** The space that a rod covers, as a union of stretches, each as long as it can be without meeting itself. */
export function piecesOf(rod: Rod, site: SiteId, clearance = new Clearance(rod)): Solid {
  const { count, sound } = clearance;
  const pieces: Solid[] = [];
  for (let from = 0, to = 1; from < count; from = to++) {
    if (!sound[from]) {
      to = endOfWrap(rod, from, sound);
      pieces.push(wrapped(rod, from, to, site));
      continue;
    }
    // The tips poke into the segments on either side, so those must be clear too.
    const fits = (segment: number) =>
      sound[segment] &&
      !clearance.meetsEarlier(segment, from - 1) &&
      !clearance.meetsEarlier(segment + 1, from - 1);
    while (fits(to)) to++;
    const mesh = stretchOf(rod, from, to, [poke(rod, from, -1), poke(rod, to, 1)]);
    if (mesh.triangles.length > 0) pieces.push({ kind: 'shell', mesh, site });
  }
  return unionOf(pieces);
}
