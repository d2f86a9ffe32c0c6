// Made from locales/en/export-dialog.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'export-title': undefined;
    'export-kind': undefined;
    'export-use-stl': undefined;
    'export-use-3mf': undefined;
    'export-use-svg': undefined;
    'export-use-obj': undefined;
    'export-use-glb': undefined;
    'export-use-png': undefined;
    'export-size': undefined;
    'export-width': undefined;
    'export-depth': undefined;
    'export-height': undefined;
    'export-size-help': undefined;
    'export-scaled': { percent: number };
    'export-reset-size': undefined;
    'export-bad-size': { least: number; most: number };
    'export-upright': undefined;
    'export-on-bed': undefined;
    'export-each-part': undefined;
    'export-drawing': undefined;
    'export-drawing-plan': undefined;
    'export-drawing-slice': undefined;
    'export-slice-height': undefined;
    'export-millimetres': { length: number };
    'export-picture-help': undefined;
    'export-preview-model': undefined;
    'export-preview-drawing': undefined;
    'export-preview-picture': undefined;
    'export-download': undefined;
    'export-cancel': undefined;
    'export-preparing': undefined;
    'export-writing': undefined;
    'export-cancelled': undefined;
    'export-failed': undefined;
    'export-no-picture': undefined;
    'export-empty-slice': undefined;
    'export-has-error': { message: Phrase; line: number };
    'export-show-me': undefined;
    'export-no-solid': undefined;
    'export-stopped': undefined;
    'export-only-plan': undefined;
  }
}
