import { looseBoundsOf } from '../csg/loose-bounds.js';
import { NOTHING, tallyOf, unionOf } from '../csg/operations.js';
import { preview } from '../csg/preview.js';
import type { Contribution, Solid } from '../csg/solid.js';
import { type Bounds, joinBounds, reachOf } from '../math/bounds.js';
import { along, cross, mix, normalize, subtract, type Vec3 } from '../math/vector.js';
import { windingAbout } from '../measure/interior.js';
import { cornersOf } from '../mesh/faces.js';
import type { PartMesh } from '../mesh/mesh.js';
import { exactBoundsOf } from './exact-bounds.js';
import { ModelError } from '../support/errors.js';
import type { SiteId } from '../support/site.js';
import type { Kernel } from './kernel.js';

// An idle solid makes no difference to the model: it is buried in the others, or it carves where there is nothing.
// Quick tests on boxes and on the united model clear most solids. Only a boolean, or boxes that do not meet, can
// condemn one, so whatever is too costly to try counts as useful.

/** How many triangles may go through booleans for one model. */
const MOST_TRIANGLES = 60_000;
/** A boolean on fewer triangles than this is quick. */
const FEW_TRIANGLES = 1000;
/** How many of a solid's faces are looked under, and how deep, in slivers. */
const PROBED_FACES = 6;
const PROBE_DEPTH = 20;
/** As a share of the largest coordinate: anything thinner than this is rounding between flush faces. */
const SLIVER = 4e-6;

interface Entry extends Contribution {
  readonly order: number;
  readonly box: Bounds;
}

/**
 * Of some groups of contributions, such as those of one statement, gives the ones whose every member is idle. Of two
 * that bury each other, only one is given. `meshes` are the united model's.
 */
export function findIdleGroups<Key>(
  kernel: Kernel,
  contributions: readonly Contribution[],
  groupOf: (contribution: Contribution) => Key,
  meshes: readonly PartMesh[],
): Map<Key, Pick<Contribution, 'site' | 'mode'>> {
  const entries = contributions.flatMap((contribution, order) => {
    const box = looseBoundsOf(contribution.solid);
    return box ? { ...contribution, order, box } : [];
  });
  const judge = new IdleJudge(kernel, entries, meshes);
  const idle = new Map<Key, Contribution>();
  for (const [key, group] of groupsOf(entries, groupOf).reverse()) {
    if (judge.isIdle(group)) idle.set(key, group[0]);
  }
  return idle;
}

class IdleJudge {
  #trianglesLeft = MOST_TRIANGLES;
  #entries: readonly Entry[];

  constructor(
    readonly kernel: Kernel,
    entries: readonly Entry[],
    readonly meshes: readonly PartMesh[],
  ) {
    this.#entries = entries;
  }

  isIdle(group: readonly Entry[]): boolean {
    const { mode } = group[0];
    if (group.some((each) => each.mode !== mode || tallyOf(each.solid).sheets)) return false;
    const members = new Set(group);
    const others = this.#entries.filter((each) => !members.has(each));
    const isIdleIn = ([part, own]: [string, Entry[]]) => {
      const box = joinBounds(own.map((each) => each.box))!;
      const near = others.filter((each) => each.part === part && meet(each.box, box));
      if (near.some(({ solid }) => tallyOf(solid).sheets)) return false;
      return mode === 'add' ? this.#isBuried(own, near, box) : this.#carvesNothing(own, near, box);
    };
    try {
      if (!groupsOf(group, ({ part }) => part).every(isIdleIn)) return false;
    } catch (error) {
      if (error instanceof ModelError) return false;
      throw error;
    }
    this.#entries = others;
    return true;
  }

