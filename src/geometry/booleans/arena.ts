import type { Manifold, ManifoldToplevel, MeshOptions } from 'manifold-3d';
import { message } from '../../messages/message.js';
import type { Mesh } from '../mesh/mesh.js';
import { renumber, weldExact } from '../mesh/weld-exact.js';
import { isOneColour, packColour, type WeldedMesh } from '../mesh/welded-mesh.js';
import { currentBudget } from '../support/budget.js';
import { ModelError } from '../support/errors.js';
import type { SiteId } from '../support/site.js';

/** The result of booleans. It is a mesh if they needed no trip through Manifold. */
export type Shape = Manifold | WeldedMesh;

interface InputMesh {
  readonly mesh: Mesh<Float32Array>;
  readonly site: SiteId;
}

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

  /** Frees its operands. */
  combine(operation: 'union' | 'difference' | 'intersection', operands: Manifold[]): Manifold {
    if (operands.length === 1) return operands[0];
    currentBudget().checkClock();
    const result = this.own(this.wasm.Manifold[operation](operands));
    for (const operand of operands) if (this.#owned.delete(operand)) operand.delete();
    // Manifold is lazy: asking for the status makes it do the work now.
    result.status();
    return result;
  }

  /** A mesh must be closed, and each of its faces of one colour. */
  toManifold(shape: Shape): Manifold {
    if (!('triangles' in shape)) return shape;
    const { positions, triangles, cornerColours, sites } = shape;
    const runs = new Map<string, number[]>();
    sites.forEach((site, face) => {
      const key = `${site} ${cornerColours[3 * face]}`;
      if (!runs.get(key)?.push(face)) runs.set(key, [face]);
    });
    if (runs.size === 0) return this.combine('union', []);
    const runOriginalID = this.#newIds(runs.size);
    const triVerts = new Uint32Array(triangles.length);
    const runIndex = new Uint32Array(runs.size + 1);
    [...runs.values()].forEach((faces, run) => {
      const [face] = faces;
      this.#originals.set(runOriginalID[run], {
        site: sites[face],
        colour: cornerColours[3 * face],
        axisAligned: false,
      });
      faces.forEach((each, i) =>
        triVerts.set(triangles.subarray(3 * each, 3 * each + 3), runIndex[run] + 3 * i),
      );
      runIndex[run + 1] = runIndex[run] + 3 * faces.length;
    });
    return this.#unchecked({ numProp: 3, vertProperties: positions, triVerts, runIndex, runOriginalID });
  }

  /** One solid of meshes that do not meet. */
  fromMeshes(inputs: readonly InputMesh[]): Manifold {
    const together = this.#ifClosed(inputs);
    if (together) return together;
    if (inputs.length > 1)
      return this.combine(
        'union',
        inputs.map((input) => this.fromMeshes([input])),
      );
    // Faces nearly always share their vertices already, so welding waits until Manifold finds a gap.
    const [{ mesh, site }] = inputs;
    const welded = this.#ifClosed([{ mesh: { ...mesh, triangles: weldExact(mesh) }, site }]);
    if (!welded) throw new ModelError(message('not-closed'), site);
    return welded;
  }

  #ifClosed(inputs: readonly InputMesh[]): Manifold | undefined {
    const plain = inputs.every(({ mesh }) => isOneColour(mesh.colors));
    const numProp = plain ? 3 : 6;
    const total = (list: 'positions' | 'triangles') =>
      inputs.reduce((sum, { mesh }) => sum + mesh[list].length, 0);
    const vertProperties = new Float32Array((numProp / 3) * total('positions'));
    const triVerts = new Uint32Array(total('triangles'));
    const runIndex = new Uint32Array(inputs.length + 1);
    const runOriginalID = this.#newIds(inputs.length);
    let vertices = 0;
    inputs.forEach(({ mesh: { positions, triangles, colors }, site }, run) => {
      this.#originals.set(runOriginalID[run], {
        site,
        colour: plain ? packColour(colors, 0) : null,
        axisAligned: isAxisAligned(positions, triangles, 0),
      });
      vertProperties.set(plain ? positions : interleave(positions, colors), numProp * vertices);
      for (let i = 0; i < triangles.length; i++) triVerts[runIndex[run] + i] = vertices + triangles[i];
      runIndex[run + 1] = runIndex[run] + triangles.length;
      vertices += positions.length / 3;
    });
    const manifold = this.#unchecked({ numProp, vertProperties, triVerts, runIndex, runOriginalID });
    return manifold.status() === 'NoError' ? manifold : undefined;
  }

  #newIds(count: number): Uint32Array {
    const first = this.wasm.Manifold.reserveIDs(count);
    return Uint32Array.from({ length: count }, (_, i) => first + i);
  }

  /** `Manifold.ofMesh` throws on a faulty mesh without freeing what it made. */
  #unchecked(options: MeshOptions): Manifold {
    const Unchecked = this.wasm.Manifold.prototype.constructor as typeof Manifold;
    return this.own(new Unchecked(new this.wasm.Mesh(options)));
  }

  toMesh(manifold: Shape): WeldedMesh {
    if ('triangles' in manifold) return manifold;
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

function interleave(positions: Float32Array, colors: Float32Array): Float32Array {
  const both = new Float32Array(2 * positions.length);
  for (let i = 0; i < positions.length; i++) {
    const at = 2 * i - (i % 3);
    both[at] = positions[i];
    both[at + 3] = colors[i];
  }
  return both;
}
