import { unionOf } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import { along, degreesBetween, distance } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import { PointWelder } from '../mesh/weld-nearby.js';
import type { SiteId } from '../support/site.js';
import { Clearance } from './clearance.js';
import { flatRodPrisms } from './flat-rod.js';
import { addRing, overlapTip, segmentsMesh } from './meshing.js';
import { type Rod, type RodSection, sectionAt } from './rod.js';

/** The most that a rod may turn within one hull. The outside of the bend loses under half a percent of the radius. */
const HULL_DEGREES = 10;
/** A rod with fewer segments is quick to unite in any form. */
const MANY_SEGMENTS = 32;

/** Where a hull that begins with an unsound segment should end. Hundreds of all but equal hulls unite very slowly. */
function endOfHull(rod: Rod, from: number, sound: readonly boolean[]): number {
  const start = sectionAt(rod, from);
  const isClose = ({ centre, normal, radius }: RodSection) =>
    degreesBetween(start.normal, normal) <= HULL_DEGREES &&
    distance(start.centre, centre) <= start.radius / 2 &&
    Math.abs(radius - start.radius) <= start.radius / 50;
  let to = from + 1;
  while (sound[to] === false && isClose(sectionAt(rod, to)) && isClose(sectionAt(rod, to + 1))) to++;
  return to;
}

/** Segments whose end sections cross have no valid mesh, so their convex hull stands in for them. */
function hullOfSegments(rod: Rod, from: number, to: number, site: SiteId): Solid {
  const cloud = new MeshBuilder();
  addRing(cloud, rod, from);
  addRing(cloud, rod, to);
  cloud.vertex(overlapTip(rod, from, -1), sectionAt(rod, from).colour);
  cloud.vertex(overlapTip(rod, to, 1), sectionAt(rod, to).colour);
  const { positions, colors } = cloud.finish();
  return { kind: 'convex', points: positions, colors, site };
}

/** The segments that a later one goes over exactly, as when a loop runs on after its figure has closed. */
function repeatedSegments(rod: Rod): Set<number> {
  const welder = new PointWelder(rod.tolerance);
  const sections = rod.sections.map(({ centre, across, upward, radius }) =>
    [centre, along(centre, across, radius), along(centre, upward, radius)]
      .map((point) => welder.add(point))
      .join(),
  );
  const [seen, repeats] = [new Set<string>(), new Set<number>()];
  for (let segment = sections.length - 2; segment >= 0; segment--) {
    const key = `${sections[segment]} ${sections[segment + 1]}`;
    if (seen.has(key)) repeats.add(segment);
    seen.add(key);
  }
  return repeats;
}

/** The space that a rod covers, as a union of solids, each with as many segments as it can have without meeting itself. */
export function decompose(rod: Rod, site: SiteId, clearance = new Clearance(rod)): Solid {
  const { count, sound } = clearance;
  const prisms = count >= MANY_SEGMENTS && flatRodPrisms(rod, site);
  if (prisms) return prisms;
  const repeats = count >= MANY_SEGMENTS ? repeatedSegments(rod) : new Set();
  const solids: Solid[] = [];
  for (let from = 0, to = 1; from < count; from = to++) {
    if (repeats.has(from)) continue;
    if (!sound[from]) {
      to = endOfHull(rod, from, sound);
      solids.push(hullOfSegments(rod, from, to, site));
      continue;
    }
    // The tips reach into the segments on either side, so those must be clear too.
    const fits = (segment: number) =>
      sound[segment] &&
      !repeats.has(segment) &&
      !clearance.meetsEarlier(segment, from - 1) &&
      !clearance.meetsEarlier(segment + 1, from - 1);
    while (fits(to)) to++;
    const mesh = segmentsMesh(rod, from, to, [overlapTip(rod, from, -1), overlapTip(rod, to, 1)]);
    if (mesh.triangles.length > 0) solids.push({ kind: 'shell', mesh, site });
  }
  return unionOf(solids);
}
