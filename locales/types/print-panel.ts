// Made from locales/en/print-panel.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'print-title': undefined;
    'print-verdict-fine': undefined;
    'print-verdict-supports': undefined;
    'print-verdict-worry': undefined;
    'print-verdict-partial': undefined;
    'print-verdict-failed': undefined;
    'print-checking': undefined;
    'print-verdict-time': { change: 'none' | 'turned' | 'resized' | 'both'; time: Phrase; percent: number };
    'print-minutes': { minutes: number };
    'print-hours': { hours: number };
    'print-hours-and-minutes': { hours: number; minutes: number };
    'print-close': undefined;
    'print-no-model': undefined;
    'print-fine': undefined;
    'print-partial': undefined;
    'print-failed': undefined;
    'print-try-again': undefined;
    'print-show-me': undefined;
    'print-summary': { count: number };
    'print-remedies': undefined;
    'print-seeking': undefined;
    'print-remedy-turn': undefined;
    'print-remedy-turn.action': undefined;
    'print-remedy-turn.picture': undefined;
    'print-remedy-enlarge': { percent: number };
    'print-remedy-enlarge.action': undefined;
    'print-remedy-shrink': { percent: number };
    'print-remedy-shrink.action': undefined;
    'print-remedy-cut': { amount: number };
    'print-remedy-cut.action': undefined;
    'print-remedy-cut.done': undefined;
    'print-remedy-supports': undefined;
    'print-turned': undefined;
    'print-turn-back': undefined;
    'print-resized': { percent: number };
    'print-size-back': undefined;
    'print-estimate': { time: Phrase; grams: number };
    'print-estimate-class': { count: number; time: Phrase };
    'print-layers': undefined;
    'print-layer': { layer: number; count: number };
    'print-printer-settings': undefined;
    'print-printer': undefined;
    'print-printer-name': { name: 'classic' | 'fast' };
    'print-bed': undefined;
    'print-bed-name': { size: 'small' | 'medium' | 'large' | 'huge'; sides: string };
    'print-correct': undefined;
    'print-correct-help': { time: Phrase; grams: number };
    'print-correct-hours': undefined;
    'print-correct-minutes': undefined;
    'print-correct-grams': undefined;
    'print-correct-save': undefined;
    'print-correct-empty': undefined;
    'print-correct-not-a-number': undefined;
    'print-correct-odd-time': { least: Phrase; most: Phrase };
    'print-correct-odd-weight': { least: number; most: number };
    'print-corrected': { time: number; weight: number };
    'print-correct-forget': undefined;
  }
}
