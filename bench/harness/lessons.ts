import { readdirSync, readFileSync } from 'node:fs';
import { readLesson } from '../../src/teaching/format/read-lesson.js';

/** The solution of every step of the course that has one. */
export function lessonSolutions(): { name: string; source: string }[] {
  return readdirSync('lessons')
    .filter((file) => file.endsWith('.lesson.md'))
    .map((file) => readLesson(readFileSync(`lessons/${file}`, 'utf8')).lesson)
    .flatMap((lesson) =>
      lesson.steps.flatMap(({ id, solution }) =>
        solution ? { name: `${lesson.id}, ${id}`, source: solution } : [],
      ),
    );
}
