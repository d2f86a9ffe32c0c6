// Made from locales/en/formats.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'importer-too-large': { megabytes: number };
    'importer-too-deep': { most: number };
    'importer-number-too-large': undefined;
    'importer-stray-character': { text: Phrase };
    'importer-invisible-character': undefined;
    'importer-unclosed-string': undefined;
    'importer-unclosed-comment': undefined;
    'importer-defined-twice': { name: Phrase };
    'importer-unknown-name': { name: Phrase };
    'importer-unknown-function': { name: Phrase };
    'importer-argument-count': { count: number; name: Phrase; given: number };
    'importer-expected': { wanted: Phrase; text: Phrase };
    'importer-expected.newline': { wanted: Phrase };
    'importer-expected.end': { wanted: Phrase };
    'importer-wants-symbol': { symbol: Phrase };
    'importer-wants-name': undefined;
    'importer-wants-value': undefined;
    'importer-wants-string': undefined;
    'importer-wants-point': undefined;
    'importer-wants-length': undefined;
    'importer-wants-instruction': undefined;
    'importer-wants-line-end': undefined;
    'importer-wants-squaring': undefined;
    'importer-wants-separator': undefined;
    'importer-wants-statement': undefined;
    'importer-wants-comparison': undefined;
    'importer-wants-definition': undefined;
    'importer-wants-type': undefined;
    'importer-unknown-measurement': { name: Phrase };
    'importer-unknown-point': { point: Phrase };
    'importer-point-needs-way': { point: Phrase };
    'importer-point-exists': { point: Phrase };
    'importer-no-direction': undefined;
    'importer-many-directions': undefined;
    'importer-rhino-file': undefined;
    'importer-unknown-type': { name: Phrase };
    'importer-unknown-scope': { name: Phrase };
    'importer-unknown-field': { type: string; name: Phrase };
    'importer-unknown-method': { type: string; name: Phrase };
    'importer-type-mismatch': { expected: string; given: string };
    'importer-argument-mismatch': { name: Phrase; forms: readonly Phrase[]; given: string };
    'importer-not-vector': { type: string };
    'importer-unknown-escape': { text: Phrase };
    'importer-not-assignable': undefined;
    'importer-only-at-top': { text: Phrase };
    'importer-missing-library': { name: Phrase };
    'importer-import-cycle': { name: Phrase };
    'importer-product-in-library': undefined;
    'importer-in-library': { name: Phrase; line: number; reason: Phrase };
    'importer-comment-centimetres': undefined;
    'importer-comment-squaring': undefined;
    'importer-comment-clockwise': undefined;
    'importer-comment-backend': undefined;
    'importer-comment-fields': { type: string };
    'default-name-file': undefined;
    'default-name-model': undefined;
    'default-name-part': undefined;
    'default-name-main-part': undefined;
  }
}
