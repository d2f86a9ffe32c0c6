import type { TriangleMesh } from './mesh.js';

/** Finds points by their exact 32-bit coordinates, without a string or an object for each. */
export class PointTable {
  readonly #positions: Float32Array;
  readonly #bits: Int32Array;
  readonly #slots: Int32Array;

  constructor(positions: Float32Array) {
    this.#positions = positions;
    this.#bits = new Int32Array(positions.buffer, positions.byteOffset, positions.length);
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(positions.length + 2))).fill(-1);
  }

  /** The first vertex that was entered at this one's place. If there is none, this one is entered. */
  enter(vertex: number): number {
    const p = this.#positions;
    const at = 3 * vertex;
    const mask = this.#slots.length - 1;
    let hash = 0;
    for (let i = at; i < at + 3; i++) {
      hash = Math.imul(hash ^ (p[i] === 0 ? 0 : this.#bits[i]), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let slot = (Math.imul(hash, 0x85ebca6b) >>> 3) & mask; ; slot = (slot + 1) & mask) {
      const other = this.#slots[slot];
      if (other < 0) return (this.#slots[slot] = vertex);
      if (p[3 * other] === p[at] && p[3 * other + 1] === p[at + 1] && p[3 * other + 2] === p[at + 2])
        return other;
    }
  }
}

/** For each vertex, the first one at the same place. */
export function canonicalVertices(positions: Float32Array): Uint32Array {
  const table = new PointTable(positions);
  const first = new Uint32Array(positions.length / 3);
  for (let vertex = 0; vertex < first.length; vertex++) first[vertex] = table.enter(vertex);
  return first;
}

export function renumber(indices: Uint32Array, numbers: Uint32Array): Uint32Array {
  const result = new Uint32Array(indices.length);
  for (let i = 0; i < indices.length; i++) result[i] = numbers[indices[i]];
  return result;
}

/** The triangles, with vertices at exactly the same place made one. This is how a slicer reads a file. */
export function weldExact({ positions, triangles }: TriangleMesh): Uint32Array {
  return renumber(triangles, canonicalVertices(positions));
}
