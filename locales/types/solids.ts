// Made from locales/en/solids.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'limit-vertices': { most: number };
    'limit-triangles': { most: number };
    'limit-distance': { most: number };
    'limit-pushes': { most: number };
    'limit-samples': { name: string; most: number };
    'limit-corners': { most: number; name: string };
    'limit-crossings': { most: number; name: string };
    'too-tangled': { name: string };
    'setting-not-number': { setting: string; value: Phrase; sample: string };
    'sides-not-whole': { value: Phrase };
    'too-few-sides': { name: string; sides: number };
    'try-twelve-sides': undefined;
    'not-a-colour': { value: Phrase };
    'colour-out-of-range': undefined;
    'negative-radius': { name: string; radius: number };
    'no-wall': { inner: number; outer: number };
    'setting-too-late': { setting: 'colour' | 'radius' };
    'not-positive': { input: 'halflife' | 'maxBend' | 'grain' | 'iso' | 'length'; name: string; amount: number };
    'positive-input': { input: 'halflife' | 'maxBend' | 'grain' | 'iso' | 'length' };
    'zero-axis': { name: string };
    'not-a-view': { value: Phrase };
    'not-paths': { name: string; value: Phrase };
    'not-a-point': { name: string; value: Phrase };
    'not-a-face': { value: Phrase };
    'no-such-vertex': { index: number; name: string; count: number };
    'empty-name': undefined;
    'no-path': { name: string };
    'path-not-solid': undefined;
    'only-one-point': undefined;
    'pop-without-push': undefined;
    'needs-flat': { name: string };
    'on-mirror-line': { name: string };
    'shrunk-away': { name: string };
    'too-few-corners': { name: string; count: number };
    'too-few-outlines': { name: string; count: number };
    'wrong-count': { width: number; height: number; needed: number; count: number };
    'narrow-grid': { name: string };
    'flattened': { name: string };
    'no-inside': { name: string };
    'not-flat': { name: string };
    'axis-in-outline': { name: string };
    'axis-square-to-outline': { name: string };
    'no-thickness': { name: string };
    'one-place': { name: string };
    'zero-radius': { name: string };
    'zero-amount': { name: string };
    'weak-field': { name: string };
    'negative-size': { size: 'side' | 'x' | 'y' | 'z' | 'height' | 'depth' | 'top' | 'radius'; name: string; given: string; wanted: string };
    'zero-size': { size: 'side' | 'x' | 'y' | 'z' | 'height' | 'depth' | 'top' | 'radius'; name: string };
    'primitive-size': { size: 'side' | 'x' | 'y' | 'z' | 'height' | 'depth' | 'top' | 'radius' };
    'not-words': { value: Phrase };
    'no-letters': undefined;
    'try-lettering': undefined;
    'missing-letter': { letter: Phrase };
    'missing-letter.hidden': { codePoint: string };
    'empty-bounds': undefined;
    'nothing-to-carve': undefined;
    'open-operand': undefined;
    'not-finite': undefined;
    'not-closed': undefined;
    'too-far': undefined;
    'too-complex': undefined;
  }
}
