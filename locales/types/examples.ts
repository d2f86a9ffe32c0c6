// Made from locales/en/examples.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'example-wavy-vase': undefined;
    'example-wavy-vase.invitation': undefined;
    'example-gear': undefined;
    'example-gear.invitation': undefined;
    'example-tree': undefined;
    'example-tree.invitation': undefined;
    'example-rainbow-knot': undefined;
    'example-rainbow-knot.invitation': undefined;
    'example-chess-queen': undefined;
    'example-chess-queen.invitation': undefined;
    'example-rocket': undefined;
    'example-rocket.invitation': undefined;
    'example-name-tag': undefined;
    'example-name-tag.invitation': undefined;
    'example-snowflake': undefined;
    'example-snowflake.invitation': undefined;
    'example-spiral-stairs': undefined;
    'example-spiral-stairs.invitation': undefined;
    'example-snowman': undefined;
    'example-snowman.invitation': undefined;
    'example-trinket-box': undefined;
    'example-trinket-box.invitation': undefined;
    'example-cheese': undefined;
    'example-cheese.invitation': undefined;
    'example-seashell': undefined;
    'example-seashell.invitation': undefined;
    'example-castle': undefined;
    'example-castle.invitation': undefined;
    'example-spring': undefined;
    'example-spring.invitation': undefined;
  }
}
