import { html } from 'lit';
import type { Lesson } from '../../teaching/lesson.js';
import { mapText } from '../strings/lessons.js';
import { finalGoal } from './target-picture.js';

const FILAMENTS = [
  [0.96, 0.3, 0.25],
  [0.1, 0.55, 0.95],
  [1, 0.72, 0.1],
  [0.65, 0.4, 0.95],
  [0.1, 0.72, 0.5],
  [0.98, 0.42, 0.68],
  [1, 0.52, 0.15],
];

/** Neighbours in the course differ, whether they are numbered in ones or in tens. */
const tintOf = ({ order, title }: Lesson) => FILAMENTS[Math.round(order ?? title.length) % FILAMENTS.length];

export function lessonPicture(lesson: Lesson) {
  return html`<mb-target-picture
    .keepAs=${lesson.id}
    .tint=${tintOf(lesson)}
    .goal=${finalGoal(lesson)}
  ></mb-target-picture>`;
}

/** Such as `Age 9-11 · 30 min · 4 steps`. */
export function lessonFacts({ age, minutes, steps }: Lesson): string {
  return [age && mapText.age(age), minutes && mapText.minutes(minutes), mapText.steps(steps.length)]
    .filter(Boolean)
    .map((fact) => String(fact).replaceAll(' ', '\u00A0'))
    .join(' · ');
}
