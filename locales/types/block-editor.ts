// Made from locales/en/block-editor.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'block-editor-tools': undefined;
    'block-editor-popups': undefined;
    'block-editor-search': undefined;
    'block-editor-found': { count: number };
    'block-editor-none-found': undefined;
    'block-editor-level': undefined;
    'block-editor-level.first': undefined;
    'block-editor-level.more': undefined;
    'block-editor-level.all': undefined;
    'block-editor-tidy': undefined;
    'block-editor-zoom-in': undefined;
    'block-editor-zoom-out': undefined;
    'block-editor-loading': undefined;
    'block-editor-stack': { number: number };
    'block-editor-empty': undefined;
    'block-editor-too-big': { reason: Phrase };
    'block-editor-failed': undefined;
    'block-editor-deleted': { count: number };
    'block-editor-picture': { source: string };
    'block-picture-copied': undefined;
    'block-picture-not-copied': undefined;
    'block-picture-file': undefined;
    'block-picture-too-big': undefined;
    'typed-number-refused': { reason: Phrase };
    'typed-number-empty': undefined;
    'typed-number-unreadable': { typed: Phrase };
    'typed-number-sum': { typed: Phrase };
    'typed-number-two-readings': { typed: Phrase; large: string; small: string };
    'typed-number-over-zero': { typed: Phrase };
    'typed-number-too-big': { typed: Phrase };
    'typed-number-wants-angle': { typed: Phrase };
    'typed-number-wants-count': { typed: Phrase };
    'typed-number-wants-length': { typed: Phrase };
    'block-editor-name': undefined;
    'block-editor-name-taken': { name: string };
    'block-editor-paragraph': undefined;
    'block-editor-paragraph.label': undefined;
    'block-help-empty-socket': undefined;
    'block-help-loose': undefined;
    'block-help-example': undefined;
    'block-menu-undo': undefined;
    'block-menu-redo': undefined;
    'block-menu-copy': undefined;
    'block-menu-picture': undefined;
    'block-menu-paste': undefined;
    'block-menu-explain': undefined;
    'block-menu-around.more': undefined;
    'block-menu-around.fewer': undefined;
    'block-menu-default.more': undefined;
    'block-menu-default.fewer': undefined;
  }
}
