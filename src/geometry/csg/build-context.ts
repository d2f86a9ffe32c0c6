import type { Reserve } from '../support/limits.js';
import type { SiteId } from '../support/site.js';

/** What every solidifier is told about the call that it serves. */
export interface BuildContext {
  readonly site: SiteId;
  readonly reserve: Reserve;
  /** Accounts for work on about this many items, and throws if the run's time is up. */
  readonly spend: (items: number) => void;
}
