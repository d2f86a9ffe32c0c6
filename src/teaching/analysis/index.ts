// What a check's judge can measure and compare with. Only the check worker loads this.

export { countBlocks } from '../../../toolbox/levels.js';
export { boundsOf, sizeOf } from '../../geometry/math/bounds.js';
export { measureMeshes } from '../../geometry/measure/measure.js';
export { compareShapes } from '../../geometry/model/compare.js';
export { ModelError } from '../../geometry/support/errors.js';
export { showValue } from '../../language/describe.js';
export { literalValue } from '../../language/syntax/literal.js';
export { closestApproaches, gapBetweenEnds, SAME_POINT } from './approaches.js';
export { comparePaths } from './compare-paths.js';
export { valuesAgree } from './compare-values.js';
export { asPaths, distinctSegments, segmentsOf, totalLength } from './segments.js';
export { definitionsIn, usageOf } from './usage.js';
