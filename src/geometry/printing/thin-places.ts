import { dot, length, pointAt, subtract } from '../math/vector.js';
import { heaviestSite } from '../support/site.js';
import { type Fault, mainSiteOf, type Search } from './fault.js';
import { meanThicknessOf } from './necks.js';
import { areaOfFaces, type PlacedModel, shellOfFace } from './placed-model.js';
import type { Printer } from './printers.js';
import { SampleGrid } from './sample-grid.js';
import { sampleSurface, type SurfaceSample } from './surface-samples.js';
import { type FarSide, ThicknessGauge } from './thickness.js';

export interface ThinFault extends Fault {
  /** Its usual thickness, and what a printer needs at its slant. */
  readonly thickness: number;
  readonly needed: number;
}

const LINES_IN_WALL = 2;
const LAYERS_IN_FLOOR = 3;
/** A round wall is made of flat sides, which leave it a little thinner than its program says. */
const LENIENCE = 0.96;
/** A taper may be too thin for this far, as the tip of a cone is. The print is only blunter. */
const LONGEST_TIP = 9;
/** An even wall may be too thin for this far from where it is thick, as between two holes. */
const LONGEST_WEB = 3;
/** Two sides that part by less than this angle make an even wall, and not a taper. */
const LEAST_TAPER = (3 * Math.PI) / 180;
/** Fine detail that stands out no further than this, such as small raised letters, is held by what it stands on. */
const HIGHEST_RELIEF = 1;
/** In square millimetres, counting both sides. Less is a blemish, unless it is much of its piece. */
const LEAST_AREA = 3;
const SHARE_OF_PIECE = 0.25;
const FINEST_SPACING = 0.7;
/** With samples further apart than this, a thin place could be taken for a tip. */
const WIDEST_SPACING = 5;
const MOST_SAMPLES = 30_000;

export const narrowestWallOf = ({ nozzle }: Printer): number => LENIENCE * LINES_IN_WALL * nozzle;

interface ThinSample extends SurfaceSample {
  readonly farSide: FarSide;
  readonly needed: number;
}

/** Finds walls, floors and rods that are too thin, by measuring inward from all over the surface. */
export function findThinPlaces(model: PlacedModel, { nozzle, layerHeight }: Printer): Search<ThinFault> {
  const { samples, spacing } = sampleSurface(model, FINEST_SPACING, MOST_SAMPLES);
  const gauge = new ThicknessGauge(model);
  const [wall, floor] = [LINES_IN_WALL * nozzle, LAYERS_IN_FLOOR * layerHeight];
  const [thick, thin]: [SurfaceSample[], ThinSample[]] = [[], []];
  for (const sample of samples) {
    const needed = Math.sqrt(wall ** 2 + (floor ** 2 - wall ** 2) * sample.normal[2] ** 2);
    const farSide = gauge.farSideOf(sample, LENIENCE * needed);
    if (farSide)
      thin.push({
        point: sample.point,
        normal: sample.normal,
        face: sample.face,
        area: sample.area,
        farSide,
        needed,
      });
    else thick.push(sample);
  }
  const complete = spacing <= WIDEST_SPACING;
  if (thin.length === 0) return { faults: [], complete };

  const isHeld = holdTest(model, thick, spacing);
  const shellAreas = new Map(model.shells.map((shell) => [shell, areaOfFaces(model, shell.faces)]));
  const grid = new SampleGrid(
    thin.filter((sample) => !isHeld(sample)),
    1.5 * spacing,
  );
  const clusters = grid
    .clusters()
    .map((cluster) => ({ cluster, area: cluster.reduce((sum, { area }) => sum + area, 0) }))
    .filter(({ cluster, area }) => {
      const shell = shellOfFace(model, cluster[0].face);
      const isCrumb = shell.volume > 0 && shellAreas.get(shell)! < LEAST_AREA && model.shells.length > 1;
      return !isCrumb && (area >= LEAST_AREA || area >= SHARE_OF_PIECE * shellAreas.get(shell)!);
    })
    .sort((a, b) => b.area - a.area)
    .map(({ cluster }) => cluster);
  const faces = facesOf(model, clusters, samples);
  return { faults: clusters.map((cluster, index) => faultOf(model, cluster, faces[index])), complete };
}

/** The fault of something that is thin all over. */
export function slenderFault(model: PlacedModel, faces: readonly number[], { nozzle }: Printer): ThinFault {
  const thickness = meanThicknessOf(model, faces);
  return { faces, site: mainSiteOf(model, faces), thickness, needed: LINES_IN_WALL * nozzle };
}

/** Makes a test of whether a thin place is only a tip, an edge or a relief of something thick. */
function holdTest(model: PlacedModel, thick: readonly SurfaceSample[], spacing: number) {
  const grid = new SampleGrid(thick, LONGEST_WEB + spacing);
  return ({ point, normal, farSide }: ThinSample): boolean => {
    const tapers = dot(normal, pointAt(model.normals, farSide.face)) > -Math.cos(LEAST_TAPER);
    const reach = (tapers ? LONGEST_TIP : LONGEST_WEB) + spacing;
    const holds = (other: SurfaceSample) => {
      const offset = subtract(point, other.point);
      const gap = length(offset);
      // The rim of a thin plate is thick along its own normal, so only the same side of the wall counts.
      if (dot(normal, other.normal) > 0.5) return gap <= reach && Math.abs(dot(offset, normal)) <= 0.35 * gap;
      const height = dot(offset, other.normal);
      return height > 0.01 && height <= HIGHEST_RELIEF && gap <= HIGHEST_RELIEF + spacing;
    };
    return grid.someNear(point, reach, holds);
  };
}

/** The faces of each cluster. A face too small to have a sample goes with the nearest face that has one. */
function facesOf(
  model: PlacedModel,
  clusters: readonly ThinSample[][],
  samples: readonly SurfaceSample[],
): number[][] {
  const [UNKNOWN, SOUND] = [-2, -1];
  const owners = new Int32Array(model.areas.length).fill(UNKNOWN);
  for (const { face } of samples) owners[face] = SOUND;
  clusters.forEach((cluster, index) => cluster.forEach(({ face }) => (owners[face] = index)));
  const queue = [...new Set(samples.map(({ face }) => face))];
  const faces = clusters.map((): number[] => []);
  for (const face of queue) {
    faces[owners[face]]?.push(face);
    for (let edge = 3 * face; edge < 3 * face + 3; edge++) {
      const next = Math.floor(model.twins[edge] / 3);
      if (owners[next] !== UNKNOWN) continue;
      owners[next] = owners[face];
      queue.push(next);
    }
  }
  return faces;
}

/** Where two calls made the two sides of a wall, the later one carved it thin. */
function faultOf({ sites }: PlacedModel, cluster: ThinSample[], faces: number[]): ThinFault {
  const site = heaviestSite(
    cluster.map(({ face, farSide, area }) => [Math.max(sites[face], sites[farSide.face]), area]),
  );
  const { farSide, needed } = cluster.sort((a, b) => a.farSide.thickness - b.farSide.thickness)[
    cluster.length >> 1
  ];
  return { faces, site, thickness: farSide.thickness, needed };
}
