export { lettering, missingLetter } from './lettering.js';
export { cone, cuboid, sphere } from './shapes.js';
