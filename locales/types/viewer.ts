// Made from locales/en/viewer.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'viewer-name': undefined;
    'viewer-keys': undefined;
    'viewer-tools': undefined;
    'viewer-fit': undefined;
    'viewer-zoom-in': undefined;
    'viewer-zoom-out': undefined;
    'viewer-menu': undefined;
    'viewer-choice-on': { choice: Phrase };
    'viewer-choice-off': { choice: Phrase };
    'viewer-see-through': undefined;
    'viewer-wireframe': undefined;
    'viewer-ride': undefined;
    'viewer-look-from': undefined;
    'viewer-from-corner': undefined;
    'viewer-from-front': undefined;
    'viewer-from-top': undefined;
    'viewer-from-side': undefined;
    'viewer-find-model': undefined;
    'viewer-no-webgl': undefined;
    'viewer-lost': undefined;
    'viewer-try-again': undefined;
    'viewer-degrees': { degrees: number };
    'viewer-before': undefined;
    'viewer-grid-spacing': { spacing: number };
    'viewer-grid-square': { spacing: number };
    'viewer-legend-ghost': undefined;
    'viewer-legend-missing': undefined;
    'viewer-legend-extra': undefined;
    'viewer-legend-open': undefined;
    'viewer-nothing': undefined;
    'viewer-model': { colours: readonly Phrase[]; x: number; y: number; z: number };
    'viewer-pieces': { count: number };
    'viewer-buried': { count: number };
    'viewer-path': { count: number };
    'viewer-plan': { count: number };
    'viewer-point': { x: number; y: number; z: number };
    'viewer-cursor': { x: number; y: number; z: number };
    'viewer-cursor-up': { way: 'down' | 'left' | 'right' | 'front' | 'back' | 'leaning' };
    'viewer-vertex': { x: number; y: number; z: number; number: number; count: number };
    'viewer-made-by': { line: number; code: string };
    'viewer-nothing-there': undefined;
    'viewer-colour-red': undefined;
    'viewer-colour-orange': undefined;
    'viewer-colour-yellow': undefined;
    'viewer-colour-green': undefined;
    'viewer-colour-blue': undefined;
    'viewer-colour-purple': undefined;
    'viewer-colour-pink': undefined;
    'viewer-colour-black': undefined;
    'viewer-colour-grey': undefined;
    'viewer-colour-white': undefined;
  }
}
