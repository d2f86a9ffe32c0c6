import { decodeAs } from '../../../src/formats/decode-text.js';

const encoders = new Map();

function encoderFor(encoding) {
  const bytesOf = new Map();
  const add = (...bytes) => {
    const character = decodeAs(Uint8Array.from(bytes), encoding);
    if (character.length === 1 && character !== '\uFFFD' && !bytesOf.has(character))
      bytesOf.set(character, bytes);
  };
  for (let byte = 0; byte < 256; byte++) add(byte);
  if (/jis|gbk|big5|euc/.test(encoding)) {
    for (let lead = 0x81; lead < 255; lead++) for (let trail = 0x40; trail < 255; trail++) add(lead, trail);
  }
  return bytesOf;
}

/** Gives nothing if the code page lacks a character. */
export function encode(text, encoding) {
  if (!encoders.has(encoding)) encoders.set(encoding, encoderFor(encoding));
  const bytes = [...text].map((character) => encoders.get(encoding).get(character));
  return bytes.includes(undefined) ? undefined : Uint8Array.from(bytes.flat());
}

/** A program and a hand-in have one word outside ASCII, and a lesson has four. */
export const FORMS = {
  program: ([word]) => `print "${word}"\ntext "${word}", 12, 4\n`,
  'hand-in': ([name, word]) =>
    JSON.stringify({ format: 'madeup-hand-in', version: 1, name, steps: [{ source: `cube 3 -- ${word}` }] }),
  lesson: ([a, b, c, d]) => `---\nmadeup-lesson: 1\ntitle: ${a}\n---\n\n## ${b}\n\n${c} 40 mm, ${d}.\n`,
};

/** Every word in every code page of its language, with what `detect` made of it: right, asked or wrong. */
export function measure(wordsByLanguage, encodingsByLanguage, form, detect) {
  return Object.entries(wordsByLanguage).flatMap(([language, list]) => {
    const words = list.split(' ');
    return encodingsByLanguage[language].flatMap((encoding) =>
      words.flatMap((word, index) => {
        const text = FORMS[form]([0, 1, 2, 3].map((next) => words[(index + next) % words.length]));
        const bytes = encode(text, encoding);
        if (!bytes?.some((byte) => byte > 127)) return [];
        const found = detect(bytes);
        const outcome = found.doubt ? 'asked' : found.text === text ? 'right' : 'wrong';
        return { language, encoding, word, text, bytes, found, outcome };
      }),
    );
  });
}
