import type { SiteId, Vec3 } from '../solid.js';

/** Triangles ready for the graphics card or for a file. */
export interface PartMesh {
  readonly part: string;
  /** Sheets are open, and are drawn from both sides. */
  readonly sheet: boolean;
  readonly positions: Float32Array;
  readonly triangles: Uint32Array;
  /** Red, green and blue (sRGB, 0 to 1) for each vertex. */
  readonly colors: Float32Array;
  /** For each triangle, the site that made it. */
  readonly sites: Uint32Array;
}

/** A shape and nothing else. Corners at one place count as one vertex. */
export type Triangles = Pick<PartMesh, 'positions' | 'triangles'>;

export interface Bounds {
  readonly min: Vec3;
  readonly max: Vec3;
}

export interface Measures extends Bounds {
  readonly triangles: number;
  readonly volume: number;
  readonly area: number;
  readonly watertight: boolean;
  /** How many separate things would come off the printer. A hollow inside is not one. */
  readonly pieces: number;
}

/** The model after every boolean. */
export interface UnitedModel {
  /** For each part, its solid and then its sheets. */
  readonly meshes: readonly PartMesh[];
  /** The parts united with each other, as one file holds them. With one part, this is `meshes`. */
  readonly whole: readonly PartMesh[];
  /** Of the whole. */
  readonly measures: Measures;
  /** Two points for each edge that has a face on one side only. */
  readonly openEdges: Float32Array;
  /** The thinnest rod or wall that was added, of those whose thickness is known. */
  readonly thinnest: { readonly thickness: number; readonly site: SiteId } | null;
}
