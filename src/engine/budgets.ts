import { Budget } from '../geometry/support/budget.js';
import { limits } from '../language/limits.js';
import type { Program } from '../language/source.js';
import { message } from '../messages/message.js';

/** For uniting a finished run's solids. */
export function unitingBudget({ unitingLimitSeconds, memoryLimitMegabytes }: Program): Budget {
  return new Budget({ seconds: unitingLimitSeconds, megabytes: memoryLimitMegabytes });
}

/** For booleans within a run, as in `volume`. Where uniting has a time limit, these are held to the run's own. */
export function runBudget(program: Program): Budget {
  const { timeLimitSeconds: seconds = limits.seconds } = program;
  return new Budget({
    seconds: program.unitingLimitSeconds === undefined ? undefined : seconds,
    megabytes: program.memoryLimitMegabytes,
    overdue: message('limit-time.measuring', { seconds }),
  });
}
