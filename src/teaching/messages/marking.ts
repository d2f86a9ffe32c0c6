import { quoted } from './format.js';

export const markingText = {
  tooLarge: (bytes: number) => `A hand-in can be at most ${bytes / 1e6} MB.`,
  notHandIn: 'This is not a hand-in. The pupil can make one with the “Hand in” button.',
  cutOff: 'This hand-in is cut off or damaged. Ask for it again.',
  damaged: (place: string) => `This hand-in is damaged at ${quoted(place)}. Ask for it again.`,
  newer: 'This hand-in comes from a newer Madeup Blocks. Update the app to mark it.',
  noName: 'No name',
  unreadable: 'This file could not be read.',
  otherLesson: (title: string) => `This hand-in is for another lesson, ${quoted(title)}.`,
  incomplete:
    'The pupil’s device could not read all of its saved work, so steps may be missing. Ask for it again.',
  respaced:
    'E-mail changed the spacing in this hand-in, so a program may differ from the pupil’s. Ask for it as an attachment.',
  curlyQuotes:
    'A mail program or word processor has changed this hand-in’s quotation marks. Ask for it as an attachment.',
  earlierPassed: 'An earlier version passed, and was changed afterwards.',

  marks: {
    passed: 'Passed',
    failed: 'Not yet',
    error: 'Error',
    free: 'Not checked',
    absent: 'Not started',
    missing: 'May be missing',
  },
  columns: {
    step: (number: number, title: string) => `Step ${number}: ${title}`,
    name: 'Name',
    file: 'File',
    passed: 'Steps passed',
    outOf: 'Out of',
    problem: 'Problem',
  },

  otherVersion: ' (other version)',
  passingName: (step: string) => `${step} (when it passed)`,
  ownedName: (owner: string, step: string) => (owner ? `${owner} – ${step}` : step),
};

export const selfTestText = {
  noSolution: 'This step has checks but no solution.',
  brokenTarget: 'This step’s stored target is damaged. Hand the lesson out again.',
  solutionStops: (message: string) => `The solution stops with an error: ${message}`,
  solutionFails: (goal: string, feedback: string) => `The solution fails ${quoted(goal)} ${feedback}`,
  needsPathCheck:
    'The solution makes a path but no solid, so nobody can match its solid. Check that the path matches instead.',
  needsSeed: 'It makes something different each time. Start it with “seed = 1”.',
  starterPasses: 'The starter already passes every check, so there is nothing to do.',
  carriedWorkPasses: 'The work from the step before already passes every check, so there is nothing to do.',
  toolboxLacks: (blocks: readonly string[]) =>
    `The solution needs blocks that the toolbox lacks: ${blocks.join(', ')}.`,
  unknownBlock: (name: string) => `The toolbox lists ${quoted(name)}, but no block has that name.`,
  brokenSnippet: (source: string, message: string) =>
    `The snippet ${quoted(source)} has a mistake: ${message}`,
  pictureNotEmbedded: (description: string) =>
    `The picture ${quoted(description)} is not embedded in the lesson, so it will not be shown.`,
};

export const checkCommandText = {
  usage: 'Give a lesson, as in: madeup check star.lesson.md',
  oneFormat: 'Choose --json or --csv, not both.',
  csvNeedsWork: '--csv makes a table of marks, so it needs hand-ins after the lesson.',
  sound: (title: string, steps: number) => `${title}: ${steps} ${steps === 1 ? 'step' : 'steps'}, no faults.`,
  score: (name: string, passed: number, outOf: number) => `${name}: ${passed} of ${outOf} passed`,
};
