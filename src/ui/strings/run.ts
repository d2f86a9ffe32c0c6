export const runText = {
  crashed: 'Something went wrong while your program was running. Your work is safe.',
  overdue: 'Your program was taking too long, so I stopped it. Try making fewer or simpler things.',
  unitingFailed: 'I could not join your solids together. Your work is safe.',
  tryAgain: 'Try again',
};

export const controlsText = {
  label: 'Sliders and parts',
  exactValue: (name: string) => `Type a number for ${name}`,
  reset: 'Reset sliders',
  showParts: 'Parts',
  showPart: (name: string) => `Show ${name}`,
};

export const timelineText = {
  label: 'Step through the program',
  start: 'Step through',
  preparing: 'Stop getting ready',
  play: 'Play',
  pause: 'Pause',
  back: 'Step back',
  forward: 'Step forward',
  leave: 'Stop stepping',
  speed: 'Speed',
  speeds: { slow: 'Slow', steady: 'Steady', fast: 'Fast', fastest: 'Fastest' },
  scrubber: 'Step',
  position: (step: number, steps: number) => `${step} / ${steps}`,
  atStart: 'The start',
  atStep: (step: number, steps: number, text: string) => `Step ${step} of ${steps}: ${text}`,
  variables: 'Variables',
  changed: 'just changed',
  cutShort: (steps: number) =>
    `This program is long, so only its first ${steps.toLocaleString('en-GB')} steps are here.`,
  nothingToStep: 'There are no steps to show yet. Add a block or a line first.',
  mendFirst: 'Mend the mistake in your program first. Then you can step through it.',
  failed: 'I could not step through this program. Your work is safe.',
};
