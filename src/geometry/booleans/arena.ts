import type { Manifold, ManifoldToplevel } from 'manifold-3d';
import { message } from '../../messages/message.js';
import { paintOf, renumber, type Surface } from '../mesh/welded-mesh.js';
import { ModelError } from '../support/errors.js';
import type { SiteId } from '../support/site.js';

export interface Stock {
  readonly positions: Float32Array;
  readonly triangles: Uint32Array;
  readonly colors: Float32Array;
  readonly site: SiteId;
}

interface Origin {
  readonly site: SiteId;
  /** Null where colours vary, and so travel with the vertices. That costs time, so plain pieces do without. */
  readonly paint: number | null;
  /** Whether all its faces are square to an axis. */
  readonly square: boolean;
}

/** Takes meshes into Manifold and out again, and owns every object made there: none is garbage-collected. */
export class Workshop {
  /** Set when a square face comes out slanted: among many flush faces, Manifold now and then drops a corner. */
  dented = false;
  readonly #owned = new Set<Manifold>();
  readonly #origins = new Map<number, Origin>();

  private constructor(readonly wasm: ManifoldToplevel) {}

  static use<Result>(wasm: ManifoldToplevel, work: (workshop: Workshop) => Result): Result {
    const workshop = new Workshop(wasm);
    try {
      return work(workshop);
    } finally {
      for (const manifold of workshop.#owned) manifold.delete();
    }
  }

  own(manifold: Manifold): Manifold {
    this.#owned.add(manifold);
    return manifold;
  }

  /** Frees memory early. */
  discard(manifolds: readonly Manifold[]): void {
    for (const manifold of manifolds) if (this.#owned.delete(manifold)) manifold.delete();
  }

  takeIn({ positions, triangles, colors, site }: Stock): Manifold {
    const plain = isPlain(colors);
    const id = this.wasm.Manifold.reserveIDs(1);
    this.#origins.set(id, {
      site,
      paint: plain ? paintOf(colors, 0) : null,
      square: allSquare(positions, triangles, 0),
    });
    const mesh = new this.wasm.Mesh({
      numProp: plain ? 3 : 6,
      vertProperties: plain ? positions : interleave(positions, colors),
      triVerts: triangles,
      runIndex: Uint32Array.of(0, triangles.length),
      runOriginalID: Uint32Array.of(id),
    });
    // `Manifold.ofMesh` throws on a faulty mesh without freeing what it made.
    const Unchecked = this.wasm.Manifold.prototype.constructor as typeof Manifold;
    const manifold = this.own(new Unchecked(mesh));
    if (manifold.status() !== 'NoError') throw new ModelError(message('not-closed'), site);
    return manifold;
  }

  takeOut(manifold: Manifold): Surface {
    if (manifold.status() !== 'NoError') throw new ModelError(message('too-complex'));
    const {
      numProp,
      vertProperties,
      triVerts,
      mergeFromVert,
      mergeToVert,
      runIndex,
      runOriginalID,
      tolerance,
    } = manifold.getMesh();
    const merged = new Uint32Array(vertProperties.length / numProp);
    const positions = new Float32Array(3 * merged.length);
    for (let vertex = 0; vertex < merged.length; vertex++) {
      merged[vertex] = vertex;
      for (let axis = 0; axis < 3; axis++)
        positions[3 * vertex + axis] = vertProperties[numProp * vertex + axis];
    }
    mergeFromVert.forEach((from, index) => (merged[from] = mergeToVert[index]));
    const paints = new Uint32Array(triVerts.length);
    const sites = new Uint32Array(triVerts.length / 3);
    runOriginalID.forEach((id, run) => {
      const { site, paint, square } = this.#origins.get(id) ?? { site: 0, paint: 0, square: false };
      this.dented ||=
        square && !allSquare(positions, triVerts.subarray(runIndex[run], runIndex[run + 1]), 16 * tolerance);
      sites.fill(site, runIndex[run] / 3, runIndex[run + 1] / 3);
      for (let corner = runIndex[run]; corner < runIndex[run + 1]; corner++) {
        paints[corner] = paint ?? paintOf(vertProperties, numProp * triVerts[corner] + 3);
      }
    });
    return { positions, triangles: renumber(triVerts, merged), paints, sites };
  }
}

function allSquare(p: Float32Array, triangles: Uint32Array, tolerance: number): boolean {
  for (let first = 0; first < triangles.length; first += 3) {
    let thinnest = Infinity;
    for (let axis = 0; axis < 3; axis++) {
      const a = p[3 * triangles[first] + axis];
      const spread =
        Math.abs(p[3 * triangles[first + 1] + axis] - a) + Math.abs(p[3 * triangles[first + 2] + axis] - a);
      thinnest = Math.min(thinnest, spread);
    }
    if (thinnest > tolerance) return false;
  }
  return true;
}

function isPlain(colors: Float32Array): boolean {
  for (let i = 3; i < colors.length; i++) if (colors[i] !== colors[i - 3]) return false;
  return true;
}

function interleave(positions: Float32Array, colors: Float32Array): Float32Array {
  const both = new Float32Array(2 * positions.length);
  for (let i = 0; i < positions.length; i++) {
    const at = 2 * i - (i % 3);
    both[at] = positions[i];
    both[at + 3] = colors[i];
  }
  return both;
}
