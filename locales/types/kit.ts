// Made from locales/en/kit.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'dialog-ok': undefined;
    'dialog-cancel': undefined;
    'dialog-close': undefined;
    'notice-dismiss': undefined;
    'download-asked': { file: string };
    'download-frame-may-block': undefined;
    'download-own-tab': undefined;
    'file-link-title': undefined;
    'file-link-holds': { file: string };
    'file-link-download': undefined;
    'file-link-work-stays': undefined;
    'file-link-no-file': undefined;
    'file-link-paste-it': undefined;
    'file-link-tab-blocked': { file: string };
    'file-link-try-again': undefined;
    'file-link-too-big': { file: string };
  }
}
