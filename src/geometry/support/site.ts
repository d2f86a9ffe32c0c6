/** The caller's tag for whatever made a vertex or a face. Geometry only carries it, through booleans too. */
export type SiteId = number;
