import { html } from 'lit';
import { t } from '../../messages/format.js';
import type { Lesson } from '../../teaching/lesson.js';
import { finalStep } from './target-picture.js';

const TINTS = [
  [0.96, 0.3, 0.25],
  [0.1, 0.55, 0.95],
  [1, 0.72, 0.1],
  [0.65, 0.4, 0.95],
  [0.1, 0.72, 0.5],
  [0.98, 0.42, 0.68],
  [1, 0.52, 0.15],
];

/** There are seven tints, so neighbouring lessons differ whether they are numbered in ones or in tens. */
const tintOf = ({ order, title }: Lesson) => TINTS[Math.round(order ?? title.length) % TINTS.length];

export function lessonPicture(lesson: Lesson) {
  return html`<mb-target-picture
    .storageKey=${lesson.id}
    .tint=${tintOf(lesson)}
    .criteria=${finalStep(lesson)}
  ></mb-target-picture>`;
}

/** Such as `Age 9-11 · 30 min · 4 steps`. */
export function lessonFacts({ age, minutes, steps }: Lesson): string {
  return [
    age && t('lesson-age', { age }),
    minutes && t('lesson-minutes', { minutes }),
    t('lesson-step-count', { count: steps.length }),
  ]
    .filter(Boolean)
    .map((fact) => String(fact).replaceAll(' ', '\u00A0'))
    .join(' · ');
}
