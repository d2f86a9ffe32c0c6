import type { Slider } from '../interpreter/sliders.js';
import type { Bounds } from '../geometry/math/bounds.js';
import type { PartMesh } from '../geometry/mesh/mesh.js';
import type { UnitedModel } from '../geometry/model/united-model.js';
import type { Pose } from '../geometry/path/cursor.js';
import type { Placement, WalkedPath } from '../geometry/world.js';
import type { Diagnostic } from '../language/diagnostic.js';
import type { CallSite } from '../language/runtime/sites.js';
import type { MessageId } from '../messages/message.js';

export type { Placement, Pose };

/** A `dropped` path was forgotten, rewritten or taken as a value, and is drawn only while it grows. */
export type RecordedPath = Omit<WalkedPath, 'role'> & { readonly role: WalkedPath['role'] | 'dropped' };

/** What the viewer draws. Every `sites` array in it holds indices into `sites`. */
export interface Scene {
  /** The solids as they were made, not united. */
  readonly meshes: readonly PartMesh[];
  /** False when booleans are still owed, so that only the united model has the true shape. */
  readonly faithful: boolean;
  /** While stepping, `meshes` may have been carved already. These are then the solids as they were made. */
  readonly uncarved?: readonly PartMesh[];
  /** Of the meshes; null without any. */
  readonly bounds: Bounds | null;
  readonly paths: readonly WalkedPath[];
  readonly cursor: Pose;
  /** Each call of `place`, in order, up to 10,000. */
  readonly placements: readonly Placement[];
  readonly sites: readonly CallSite[];
}

export interface RunResult {
  readonly output: readonly string[];
  /** How many printed lines were past the limit. */
  readonly outputOmitted: number;
  /** Errors first, then hints. */
  readonly problems: readonly Diagnostic[];
  /** What was built, up to the error if there was one. */
  readonly scene: Scene;
  readonly sliders: readonly Slider[];
  /** The named parts, in the order they began. */
  readonly parts: readonly string[];
}

export interface Built {
  readonly result: RunResult;
  /** Null after an error, and when the program made no solid or sheet. */
  readonly model: UnitedModel | null;
}

export const isKept = (path: RecordedPath): path is WalkedPath => path.role !== 'dropped';

export const isError = ({ severity }: Pick<Diagnostic, 'severity'>) => severity === 'error';

/** The codes that mean a program asked for too much, and not that it is wrong. */
const LIMITS: ReadonlySet<string> = new Set<MessageId>([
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
  'limit-uniting',
  'limit-vertices',
  'out-of-memory',
]);

/** After a limit, what the program built so far is worth showing. */
export const hitLimit = (diagnostic: Diagnostic) => isError(diagnostic) && LIMITS.has(diagnostic.code);

/** A result with what was found when its model was united. */
export function withProblems(
  result: RunResult,
  error?: Diagnostic,
  hints: readonly Diagnostic[] = [],
): RunResult {
  if (!error && hints.length === 0) return result;
  return { ...result, problems: [...(error ? [error] : []), ...result.problems, ...hints] };
}
