// Made from locales/en/advice.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'fix-mend': undefined;
    'fix-change': { code: string };
    'fix-add': { code: string };
    'fix-take-out': { code: string };
    'fix-comment': undefined;
    'fix-applied': undefined;
    'rewrite': { reason: Phrase; sample: string };
    'rewrite.lines': { reason: Phrase; sample: string };
    'habit-nearly': undefined;
    'habit-block-words': undefined;
    'habit-other-words': undefined;
    'habit-spelling': { name: string };
    'habit-capitals': { name: string };
    'habit-back': undefined;
    'habit-left': undefined;
    'habit-down': undefined;
    'habit-roll': undefined;
    'habit-turn': undefined;
    'habit-sidestep': undefined;
    'habit-place': undefined;
    'habit-pen-down': undefined;
    'habit-pen-up': undefined;
    'habit-pen-size': undefined;
    'habit-rod-radius': undefined;
    'habit-at': undefined;
    'habit-flat-shape': { name: string };
    'habit-diameter': undefined;
    'habit-cuboid': undefined;
    'habit-colour': undefined;
    'habit-setting': { name: string };
    'habit-assign': undefined;
    'habit-compare': undefined;
    'habit-one-word': undefined;
    'habit-jump': undefined;
    'habit-repeat': undefined;
    'habit-forever': undefined;
    'habit-for': undefined;
    'habit-break': undefined;
    'habit-define': undefined;
    'habit-end': undefined;
    'habit-body': undefined;
    'habit-colon': undefined;
    'habit-own-lines': undefined;
    'habit-full-stop': undefined;
    'habit-brackets': undefined;
    'habit-no-equals': undefined;
    'habit-name-first': undefined;
    'habit-name-alone': undefined;
    'habit-values-alone': undefined;
    'habit-commas': undefined;
    'habit-more-values': { name: string };
    'habit-print': undefined;
    'habit-join': undefined;
    'habit-quotes': undefined;
    'habit-input': undefined;
    'habit-digits': undefined;
    'habit-number-alone': undefined;
    'habit-millimetres': { unit: 'metre' | 'inch' | 'centimetre' };
    'habit-needless': undefined;
    'does-nothing.meant': { sample: string };
  }
}
