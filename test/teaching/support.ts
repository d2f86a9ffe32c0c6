import { readFileSync } from 'node:fs';
import { newWork } from '../../src/projects/work.js';
import { jobs } from '../../src/teaching/judging/jobs.js';
import { Examiner } from '../../src/teaching/judging/examiner.js';
import { readLesson } from '../../src/teaching/format/read-lesson.js';

/** Does the worker's jobs in this thread. */
export const examiner = new Examiner({ call: async (job, input) => jobs[job](input), close() {} });

export const frozen = (name) => readFileSync(`test/teaching/frozen/${name}`, 'utf8');

export function lessonIn(text) {
  const { lesson, faults } = readLesson(text);
  if (faults) throw new Error(JSON.stringify(faults));
  return lesson;
}

export const coaster = lessonIn(frozen('coaster.lesson.md'));

export const workOf = (source) => newWork({ source, seed: 7 });

export const outline = (sides, length, turn = 360 / sides) =>
  `moveto 0, 0, 0\nrepeat ${sides}\n  move ${length}\n  yaw ${turn}\nend\n`;
