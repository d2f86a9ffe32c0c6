// Made from locales/en/importers.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'importer-in-library': { name: Phrase; line: number; reason: Phrase };
  }
}
