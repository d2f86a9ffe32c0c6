import type { Coordinates } from '../math/vector.js';

/** Indexed triangles: a shape and nothing else. Positions have 32 bits, as in a file, unless it says otherwise. */
export interface TriangleMesh<Positions extends Coordinates = Float32Array> {
  readonly positions: Positions;
  /** Three vertex indices for each face, anticlockwise seen from outside. */
  readonly triangles: Uint32Array;
}

/** A coloured mesh. Positions have 64 bits, as a program builds them, unless it says otherwise. */
export interface Mesh<Positions extends Coordinates = Float64Array> extends TriangleMesh<Positions> {
  /** Red, green and blue (sRGB, 0 to 1) for each vertex. */
  readonly colors: Float32Array;
}

/** A part's solid or its sheets, ready for the graphics card or for a file. */
export interface PartMesh extends Mesh<Float32Array> {
  readonly part: string;
  /** Sheets are open, and are drawn from both sides. */
  readonly sheet: boolean;
  /** For each triangle, the site that made it. */
  readonly sites: Uint32Array;
}
