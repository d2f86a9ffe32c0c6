/** Paths that the examples in the help begin with. */
export const CORNER = 'moveto 0, 0, 0\nmove 30\nyaw 90\nmove 30';
export const SQUARE = 'moveto 0, 0, 0\nrepeat 4\n  move 20\n  yaw 90\nend';
export const PROFILE = 'nsides = 24\nmoveto 0, 0, 0\nmoveto 15, 0, 0\nmoveto 0, 30, 0';
