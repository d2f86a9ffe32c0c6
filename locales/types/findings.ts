// Made from locales/en/findings.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'finding-too-large': { width: number; depth: number; height: number };
    'finding-tiny': undefined;
    'finding-open': undefined;
    'finding-pieces': { count: number };
    'finding-touching': { count: number };
    'finding-footing': { cause: 'leaning' | 'tall' | 'stalk' | 'point' };
    'finding-floating': { count: number };
    'finding-island': { count: number };
    'finding-overhang': { count: number };
    'finding-sealed-roof': undefined;
    'finding-thin': { thickness: number; needed: number };
  }
}
