export const kitText = {
  ok: 'OK',
  cancel: 'Cancel',
  close: 'Close',
  dismiss: 'Dismiss',
  downloadAsked: (file: string) => `I asked your browser to download “${file}”.`,
  frameMayBlock: 'No file? The page around this one may have blocked it.',
  ownTab: 'Open in its own tab',
};

export const fileLinkText = {
  title: 'Your file',
  holds: (file: string) => `This link holds the file “${file}”.`,
  download: 'Download',
  workStays:
    'The work is still in the page where it was made. This tab may not have it, so go back there to carry on.',
  noFile: 'No file?',
  pasteIt: 'Copy this link, open a new tab yourself, and paste the link into its address bar.',
  tabBlocked: (file: string) =>
    `I could not open a new tab from here. This link holds “${file}”. Copy it, open a new tab yourself, and paste the link into its address bar. You can also send the link to your teacher.`,
  tryAgain: 'Try again',
  tooBig: (file: string) =>
    `“${file}” is too big to take to another tab. Share your project as a link from its menu, open that link in a new tab, and make the file there.`,
};

const LONGEST_QUOTE = 40;

/** A user's words, short enough to sit in a sentence. */
export function quoted(words: string): string {
  const start = [...words.slice(0, LONGEST_QUOTE * 2 + 1)];
  return `“${start.slice(0, LONGEST_QUOTE).join('')}${start.length > LONGEST_QUOTE ? '…' : ''}”`;
}
