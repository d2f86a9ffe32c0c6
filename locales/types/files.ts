// Made from locales/en/files.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'link-cut-off': undefined;
    'link-damaged': undefined;
    'link-newer': undefined;
    'link-too-big-to-make': undefined;
    'link-too-big-to-open': { megabytes: number };
    'file-empty': undefined;
    'file-unreadable': undefined;
    'file-is-document': undefined;
    'file-is-outlook-or-office': undefined;
    'file-locked': undefined;
    'file-other-packing': undefined;
    'file-too-deep': undefined;
    'file-empty-email': undefined;
    'file-is-backup': undefined;
    'file-unknown': undefined;
    'file-not-lesson': undefined;
    'encoding-not-chosen': undefined;
    'file-is-model': undefined;
    'file-partly-read': undefined;
    'file-cut-off': undefined;
    'file-curly-quotes': undefined;
    'file-newer': undefined;
    'file-damaged': undefined;
    'file-damaged-at': { place: Phrase };
    'file-mistake-at': { line: number; reason: Phrase };
    'file-too-big': { megabytes: number };
    'file-program-too-big': { name: Phrase; megabytes: number };
    'file-unzips-too-big': { megabytes: number };
    'file-too-many': { most: number };
    'archive-blocks-heading': undefined;
    'archive-blocks-kept': { names: readonly Phrase[] };
    'archive-entries-skipped': { names: readonly Phrase[] };
  }
}
