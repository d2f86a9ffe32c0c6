import type { Program } from '../../language/source.js';
import { message, type Message } from '../../messages/message.js';
import type { Feedback, Figure } from '../checks/declaration/evidence.js';
import { needsOf } from '../checks/registry.js';
import type { Step } from '../lesson.js';

/** As much of a step as judging needs. */
export type Criteria = Pick<Step, 'checks' | 'solution' | 'target'>;

export interface Attempt {
  readonly step: Criteria;
  readonly program: Program;
  /** Also gives what the program made, for a picture. */
  readonly withFigure?: boolean;
}

export interface Verdict {
  readonly passed: boolean;
  /** Why no check could be tried, and the program's line if there is one. */
  readonly error: { readonly message: Message; readonly line?: number } | null;
  /** For each check, null if it passed. Empty after an error. */
  readonly feedback: readonly (Feedback | null)[];
  readonly figure?: Figure;
}

/** An error's message, after its line if it has one. */
export function withLine({ message: reason, line }: NonNullable<Verdict['error']>): Message {
  return line === undefined ? reason : message('feedback-stopped', { line, reason });
}

/** As much of a target as the checks compare with. The paths behind a solid would show how it was made. */
export function comparedPart({ meshes, paths }: Figure, { checks }: Criteria): Figure {
  const compared = checks.map(needsOf).flatMap(({ subject, target }) => (target ? subject : []));
  return {
    meshes: compared.some((subject) => subject !== 'path') ? meshes.filter(({ sheet }) => !sheet) : [],
    paths: compared.includes('path') || compared.includes('figure') ? paths : [],
  };
}
