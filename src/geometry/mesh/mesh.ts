export interface Mesh {
  /** x, y, z for each vertex. */
  readonly positions: Float64Array;
  /** Three vertex indices for each face, anticlockwise seen from outside. */
  readonly triangles: Uint32Array;
  /** Red, green and blue (sRGB, 0 to 1) for each vertex. */
  readonly colors: Float32Array;
}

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
export type TriangleMesh = Pick<PartMesh, 'positions' | 'triangles'>;
