import { type Bounds, boundsOf } from '../math/bounds.js';
import { transformPositions } from '../math/matrix.js';
import { along, pointAt, type Vec3 } from '../math/vector.js';
import { faceNormal } from '../mesh/faces.js';
import type { PartMesh } from '../mesh/mesh.js';
import { findShells } from '../mesh/shells.js';
import { type ExportTransform, turnAndScale } from '../model/export-transform.js';
import { type PairedMesh, pairedMeshOf } from './layers.js';

/** One connected surface of a placed model. */
export interface PlacedShell {
  readonly faces: readonly number[];
  /** Negative for the wall of a sealed hollow. */
  readonly volume: number;
  readonly centre: Vec3;
  readonly bounds: Bounds;
}

/** A model's solid as it stands in the printer: scaled, turned, and with its box's lowest corner at the origin. */
export interface PlacedModel extends PairedMesh {
  readonly positions: Float64Array;
  readonly sites: Uint32Array;
  /** A unit vector for each face. */
  readonly normals: Float64Array;
  readonly areas: Float64Array;
  readonly shells: readonly PlacedShell[];
  /** For each vertex, its index in `shells`. */
  readonly shellOfVertex: Int32Array;
}

export function placeOnBed(solid: PartMesh, transform: ExportTransform): PlacedModel {
  const { triangles, twins } = pairedMeshOf(solid);
  const positions = transformPositions(turnAndScale(transform), solid.positions);
  const { min } = boundsOf([positions])!;
  for (let i = 0; i < positions.length; i++) positions[i] -= min[i % 3];

  const normals = new Float64Array(triangles.length);
  const areas = new Float64Array(triangles.length / 3);
  const normal = new Float64Array(3);
  const { shells, shellOf } = findShells({ positions: solid.positions, triangles });
  const numbers = new Map(shells.map((shell, index) => [shell, index]));
  const facesOfShell = shells.map((): number[] => []);
  const shellOfVertex = new Int32Array(positions.length / 3);
  for (let face = 0; face < areas.length; face++) {
    const first = 3 * face;
    const twiceArea = faceNormal(
      positions,
      triangles[first],
      triangles[first + 1],
      triangles[first + 2],
      normal,
    );
    const shell = numbers.get(shellOf(face))!;
    areas[face] = twiceArea / 2;
    facesOfShell[shell].push(face);
    for (let k = 0; k < 3; k++) {
      normals[first + k] = normal[k] / (twiceArea || 1);
      shellOfVertex[triangles[first + k]] = shell;
    }
  }
  const surface = { positions, triangles, twins, sites: solid.sites, normals, areas };
  return { ...surface, shells: facesOfShell.map((faces) => shellThrough(surface, faces)), shellOfVertex };
}

/** Measures faces that are closed, or so nearly that the gaps hardly count. */
export function shellThrough(
  {
    positions,
    triangles,
    normals,
    areas,
  }: Pick<PlacedModel, 'positions' | 'triangles' | 'normals' | 'areas'>,
  faces: readonly number[],
): PlacedShell {
  const apex = pointAt(positions, triangles[3 * faces[0]]);
  const [min, max, moment] = [[...apex], [...apex], [0, 0, 0]];
  let volume = 0;
  for (const face of faces) {
    let height = 0;
    for (let axis = 0; axis < 3; axis++)
      height += normals[3 * face + axis] * (positions[3 * triangles[3 * face] + axis] - apex[axis]);
    const tetrahedron = (height * areas[face]) / 3;
    volume += tetrahedron;
    for (let corner = 3 * face; corner < 3 * face + 3; corner++) {
      for (let axis = 0; axis < 3; axis++) {
        const coordinate = positions[3 * triangles[corner] + axis];
        moment[axis] += (tetrahedron * (coordinate - apex[axis])) / 4;
        min[axis] = Math.min(min[axis], coordinate);
        max[axis] = Math.max(max[axis], coordinate);
      }
    }
  }
  const centre = along(apex, pointAt(moment, 0), 1 / (volume || 1));
  return { faces, volume, centre, bounds: { min: pointAt(min, 0), max: pointAt(max, 0) } };
}

export const shellOfFace = (model: PlacedModel, face: number): PlacedShell =>
  model.shells[model.shellOfVertex[model.triangles[3 * face]]];

export const heightOfCorner = ({ positions, triangles }: PlacedModel, corner: number): number =>
  positions[3 * triangles[corner] + 2];

export const bottomOfFace = (model: PlacedModel, face: number): number =>
  Math.min(
    heightOfCorner(model, 3 * face),
    heightOfCorner(model, 3 * face + 1),
    heightOfCorner(model, 3 * face + 2),
  );

export const topOfFace = (model: PlacedModel, face: number): number =>
  Math.max(
    heightOfCorner(model, 3 * face),
    heightOfCorner(model, 3 * face + 1),
    heightOfCorner(model, 3 * face + 2),
  );

export const areaOfFaces = ({ areas }: PlacedModel, faces: readonly number[]): number =>
  faces.reduce((sum, face) => sum + areas[face], 0);

const MOST_HOLLOWS = 100;
/** In cubic millimetres. A printer leaves out anything smaller, so it is no piece. */
const CRUMB = 0.1;

/** Whether a shell is the outside of something that a printer would make. */
export const isPiece = ({ volume }: PlacedShell): boolean => volume > CRUMB;

/** Whether one shell's box lies inside another's. */
export const isWithin = ({ bounds: inner }: PlacedShell, { bounds: outer }: PlacedShell): boolean =>
  outer.min.every((least, axis) => least < inner.min[axis] && inner.max[axis] < outer.max[axis]);

/** The largest sealed hollows. A foam's many small ones hardly move its weight, and hold nothing. */
export const largestHollows = ({ shells }: PlacedModel): PlacedShell[] =>
  shells
    .filter(({ volume }) => volume < 0)
    .sort((a, b) => a.volume - b.volume)
    .slice(0, MOST_HOLLOWS);
