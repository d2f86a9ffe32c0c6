import { html } from 'lit';
import type { Lesson } from '../../teaching/lesson.js';
import { mapText } from '../strings/lessons.js';
import { finalGoal } from './target-picture.js';

export function lessonPicture(lesson: Lesson) {
  return html`<mb-target-picture .keepAs=${lesson.id} .goal=${finalGoal(lesson)}></mb-target-picture>`;
}

/** Such as `Age 9-11 · 30 min · 4 steps`. */
export function lessonFacts({ age, minutes, steps }: Lesson): string {
  return [age && mapText.age(age), minutes && mapText.minutes(minutes), mapText.steps(steps.length)]
    .filter(Boolean)
    .join(' · ');
}
