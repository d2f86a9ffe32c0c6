import type { Matrix } from '../math/matrix.js';
import type { Mesh } from '../mesh/mesh.js';
import type { SiteId } from '../support/site.js';

/**
 * A node of a CSG tree: a mesh, or an operation on other solids. Nodes never change, so solids share them freely.
 * Making one is cheap, because no boolean is done until the model is measured or exported.
 */
export type Solid =
  /** Closed, outward-facing, and never crossing itself. */
  | { readonly kind: 'shell'; readonly mesh: Mesh; readonly site: SiteId }
  /** An open surface: shown and exported beside the model, and never part of a boolean. */
  | { readonly kind: 'sheet'; readonly mesh: Mesh; readonly site: SiteId }
  /** Looks right as `preview`, which may cross itself; `resolve` does the costly work of making it exact. */
  | {
      readonly kind: 'deferred';
      readonly preview: Mesh;
      readonly resolve: () => Solid;
      readonly site: SiteId;
    }
  | { readonly kind: 'union' | 'intersection'; readonly operands: readonly Solid[] }
  | { readonly kind: 'difference'; readonly base: Solid; readonly cutters: readonly Solid[] }
  | { readonly kind: 'hull'; readonly operand: Solid; readonly site: SiteId }
  /** The hull of some points, each with a colour; nothing if they lie flat. Only a deferred solid's `resolve` gives one. */
  | {
      readonly kind: 'convex';
      readonly points: Float64Array;
      readonly colors: Float32Array;
      readonly site: SiteId;
    }
  | { readonly kind: 'transformed'; readonly operand: Solid; readonly matrix: Matrix };

/** A solid as the program handed it to the model. A model is a list of these, in program order. */
export interface Contribution {
  readonly solid: Solid;
  /** A subtracted solid is taken out of what its part holds so far. */
  readonly mode: 'add' | 'subtract';
  /** Empty until the program names a part. */
  readonly part: string;
  /** The statement that handed it over. */
  readonly site?: SiteId;
}
