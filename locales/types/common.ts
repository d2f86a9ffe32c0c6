// Made from locales/en/common.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'quotation': { text: Phrase };
    'list-more': { count: number };
  }
}
