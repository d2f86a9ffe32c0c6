import { preview } from './csg/preview.js';
import type { Solid } from './csg/solid.js';
import { frame, type Matrix, transformDirection } from './math/matrix.js';
import { distance, dot, normalize, pointAt, type Vec3 } from './math/vector.js';
import { type CursorHeading, FIRST_HEADING, type Turn } from './path/cursor.js';
import type { SiteId } from './support/site.js';

/** A ready shape as it was made: round the origin, and not turned. */
interface MadeShape {
  readonly site: SiteId;
  readonly upright: Solid;
}

type Suspect = MadeShape & { readonly heading: CursorHeading };

const same = (a: Vec3, b: Vec3) => distance(a, b) < 1e-6;
const sameHeading = (a: CursorHeading, b: CursorHeading) => same(a.forward, b.forward) && same(a.up, b.up);

/** How many headings are remembered for one call, as in a loop. */
const MOST_SUSPECTS = 4;

/**
 * Finds turns that seem to have been made for a ready shape, which takes no notice of them. A turn is innocent if
 * anything else goes by it, such as a later move.
 */
export class IgnoredTurns {
  /** The heading that something last went by, and the turn that led to it. */
  #used = FIRST_HEADING;
  #usedTurn: Turn | null = null;
  #newest: (MadeShape & { readonly solid: Solid }) | null = null;
  /** Shapes added since then. */
  #waiting = new Map<SiteId, Suspect[]>();
  /** Shapes whose turn was undone before anything went by it. */
  readonly #undone = new Map<SiteId, Suspect[]>();
  readonly #innocent = new Set<SiteId>();

  shapeMade(solid: Solid, shape: MadeShape): void {
    this.#newest = { ...shape, solid };
  }

  solidAdded(solid: Solid, heading: CursorHeading, turn: Turn | null): void {
    const shape = this.#newest;
    if (shape?.solid !== solid || sameHeading(heading, this.#used) || sameHeading(heading, FIRST_HEADING))
      return;
    // After a loop that moves and then turns, its last turn is left over.
    if (turn?.name === this.#usedTurn?.name && turn?.degrees === this.#usedTurn?.degrees) return;
    const suspects = this.#waiting.get(shape.site) ?? [];
    if (suspects.length < MOST_SUSPECTS) this.#waiting.set(shape.site, [...suspects, { ...shape, heading }]);
  }

  /** Something goes by the heading. A plain move goes only by its forward, so a roll is nothing to it. */
  headingUsed(heading: CursorHeading, turn: Turn | null, forwardOnly = false): void {
    if (heading === this.#used) return;
    if (this.#waiting.size > 0) {
      const isUndone = sameHeading(heading, this.#used);
      if (!isUndone && forwardOnly && same(heading.forward, this.#used.forward)) return;
      for (const [site, suspects] of this.#waiting) {
        if (isUndone) this.#undone.set(site, suspects);
        else this.#innocent.add(site);
      }
      this.#waiting = new Map();
    } else if (forwardOnly && turn?.name === 'roll' && same(heading.forward, this.#used.forward)) return;
    this.#used = heading;
    this.#usedTurn = turn;
  }

  /** The calls whose shapes would have looked different had they been turned. */
  sites(most: number): SiteId[] {
    return [...this.#undone, ...this.#waiting]
      .filter(([site]) => !this.#innocent.has(site))
      .slice(0, most)
      .flatMap(([site, suspects]) => (suspects.some(looksDifferent) ? site : []));
  }
}

/** Lopsided directions, along which no shape is likely to hide a turn. */
const PROBES = [1, -1].flatMap((way) =>
  (
    [
      [9, 2, 1],
      [-1, 8, 3],
      [2, -3, 9],
      [5, 4, 7],
      [-6, 5, 4],
      [4, -7, 5],
      [-5, -3, 6],
    ] as const
  ).map(([x, y, z]) => normalize([way * x, way * y, way * z])),
);
/** As a share of the shape's reach. It lets a ball, with its many flat faces, count as round. */
const LEAST_CHANGE = 0.02;

/** Compares how far a shape reaches in several directions, upright and turned. */
function looksDifferent({ upright, heading: { right, forward, up } }: Suspect): boolean {
  const [mesh] = preview([{ solid: upright, mode: 'add', part: '' }]).meshes;
  if (!mesh) return false;
  const points = Array.from({ length: mesh.positions.length / 3 }, (_, i) => pointAt(mesh.positions, i));
  const turning: Matrix = frame(right, forward, up);
  const turned = points.map((point) => transformDirection(turning, point));
  const reach = (all: readonly Vec3[], probe: Vec3) =>
    all.reduce((most, point) => Math.max(most, dot(point, probe)), -Infinity);
  const before = PROBES.map((probe) => reach(points, probe));
  return PROBES.some(
    (probe, i) => Math.abs(reach(turned, probe) - before[i]) > LEAST_CHANGE * Math.max(...before),
  );
}
