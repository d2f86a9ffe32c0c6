import type { SiteId } from '../support/site.js';
import { type CsgNode, flattenParts } from './flatten.js';
import type { Contribution } from './solid.js';

/** A site from the group, such as a statement, whose solids have the most triangles. */
export function heaviestSite(
  contributions: readonly Contribution[],
  groupOf: (site: SiteId) => unknown,
): SiteId | undefined {
  const totals = new Map<unknown, number>();
  let heaviest: { site: SiteId; triangles: number } | undefined;
  const count = (node: CsgNode): void => {
    if (node.kind === 'batches') return node.batches.forEach(({ operands }) => operands.forEach(count));
    const group = groupOf(node.site);
    const triangles = (totals.get(group) ?? 0) + node.mesh.triangles.length / 3;
    totals.set(group, triangles);
    if (triangles > (heaviest?.triangles ?? 0)) heaviest = { site: node.site, triangles };
  };
  for (const { batches } of flattenParts(contributions, null)) count({ kind: 'batches', batches });
  return heaviest?.site;
}
