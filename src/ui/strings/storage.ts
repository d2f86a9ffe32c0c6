import { quoted } from './kit.js';

const NAMES_LISTED = 5;

function listed(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_LISTED).map(quoted);
  if (names.length > NAMES_LISTED) shown.push(`${names.length - NAMES_LISTED} more`);
  return new Intl.ListFormat('en-GB').format(shown);
}

const lacks = (missing: readonly string[]) =>
  missing.length > 0
    ? `It lacks ${listed(missing)}, and perhaps other work.`
    : 'It may lack projects and lessons from earlier visits.';

/** For when the disk cannot be read. */
export const unreadableText = {
  tryAgain: 'Try again',
  gallery: 'I cannot read everything that is saved here just now, so some projects may not be shown.',
  project: 'I cannot read that project just now. Try again in a moment.',
  noBackup: 'I could not read the work that is saved here, so there is no backup yet.',
  backupMark: 'incomplete',
  backup: (missing: readonly string[]) =>
    `This backup is not whole, because I could not read everything that is saved here. ${lacks(missing)}`,
  restored: (missing: readonly string[]) => `That backup was not whole when it was made. ${lacks(missing)}`,
};
