// Made from locales/en/text-editor.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'text-help-setting': { help: Phrase; initial: string };
  }
}
