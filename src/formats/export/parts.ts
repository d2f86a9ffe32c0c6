import { canonicalVertices } from '../../geometry/mesh/weld-exact.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';

export interface NamedPart {
  readonly name: string;
  readonly meshes: readonly PartMesh[];
}

export function groupParts(meshes: readonly PartMesh[], nameOfUnnamed: string): NamedPart[] {
  const parts = new Map<string, PartMesh[]>();
  for (const mesh of meshes) parts.set(mesh.part, [...(parts.get(mesh.part) ?? []), mesh]);
  return [...parts].map(([part, own]) => ({ name: part || nameOfUnnamed, meshes: own }));
}

/** A mesh's vertices with one number for each place, for formats in which faces join by number. */
export interface Joined {
  /** The mesh's vertices that stand for their places, in order. */
  readonly vertices: readonly number[];
  /** For each of the mesh's vertices, its place's position in `vertices`. */
  readonly numbers: Uint32Array;
}

export function joinVertices({ positions }: PartMesh): Joined {
  const numbers = canonicalVertices(positions);
  const vertices: number[] = [];
  numbers.forEach((first, vertex) => {
    numbers[vertex] = first === vertex ? vertices.push(vertex) - 1 : numbers[first];
  });
  return { vertices, numbers };
}
