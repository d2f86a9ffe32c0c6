/** The geometry that a run is handed. The builtins import only its type, so the page never loads it. */
export { headingOf, pitch, roll, yaw } from './cursor.js';
export { GeometryError } from './fault.js';
export { rotation, scaling, translation } from './matrix.js';
export { FIRST_BRUSH } from './path.js';
export { carve, intersect, NOTHING, transformSolid, unite } from './recipes.js';
export { World } from './world.js';
