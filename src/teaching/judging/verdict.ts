import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { Program } from '../../language/source.js';
import type { Step } from '../lesson.js';

/** Something to draw or compare: solids, and paths as x, y, z for each vertex. */
export interface Figure {
  readonly meshes: readonly PartMesh[];
  readonly paths: readonly Float32Array[];
}

export interface Difference {
  /** The target where it was compared. */
  readonly ghost: Figure;
  readonly missing: Figure;
  readonly extra: Figure;
}

/** What one check found wrong. */
export interface Shortfall {
  readonly feedback: string;
  readonly difference?: Difference;
}

export type Criteria = Pick<Step, 'checks' | 'solution' | 'target'>;

export interface Attempt {
  readonly goal: Criteria;
  readonly program: Program;
  /** Also gives what the program made, for a picture. */
  readonly withFigure?: boolean;
}

export interface Verdict {
  readonly passed: boolean;
  /** Why no check could be tried, and the program's line if there is one. */
  readonly error: { readonly message: string; readonly line?: number } | null;
  /** For each check, null if it passed. Empty after an error. */
  readonly shortfalls: readonly (Shortfall | null)[];
  readonly figure?: Figure;
}

/** As much of a target as the checks compare with. The paths behind a solid would show how it was made. */
export function comparedPart({ meshes, paths }: Figure, { checks }: Criteria): Figure {
  const has = (kind: string) => checks.some(({ rule }) => rule.kind === kind);
  return {
    meshes: has('shape') ? meshes.filter(({ sheet }) => !sheet) : [],
    paths: has('path') ? paths : [],
  };
}
