import { along, distance, ORIGIN, pointAt, times, type Vec3 } from '../../geometry/math/vector.js';
import { faceNormal } from '../../geometry/mesh/faces.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';

/** Up to this many colours get a filament each. */
const MOST_EXACT = 8;
/** More are taken for a gradient, and share as many filaments as the usual changer holds. */
const SHARED = 4;
/** Colours that are nearer than this, with each channel from 0 to 1, are not worth a change of filament. */
const ALIKE = 0.15;
const REFINEMENTS = 8;

interface Coverage {
  readonly colour: Vec3;
  area: number;
}

/** A vertex's colour as 0xRRGGBB. */
export function packedColour(colors: Float32Array, vertex: number): number {
  let rgb = 0;
  for (let channel = 0; channel < 3; channel++)
    rgb = (rgb << 8) | Math.round(255 * colors[3 * vertex + channel]);
  return rgb;
}

/** The colours to print in, the most used first: a printer with too few filaments then gets the most right. */
export function chooseFilaments(meshes: readonly PartMesh[]): Vec3[] {
  const used = coverageOf(meshes);
  return (used.length <= MOST_EXACT ? used : cluster(used)).map(({ colour }) => colour);
}

export function nearestFilament(filaments: readonly Vec3[], colour: Vec3): number {
  let [nearest, least] = [0, Infinity];
  filaments.forEach((filament, index) => {
    const apart = distance(filament, colour);
    if (apart < least) [nearest, least] = [index, apart];
  });
  return nearest;
}

const largestFirst = (a: Coverage, b: Coverage) => b.area - a.area;

function coverageOf(meshes: readonly PartMesh[]): Coverage[] {
  const used = new Map<number, Coverage>();
  const normal = new Float64Array(3);
  for (const { positions, colors, triangles } of meshes) {
    for (let i = 0; i < triangles.length; i += 3) {
      const third = faceNormal(positions, triangles[i], triangles[i + 1], triangles[i + 2], normal) / 6;
      for (let k = i; k < i + 3; k++) {
        const rgb = packedColour(colors, triangles[k]);
        if (!used.has(rgb)) used.set(rgb, { colour: pointAt(colors, triangles[k]), area: 0 });
        used.get(rgb)!.area += third;
      }
    }
  }
  return [...used.values()].sort(largestFirst);
}

/** k-means, weighted by area. It starts from the colours farthest apart, so that a small accent keeps its filament. */
function cluster(used: readonly Coverage[]): Coverage[] {
  let centres = [used[0].colour];
  while (centres.length < SHARED) {
    const gaps = used.map(({ colour }) => distance(colour, centres[nearestFilament(centres, colour)]));
    const widest = gaps.reduce((a, b) => Math.max(a, b));
    if (widest < ALIKE) break;
    centres.push(used[gaps.indexOf(widest)].colour);
  }
  let clusters: Coverage[] = [];
  for (let round = 0; round < REFINEMENTS; round++) {
    const sums = centres.map(() => ({ colour: ORIGIN, area: 0 }));
    for (const { colour, area } of used) {
      const sum = sums[nearestFilament(centres, colour)];
      sum.colour = along(sum.colour, colour, area);
      sum.area += area;
    }
    clusters = sums
      .filter(({ area }) => area > 0)
      .map(({ colour, area }) => ({ colour: times(colour, 1 / area), area }));
    centres = clusters.map(({ colour }) => colour);
  }
  return clusters.sort(largestFirst);
}