  #isBuried(own: readonly Entry[], near: readonly Entry[], box: Bounds): boolean {
    const around = joinBounds(near.filter(adds).map((each) => each.box));
    const cost = trianglesIn(own) + trianglesIn(near);
    if (!around || cost > this.#trianglesLeft) return false;
    if (cost > FEW_TRIANGLES && this.#standsOut(own, near.filter(adds), box)) return false;
    const slack = SLIVER * reachOf(box);
    const exact = holds(around, box, slack)
      ? box
      : exactBoundsOf(unionOf(own.map(({ solid }) => solid)), () => {});
    if (!exact || !holds(around, exact, slack)) return false;

    const cutters = near.filter((each) => !adds(each));
    const shown = combined([...own, ...cutters]);
    if (!this.#isEmpty({ kind: 'difference', base: shown, cutters: [combined(near)] }, box)) return false;
    // A solid that was carved away, or had no inside to begin with, is not buried.
    return (this.kernel.measure(shown)?.volume ?? 0) > 0;
  }

  #carvesNothing(own: readonly Entry[], near: readonly Entry[], box: Bounds): boolean {
    const [first, last] = [own[0].order, own[own.length - 1].order];
    const before = near.filter((each) => each.order < (adds(each) ? last : first));
    if (!before.some(adds)) return true;
    // A cutter that only stands flush on a slope may leave a face too, so a quick boolean has the last word.
    if (trianglesIn(own) + trianglesIn(before) > FEW_TRIANGLES && this.#facesOf(own, box).length > 0)
      return false;
    return this.#isEmpty(
      { kind: 'intersection', operands: [combined(before), unionOf(own.map(({ solid }) => solid))] },
      box,
    );
  }

  #isEmpty(solid: Solid, box: Bounds): boolean {
    const { triangles } = tallyOf(solid);
    if (triangles > this.#trianglesLeft) return false;
    this.#trianglesLeft -= triangles;
    const measures = this.kernel.measure(solid);
    return !measures || measures.volume <= SLIVER * reachOf(box) * measures.area;
  }

  /** Whether the model has a face of these solids with none of the others just beneath it. */
  #standsOut(own: readonly Entry[], others: readonly Entry[], box: Bounds): boolean {
    const faces = this.#facesOf(own, box);
    if (faces.length === 0) return false;
    const { meshes } = preview(others);
    const stride = Math.ceil(faces.length / PROBED_FACES);
    return faces.some(([mesh, face], i) => {
      if (i % stride > 0) return false;
      const [a, b, c] = cornersOf(mesh, face);
      const normal = normalize(cross(subtract(b, a), subtract(c, a)));
      // Off the middle, where the edges of a symmetrical model tend to pass.
      const beneath = along(mix(mix(a, b, 0.47), c, 0.31), normal, -PROBE_DEPTH * SLIVER * reachOf(box));
      return meshes.every((other) => windingAbout(other, beneath) === 0);
    });
  }

  /** The model's faces that came from the same calls as these solids, and lie in their box. */
  #facesOf(own: readonly Entry[], box: Bounds): [PartMesh, number][] {
    const made = sitesIn(own.map(({ solid }) => solid));
    const slack = SLIVER * reachOf(box);
    const isInBox = (point: Vec3) => holds(box, { min: point, max: point }, slack);
    const faces: [PartMesh, number][] = [];
    for (const mesh of this.meshes.filter(({ part }) => part === own[0].part)) {
      mesh.sites.forEach((site, face) => {
        if (made.has(site) && cornersOf(mesh, face).every(isInBox)) faces.push([mesh, face]);
      });
    }
    return faces;
  }
}

const AXES = [0, 1, 2];
const adds = ({ mode }: Entry) => mode === 'add';
const trianglesIn = (entries: readonly Entry[]) =>
  entries.reduce((sum, { solid }) => sum + tallyOf(solid).triangles, 0);
const meet = (a: Bounds, b: Bounds) => AXES.every((k) => a.min[k] < b.max[k] && b.min[k] < a.max[k]);
const holds = (outer: Bounds, inner: Bounds, slack: number) =>
  AXES.every((k) => outer.min[k] - slack <= inner.min[k] && inner.max[k] <= outer.max[k] + slack);

/** What some contributions make by themselves, in the program's order. */
function combined(entries: readonly Entry[]): Solid {
  let result = NOTHING;
  for (const { solid, mode } of entries.toSorted((a, b) => a.order - b.order)) {
    if (mode === 'add') result = { kind: 'union', operands: [result, solid] };
    else result = { kind: 'difference', base: result, cutters: [solid] };
    // Counting as it grows keeps the count from recursing deeply.
    tallyOf(result);
  }
  return result;
}

function sitesIn(solids: readonly Solid[]): Set<SiteId> {
  const sites = new Set<SiteId>();
  const seen = new Set(solids);
  for (const solid of seen) {
    if ('site' in solid) sites.add(solid.site);
    else if ('operand' in solid) seen.add(solid.operand);
    else
      for (const operand of 'operands' in solid ? solid.operands : [solid.base, ...solid.cutters])
        seen.add(operand);
  }
  return sites;
}

function groupsOf<Key>(entries: readonly Entry[], keyOf: (entry: Entry) => Key): [Key, Entry[]][] {
  const groups = new Map<Key, Entry[]>();
  for (const entry of entries) if (!groups.get(keyOf(entry))?.push(entry)) groups.set(keyOf(entry), [entry]);
  return [...groups];
}
