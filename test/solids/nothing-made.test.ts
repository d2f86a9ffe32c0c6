import { expect, test } from 'vitest';
import { walk } from './build.js';

const SQUARE = 'moveto 0, 0, 0\nrepeat 4\nmove 20\nyaw 90\nend\n';
const DOUBLED = 'step = 1\nmoveto 0, 0, 0\nrepeat 25\nmove step\nyaw 90\nstep = step * 2\nend\n';
const FAR = 'moveto 100000000, 0, 0\n';

test.each([
  [`.radius = 1e6\n${SQUARE}dowel`, 'steps-too-short'],
  [`.radius = 1e6\n${SQUARE}tube`, 'steps-too-short'],
  [`${SQUARE}network {path}, 1e6`, 'steps-too-short'],
  ['moveto 0, 0, 0\nmove 0.0001\ndowel', 'steps-too-short'],
  ['moveto 0, 0, 0\nmove 0.2\nnetwork {path}, 1, 0', 'steps-too-short'],
  [`${DOUBLED}dowel`, 'too-thin-to-measure'],
  [`${DOUBLED}tube`, 'too-thin-to-measure'],
  [`${DOUBLED}extrude 0, 0, 1, 5`, 'too-thin-to-measure'],
  [`${FAR}spheres`, 'too-thin-to-measure'],
  [`${FAR}boxes`, 'too-thin-to-measure'],
  [`${FAR}move 10\ndowel`, 'too-thin-to-measure'],
  [`${FAR}repeat 4\nmove 20\nyaw 90\nend\nextrude 0, 0, 1, 500`, 'too-thin-to-measure'],
  ['moveto 0, 0\nmoveto 100000000, 0\nmoveto 100000000, 5\nrevolve 1, 0, 0, 360', 'too-thin-to-measure'],
  ['moveto 5, 5, 5\nmove 0\ndowel', 'one-place'],
  ['moveto 0.3, 0, 0\nmoveto 0.1 + 0.2, 0, 0\ndowel', 'one-place'],
  [`${FAR}${FAR}dowel`, 'one-place'],
  [`.radius = 0\n${DOUBLED}dowel`, 'zero-radius'],
  [`.radius = 0\n${FAR}spheres`, 'zero-radius'],
  [`${DOUBLED}extrude 0, 0, 1, 0`, 'zero-amount'],
  [`${FAR}move 1000\nextrude 0, 0, 1, 500`, 'too-few-corners'],
  [`${FAR}move 1000\nmove 1000\nextrude 0, 0, 1, 500`, 'no-inside'],
])('%j makes nothing, and gives the true reason', (source, code) =>
  expect(walk(source).problems.map((problem) => problem.code)).toEqual([code]),
);
