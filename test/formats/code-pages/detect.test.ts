import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeIn, detectText } from '../../../src/formats/code-pages/detect.js';
import { seeded } from '../../support/property.js';
import { encode, measure } from './measure.js';
import { ENCODINGS, HELD_OUT, TUNING } from './words.js';

const sample = (path) => readFileSync(`test/files/samples/${path}`);
const offered = ({ doubt }) => [...doubt.likely, ...doubt.others];

test.each([
  ['windows-1251.mup', 'Даша'],
  ['windows-1250.mup', 'Łukasz'],
])('%s reads as %s, with no question', (path, name) => {
  expect(detectText(sample(path))).toEqual({ text: `print "${name}"\ntext "${name}", 12, 4\n` });
});

test('lessons in Mac Roman and Windows-1251 read like their clean twin', () => {
  const clean = String(sample('lessons/clean.lesson.md'));
  expect(detectText(sample('lessons/mac-roman.txt'))).toEqual({ text: clean.replaceAll("'", '’') });
  expect(detectText(sample('lessons/windows-1251.txt'))).toEqual({
    text: clean.replace("Zoë's key fob", 'Брелок').replace('Draw a square', 'Нарисуй квадрат'),
  });
});

describe.each([
  ['program', 0.6, 0.05],
  ['hand-in', 0.88, 0.012],
  ['lesson', 0.96, 0.006],
])('held-out words as a %s', (form, leastRight, mostWrong) => {
  const results = measure(HELD_OUT, ENCODINGS, form, detectText);
  const those = (outcome) => results.filter((result) => result.outcome === outcome);

  test('are mostly read right, and seldom silently wrong', () => {
    console.log(
      form,
      ...['right', 'asked', 'wrong'].map((outcome) => `${outcome}: ${those(outcome).length}`),
    );
    expect(those('right').length / results.length).toBeGreaterThan(leastRight);
    expect(those('wrong').length / results.length).toBeLessThan(mostWrong);
  });

  test('always have the true reading on offer when there is a question', () => {
    for (const { found, bytes, text } of those('asked')) {
      expect(offered(found).map(({ encoding }) => decodeIn(bytes, encoding))).toContain(text);
    }
  });

  test('are never silently taken for another code page if they are in Windows-1252', () => {
    const western = [HELD_OUT, TUNING].flatMap((words) =>
      measure(
        words,
        Object.fromEntries(
          Object.keys(words).map((key) => [key, ENCODINGS[key].filter((each) => each === 'windows-1252')]),
        ),
        form,
        detectText,
      ),
    );
    expect(western.filter(({ outcome }) => outcome === 'wrong')).toEqual([]);
    expect(western.filter(({ outcome }) => outcome === 'asked').length / western.length).toBeLessThan(0.01);
  });
});

test('a lone letter is Western, unless the user’s own language makes that doubtful', () => {
  const bytes = encode('text "Д"', 'windows-1251');
  expect(detectText(bytes, ['de-DE'])).toEqual({ text: 'text "Ä"' });
  expect(detectText(bytes, ['ru']).doubt.likely.map(({ preview }) => preview)).toContain('Д');
});

test('ISO-2022-JP is known by its shifts', () => {
  expect(detectText(Buffer.from('print "\x1b$B$5$/$i\x1b(B"')).text).toBe('print "さくら"');
});

test('the only word outside ASCII is found at the end of a long file', () => {
  const text = `${'move 10\n'.repeat(50_000)}print "${'a'.repeat(5000)} Даша"`;
  expect(detectText(encode(text, 'windows-1251'))).toEqual({ text });
});

test('any UTF-8 is read as it is', () => {
  const law = (text) => void expect(detectText(Buffer.from(text))).toEqual({ text });
  fc.assert(
    fc.property(
      fc.string({ unit: 'grapheme' }).map((text) => `\uFFFD${text}`),
      law,
    ),
    seeded(300),
  );
});

test('binary files raise no question', () => {
  const noise = Uint8Array.from({ length: 3000 }, (_, at) => (at * at * 31 + at * 7) % 251);
  for (const bytes of [noise, readFileSync('public/icon-192.png'), sample('lessons/word.docx')]) {
    expect(detectText(bytes).doubt).toBeUndefined();
  }
});
