import { AabbTree } from '../math/aabb-tree.js';
import { boundsOf, sizeOf, toleranceOf } from '../math/bounds.js';
import { type Coordinates, pointAt, times, type Vec3 } from '../math/vector.js';
import { nextEdge } from '../mesh/edges.js';
import { cornersOf, faceNormal } from '../mesh/faces.js';
import type { TriangleMesh } from '../mesh/mesh.js';
import type { UnitedModel } from '../model/united-model.js';
import type { SiteId } from '../support/site.js';
import { sampleSurface, type SurfaceSample } from './surface-samples.js';

/** Where a ray into the solid comes out again. */
export interface FarSide {
  readonly thickness: number;
  readonly face: number;
}

/** With more faces than this behind a face, the tree is quicker than the list. */
const MOST_BEHIND = 48;

/** Measures a closed mesh straight inward from its surface. */
export class ThicknessGauge {
  readonly #mesh: TriangleMesh<Coordinates>;
  readonly #tree: AabbTree;
  /** For each face, its unit normal and then its plane's distance from the origin. */
  readonly #planes: Float64Array;
  /** A large face has many samples in a row, which share one search for the faces behind it. */
  #last: { face: number; reach: number; behind?: number[] | null } = { face: -1, reach: 0 };

  constructor(mesh: TriangleMesh<Coordinates>) {
    const { positions, triangles } = (this.#mesh = mesh);
    this.#tree = new AabbTree(positions, triangles, 3, toleranceOf(positions));
    const planes = (this.#planes = new Float64Array((4 * triangles.length) / 3));
    const normal = new Float64Array(3);
    for (let first = 0, at = 0; first < triangles.length; first += 3, at += 4) {
      const length =
        faceNormal(positions, triangles[first], triangles[first + 1], triangles[first + 2], normal) || 1;
      for (let axis = 0; axis < 3; axis++) {
        planes[at + axis] = normal[axis] / length;
        planes[at + 3] += planes[at + axis] * positions[3 * triangles[first] + axis];
      }
    }
  }

  /** Null if the solid is thicker there than `reach`. */
  farSideOf(sample: SurfaceSample, reach: number): FarSide | null {
    const { point, normal, face: own } = sample;
    if (this.#last.face !== own || this.#last.reach !== reach) this.#last = { face: own, reach };
    else if (this.#last.behind === undefined) this.#last.behind = this.#facesBehind(sample, reach);
    if (this.#last.behind?.length === 0) return null;

    let nearest: FarSide | null = null;
    const visit = (face: number) => {
      const thickness = this.#distanceOut(sample, face, nearest?.thickness ?? reach);
      if (thickness > 0) nearest = { thickness, face };
    };
    if (this.#last.behind) this.#last.behind.forEach(visit);
    else this.#tree.searchAlong(point, times(normal, -1), reach, visit);
    return nearest;
  }

  /** The faces by which a ray from anywhere on a sample's face might come out. Null if there are too many. */
  #facesBehind({ face: own, normal }: SurfaceSample, reach: number): number[] | null {
    const { triangles } = this.#mesh;
    const behind: number[] = [];
    /** Whether some of one face is between another's plane and `reach` behind it. */
    const isJustBehind = (face: number, other: number) => {
      const a = this.#depthOf(triangles[3 * face], other);
      const b = this.#depthOf(triangles[3 * face + 1], other);
      const c = this.#depthOf(triangles[3 * face + 2], other);
      return Math.max(a, b, c) > 0 && Math.min(a, b, c) < reach;
    };
    const tooMany = this.#tree.someNear(boundsOf(cornersOf(this.#mesh, own))!, reach, (face) => {
      if (this.#along(face, normal) < -1e-6 && isJustBehind(face, own) && isJustBehind(own, face))
        behind.push(face);
      return behind.length > MOST_BEHIND;
    });
    return tooMany ? null : behind;
  }

  /** How far inward from a sample a ray comes out through a face. 0 if it does not, within `reach`. */
  #distanceOut({ point, normal }: SurfaceSample, face: number, reach: number): number {
    const { positions: p, triangles } = this.#mesh;
    const slope = -this.#along(face, normal);
    const distance = (this.#planes[4 * face + 3] - this.#along(face, point)) / slope;
    if (!(slope > 0 && distance > 0 && distance <= reach)) return 0;
    // The ray goes through the face if it passes on the inner side of each edge.
    for (let edge = 3 * face; edge < 3 * face + 3; edge++) {
      const from = 3 * triangles[edge];
      const to = 3 * triangles[nextEdge(edge)];
      const ux = p[from] - point[0];
      const uy = p[from + 1] - point[1];
      const uz = p[from + 2] - point[2];
      const vx = p[to] - point[0];
      const vy = p[to + 1] - point[1];
      const vz = p[to + 2] - point[2];
      if (
        normal[0] * (uy * vz - uz * vy) + normal[1] * (uz * vx - ux * vz) + normal[2] * (ux * vy - uy * vx) >
        1e-9
      )
        return 0;
    }
    return distance;
  }

  /** A vector's length along a face's normal. */
  #along(face: number, vector: Vec3): number {
    const planes = this.#planes;
    return planes[4 * face] * vector[0] + planes[4 * face + 1] * vector[1] + planes[4 * face + 2] * vector[2];
  }

  #depthOf(vertex: number, face: number): number {
    return this.#planes[4 * face + 3] - this.#along(face, pointAt(this.#mesh.positions, vertex));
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
