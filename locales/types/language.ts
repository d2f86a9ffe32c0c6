// Made from locales/en/language.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'value-number': { shown: string };
    'value-string': { shown: string };
    'value-array': { shown: string };
    'value-function': { name: string };
    'value-handle': { kind: 'path' | 'view' | 'solid' };
    'value-keyword': { shown: string };
    'in-library': { library: Phrase; line: number; reason: Phrase };
    'with-en-dash-note': { reason: Phrase };
    'unknown-name.blank': undefined;
    'trace-full': undefined;
  }
}
