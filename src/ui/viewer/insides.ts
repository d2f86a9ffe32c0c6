import {
  add,
  along,
  cross,
  length,
  normalize,
  pointAt,
  subtract,
  times,
} from '../../geometry/math/vector.js';
import { Interior } from '../../geometry/measure/interior.js';
import { faceNormal } from '../../geometry/mesh/faces.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import { findShells } from '../../geometry/mesh/shells.js';
import { sameItems, type DisplayedScene } from './displayed-scene.js';
import { carvedFaces, facesWhere, previewMeshes, triangleCount } from './subsets.js';

/** What the see-through view draws. */
export interface Insides {
  /** The model's skin. */
  readonly outer: readonly PartMesh[];
  /** The walls of its holes and hollows, which are part of that skin too. */
  readonly carved: readonly PartMesh[];
  readonly buried: readonly PartMesh[];
  readonly buriedCount: number;
}

const MOST_TRIANGLES = 150_000;
const SAMPLES = 24;
/** A solid is buried when more than this share of its surface has the model in front of them. */
const BURIED_SHARE = 0.6;
/** How far in front, as a share of the model's reach from the origin. That is well clear of rounding. */
const CLEARANCE = 1e-4;
/** A point of a face that is off its centre, since a centre often lies straight below an edge of the model. */
const WEIGHTS = [0.2913, 0.3371, 0.3716];

function isCovered({ positions, triangles }: PartMesh, face: number, interior: Interior): boolean {
  const corners = [0, 1, 2].map((corner) => pointAt(positions, triangles[3 * face + corner]));
  const [a, b, c] = corners;
  const normal = normalize(cross(subtract(b, a), subtract(c, a)));
  const point = corners.map((corner, i) => times(corner, WEIGHTS[i])).reduce(add);
  const reach = Math.max(length(interior.bounds.min), length(interior.bounds.max));
  const inFront = along(point, normal, CLEARANCE * reach);
  return inFront.every(Number.isFinite) && interior.contains(inFront);
}

/** A few of the faces, each standing for an equal share of their area. */
function sampleByArea({ positions, triangles }: PartMesh, faces: readonly number[]): number[] {
  const normal = new Float64Array(3);
  const areas = faces.map((face) =>
    faceNormal(positions, triangles[3 * face], triangles[3 * face + 1], triangles[3 * face + 2], normal),
  );
  const stride = areas.reduce((sum, area) => sum + area) / Math.min(SAMPLES, faces.length);
  const samples: number[] = [];
  let passed = 0;
  faces.forEach((face, i) => {
    passed += areas[i];
    while ((samples.length + 0.5) * stride < passed) samples.push(face);
  });
  return samples;
}

/** The faces of each solid in a part's preview that lies wholly or mostly inside the united part. */
function buriedSolids(preview: PartMesh, united: PartMesh): number[][] {
  const interior = new Interior({ ...united, positions: Float64Array.from(united.positions) });
  const { shells, shellOf } = findShells(preview);
  const solids = new Map(shells.map((shell) => [shell, [] as number[]]));
  preview.sites.forEach((_, face) => solids.get(shellOf(face))!.push(face));
  return [...solids.values()].filter((faces) => {
    const samples = sampleByArea(preview, faces);
    return (
      samples.filter((face) => isCovered(preview, face, interior)).length > BURIED_SHARE * samples.length
    );
  });
}

function findInsides(displayed: DisplayedScene): Insides {
  const { scene, meshes } = displayed;
  const previews = previewMeshes(displayed);
  const buried: PartMesh[] = [];
  let buriedCount = 0;
  for (const preview of triangleCount([...previews, ...meshes]) > MOST_TRIANGLES ? [] : previews) {
    const united = meshes.find(({ part, sheet }) => part === preview.part && !sheet);
    if (preview.sheet || !united || united === preview) continue;
    const solids = buriedSolids(preview, united);
    const faces = new Set(solids.flat());
    buried.push(...facesWhere([preview], (_, face) => faces.has(face)));
    buriedCount += solids.length;
  }
  // With nothing carved, the preview is the same shape, and also shows how far each solid sinks into the next.
  return {
    outer: scene?.faithful && !scene.uncarved ? previews : meshes,
    carved: carvedFaces(displayed),
    buried,
    buriedCount,
  };
}

export function wholeSurfaces({ outer, buried }: Insides): PartMesh[] {
  return [...outer, ...buried];
}

const known = new WeakMap<object, { readonly meshes: readonly PartMesh[]; readonly insides: Insides }>();

export function insidesOf(displayed: DisplayedScene): Insides {
  const { meshes } = displayed;
  const key = meshes[0] ?? meshes;
  const last = known.get(key);
  if (!last || !sameItems(last.meshes, meshes)) known.set(key, { meshes, insides: findInsides(displayed) });
  return known.get(key)!.insides;
}
