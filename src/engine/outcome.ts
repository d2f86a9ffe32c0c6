import type { Problem } from '../language/problem.js';
import type { RecordedPath, WalkedPath } from './result.js';

export const isKept = (path: RecordedPath): path is WalkedPath => path.role !== 'dropped';

export const isError = (problem: Problem) => problem.severity === 'error';

/** The program was sound but asked for too much, so what it built so far is worth showing. */
export const hitLimit = (problem: Problem) => isError(problem) && problem.code.startsWith('limit-');
