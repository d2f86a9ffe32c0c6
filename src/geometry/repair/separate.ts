import { FLOAT_STEP } from '../math/bounds.js';
import {
  add,
  along,
  length,
  normalize,
  ORIGIN,
  pointAt,
  projectOnPlane,
  setPoint,
  subtract,
  type Vec3,
} from '../math/vector.js';
import { nextEdge } from '../mesh/edges.js';
import { distanceSquared, faceNormal, LEAST_SINE, widestCorner } from '../mesh/faces.js';
import type { TriangleMesh } from '../mesh/mesh.js';
import { PointTable } from '../mesh/weld-exact.js';

const MOST_ROUNDS = 48;
/** Bending one corner can straighten the next, and a straight corner is only untidy, so this gives up sooner. */
const BENDING_ROUNDS = 8;

const normal = new Float64Array(3);

/**
 * Moves vertices by about `distance` until each has a place of its own and each face has an area.
 * Solids that meet at a point or along an edge have vertices in one place, which a file would join.
 */
export function separate(mesh: TriangleMesh, distance: number): void {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const pulls = new Map<number, Vec3>();
    const bent = bendStraightCorners(mesh, pulls, round);
    markCoincident(mesh, pulls);
    if (pulls.size > 0) pullInward(mesh, pulls, distance, round);
    else if (!bent) return;
  }
}

function markCoincident({ positions, triangles }: TriangleMesh, pulls: Map<number, Vec3>): void {
  const table = new PointTable(positions);
  const seen = new Uint8Array(positions.length / 3);
  for (let corner = 0; corner < triangles.length; corner++) {
    const vertex = triangles[corner];
    if (!seen[vertex] && table.enter(vertex) !== vertex) pulls.set(vertex, ORIGIN);
    seen[vertex] = 1;
  }
}

/** Bends the nearly straight corners that no flip could remove, and marks the faces with no area at all. */
function bendStraightCorners(
  { positions: p, triangles }: TriangleMesh,
  pulls: Map<number, Vec3>,
  round: number,
): boolean {
  let bent = false;
  for (let first = 0; first < triangles.length; first += 3) {
    const widest = first + widestCorner(p, triangles[first], triangles[first + 1], triangles[first + 2]);
    const a = triangles[widest];
    const b = triangles[nextEdge(widest)];
    const c = triangles[nextEdge(nextEdge(widest))];
    const twiceArea = faceNormal(p, a, b, c, normal);
    const wanted = LEAST_SINE * Math.sqrt(distanceSquared(p, a, b) * distanceSquared(p, a, c));
    if (twiceArea === 0) pulls.set(triangles[first + (round % 3)], ORIGIN);
    else if (twiceArea < wanted / 2 && round < BENDING_ROUNDS) {
      const base = subtract(pointAt(p, c), pointAt(p, b));
      const away = projectOnPlane(subtract(pointAt(p, a), pointAt(p, b)), normalize(base));
      nudge(p, a, away, wanted / length(base));
      bent = true;
    }
  }
  return bent;
}

/** Draws each marked vertex towards its own faces. When that has not parted them, each axis is tried in turn. */
function pullInward(
  { positions, triangles }: TriangleMesh,
  pulls: Map<number, Vec3>,
  distance: number,
  round: number,
): void {
  for (let edge = 0; edge < triangles.length; edge++) {
    const from = triangles[edge];
    const pull = pulls.get(from);
    if (!pull) continue;
    pulls.set(
      from,
      add(pull, normalize(subtract(pointAt(positions, triangles[nextEdge(edge)]), pointAt(positions, from)))),
    );
  }
  const axis = pointAt([1, 0, 0, 0, 1, 0, 0, 0, 1], round % 3);
  for (const [vertex, pull] of pulls)
    nudge(positions, vertex, round > 1 || length(pull) < 1e-6 ? axis : pull, distance);
}

/** Goes at least far enough to reach another 32-bit number. */
function nudge(positions: Float32Array, vertex: number, direction: Vec3, distance: number): void {
  const point = pointAt(positions, vertex);
  const step = Math.max(distance, ...point.map((x) => Math.abs(x) * FLOAT_STEP));
  const strongest = Math.max(...direction.map(Math.abs));
  if (strongest > 0) setPoint(positions, vertex, along(point, direction, step / strongest));
}
