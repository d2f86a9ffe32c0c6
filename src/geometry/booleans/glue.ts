import { faceNormal } from '../mesh/faces.js';
import type { Mesh } from '../mesh/mesh.js';
import type { Blank } from './operands.js';

export type Gluing = 'slanted' | 'all';

/** One blank's faces in one plane, all looking the same way. */
interface Facet {
  readonly blank: Blank;
  readonly side: number;
  readonly faces: number[];
}

const DIRECTION_STEPS = 2 ** 14;
const normal = new Float64Array(3);

/**
 * Rounding tilts a slanted face, so two that were flush leave a crack, or a cutter leaves a film.
 * This presses such faces `grain` into each other. Faces square to an axis round alike, so they keep their
 * exact places unless `all` faces are asked for.
 */
export function glue(blanks: readonly Blank[], grain: number, faces: Gluing): void {
  const shifts = new Map<Blank, Float64Array>();
  for (const facets of sharedPlanes(blanks, grain, faces)) {
    // A cutter's face ends up looking the other way. Only faces that end up opposed can leave a gap.
    const facing = ({ blank, side }: Facet) => (blank.turn % 2 === 0 ? side : -side);
    const opposed = [1, -1].map((way) => facets.filter((facet) => facing(facet) !== way));
    const turns = [...new Set(facets.map(({ blank }) => blank.turn))];
    for (const facet of facets) {
      const { blank } = facet;
      const meets = ({ blank: other }: Facet) =>
        other !== blank && other.turn <= blank.turn && near(blank, other, grain);
      if (!opposed[facing(facet) > 0 ? 0 : 1].some(meets)) continue;
      if (!shifts.has(blank)) shifts.set(blank, new Float64Array(blank.positions.length));
      const depth = grain * (turns.indexOf(blank.turn) + 1);
      for (const first of facet.faces) press(blank, first, shifts.get(blank)!, depth);
    }
  }
  for (const [{ positions }, shift] of shifts)
    for (let i = 0; i < shift.length; i++) positions[i] += shift[i];
}

function near({ bounds: a }: Blank, { bounds: b }: Blank, gap: number): boolean {
  return a.min.every((least, axis) => least <= b.max[axis] + gap && b.min[axis] <= a.max[axis] + gap);
}

/** Adds to `shift` whatever the corners of the face that starts at `first` need to move `depth` outward. */
export function press(
  { positions, triangles }: Pick<Mesh, 'positions' | 'triangles'>,
  first: number,
  shift: Float64Array,
  depth: number,
): void {
  const length = faceNormal(positions, triangles[first], triangles[first + 1], triangles[first + 2], normal);
  for (let corner = first; corner < first + 3; corner++) {
    const at = 3 * triangles[corner];
    const owed =
      depth - (shift[at] * normal[0] + shift[at + 1] * normal[1] + shift[at + 2] * normal[2]) / length;
    if (owed > 0) for (let axis = 0; axis < 3; axis++) shift[at + axis] += (owed * normal[axis]) / length;
  }
}

/** The facets of each plane that more than one blank lies in. */
function sharedPlanes(blanks: readonly Blank[], grain: number, faces: Gluing): Iterable<Facet[]> {
  const keys = blanks.map((blank) => planeKeys(blank, grain, faces));
  const shared = repeatedAcross(keys);
  const planes = new Map<number, Facet[]>();
  blanks.forEach((blank, index) => {
    const own = keys[index];
    for (let face = 0; face < own.length; face++) {
      const plane = Math.abs(own[face]);
      if (!shared.has(plane)) continue;
      const side = Math.sign(own[face]);
      const facets = planes.get(plane) ?? [];
      planes.set(plane, facets);
      const known = facets.slice(-2).find((facet) => facet.blank === blank && facet.side === side);
      if (known) known.faces.push(3 * face);
      else facets.push({ blank, side, faces: [3 * face] });
    }
  });
  return planes.values();
}

/** The keys, signs aside, that are in more than one list. */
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

/** For each face a hash of its plane, signed by the way it looks; 0 if it is not to be glued. */
function planeKeys({ positions, triangles }: Blank, grain: number, faces: Gluing): Int32Array {
  const keys = new Int32Array(triangles.length / 3);
  for (let face = 0; face < keys.length; face++) {
    const a = triangles[3 * face];
    const length = faceNormal(positions, a, triangles[3 * face + 1], triangles[3 * face + 2], normal);
    const largest = Math.max(Math.abs(normal[0]), Math.abs(normal[1]), Math.abs(normal[2]));
    if (length === 0 || (faces === 'slanted' && largest >= length * (1 - 1e-14))) continue;
    const side = normal[0] + normal[1] * Math.E + normal[2] * Math.PI > 0 ? 1 : -1;
    let hash = 0;
    let offset = 0;
    for (let axis = 0; axis < 3; axis++) {
      const component = (side * normal[axis]) / length;
      offset += component * positions[3 * a + axis];
      hash = mix(hash, component * DIRECTION_STEPS);
    }
    keys[face] = side * (mix(hash, offset / (16 * grain)) >>> 2);
  }
  return keys;
}

/** The odd shift keeps round numbers away from the places where noise would change the floor. */
function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ Math.floor(value + 0.381966), 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}
