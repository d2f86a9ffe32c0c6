import { compose, flattens, IDENTITY, type Matrix } from '../math/matrix.js';
import type { Mesh } from '../mesh/mesh.js';
import { refuse } from '../support/errors.js';
import { MOST_TRIANGLES } from '../support/limits.js';
import type { SiteId } from '../support/site.js';
import { hasCoarseMesh } from './level-of-detail.js';
import type { Solid } from './solid.js';

/** The solid that takes up no space. */
export const NOTHING: Solid = { kind: 'union', operands: [] };

type Deferred = Extract<Solid, { kind: 'deferred' }>;

interface Tally {
  readonly triangles: number;
  /** Those of shapes that have a coarse stand-in. */
  readonly roundTriangles: number;
  readonly sheets: boolean;
}

/** Trees share their operands, so counting afresh could take exponential time. */
const tallies = new WeakMap<Solid, Tally>();

function total(solids: readonly Solid[]): Tally {
  let triangles = 0;
  let roundTriangles = 0;
  let sheets = false;
  for (const solid of solids) {
    const tally = tallyOf(solid);
    triangles += tally.triangles;
    roundTriangles += tally.roundTriangles;
    sheets ||= tally.sheets;
  }
  return { triangles, roundTriangles, sheets };
}

export function tallyOf(solid: Solid): Tally {
  if ('mesh' in solid) {
    const triangles = solid.mesh.triangles.length / 3;
    return {
      triangles,
      roundTriangles: hasCoarseMesh(solid.mesh) ? triangles : 0,
      sheets: solid.kind === 'sheet',
    };
  }
  if ('preview' in solid)
    return { triangles: solid.preview.triangles.length / 3, roundTriangles: 0, sheets: false };
  if ('points' in solid)
    return { triangles: (2 * solid.points.length) / 3, roundTriangles: 0, sheets: false };
  return tallies.get(solid) ?? tallyOperation(solid);
}

function childrenOf(solid: Solid): readonly Solid[] | undefined {
  if ('operands' in solid) return solid.operands;
  if ('operand' in solid) return [solid.operand];
  return 'base' in solid ? [solid.base, ...solid.cutters] : undefined;
}

/** Counts children before their parents, on a stack of its own: a loop can make a tree deeper than the call stack. */
function tallyOperation(root: Solid): Tally {
  const pending = [root];
  while (pending.length > 0) {
    const solid = pending.at(-1)!;
    const children = childrenOf(solid)!;
    const uncounted = children.filter((child) => !tallies.has(child) && childrenOf(child));
    for (const child of uncounted) pending.push(child);
    if (uncounted.length === 0) tallies.set(pending.pop()!, total(children));
  }
  return tallies.get(root)!;
}

/** Empty operands are left out of trees, where they could multiply without ever reaching the triangle limit. */
const isEmpty = (solid: Solid) => tallyOf(solid).triangles === 0;

function withinLimit(solid: Solid): Solid {
  if (tallyOf(solid).triangles > MOST_TRIANGLES) refuse('limit-triangles', { most: MOST_TRIANGLES });
  return solid;
}

export function requireClosed(...solids: Solid[]): void {
  if (total(solids).sheets) refuse('open-operand');
}

/** A deferred solid whose costly work is done at most once, however often it is placed. */
export function deferred(preview: Mesh, site: SiteId, work: () => Solid): Deferred {
  let resolved: Solid | undefined;
  return { kind: 'deferred', preview, site, resolve: () => (resolved ??= work()) };
}

export function unionOf(operands: readonly Solid[]): Solid {
  return operands.length === 1 ? operands[0] : { kind: 'union', operands };
}

export function union(a: Solid, b: Solid): Solid {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) ? b : a;
  return withinLimit({ kind: 'union', operands: [a, b] });
}

export function intersect(a: Solid, b: Solid): Solid {
  requireClosed(a, b);
  if (isEmpty(a) || isEmpty(b)) return NOTHING;
  return withinLimit({ kind: 'intersection', operands: [a, b] });
}

export function subtract(base: Solid, cutter: Solid): Solid {
  requireClosed(base, cutter);
  if (isEmpty(base) || isEmpty(cutter)) return base;
  return withinLimit({ kind: 'difference', base, cutters: [cutter] });
}

export function transformSolid(solid: Solid, matrix: Matrix): Solid {
  if (matrix === IDENTITY) return solid;
  const moved =
    solid.kind === 'transformed'
      ? { ...solid, matrix: compose(solid.matrix, matrix) }
      : ({ kind: 'transformed', operand: solid, matrix } as const);
  if (moved.operand.kind !== 'sheet' && flattens(moved.matrix)) refuse('flattened');
  return withinLimit(moved);
}
