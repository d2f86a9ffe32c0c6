import { preview } from '../geometry/csg/preview.js';
import type { Bounds } from '../geometry/math/bounds.js';
import type { Matrix } from '../geometry/math/matrix.js';
import type { Vec3 } from '../geometry/math/vector.js';
import type { World } from '../geometry/world.js';
import type { RunState } from '../interpreter/interpret.js';
import type { Program, Span } from '../language/source.js';
import { numberIn } from '../language/values.js';
import type { Pose } from './result.js';
import { execute } from './run.js';

/** Later solids are not surveyed, and so cannot be dragged. */
export const MOST_SURVEYED_SOLIDS = 2000;

/** How a run stood at one moment. */
export interface Checkpoint {
  readonly cursor: Pose;
  readonly transform: Matrix;
  /** How many solids the model had been given. */
  readonly solids: number;
  /** How many paths were finished, which is also the index of the current one. */
  readonly paths: number;
}

/** A statement that ran, and how things stood just before it first did. */
export interface SurveyedStatement extends Checkpoint {
  /** A loop counts its turns too. */
  runs: number;
}

export interface SurveyedSolid {
  /** The statement that began last before the solid joined the model. */
  readonly statement: Span;
  /** The statement that had last moved the cursor, if any had. */
  readonly lastMove: Span | null;
  readonly cursor: Vec3;
  /** How many paths were finished once it was made. */
  readonly paths: number;
  readonly bounds: Bounds | null;
  /** The sites of its faces. */
  readonly sites: readonly number[];
}

/** What code that is added to the end of a program would find. */
export interface Ending extends Checkpoint {
  readonly carving: boolean;
  readonly part: string;
  readonly partIsEmpty: boolean;
  readonly pathLength: number;
  /** `nsides`, if the program has set it. */
  readonly sides: number | undefined;
}

/** What must be known of a run to edit its program from the picture. Unlike a trace, it does not grow with loops. */
export interface Survey {
  /** By the offset at which each starts. */
  readonly statements: ReadonlyMap<number, SurveyedStatement>;
  readonly solids: readonly SurveyedSolid[];
  readonly ending: Ending;
}

function checkpointOf(world: World): Checkpoint {
  const { pose, transform, contributions, walks } = world;
  return { cursor: pose, transform, solids: contributions.length, paths: walks.length };
}

class Surveyor {
  readonly statements = new Map<number, SurveyedStatement>();
  readonly solids: Omit<SurveyedSolid, 'bounds' | 'sites'>[] = [];
  #running: Span = { start: 0, end: 0 };
  #lastMove: Span | null = null;
  #cursor: Vec3 = [0, 0, 0];

  readonly onStep = (span: Span, { world }: RunState): void => {
    this.closeStep(world);
    this.#running = { start: span.start, end: span.end };
    const known = this.statements.get(span.start);
    if (known) known.runs++;
    else this.statements.set(span.start, { ...checkpointOf(world), runs: 1 });
  };

  /** A statement's effect is known only when the next one begins. */
  closeStep({ position: cursor, contributions, walks }: World): void {
    if (cursor.some((value, axis) => value !== this.#cursor[axis])) this.#lastMove = this.#running;
    this.#cursor = cursor;
    while (this.solids.length < Math.min(contributions.length, MOST_SURVEYED_SOLIDS))
      this.solids.push({ statement: this.#running, lastMove: this.#lastMove, cursor, paths: walks.length });
  }
}

/** Null if the program has an error. */
export async function surveyProgram(program: Program): Promise<Survey | null> {
  let surveyor = new Surveyor();
  const outcome = await execute(program, () => (surveyor = new Surveyor()).onStep);
  const { world, problems } = outcome;
  if (problems.some(({ severity }) => severity === 'error')) return null;
  surveyor.closeStep(world);
  const solids = surveyor.solids.map((solid, index) => {
    const { bounds, meshes } = preview([{ ...world.contributions[index], mode: 'add' }]);
    return { ...solid, bounds, sites: meshes.flatMap(({ sites }) => [...new Set(sites)]) };
  });
  const { mode, part, partIsEmpty, pathLength } = world;
  const sides = numberIn(outcome.variables().get('nsides') ?? null);
  const ending = {
    ...checkpointOf(world),
    carving: mode === 'subtract',
    part,
    partIsEmpty,
    pathLength,
    sides,
  };
  return { statements: surveyor.statements, solids, ending };
}
