import type { Manifold } from 'manifold-3d';
import { AabbTree } from '../math/aabb-tree.js';
import { type Bounds, boundsOf } from '../math/bounds.js';
import { distance, mix, type Vec3 } from '../math/vector.js';
import { type ReportProgress, share } from '../support/progress.js';
import type { ManifoldArena } from './arena.js';
import { type Operand, snapped } from './operands.js';

/** A grid of balls needs two groups, and bricks three. With more, splitting by place is quicker. */
const MOST_GROUPS = 4;
/** Operands with more neighbours than this, on average, are not worth sorting into groups. */
const MOST_NEIGHBOURS = 8;

/** An operand, with a box and a ball that hold it as it is after gluing. */
interface Enclosed {
  readonly operand: Operand;
  readonly bounds: Bounds;
  readonly centre: Vec3;
  readonly radius: number;
}

/**
 * Unites many operands, in an order that spares Manifold work.
 *
 * Operands that are apart need no boolean: side by side, they are one mesh. So a sparse crowd is sorted into a few
 * such groups, and only those are united. A dense crowd is halved by place, so that neighbours are united first and
 * their buried faces go early.
 */
export function unionByNeighbours(
  arena: ManifoldArena,
  operands: readonly Operand[],
  epsilon: number,
  onProgress: ReportProgress,
): Manifold {
  const sideBySide = (group: readonly Enclosed[]) =>
    arena.fromMeshes(
      group.map(({ operand }) => ({ mesh: snapped(operand.mesh, epsilon), site: operand.site })),
    );

  function unite(crowd: readonly Enclosed[], progress: ReportProgress): Manifold {
    progress(0);
    const groups = groupsApart(crowd, 4 * epsilon);
    const made = groups
      ? groups.map((group, index) => {
          const mesh = sideBySide(group);
          progress((index + 1) / (3 * groups.length));
          return mesh;
        })
      : halves(crowd).map((half, index) => unite(half, share(progress, index, 2.3)));
    const united = arena.combine('union', made);
    progress(1);
    return united;
  }

  return unite(operands.map(enclosed), onProgress);
}

function enclosed(operand: Operand): Enclosed {
  const { positions: p } = operand.mesh;
  const bounds = boundsOf([p])!;
  const centre = mix(bounds.min, bounds.max, 0.5);
  let squared = 0;
  for (let i = 0; i < p.length; i += 3)
    squared = Math.max(
      squared,
      (p[i] - centre[0]) ** 2 + (p[i + 1] - centre[1]) ** 2 + (p[i + 2] - centre[2]) ** 2,
    );
  return { operand, bounds, centre, radius: Math.sqrt(squared) };
}

/** Groups in which no two operands come within `gap`, by greedy graph colouring. Null if that takes too many. */
function groupsApart(crowd: readonly Enclosed[], gap: number): Enclosed[][] | null {
  const corners = crowd.flatMap(({ bounds }) => [...bounds.min, ...bounds.max]);
  const earlierNeighbours = crowd.map((): number[] => []);
  let room = MOST_NEIGHBOURS * crowd.length;
  new AabbTree(corners, [...Array(2 * crowd.length).keys()], 2, gap / 2).forEachPair((a, b) => {
    if (room < 0 || distance(crowd[a].centre, crowd[b].centre) > crowd[a].radius + crowd[b].radius + gap)
      return;
    earlierNeighbours[Math.max(a, b)].push(Math.min(a, b));
    room--;
  });
  if (room < 0) return null;
  const groups: Enclosed[][] = [];
  const groupOf: number[] = [];
  for (const [index, neighbours] of earlierNeighbours.entries()) {
    let group = 0;
    while (neighbours.some((neighbour) => groupOf[neighbour] === group)) group++;
    if (group === MOST_GROUPS) return null;
    groupOf.push(group);
    (groups[group] ??= []).push(crowd[index]);
  }
  return groups;
}

/** Splits at the median of whichever side of their boxes varies most. Long rods are thus sorted by both of their ends. */
function halves(crowd: readonly Enclosed[]): Enclosed[][] {
  const sides = crowd.map(({ bounds }) => [...bounds.min, ...bounds.max]);
  const spreads = sides[0].map((_, side) => {
    const mean = sides.reduce((sum, each) => sum + each[side], 0) / sides.length;
    return sides.reduce((sum, each) => sum + (each[side] - mean) ** 2, 0);
  });
  const widest = spreads.indexOf(Math.max(...spreads));
  const sorted = [...crowd.keys()]
    .sort((a, b) => sides[a][widest] - sides[b][widest])
    .map((index) => crowd[index]);
  return [sorted.slice(0, sorted.length >> 1), sorted.slice(sorted.length >> 1)];
}
