/** Any one file that is not a zip. */
export const MOST_FILE_BYTES = 20_000_000;
/** A zip, both as it is and unpacked. */
export const MOST_ZIP_BYTES = 200_000_000;
export const MOST_ZIP_ENTRIES = 20_000;
/** Files and folders within a folder. There is room for the fullest backup, unzipped. */
export const MOST_FOLDER_ENTRIES = 21_000;
/** Zips and e-mails, one inside another. */
export const MOST_NESTING = 4;
/** The projects in one archive, or the files in one drop. */
export const MOST_AT_ONCE = 2000;
