const megabytes = (bytes: number) => `${Math.round(bytes / 1e6)} MB`;

export const projectMessages = {
  untitled: 'My project',
  otherVersion: ' (other version)',
};

export const linkMessages = {
  cutOff: 'This link is cut off: its end is missing. Ask for the whole link, or for a file instead.',
  damaged: 'Part of this link has been changed, so it cannot be opened. Ask for it again.',
  newer: 'This link comes from a newer Madeup Blocks. Reload the page to update, then try it again.',
  tooBigToMake: 'This is too big to fit in a link. Save it as a file and share that instead.',
  tooBigToOpen: (bytes: number) =>
    `This link holds too much to open. The most is ${megabytes(bytes)}. Ask for a file instead.`,
};
