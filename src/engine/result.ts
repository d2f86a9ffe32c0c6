import type { Source } from '../builtins/interpret.js';
import type { DeclaredSlider } from '../builtins/sliders.js';
import type { Bounds } from '../geometry/math/bounds.js';
import type { PartMesh } from '../geometry/mesh/mesh.js';
import type { UnitedModel } from '../geometry/model/unite.js';
import type { Vec3 } from '../geometry/math/vector.js';
import type { Diagnostic } from '../language/diagnostic.js';
import type { CallSite } from '../language/runtime/sites.js';

/** Everything that decides what a run makes. */
export type Program = Source;

/** A call that made something, and the chain of calls that led to it. */
export type Site = CallSite;

export interface Pose {
  readonly position: Vec3;
  readonly forward: Vec3;
  readonly up: Vec3;
}

export interface WalkedPath {
  readonly positions: Float32Array;
  /** For each vertex, the site that added it. */
  readonly sites: Uint32Array;
  /** A `loose` path awaits a solidifier; a `used` one became a solid; the others belong to a flat plan. */
  readonly role: 'loose' | 'used' | 'line' | 'guide';
  readonly name?: string;
}

/** A `dropped` path was forgotten, rewritten or taken as a value, and is drawn only while it grows. */
export type RecordedPath = Omit<WalkedPath, 'role'> & { readonly role: WalkedPath['role'] | 'dropped' };

/** What the viewer draws. Every `sites` array in it holds indices into `sites`. */
export interface Scene {
  /** The solids as they were made, not united. */
  readonly meshes: readonly PartMesh[];
  /** False when booleans are still owed, so that only the united model has the true shape. */
  readonly faithful: boolean;
  /** Of the meshes; null without any. */
  readonly bounds: Bounds | null;
  readonly paths: readonly WalkedPath[];
  readonly cursor: Pose;
  readonly sites: readonly Site[];
}

export type Slider = DeclaredSlider;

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
