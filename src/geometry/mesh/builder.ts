import { pointAt, setPoint, type Vec3 } from '../math/vector.js';
import { allocate } from '../support/slab.js';
import type { Mesh } from './mesh.js';

export function uniformColours(count: number, colour: Vec3): Float32Array {
  const colors = new Float32Array(3 * count);
  for (let i = 0; i < count; i++) setPoint(colors, i, colour);
  return colors;
}

function doubled<T extends Float64Array | Float32Array | Uint32Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length + 3);
  larger.set(array);
  return larger;
}

export class MeshBuilder {
  vertexCount = 0;
  #indexCount = 0;
  #positions: Float64Array;
  #colors: Float32Array;
  #triangles: Uint32Array;

  /** The counts are only a guess at the room needed. */
  constructor(vertices = 16, triangles = 2 * vertices) {
    this.#positions = allocate(Float64Array, 3 * vertices);
    this.#colors = allocate(Float32Array, 3 * vertices);
    this.#triangles = allocate(Uint32Array, 3 * triangles);
  }

  vertex(point: Vec3, colour: Vec3): number {
    return this.vertexAt(point[0], point[1], point[2], colour);
  }

  vertexAt(x: number, y: number, z: number, colour: Vec3): number {
    const at = 3 * this.vertexCount;
    if (at === this.#positions.length) {
      this.#positions = doubled(this.#positions);
      this.#colors = doubled(this.#colors);
    }
    this.#positions[at] = x;
    this.#positions[at + 1] = y;
    this.#positions[at + 2] = z;
    setPoint(this.#colors, this.vertexCount, colour);
    return this.vertexCount++;
  }

  /** A triangle that names one vertex twice is left out, so that tips and poles need no special case. */
  triangle(a: number, b: number, c: number): void {
    if (a === b || b === c || c === a) return;
    if (this.#indexCount === this.#triangles.length) this.#triangles = doubled(this.#triangles);
    const triangles = this.#triangles;
    const indexCount = this.#indexCount;
    triangles[indexCount] = a;
    triangles[indexCount + 1] = b;
    triangles[indexCount + 2] = c;
    this.#indexCount = indexCount + 3;
  }

  quad(a: number, b: number, c: number, d: number): void {
    if (a === c || b === d) return;
    this.triangle(a, b, c);
    this.triangle(a, c, d);
  }

  finish(): Mesh {
    return {
      positions: this.#positions.subarray(0, 3 * this.vertexCount),
      colors: this.#colors.subarray(0, 3 * this.vertexCount),
      triangles: this.#triangles.subarray(0, this.#indexCount),
    };
  }
}

/** Several meshes as one, side by side. */
export function concatenate(meshes: readonly Mesh[]): Mesh {
  const all = new MeshBuilder();
  for (const { positions, colors, triangles } of meshes) {
    const first = all.vertexCount;
    for (let i = 0; 3 * i < positions.length; i++) all.vertex(pointAt(positions, i), pointAt(colors, i));
    for (let i = 0; i < triangles.length; i += 3) {
      all.triangle(first + triangles[i], first + triangles[i + 1], first + triangles[i + 2]);
    }
  }
  return all.finish();
}
