import { heaviestSite, type SiteId } from '../support/site.js';
import { type CsgNode, flattenParts } from './flatten.js';
import type { Contribution } from './solid.js';

/** A site from the group, such as a statement, whose solids have the most triangles. */
export function siteOfMostTriangles(
  contributions: readonly Contribution[],
  groupOf: (site: SiteId) => unknown,
): SiteId | null {
  const firstSites = new Map<unknown, SiteId>();
  const weights: [SiteId, number][] = [];
  const weigh = (node: CsgNode): void => {
    if (node.kind === 'batches') return node.batches.forEach(({ operands }) => operands.forEach(weigh));
    const group = groupOf(node.site);
    if (!firstSites.has(group)) firstSites.set(group, node.site);
    weights.push([firstSites.get(group)!, node.mesh.triangles.length]);
  };
  for (const { batches } of flattenParts(contributions, null)) weigh({ kind: 'batches', batches });
  return weights.length > 0 ? heaviestSite(weights) : null;
}
