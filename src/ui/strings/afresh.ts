export const afreshText = {
  title: 'Start a lesson afresh',
  help: 'Has someone else used this computer, or do you want another go? The work done so far moves to Projects, and the lesson starts again at step 1. If that work still has to be handed in, do that first.',
  lesson: 'Lesson',
  owner: 'Who did the work so far? (optional)',
  confirm: 'Keep the work and start afresh',
  done: (projects: number) =>
    projects === 0
      ? 'The lesson is back at its start.'
      : 'The lesson is back at its start. The earlier work is in Projects.',
  failed: 'I could not put all of that work away safely, so it is still in the lesson.',
};
