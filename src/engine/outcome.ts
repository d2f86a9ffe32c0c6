import type { Diagnostic } from '../language/diagnostic.js';
import type { RecordedPath, WalkedPath } from './result.js';

export const isKept = (path: RecordedPath): path is WalkedPath => path.role !== 'dropped';

export const isError = ({ severity }: Pick<Diagnostic, 'severity'>) => severity === 'error';

/** The codes that mean a program asked for too much, and not that it is wrong. */
const LIMITS: ReadonlySet<string> = new Set([
  'limit-array',
  'limit-array-nesting',
  'limit-calls',
  'limit-corners',
  'limit-crossings',
  'limit-distance',
  'limit-imports',
  'limit-memory',
  'limit-nesting',
  'limit-parameters',
  'limit-pushes',
  'limit-samples',
  'limit-sliders',
  'limit-source',
  'limit-stack',
  'limit-string',
  'limit-time',
  'limit-triangles',
  'limit-vertices',
]);

/** After a limit, what the program built so far is worth showing. */
export const hitLimit = (diagnostic: Diagnostic) => isError(diagnostic) && LIMITS.has(diagnostic.code);
