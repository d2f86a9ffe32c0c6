// Made from locales/en/block-search.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'search-words.cube': undefined;
    'search-words.cuboid': undefined;
    'search-words.sphere': undefined;
    'search-words.cylinder': undefined;
    'search-words.cone': undefined;
    'search-words.roof': undefined;
    'search-words.pyramid': undefined;
    'search-words.torus': undefined;
    'search-words.roundbox': undefined;
    'search-words.text': undefined;
    'search-words.place': undefined;
    'search-words.climb': undefined;
    'search-words.jump': undefined;
    'search-words.jumpto': undefined;
    'search-words.straighten': undefined;
    'search-words.drill': undefined;
    'search-words.subtract': undefined;
    'search-words.cutflat': undefined;
    'search-words.cutbase': undefined;
    'search-words.colour': undefined;
    'search-words.move': undefined;
    'search-words.moveto': undefined;
    'search-words.yaw': undefined;
    'search-words.yaw-left': undefined;
    'search-words.pitch': undefined;
    'search-words.pitch-up': undefined;
    'search-words.roll': undefined;
    'search-words.repeat': undefined;
    'search-words.dowel': undefined;
    'search-words.tube': undefined;
    'search-words.extrude': undefined;
    'search-words.revolve': undefined;
    'search-words.radius': undefined;
    'search-words.nsides': undefined;
    'search-words.scale': undefined;
    'search-words.print': undefined;
    'search-words.random': undefined;
    'search-words.comment': undefined;
  }
}
