export type Vec3 = readonly [x: number, y: number, z: number];

/** An affine transform: sixteen numbers, column by column. */
export type Matrix = readonly number[];

export interface Mesh {
  /** x, y, z for each vertex. */
  readonly positions: Float64Array;
  /** Three vertex indices for each face, anticlockwise seen from outside. */
  readonly triangles: Uint32Array;
  /** Red, green and blue (sRGB, 0 to 1) for each vertex. */
  readonly colors: Float32Array;
}

/** The caller's tag for whatever made a piece. Geometry only carries it, through booleans too. */
export type SiteId = number;

export interface Made {
  readonly site: SiteId;
  /** Across the thinnest rod or wall, in the mesh's own units, where its maker knows that. */
  readonly thickness?: number;
}

/** A solid is a recipe. Nothing is united or carved until the model is measured or exported. */
export type Solid =
  /** Closed, outward-facing, and never crossing itself. */
  | ({ readonly kind: 'shell'; readonly mesh: Mesh } & Made)
  /** An open surface: shown and exported beside the model, and never part of a boolean. */
  | { readonly kind: 'sheet'; readonly mesh: Mesh; readonly site: SiteId }
  /** Looks right as `preview`, which may cross itself; `resolve` does the costly work of making it exact. */
  | ({ readonly kind: 'draft'; readonly preview: Mesh; readonly resolve: () => Solid } & Made)
  | { readonly kind: 'union' | 'intersection'; readonly operands: readonly Solid[] }
  | { readonly kind: 'difference'; readonly base: Solid; readonly cutters: readonly Solid[] }
  | { readonly kind: 'hull'; readonly operand: Solid; readonly site: SiteId }
  /** The hull of some points, each with a colour; nothing if they lie flat. Only a draft's `resolve` gives one. */
  | {
      readonly kind: 'convex';
      readonly points: Float64Array;
      readonly colors: Float32Array;
      readonly site: SiteId;
    }
  | { readonly kind: 'transformed'; readonly operand: Solid; readonly matrix: Matrix };

/** A solid as the program handed it to the model. A model is a list of these, in program order. */
export interface Placement {
  readonly solid: Solid;
  /** A subtracted solid is carved out of what its part holds so far. */
  readonly mode: 'add' | 'subtract';
  /** Empty until the program names a part. */
  readonly part: string;
}
