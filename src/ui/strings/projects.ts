import { quoted } from './kit.js';

/** The words that the page needs from the start. */
export const projectText = {
  firstName: 'My first project',
  newName: 'New project',
  projects: 'Projects',
  name: 'Project name',
  menu: 'Project menu',
  saved: 'Saved',
  saving: 'Saving…',
  notSaved: 'Not saved',
  notKept: 'Changes are not kept',
  removed: { binned: 'In the bin', deleted: 'Deleted' },
  removedHelp: {
    binned: 'This project was moved to the bin in another tab.',
    deleted: 'This project is no longer saved. It may have been deleted in another tab.',
  },
  putBack: 'Put it back',
  download: 'Download my work',
  trouble: {
    full: 'This device is full, so I cannot save. You can keep going, but download your work before you leave.',
    blocked:
      'This browser will not let me save, or read earlier work, just now. I keep trying. You can keep going, but download your work before you leave.',
    newer: 'A newer Madeup Blocks has used this work, so I cannot save over it. Download yours, then reload.',
  },
  restoredUnsaved: 'The backup is open, but I could not save it on this device. Keep the file.',
  savingAgain: 'Saving works again, and all your work is saved.',
  forked: (name: string) =>
    `This project was changed in another tab too. Both are kept, and this one is now called ${quoted(name)}.`,
  damageFound: 'Something that was saved here is damaged. I have set it aside, and your other work is safe.',
  seeDamaged: 'Show me',
  lastIsNewer: 'Your last project was saved by a newer Madeup Blocks. It is safe: update the app to open it.',
  dropHere: 'Drop to open',
};
