// Made from locales/en/run.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'run-crashed': undefined;
    'run-overdue': undefined;
    'run-uniting-failed': undefined;
    'run-try-again': undefined;
    'controls-name': undefined;
    'controls-exact-value': { name: Phrase };
    'controls-reset': undefined;
    'controls-parts': undefined;
    'controls-show-part': { name: Phrase };
    'stepping-name': undefined;
    'stepping-start': undefined;
    'stepping-cancel': undefined;
    'stepping-play': undefined;
    'stepping-pause': undefined;
    'stepping-back': undefined;
    'stepping-forward': undefined;
    'stepping-leave': undefined;
    'stepping-speed': undefined;
    'stepping-speed-slow': undefined;
    'stepping-speed-steady': undefined;
    'stepping-speed-fast': undefined;
    'stepping-speed-fastest': undefined;
    'stepping-scrubber': undefined;
    'stepping-position': { step: number; count: number };
    'stepping-at-start': undefined;
    'stepping-at-step': { step: number; count: number; code: string };
    'stepping-turned': { way: 'right' | 'left' | 'down' | 'up' | 'roll-right' | 'roll-left'; degrees: number };
    'stepping-jumped': { x: number; y: number; z: number };
    'stepping-variables': undefined;
    'stepping-changed': undefined;
    'stepping-cut-short': { count: number };
    'stepping-nothing': undefined;
    'stepping-mend-first': undefined;
    'stepping-failed': undefined;
  }
}
