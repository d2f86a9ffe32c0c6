import { AabbTree } from '../math/aabb-tree.js';
import { sizeOf, toleranceOf } from '../math/bounds.js';
import { type Coordinates, times } from '../math/vector.js';
import { faceNormal } from '../mesh/faces.js';
import type { TriangleMesh } from '../mesh/mesh.js';
import type { UnitedModel } from '../model/united-model.js';
import type { SiteId } from '../support/site.js';
import { sampleSurface, type SurfaceSample } from './surface-samples.js';

/** Where a ray into the solid comes out again. */
export interface FarSide {
  readonly thickness: number;
  readonly face: number;
}

/** Measures a closed mesh straight inward from its surface. */
export class ThicknessGauge {
  readonly #mesh: TriangleMesh<Coordinates>;
  readonly #tree: AabbTree;
  readonly #normal = new Float64Array(3);

  constructor(mesh: TriangleMesh<Coordinates>) {
    this.#mesh = mesh;
    this.#tree = new AabbTree(mesh.positions, mesh.triangles, 3, toleranceOf(mesh.positions));
  }

  /** Null if the solid is thicker there than `reach`. */
  farSideOf({ point, normal, face: own }: SurfaceSample, reach: number): FarSide | null {
    const { positions: p, triangles } = this.#mesh;
    const n = this.#normal;
    const ray = times(normal, -1);
    let nearest: FarSide | null = null;
    this.#tree.searchAlong(point, ray, reach, (face) => {
      if (face === own) return;
      const first = 3 * face;
      const twiceArea = faceNormal(p, triangles[first], triangles[first + 1], triangles[first + 2], n);
      const slope = n[0] * ray[0] + n[1] * ray[1] + n[2] * ray[2];
      if (slope <= 0) return;
      const a = 3 * triangles[first];
      const thickness =
        (n[0] * (p[a] - point[0]) + n[1] * (p[a + 1] - point[1]) + n[2] * (p[a + 2] - point[2])) / slope;
      if (thickness <= 0 || thickness > (nearest?.thickness ?? reach)) return;
      // The ray passes through the face if it passes on the inner side of each edge.
      for (let k = 0; k < 3; k++) {
        const from = 3 * triangles[first + k];
        const to = 3 * triangles[first + ((k + 1) % 3)];
        const ux = p[from] - point[0];
        const uy = p[from + 1] - point[1];
        const uz = p[from + 2] - point[2];
        const vx = p[to] - point[0];
        const vy = p[to + 1] - point[1];
        const vz = p[to + 2] - point[2];
        const side =
          ray[0] * (uy * vz - uz * vy) + ray[1] * (uz * vx - ux * vz) + ray[2] * (ux * vy - uy * vx);
        if (side < -1e-9 * twiceArea) return;
      }
      nearest = { thickness, face };
    });
    return nearest;
  }
}

export interface Thinnest {
  readonly thickness: number;
  readonly site: SiteId;
}

const MOST_SAMPLES = 20_000;
/** A solid's thickness is the least that this share of its surface has, so that a tip or an edge does not count. */
const SHARE_OF_SURFACE = 0.25;

/** The call whose surface lies on the thinnest part of the model. Null for a model of sheets. */
export function thinnestOf({ whole, measures }: UnitedModel): Thinnest | null {
  const mesh = whole.find(({ sheet }) => !sheet);
  if (!mesh) return null;
  const gauge = new ThicknessGauge(mesh);
  const finest = Math.max(...sizeOf(measures)) / 100;
  const readings = new Map<SiteId, { thickness: number; area: number }[]>();
  for (const sample of sampleSurface(mesh, finest, MOST_SAMPLES).samples) {
    const reading = {
      thickness: gauge.farSideOf(sample, Infinity)?.thickness ?? Infinity,
      area: sample.area,
    };
    const site = mesh.sites[sample.face];
    if (!readings.get(site)?.push(reading)) readings.set(site, [reading]);
  }
  let thinnest: Thinnest | null = null;
  for (const [site, own] of readings) {
    own.sort((a, b) => a.thickness - b.thickness);
    let left = SHARE_OF_SURFACE * own.reduce((sum, { area }) => sum + area, 0);
    const { thickness } = own.find(({ area }) => (left -= area) <= 0)!;
    if (thickness < (thinnest?.thickness ?? Infinity)) thinnest = { thickness, site };
  }
  return thinnest;
}
