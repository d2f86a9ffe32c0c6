/** The caller's tag for whatever made a vertex or a face. Geometry only carries it, through booleans too. */
export type SiteId = number;

/** The site that has the greatest weight, of pairs in which a site may come often. */
export function heaviestSite(weights: Iterable<readonly [SiteId, number]>): SiteId {
  const totals = new Map<SiteId, number>();
  for (const [site, weight] of weights) totals.set(site, (totals.get(site) ?? 0) + weight);
  return [...totals].reduce((best, next) => (next[1] > best[1] * (1 + 1e-3) ? next : best))[0];
}
