// Made from locales/en/pointing.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'pointing-menu': undefined;
    'pointing-menu.short': undefined;
    'pointing-close': undefined;
    'pointing-keys': undefined;
    'pointing-stand': undefined;
    'pointing-stand.line': undefined;
    'pointing-move': undefined;
    'pointing-move.line': undefined;
    'pointing-move.shape': undefined;
    'pointing-move.vertices': undefined;
    'pointing-extrude': undefined;
    'pointing-extrude.line': undefined;
    'pointing-revolve': undefined;
    'pointing-revolve.line': undefined;
    'pointing-ruler': undefined;
    'pointing-ruler.first': undefined;
    'pointing-ruler.second': undefined;
    'pointing-stood': undefined;
    'pointing-stood.adding': undefined;
    'pointing-no-face': undefined;
    'pointing-arrow': { axis: 'x' | 'y' | 'z' | 'right' | 'forward' | 'up' };
    'pointing-vertex': { point: Phrase };
    'pointing-handle-keys': undefined;
    'pointing-moved': { distance: number };
    'pointing-computed': undefined;
    'pointing-repeated': undefined;
    'pointing-immovable': undefined;
    'pointing-outline-next': undefined;
    'pointing-outline-close': undefined;
    'pointing-outline-end': undefined;
    'pointing-take-back': undefined;
    'pointing-finish': undefined;
    'pointing-no-inside': undefined;
    'pointing-edge-on': undefined;
    'pointing-length': { length: number };
    'pointing-measured': { length: number; x: number; y: number; z: number };
    'pointing-printing': undefined;
    'pointing-stepping': undefined;
    'pointing-mistake': undefined;
    'pointing-stopped': undefined;
    'pointing-behind': undefined;
    'pointing-failed': undefined;
    'pointing-name-taken': { name: Phrase };
  }
}
