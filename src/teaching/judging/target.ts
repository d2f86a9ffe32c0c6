import type { Outcome } from '../../interpreter/interpret.js';
import { isKept } from '../../engine/result.js';
import { execute, modelOf } from '../../engine/run.js';
import { pathsOf } from '../../engine/scene.js';
import { UNITING_LIMITS } from '../../language/limits.js';
import type { Figure } from '../checks/declaration/evidence.js';
import { packFigure, unpackFigure } from './packed-figure.js';
import { comparedPart, type Criteria } from './verdict.js';

const TARGET_SEED = 1;
const MOST_REMEMBERED = 8;

const remembered = new Map<string, Figure | null>();

export function walkedPaths({ world }: Outcome): Float32Array[] {
  const kept = pathsOf(world).filter(isKept);
  return kept.map(({ positions }) => positions).filter((positions) => positions.length > 0);
}

async function madeBy(source: string): Promise<Figure | null> {
  const program = { source, seed: TARGET_SEED, ...UNITING_LIMITS };
  const outcome = await execute(program);
  const { model, problem } = await modelOf(program, outcome);
  return problem ? null : { meshes: model?.whole ?? [], paths: walkedPaths(outcome) };
}

/** What a step's solution makes, or its stored target. The answer is shared between calls. */
export async function targetOf({ solution, target }: Criteria): Promise<Figure | null> {
  const key = solution ?? target;
  if (key === null) return null;
  if (!remembered.has(key)) {
    if (remembered.size >= MOST_REMEMBERED) remembered.delete(remembered.keys().next().value!);
    remembered.set(key, solution === null ? (unpackFigure(key) ?? null) : await madeBy(solution));
  }
  return remembered.get(key) ?? null;
}

export async function packTarget(step: Criteria): Promise<string | null> {
  const target = await targetOf(step);
  return target && packFigure(comparedPart(target, step));
}
