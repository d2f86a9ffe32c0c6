// Made from locales/en/shell.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'app-name': undefined;
    'app-short-name': undefined;
    'app-description': undefined;
    'app-not-started': undefined;
    'app-needs-javascript': undefined;
    'shell-lessons': undefined;
    'shell-invitation': undefined;
    'shell-invitation.dismiss': undefined;
    'shell-help': undefined;
    'shell-settings': undefined;
    'shell-export': undefined;
    'shell-lesson-panel': undefined;
    'shell-program': undefined;
    'shell-model': undefined;
    'shell-views': undefined;
    'shell-view-blocks': undefined;
    'shell-view-text': undefined;
    'shell-view-split': undefined;
    'shell-undo': undefined;
    'shell-redo': undefined;
    'shell-run': undefined;
    'shell-stop': undefined;
    'shell-resize-editor': undefined;
    'shell-resize-blocks': undefined;
    'shell-resize-messages': undefined;
    'shell-loading': undefined;
    'shell-load-failed': undefined;
    'shell-reload': undefined;
    'status-millimetres': { sides: Phrase };
    'status-size': { size: string };
    'status-last-good': { size: string };
    'status-plan': { size: string };
    'status-empty': undefined;
    'status-path-only': undefined;
    'status-running': undefined;
    'status-measuring': undefined;
    'status-stopped': undefined;
    'status-progress': undefined;
    'console-name': undefined;
    'console-empty': undefined;
    'console-severity': { severity: 'error' | 'hint' };
    'console-line': { line: number };
    'console-omitted': { count: number };
    'console-spoken-diagnostic': { severity: 'error' | 'hint'; line: number; message: Phrase };
    'console-spoken-output': { count: number; last: Phrase };
    'settings-theme': undefined;
    'settings-theme-system': undefined;
    'settings-theme-light': undefined;
    'settings-theme-dark': undefined;
    'settings-time-limit': undefined;
    'settings-seconds': { count: number };
    'settings-minutes': { count: number };
    'offline-preparing': undefined;
    'offline-ready': undefined;
    'offline-insecure': undefined;
    'offline-refused': undefined;
    'offline-withheld': { file: string };
    'update-withheld': { file: string };
    'update-ready': undefined;
    'update-now': undefined;
    'update-unsaved': undefined;
    'update-other-tabs': undefined;
  }
}
