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

const LONGEST_QUOTE = 40;
const NAMES_LISTED = 3;

/** A user's words, short enough to sit in a sentence. */
export function quoted(words: string): string {
  const start = [...words.slice(0, LONGEST_QUOTE * 2 + 1)];
  return `“${start.slice(0, LONGEST_QUOTE).join('')}${start.length > LONGEST_QUOTE ? '…' : ''}”`;
}

function listed(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_LISTED).map(quoted);
  if (names.length > NAMES_LISTED) shown.push(`${names.length - NAMES_LISTED} more`);
  return new Intl.ListFormat('en-GB').format(shown);
}

/** Each follows a sentence that names the file. */
export const fileMessages = {
  empty: 'There is nothing in it.',
  unreadable: 'This device would not let me read it.',
  document:
    'It is a word processor’s document, not a project or a lesson file. Save it as plain text, then open that.',
  outlookOrOffice:
    'It is an Outlook message or an old Office document. Save the attachment by itself, or the document as plain text.',
  locked: 'It is locked with a password. Unzip it yourself, or zip it again without one.',
  otherPacking: 'It is packed in a way that I cannot read. Unzip it yourself, then open what is inside.',
  tooDeep: 'It is packed inside too many zips or e-mails. Take it out, then open it.',
  emptyEmail: 'It is an e-mail with no work in it or attached to it.',
  backupInside: 'It is a backup, not a hand-in. The pupil can make one with the “Hand in” button.',
  unknown: 'It is not a project, a program, a lesson or a backup.',
  model: 'It is a finished 3D model, with no program inside. Open the project that made it.',
  partlyRead: 'Part of it is missing or damaged, so some of its files could not be read.',
  cutOff: 'Part of it is missing or has been changed. Try saving or sending it again.',
  curlyQuotes: 'A word processor has changed its quotation marks. Use the file just as it was saved.',
  newer: 'It comes from a newer Madeup Blocks. Reload the page to update, then try again.',
  damagedAt: (place: string | null) =>
    `It is damaged${place ? ` at ${quoted(place)}` : ''}. Try saving or sending it again.`,
  faultAt: ({ line, message }: { line: number; message: string }) => `Line ${line}: ${message}`,
  tooBig: (bytes: number) => `It is too big. The most for this kind of file is ${megabytes(bytes)}.`,
  entryTooBig: (name: string, bytes: number) =>
    `The program ${quoted(name)} in it is too big. The most is ${megabytes(bytes)}.`,
  unpacksTooBig: (bytes: number) => `It is too big when unzipped. The most is ${megabytes(bytes)}.`,
  tooMany: (most: number) => `There are too many things in it. The most is ${most.toLocaleString('en-GB')}.`,
  xmlHeading:
    'These are blocks from the original Madeup, which cannot be run here.\n' +
    'Open them there, switch to text, and paste the text into this project.',
  xmlKept: (names: readonly string[]) =>
    `I cannot run the original Madeup’s blocks, so I kept them as comments in ${listed(names)}. ` +
    'Switch them to text in the original Madeup, then bring that text here.',
  entriesSkipped: (names: readonly string[]) => `I found no program in ${listed(names)}.`,
};
