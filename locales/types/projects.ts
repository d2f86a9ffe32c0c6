// Made from locales/en/projects.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'project-untitled': undefined;
    'project-other-version': { name: Phrase };
  }
}
