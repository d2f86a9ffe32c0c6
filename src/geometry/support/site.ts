/** The caller's tag for whatever made a piece. Geometry only carries it, through booleans too. */
export type SiteId = number;
