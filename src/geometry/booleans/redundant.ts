import { type Bounds, sizeOf } from '../math/bounds.js';
import { faceNormal } from '../mesh/faces.js';
import type { Mesh } from '../mesh/mesh.js';
import type { Operand } from './operands.js';

/** Only the largest operands are tried as containers, so that the work stays linear. */
const MOST_CONTAINERS = 8;
/** The most tests of a vertex against a plane for one pair. Past this, a boolean is quicker. */
const MOST_PLANE_TESTS = 400_000;

/** The operands that add nothing to the union of them all: those that a later one repeats, and those wholly buried. */
export function redundantOperands(operands: readonly Operand[], epsilon: number): Set<Operand> {
  const redundant = repeated(operands, epsilon);
  const distinct = operands.filter((operand) => !redundant.has(operand));
  const girth = ({ bounds }: Operand) => Math.min(...sizeOf(bounds));
  for (const container of distinct.toSorted((a, b) => girth(b) - girth(a)).slice(0, MOST_CONTAINERS)) {
    const candidates = distinct.filter(
      (operand) => !redundant.has(operand) && isWithin(operand.bounds, container.bounds, epsilon),
    );
    if (candidates.length === 0) continue;
    const buries = burialTest(container, epsilon);
    for (const operand of candidates) if (buries(operand.mesh.positions)) redundant.add(operand);
  }
  return redundant;
}

function repeated(operands: readonly Operand[], epsilon: number): Set<Operand> {
  const latest = new Map<string, Operand>();
  const found = new Set<Operand>();
  for (const operand of operands.toReversed()) {
    const { mesh, bounds } = operand;
    const marks = [...bounds.min, ...bounds.max, ...mesh.positions.subarray(0, 3)];
    const key = `${mesh.triangles.length} ${marks.map((mark) => Math.round(mark / epsilon))}`;
    const later = latest.get(key);
    if (later && coincide(mesh, later.mesh, epsilon / 16)) found.add(operand);
    else latest.set(key, operand);
  }
  return found;
}

function coincide(a: Mesh, b: Mesh, tolerance: number): boolean {
  return (
    a.positions.length === b.positions.length &&
    a.positions.every((coordinate, i) => Math.abs(coordinate - b.positions[i]) <= tolerance) &&
    a.triangles.every((vertex, i) => vertex === b.triangles[i])
  );
}

function isWithin(inner: Bounds, outer: Bounds, margin: number): boolean {
  return inner.min.every(
    (least, axis) => least > outer.min[axis] + margin && inner.max[axis] < outer.max[axis] - margin,
  );
}

/**
 * Tests whether points are all behind every face of a container. What is behind every face is convex, and is inside
 * the container whatever its shape, so a mesh whose vertices pass is buried. One buried in a dented solid may not pass.
 */
function burialTest({ mesh, bounds }: Operand, margin: number): (points: Float64Array) => boolean {
  const { positions: p, triangles: t } = mesh;
  const [cx, cy, cz] = bounds.min.map((least, axis) => (least + bounds.max[axis]) / 2);
  const normal = new Float64Array(3);
  /** For each face, its unit normal, and how far its plane is from the centre, less the margin. */
  const planes: number[] = [];
  let inradius = Infinity;
  for (let first = 0; first < t.length; first += 3) {
    const length = faceNormal(p, t[first], t[first + 1], t[first + 2], normal);
    if (length === 0) continue;
    const [x, y, z] = normal.map((component) => component / length);
    const at = 3 * t[first];
    const distance = x * (p[at] - cx) + y * (p[at + 1] - cy) + z * (p[at + 2] - cz) - margin;
    planes.push(x, y, z, distance);
    inradius = Math.min(inradius, distance);
  }
  return (points) => {
    let tests = 0;
    for (let i = 0; i < points.length; i += 3) {
      const x = points[i] - cx;
      const y = points[i + 1] - cy;
      const z = points[i + 2] - cz;
      if (Math.sqrt(x * x + y * y + z * z) < inradius) continue;
      if ((tests += planes.length / 4) > MOST_PLANE_TESTS) return false;
      for (let k = 0; k < planes.length; k += 4)
        if (x * planes[k] + y * planes[k + 1] + z * planes[k + 2] > planes[k + 3]) return false;
    }
    return true;
  };
}
