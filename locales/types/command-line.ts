// Made from locales/en/command-line.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'cli-help': undefined;
    'cli-crashed': { error: Phrase };
    'cli-unknown-command': { word: Phrase };
    'cli-unknown-option': { option: Phrase };
    'cli-needs-value': { option: Phrase };
    'cli-takes-no-value': { option: Phrase };
    'cli-see-help': undefined;
    'cli-bad-number': { kind: 'whole' | 'positive' | 'any'; option: Phrase; given: Phrase };
    'cli-cannot-read': { path: Phrase; cause: Phrase };
    'cli-cause.missing': undefined;
    'cli-cause.folder': undefined;
    'cli-cause.forbidden': undefined;
    'cli-cause.read-only': undefined;
    'cli-cause.full': undefined;
    'cli-cause.long-name': undefined;
    'cli-cause.in-use': undefined;
    'cli-cannot-write': { path: Phrase; cause: Phrase };
    'cli-too-large': { path: Phrase; megabytes: number };
    'cli-not-text': { path: Phrase };
    'cli-not-project': { path: Phrase };
    'cli-unsure-encoding': { line: number; readings: readonly Phrase[] };
    'cli-quoted': { text: Phrase };
    'cli-in-file': { path: Phrase; reason: Phrase };
    'cli-one-file': undefined;
    'cli-needs-out': { option: Phrase; format: Phrase };
    'cli-needs-print-check': { option: Phrase };
    'cli-bad-printer': { given: Phrase; known: readonly Phrase[] };
    'cli-bad-bed': { given: Phrase };
    'cli-bad-setting': { given: Phrase };
    'cli-bad-format': { path: Phrase; endings: readonly Phrase[] };
    'cli-unknown-slider': { name: Phrase; known: readonly Phrase[] };
    'cli-no-sliders': { name: Phrase };
    'cli-slider-adjusted': { name: Phrase; wanted: string; used: string };
    'cli-diagnostic': { severity: 'hint' | 'error'; place: Phrase; reason: Phrase };
    'cli-lines-omitted': { count: number };
    'cli-measures': { surface: 'open' | 'watertight'; size: string; volume: string; triangles: number };
    'cli-finding': { reason: Phrase; kind: Phrase };
    'cli-print-worry': undefined;
    'cli-wrote': { path: Phrase };
    'cli-nothing-to-write': undefined;
    'cli-one-lesson': undefined;
    'cli-one-format': undefined;
    'cli-csv-needs-work': undefined;
    'cli-no-work': undefined;
    'cli-not-one-lesson': undefined;
    'cli-no-faults': { steps: number; title: Phrase };
    'cli-score': { name: Phrase; passed: number; outOf: number };
    'cli-bad-port': { given: Phrase };
    'cli-not-built': undefined;
    'cli-cannot-listen': { port: number; cause: Phrase };
    'cli-other-port': { port: number };
    'cli-serving': { address: Phrase };
  }
}
