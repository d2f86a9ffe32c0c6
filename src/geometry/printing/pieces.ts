import { UnionFind } from '../math/union-find.js';
import type { PartMesh } from '../mesh/mesh.js';
import { canonicalVertices } from '../mesh/weld-exact.js';
import { type Fault, mainSiteOf, type Search } from './fault.js';
import { type NeckSplit, splitAtNecks } from './necks.js';
import { isPiece, type PlacedModel, shellThrough } from './placed-model.js';

export interface LoosePieces extends Search<Fault> {
  /** How many pieces there are in all. */
  readonly count: number;
  /** Whether some of them touch, though too slightly to hold. */
  readonly touching: boolean;
  /** The faces of whatever would break off for being thin, which is no loose piece. */
  readonly slender: NeckSplit['slender'];
}

/** Finds the pieces that would come loose from the largest piece of their part. Parts are meant to be separate. */
export function findLoosePieces(
  model: PlacedModel,
  { solid, parts }: { solid: PartMesh; parts: readonly PartMesh[] },
  narrowestNeck: number,
  thinFaces: Uint8Array,
): LoosePieces {
  const split = narrowestNeck > 0 ? splitAtNecks(model, narrowestNeck, thinFaces) : null;
  const pieces = (split?.pieces.map((faces) => shellThrough(model, faces)) ?? model.shells)
    .filter(isPiece)
    .sort((a, b) => b.volume - a.volume);

  // The parts follow the pieces in one numbering, and a piece is joined to each part that it has a vertex of.
  const belonging = new UnionFind(pieces.length + parts.length);
  const partOfVertex = pieces.length > 1 && parts.length > 1 ? partsOfVertices(solid, parts) : null;
  pieces.forEach(({ faces }, index) => {
    if (!partOfVertex) return void belonging.union(index, pieces.length);
    for (const face of faces) {
      const part = partOfVertex[model.triangles[3 * face]];
      if (part >= 0) belonging.union(index, pieces.length + part);
    }
  });
  const seen = new Set<number>();
  const faults: Fault[] = [];
  pieces.forEach(({ faces }, index) => {
    if (seen.has(belonging.find(index))) faults.push({ faces, site: mainSiteOf(model, faces) });
    seen.add(belonging.find(index));
  });
  const touching = pieces.length > model.shells.filter(isPiece).length;
  return { faults, complete: split !== null, count: pieces.length, touching, slender: split?.slender ?? [] };
}

/** For each vertex of the whole, the one part that has a vertex there; negative if none or several do. */
function partsOfVertices(solid: PartMesh, parts: readonly PartMesh[]): Int32Array {
  const all = new Float32Array([solid, ...parts].reduce((sum, { positions }) => sum + positions.length, 0));
  let end = 0;
  const starts = [solid, ...parts].map(({ positions }) => {
    all.set(positions, end);
    return ((end += positions.length) - positions.length) / 3;
  });
  const canonical = canonicalVertices(all);
  const [NONE, SEVERAL] = [-1, -2];
  const owners = new Int32Array(solid.positions.length / 3).fill(NONE);
  parts.forEach(({ positions }, part) => {
    for (const vertex of canonical.subarray(starts[part + 1], starts[part + 1] + positions.length / 3)) {
      if (vertex < owners.length)
        owners[vertex] = owners[vertex] === NONE || owners[vertex] === part ? part : SEVERAL;
    }
  });
  return owners;
}
