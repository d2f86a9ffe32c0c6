import type { SiteId } from '../support/site.js';
import { faceNormal } from './faces.js';
import type { PartMesh, TriangleMesh } from './mesh.js';
import { renumber, weldExact } from './weld-exact.js';

/**
 * A mesh whose colours belong to the corners of its faces. Faces that meet therefore share vertices whatever their
 * colours, which repair relies on. A `PartMesh` has a copy of a vertex for each colour there.
 */
export interface WeldedMesh extends TriangleMesh {
  /** For each corner of each triangle, its colour as `packColour` packs it. */
  readonly cornerColours: Uint32Array;
  readonly sites: Uint32Array;
}

/** Where a face came from. */
export interface FaceSource {
  readonly site: SiteId;
  /** Packed. */
  readonly colour: number;
}

const SHADES = 1000;

/** The colour that starts at `at`, as one number with ten bits for each channel. */
export function packColour(colors: Float32Array, at: number): number {
  return (shadeOf(colors[at]) << 20) | (shadeOf(colors[at + 1]) << 10) | shadeOf(colors[at + 2]);
}

function shadeOf(amount: number): number {
  return Math.round(Math.min(Math.max(amount, 0), 1) * SHADES);
}

export function isOneColour(colors: Float32Array): boolean {
  for (let i = 3; i < colors.length; i++) if (colors[i] !== colors[i - 3]) return false;
  return true;
}

export function cornerColoursOf(triangles: Uint32Array, colors: Float32Array): Uint32Array {
  const ofVertex = new Uint32Array(colors.length / 3);
  for (let vertex = 0; vertex < ofVertex.length; vertex++) ofVertex[vertex] = packColour(colors, 3 * vertex);
  return renumber(triangles, ofVertex);
}

export function toWeldedMesh(mesh: PartMesh): WeldedMesh {
  const { positions, triangles, colors, sites } = mesh;
  return { positions, triangles: weldExact(mesh), cornerColours: cornerColoursOf(triangles, colors), sites };
}

/** Gives a vertex one copy for each colour that meets there, and leaves out vertices that no face uses. */
export function toPartMesh(mesh: WeldedMesh, part: string, sheet: boolean): PartMesh {
  const corners = mesh.triangles.length;
  const triangles = new Uint32Array(corners);
  const newestCopy = new Int32Array(mesh.positions.length / 3).fill(-1);
  const olderCopy = new Int32Array(corners);
  const cornerOfCopy = new Uint32Array(corners);
  let copies = 0;
  for (let corner = 0; corner < corners; corner++) {
    const vertex = mesh.triangles[corner];
    let copy = newestCopy[vertex];
    while (copy >= 0 && mesh.cornerColours[cornerOfCopy[copy]] !== mesh.cornerColours[corner])
      copy = olderCopy[copy];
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
      positions[3 * copy + axis] = mesh.positions[3 * mesh.triangles[corner] + axis] + 0;
      colors[3 * copy + axis] = ((mesh.cornerColours[corner] >> (20 - 10 * axis)) & 1023) / SHADES;
    }
  }
  return { part, sheet, positions, triangles, colors, sites: mesh.sites.slice() };
}

export function keepFaces(mesh: WeldedMesh, keep: (face: number) => boolean): WeldedMesh {
  const { positions } = mesh;
  const triangles = new Uint32Array(mesh.triangles.length);
  const cornerColours = new Uint32Array(triangles.length);
  const sites = new Uint32Array(triangles.length / 3);
  let kept = 0;
  for (let face = 0; face < sites.length; face++) {
    if (!keep(face)) continue;
    for (let k = 0; k < 3; k++) {
      triangles[3 * kept + k] = mesh.triangles[3 * face + k];
      cornerColours[3 * kept + k] = mesh.cornerColours[3 * face + k];
    }
    sites[kept++] = mesh.sites[face];
  }
  return {
    positions,
    triangles: triangles.subarray(0, 3 * kept),
    cornerColours: cornerColours.subarray(0, 3 * kept),
    sites: sites.subarray(0, kept),
  };
}

/** For sheets only: taking a face out of a closed mesh would open it. */
export function withoutFlatFaces(mesh: WeldedMesh): WeldedMesh {
  const { positions, triangles: t } = mesh;
  const normal = new Float64Array(3);
  return keepFaces(
    mesh,
    (face) => faceNormal(positions, t[3 * face], t[3 * face + 1], t[3 * face + 2], normal) > 0,
  );
}
