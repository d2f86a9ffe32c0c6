// Made from locales/en/unconverted.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'unconverted': { text: Phrase };
  }
}
