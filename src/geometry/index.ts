/** The geometry that a run is handed. The builtins import only its type, so the page never loads it. */
export { pitch, roll, yaw } from './path/cursor.js';
export { GeometryError } from './support/errors.js';
export { requireNear } from './support/limits.js';
export { IDENTITY, rotation, scaling, transformPoint, translation } from './math/matrix.js';
export { dilated } from './outline/dilate.js';
export {
  centredOnBox,
  centredOnMean,
  coalesced,
  fractured,
  mirrored,
  reversed,
  transformPath,
} from './path/edits.js';
export { kernel } from './model/kernel.js';
export { pathThrough } from './path/path.js';
export { lettering, missingLetter } from './primitives/lettering.js';
export { cone, cuboid, pyramid, roof, sphere } from './primitives/shapes.js';
export { roundbox, torus } from './primitives/rounded.js';
export { drillThrough, slabBelow } from './primitives/cutters.js';
export { exactBoundsOf, lowestPointOf, UNITING_COST } from './model/exact-bounds.js';
export { intersect, NOTHING, subtract, tallyOf, transformSolid, union } from './csg/operations.js';
export { centredSolid, distorted } from './solid-edits.js';
export { blobs } from './solidifiers/blobs.js';
export { boxes } from './solidifiers/boxes.js';
export { dowel } from './solidifiers/dowel.js';
export { extrude } from './solidifiers/extrude.js';
export { loft } from './solidifiers/loft.js';
export { network } from './solidifiers/network.js';
export { polygon } from './solidifiers/polygon.js';
export { revolve } from './solidifiers/revolve.js';
export { spheres } from './solidifiers/spheres.js';
export { surface } from './solidifiers/surface.js';
export { trimesh } from './solidifiers/trimesh.js';
export { tube } from './solidifiers/tube.js';
export { cosSin, unitAxis } from './math/vector.js';
export { World } from './world.js';
export { adaptiveCone, adaptiveSphere } from './primitives/adaptive.js';
