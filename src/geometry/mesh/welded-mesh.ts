import { faceNormal } from './faces.js';
import type { PartMesh, TriangleMesh } from './mesh.js';
import { canonicalVertices } from './weld-exact.js';

/** A mesh whose faces share their vertices whatever their colours, so that it knows which faces meet. */
export interface Surface {
  readonly positions: Float32Array;
  readonly triangles: Uint32Array;
  /** For each corner of each triangle, its colour as `paintOf` packs it. */
  readonly paints: Uint32Array;
  readonly sites: Uint32Array;
}

const SHADES = 1000;

/** The colour that starts at `at`, as one number. */
export function paintOf(colors: Float32Array, at: number): number {
  return (shadeOf(colors[at]) << 20) | (shadeOf(colors[at + 1]) << 10) | shadeOf(colors[at + 2]);
}

function shadeOf(amount: number): number {
  return Math.round(Math.min(Math.max(amount, 0), 1) * SHADES);
}

export function paintsOf(triangles: Uint32Array, colors: Float32Array): Uint32Array {
  const ofVertex = new Uint32Array(colors.length / 3);
  for (let vertex = 0; vertex < ofVertex.length; vertex++) ofVertex[vertex] = paintOf(colors, 3 * vertex);
  return renumber(triangles, ofVertex);
}

export function renumber(indices: Uint32Array, numbers: Uint32Array): Uint32Array {
  const result = new Uint32Array(indices.length);
  for (let i = 0; i < indices.length; i++) result[i] = numbers[indices[i]];
  return result;
}

/** The triangles, naming one vertex for each place. */
export function weld({ positions, triangles }: TriangleMesh): Uint32Array {
  return renumber(triangles, canonicalVertices(positions));
}

export function toSurface(mesh: PartMesh): Surface {
  const { positions, triangles, colors, sites } = mesh;
  return { positions, triangles: weld(mesh), paints: paintsOf(triangles, colors), sites };
}

/** Gives a vertex one copy for each colour that meets there, and leaves out vertices that no face uses. */
export function toPartMesh(surface: Surface, part: string, sheet: boolean): PartMesh {
  const corners = surface.triangles.length;
  const triangles = new Uint32Array(corners);
  const newestCopy = new Int32Array(surface.positions.length / 3).fill(-1);
  const olderCopy = new Int32Array(corners);
  const cornerOfCopy = new Uint32Array(corners);
  let copies = 0;
  for (let corner = 0; corner < corners; corner++) {
    const vertex = surface.triangles[corner];
    let copy = newestCopy[vertex];
    while (copy >= 0 && surface.paints[cornerOfCopy[copy]] !== surface.paints[corner]) copy = olderCopy[copy];
    if (copy < 0) {
      olderCopy[copies] = newestCopy[vertex];
      cornerOfCopy[copies] = corner;
      copy = newestCopy[vertex] = copies++;
    }
    triangles[corner] = copy;
  }
  const positions = new Float32Array(3 * copies);
  const colors = new Float32Array(3 * copies);
  for (let copy = 0; copy < copies; copy++) {
    const corner = cornerOfCopy[copy];
    for (let axis = 0; axis < 3; axis++) {
      positions[3 * copy + axis] = surface.positions[3 * surface.triangles[corner] + axis] + 0;
      colors[3 * copy + axis] = ((surface.paints[corner] >> (20 - 10 * axis)) & 1023) / SHADES;
    }
  }
  return { part, sheet, positions, triangles, colors, sites: surface.sites.slice() };
}

export function keepFaces(surface: Surface, keep: (face: number) => boolean): Surface {
  const { positions } = surface;
  const triangles = new Uint32Array(surface.triangles.length);
  const paints = new Uint32Array(triangles.length);
  const sites = new Uint32Array(triangles.length / 3);
  let kept = 0;
  for (let face = 0; face < sites.length; face++) {
    if (!keep(face)) continue;
    for (let k = 0; k < 3; k++) {
      triangles[3 * kept + k] = surface.triangles[3 * face + k];
      paints[3 * kept + k] = surface.paints[3 * face + k];
    }
    sites[kept++] = surface.sites[face];
  }
  return {
    positions,
    triangles: triangles.subarray(0, 3 * kept),
    paints: paints.subarray(0, 3 * kept),
    sites: sites.subarray(0, kept),
  };
}

/** For sheets only: taking a face out of a closed surface would open it. */
export function withoutFlatFaces(surface: Surface): Surface {
  const { positions, triangles: t } = surface;
  const normal = new Float64Array(3);
  return keepFaces(
    surface,
    (face) => faceNormal(positions, t[3 * face], t[3 * face + 1], t[3 * face + 2], normal) > 0,
  );
}
