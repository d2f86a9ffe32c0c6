import { comparesWithTarget } from '../checks/registry.js';
import type { Examiner } from '../judging/examiner.js';
import { beforeSecret } from '../format/secrets.js';
import type { Lesson, Step } from '../lesson.js';

/** The lesson for a class: no solutions and no teacher's notes, but the geometry that its checks compare with. */
export async function withoutSolutions(
  lesson: Lesson,
  examiner: Examiner,
  signal?: AbortSignal,
): Promise<Lesson> {
  const steps: Step[] = [];
  for (const step of lesson.steps) {
    const target = step.checks.some(comparesWithTarget) ? await examiner.packTarget(step, signal) : null;
    steps.push({ ...step, solution: null, target });
  }
  return withoutUnusedPictures(withoutSecretsInProse({ ...lesson, notes: '', steps }));
}

/** In the editor, a solution or a note can be typed into a box that pupils see. The self-test points to it. */
export function withoutSecretsInProse(lesson: Lesson): Lesson {
  const steps = lesson.steps.map((step) => ({
    ...step,
    prose: beforeSecret(step.prose),
    hints: step.hints.map(beforeSecret).filter(Boolean),
  }));
  return { ...lesson, introduction: beforeSecret(lesson.introduction), steps };
}

/** A picture that only the notes showed may give an answer away, and any makes a link longer. */
export function withoutUnusedPictures(lesson: Lesson): Lesson {
  const prose = [
    lesson.introduction,
    lesson.notes,
    ...lesson.steps.flatMap((step) => [step.prose, ...step.hints]),
  ];
  const text = prose.join('\n').toLowerCase();
  return {
    ...lesson,
    pictures: lesson.pictures.filter(({ name }) => text.includes(`[${name.toLowerCase()}]`)),
  };
}
