import { faceNormal } from '../mesh/faces.js';
import type { Mesh } from '../mesh/mesh.js';
import type { Operand } from './operands.js';

/** Which flush faces to glue: only those that are not axis-aligned, or all. */
export type Gluing = 'slanted' | 'all';

/** One operand's faces in one plane, all facing the same way. */
interface FaceGroup {
  readonly operand: Operand;
  /** 1 or -1: which side of the plane they face. */
  readonly side: number;
  /** The first corner of each. */
  readonly faces: number[];
}

/** How finely normals are quantised, to hash their planes. */
const DIRECTION_STEPS = 2 ** 14;
const normal = new Float64Array(3);

/**
 * Gluing moves flush faces of different operands slightly into each other, so that they overlap.
 *
 * Rounding to 32 bits moves each vertex by itself, so two slanted faces that were in one plane no longer are. A union
 * would leave a crack between them, and a subtraction would leave a film. Axis-aligned faces round alike and stay
 * flush, so they are left exact unless `faces` is `all`.
 *
 * Faces are grouped by a hash of their plane. A group is offset outward if it faces one of a nearby operand that is no
 * later in phase. The offset is `epsilon` more for each phase in that plane, so a cutter passes through the material
 * before it, and material added afterwards fills the cut. Repair later removes the thin steps that this leaves.
 */
export function glue(operands: readonly Operand[], epsilon: number, faces: Gluing): void {
  const shifts = new Map<Operand, Float64Array>();
  for (const groups of sharedPlanes(operands, epsilon, faces)) {
    // In the result, a cutter's face is reversed. Only faces that are opposed there can leave a gap.
    const facing = ({ operand, side }: FaceGroup) => (operand.phase % 2 === 0 ? side : -side);
    const opposed = [1, -1].map((way) => groups.filter((group) => facing(group) !== way));
    const phases = [...new Set(groups.map(({ operand }) => operand.phase))];
    for (const group of groups) {
      const { operand } = group;
      const meets = ({ operand: other }: FaceGroup) =>
        other !== operand && other.phase <= operand.phase && boundsTouch(operand, other, epsilon);
      if (!opposed[facing(group) > 0 ? 0 : 1].some(meets)) continue;
      if (!shifts.has(operand)) shifts.set(operand, new Float64Array(operand.mesh.positions.length));
      const depth = epsilon * (phases.indexOf(operand.phase) + 1);
      for (const first of group.faces) offsetFace(operand.mesh, first, shifts.get(operand)!, depth);
    }
  }
  for (const [{ mesh }, shift] of shifts)
    for (let i = 0; i < shift.length; i++) mesh.positions[i] += shift[i];
}

function boundsTouch({ bounds: a }: Operand, { bounds: b }: Operand, gap: number): boolean {
  return a.min.every((least, axis) => least <= b.max[axis] + gap && b.min[axis] <= a.max[axis] + gap);
}

/** Adds to `shift` whatever the corners of the face that starts at `first` need to move `depth` outward. */
export function offsetFace(
  { positions, triangles }: Mesh,
  first: number,
  shift: Float64Array,
  depth: number,
): void {
  const length = faceNormal(positions, triangles[first], triangles[first + 1], triangles[first + 2], normal);
  for (let corner = first; corner < first + 3; corner++) {
    const at = 3 * triangles[corner];
    const remaining =
      depth - (shift[at] * normal[0] + shift[at + 1] * normal[1] + shift[at + 2] * normal[2]) / length;
    if (remaining > 0)
      for (let axis = 0; axis < 3; axis++) shift[at + axis] += (remaining * normal[axis]) / length;
  }
}

/** The groups of each plane that more than one operand lies in. */
function sharedPlanes(operands: readonly Operand[], epsilon: number, faces: Gluing): Iterable<FaceGroup[]> {
  const keys = operands.map((operand) => planeKeys(operand.mesh, epsilon, faces));
  const shared = repeatedAcross(keys);
  const planes = new Map<number, FaceGroup[]>();
  operands.forEach((operand, index) => {
    const own = keys[index];
    for (let face = 0; face < own.length; face++) {
      const plane = Math.abs(own[face]);
      if (!shared.has(plane)) continue;
      const side = Math.sign(own[face]);
      const groups = planes.get(plane) ?? [];
      planes.set(plane, groups);
      const known = groups.slice(-2).find((group) => group.operand === operand && group.side === side);
      if (known) known.faces.push(3 * face);
      else groups.push({ operand, side, faces: [3 * face] });
    }
  });
  return planes.values();
}

/** The keys, signs aside, that are in more than one list. A `Map` of every face would be too slow, so this probes its own table. */
function repeatedAcross(lists: readonly Int32Array[]): Set<number> {
  const total = lists.reduce((sum, list) => sum + list.length, 1);
  const mask = 2 ** Math.ceil(Math.log2(2 * total)) - 1;
  const keys = new Int32Array(mask + 1);
  const owners = new Int32Array(mask + 1);
  const repeated = new Set<number>();
  lists.forEach((list, owner) => {
    for (const signed of list) {
      const key = Math.abs(signed);
      if (key === 0) continue;
      let slot = key & mask;
      while (keys[slot] !== 0 && keys[slot] !== key) slot = (slot + 1) & mask;
      if (keys[slot] === key && owners[slot] !== owner) repeated.add(key);
      keys[slot] = key;
      owners[slot] = owner;
    }
  });
  return repeated;
}

/** For each face a hash of its plane, signed by the side that it faces; 0 if it is not to be glued. */
function planeKeys({ positions, triangles }: Mesh, epsilon: number, faces: Gluing): Int32Array {
  const keys = new Int32Array(triangles.length / 3);
  for (let face = 0; face < keys.length; face++) {
    const a = triangles[3 * face];
    const length = faceNormal(positions, a, triangles[3 * face + 1], triangles[3 * face + 2], normal);
    const largest = Math.max(Math.abs(normal[0]), Math.abs(normal[1]), Math.abs(normal[2]));
    if (length === 0 || (faces === 'slanted' && largest >= length * (1 - 1e-14))) continue;
    // Opposite normals must hash alike, so each is turned towards a direction that no real face is at right angles to.
    const side = normal[0] + normal[1] * Math.E + normal[2] * Math.PI > 0 ? 1 : -1;
    let hash = 0;
    let offset = 0;
    for (let axis = 0; axis < 3; axis++) {
      const component = (side * normal[axis]) / length;
      offset += component * positions[3 * a + axis];
      hash = mix(hash, component * DIRECTION_STEPS);
    }
    keys[face] = side * (mix(hash, offset / (16 * epsilon)) >>> 2);
  }
  return keys;
}

/** Adds a quantised value to a hash. The offset keeps round numbers off the boundaries, where noise would split them. */
function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ Math.floor(value + 0.381966), 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}
