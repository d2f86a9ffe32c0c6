import type { Manifold, ManifoldToplevel } from 'manifold-3d';
import { message } from '../../messages/message.js';
import type { Mesh } from '../mesh/mesh.js';
import { renumber, weldExact } from '../mesh/weld-exact.js';
import { packColour, type WeldedMesh } from '../mesh/welded-mesh.js';
import { ModelError } from '../support/errors.js';
import type { SiteId } from '../support/site.js';

/** What is known of an input mesh. Manifold tags each output face with the id of the input that it came from. */
interface Original {
  readonly site: SiteId;
  /** Packed. Null where colours vary, and so must travel through Manifold as vertex properties, which is slower. */
  readonly colour: number | null;
  /** Whether all its faces are axis-aligned. */
  readonly axisAligned: boolean;
}

/**
 * An arena for Manifold's memory, which is never garbage-collected: whatever is made during `use` is freed at its
 * end. It also converts meshes to Manifold and back, and carries their sites and colours across.
 */
export class ManifoldArena {
  /** Set when an axis-aligned face comes out slanted. Among many flush faces, Manifold now and then drops a corner. */
  dented = false;
  readonly wasm: ManifoldToplevel;
  readonly #owned = new Set<Manifold>();
  readonly #originals = new Map<number, Original>();

  private constructor(wasm: ManifoldToplevel) {
    this.wasm = wasm;
  }

  static use<Result>(wasm: ManifoldToplevel, work: (arena: ManifoldArena) => Result): Result {
    const arena = new ManifoldArena(wasm);
    try {
      return work(arena);
    } finally {
      for (const manifold of arena.#owned) manifold.delete();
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

  fromMesh(mesh: Mesh<Float32Array>, site: SiteId): Manifold {
    // Faces nearly always share their vertices already, so welding waits until Manifold finds a gap.
    const manifold =
      this.#ifClosed(mesh, site) ?? this.#ifClosed({ ...mesh, triangles: weldExact(mesh) }, site);
    if (!manifold) throw new ModelError(message('not-closed'), site);
    return manifold;
  }

  #ifClosed({ positions, triangles, colors }: Mesh<Float32Array>, site: SiteId): Manifold | undefined {
    const oneColour = isOneColour(colors);
    const id = this.wasm.Manifold.reserveIDs(1);
    this.#originals.set(id, {
      site,
      colour: oneColour ? packColour(colors, 0) : null,
      axisAligned: isAxisAligned(positions, triangles, 0),
    });
    const mesh = new this.wasm.Mesh({
      numProp: oneColour ? 3 : 6,
      vertProperties: oneColour ? positions : interleave(positions, colors),
      triVerts: triangles,
      runIndex: Uint32Array.of(0, triangles.length),
      runOriginalID: Uint32Array.of(id),
    });
    // `Manifold.ofMesh` throws on a faulty mesh without freeing what it made.
    const Unchecked = this.wasm.Manifold.prototype.constructor as typeof Manifold;
    const manifold = this.own(new Unchecked(mesh));
    return manifold.status() === 'NoError' ? manifold : undefined;
  }

  toMesh(manifold: Manifold): WeldedMesh {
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
    const cornerColours = new Uint32Array(triVerts.length);
    const sites = new Uint32Array(triVerts.length / 3);
    runOriginalID.forEach((id, range) => {
      const { site, colour, axisAligned } = this.#originals.get(id) ?? {
        site: 0,
        colour: 0,
        axisAligned: false,
      };
      this.dented ||=
        axisAligned &&
        !isAxisAligned(positions, triVerts.subarray(runIndex[range], runIndex[range + 1]), 16 * tolerance);
      sites.fill(site, runIndex[range] / 3, runIndex[range + 1] / 3);
      for (let corner = runIndex[range]; corner < runIndex[range + 1]; corner++) {
        cornerColours[corner] = colour ?? packColour(vertProperties, numProp * triVerts[corner] + 3);
      }
    });
    return { positions, triangles: renumber(triVerts, merged), cornerColours, sites };
  }
}

function isAxisAligned(p: Float32Array, triangles: Uint32Array, tolerance: number): boolean {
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

function isOneColour(colors: Float32Array): boolean {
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
