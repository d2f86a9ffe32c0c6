/** A corner whose sine is smaller than this is so nearly straight that a reader cannot work out the normal. */
export const LEAST_SINE = 2e-4;

/** Writes the face's normal, as long as twice its area, into `normal`, and gives that length. */
export function faceNormal(
  p: ArrayLike<number>,
  a: number,
  b: number,
  c: number,
  normal: Float64Array,
): number {
  const ux = p[3 * b] - p[3 * a];
  const uy = p[3 * b + 1] - p[3 * a + 1];
  const uz = p[3 * b + 2] - p[3 * a + 2];
  const vx = p[3 * c] - p[3 * a];
  const vy = p[3 * c + 1] - p[3 * a + 1];
  const vz = p[3 * c + 2] - p[3 * a + 2];
  const x = (normal[0] = uy * vz - uz * vy);
  const y = (normal[1] = uz * vx - ux * vz);
  const z = (normal[2] = ux * vy - uy * vx);
  return Math.sqrt(x * x + y * y + z * z);
}

export function distanceSquared(p: ArrayLike<number>, a: number, b: number): number {
  return (p[3 * a] - p[3 * b]) ** 2 + (p[3 * a + 1] - p[3 * b + 1]) ** 2 + (p[3 * a + 2] - p[3 * b + 2]) ** 2;
}

/** Which corner, 0, 1 or 2, lies across from the longest side. */
export function widestCorner(p: ArrayLike<number>, a: number, b: number, c: number): number {
  const acrossA = distanceSquared(p, b, c);
  const acrossB = distanceSquared(p, c, a);
  const acrossC = distanceSquared(p, a, b);
  if (acrossA >= acrossB && acrossA >= acrossC) return 0;
  return acrossB >= acrossC ? 1 : 2;
}

interface Shell {
  /** Negative for the wall of a hollow. */
  volume: number;
  area: number;
}

/** The connected skins of a mesh whose faces share vertices, and which of them each face belongs to. */
export function findShells(
  positions: Float32Array,
  triangles: Uint32Array,
): { shells: Shell[]; shellOf: (face: number) => Shell } {
  const parent = new Uint32Array(positions.length / 3);
  for (let vertex = 0; vertex < parent.length; vertex++) parent[vertex] = vertex;
  const rootOf = (vertex: number) => {
    while (parent[vertex] !== vertex) vertex = parent[vertex] = parent[parent[vertex]];
    return vertex;
  };
  for (let i = 0; i < triangles.length; i += 3) {
    const root = rootOf(triangles[i]);
    parent[rootOf(triangles[i + 1])] = root;
    parent[rootOf(triangles[i + 2])] = root;
  }
  const shells: Shell[] = [];
  const numberOfRoot = new Int32Array(parent.length).fill(-1);
  const normal = new Float64Array(3);
  for (let i = 0; i < triangles.length; i += 3) {
    const a = triangles[i];
    const root = rootOf(a);
    if (numberOfRoot[root] < 0) numberOfRoot[root] = shells.push({ volume: 0, area: 0 }) - 1;
    const shell = shells[numberOfRoot[root]];
    shell.area += faceNormal(positions, a, triangles[i + 1], triangles[i + 2], normal);
    // Measured from a point of the shell itself, so that a far-off one loses no digits.
    for (let axis = 0; axis < 3; axis++) {
      shell.volume += normal[axis] * (positions[3 * a + axis] - positions[3 * root + axis]);
    }
  }
  for (const shell of shells) {
    shell.volume /= 6;
    shell.area /= 2;
  }
  return { shells, shellOf: (face) => shells[numberOfRoot[rootOf(triangles[3 * face])]] };
}
