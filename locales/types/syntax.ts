// Made from locales/en/syntax.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'stray-character': { sign: string; advice: Phrase };
    'stray-character.invisible': undefined;
    'sign-advice-remove': undefined;
    'sign-advice-comment': undefined;
    'sign-advice-quotes': undefined;
    'sign-advice-semicolon': undefined;
    'sign-advice-power': undefined;
    'sign-advice-multiply': undefined;
    'sign-advice-divide': undefined;
    'sign-advice-and': undefined;
    'sign-advice-not': undefined;
    'sign-advice-instead': { sign: string };
    'sign-advice-degrees': undefined;
    'unclosed-string': undefined;
    'unclosed-comment': undefined;
    'huge-number': undefined;
    'missing-value': { last: string };
    'missing-value.comma': undefined;
    'bad-start': { text: string };
    'leftover': { text: string; last: string };
    'two-statements': { text: string };
    'missing-comma': { last: string; text: string };
    'unit': { text: string };
    'split-name': { joined: string; apart: string };
    'set-to': { sample: string };
    'step-word': undefined;
    'missing-times': { last: string; text: string };
    'cannot-assign': undefined;
    'compound-assignment': { sign: string; sample: string };
    'unclosed-bracket': { open: string; close: string };
    'unopened-bracket': { close: string };
    'square-array': undefined;
    'nested-pipes': undefined;
    'brackets-round-arguments': { name: string };
    'brackets-round-parameters': { sample: string };
    'stray-hole': undefined;
    'reference-needs-name': undefined;
    'missing-end': { keyword: string };
    'stray-closer': { keyword: 'else' | 'around' | 'end' };
    'cramped-loop': { keyword: string };
    'closer-on-line': { keyword: string };
    'if-needs-then': undefined;
    'for-needs-range': { name: string; upTo: string; range: string };
    'two-steps': undefined;
    'needs-name': { keyword: 'for' | 'to' };
    'keyword-as-name': { keyword: string };
    'capital-keyword': { text: string; keyword: string };
    'parameter-needs-name': { owner: string; sample: string };
    'repeated-parameter': { owner: string; name: string };
    'import-needs-alias': { sample: string };
  }
}
