import { heaviestSite, type SiteId } from '../support/site.js';
import type { PlacedModel } from './placed-model.js';

/** One place on a placed model that would not print. */
export interface Fault {
  readonly faces: readonly number[];
  readonly site: SiteId;
}

/** What a search found. It is not `complete` if it reached its limit on work. */
export interface Search<Found extends Fault> {
  readonly faults: readonly Found[];
  readonly complete: boolean;
}

/** The site that made most of some faces. */
export const mainSiteOf = ({ sites, areas }: PlacedModel, faces: readonly number[]): SiteId =>
  heaviestSite(faces.map((face) => [sites[face], areas[face]]));

/** For each face, 1 if it belongs to one of the faults. */
export function facesAtFault({ areas }: PlacedModel, faults: readonly Fault[]): Uint8Array {
  const marked = new Uint8Array(areas.length);
  for (const { faces } of faults) for (const face of faces) marked[face] = 1;
  return marked;
}
