import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readHandIn, writeHandIn } from '../../src/teaching/marking/hand-in.js';
import { splitHandIns } from '../../src/teaching/marking/pasted-hand-in.js';
import { looksLikeHandIn } from '../../src/teaching/recognise.js';
import { userError } from '../support/user-error.js';
import { workOf } from '../teaching/support.js';

const read = (text) => readHandIn(Buffer.from(text));
const handIn = (source, name = 'Zoë Ada') =>
  writeHandIn({ name, lesson: { id: 'fob', title: 'A fob' }, steps: [{ id: 'one', work: workOf(source) }] });
const tricky = handIn('if a > 3\n  print "} a\u00a0b \\ {"\nend\n');

const quote = (text, mark = '> ') => text.replace(/^/gm, mark);
const wrap = (text, width, end = '') =>
  text.replace(new RegExp(`(?=.{${width + 1}})(.{1,${width}})(?<=\\S) +`, 'g'), `$1${end}\n`);
const cut = (text, width) => text.replace(new RegExp(`(.{${width}})(?=.)`, 'g'), '$1\n');

test.each([
  ['a greeting with brackets and a quote', (text) => `Hi :-} here is my "fob {v2} -- enjoy ${text}`],
  ['a signature', (text) => `${text}\n-- \nZoë }:-) "`],
  ['a reply', (text) => `On Monday Zoë wrote:\n${quote(text)}\nThanks`],
  ['a reply to a reply', (text) => quote(quote(text, '>'))],
  ['a chat’s fence', (text) => `\`\`\`json\n${text}\`\`\``],
  ['double spacing and CRLF', (text) => `Hi\n${text}`.replaceAll('\n', '\r\n\r\n')],
])('a hand-in within %s is read exactly', (_, send) => {
  expect(looksLikeHandIn(send(tricky))).toBe(true);
  expect(read(send(tricky))).toEqual(read(tricky));
});

test('whatever mail does to a real program, it comes back exactly or is marked as respaced', () => {
  const programs = readdirSync('examples').filter((name) => name.endsWith('.mup'));
  const sources = programs.map((name) => readFileSync(`examples/${name}`, 'utf8'));
  const pieces = sources.flatMap((source) => source.match(/(.*\n){1,5}/g));
  let exact = 0;
  for (const source of [...sources, ...pieces, 'print "a\u00a0b"']) {
    const text = handIn(source);
    const sent = [64, 72, 76].flatMap((width) => [
      wrap(text, width),
      wrap(text, width, ' '),
      cut(text, width),
      quote(wrap(text, width)),
      wrap(quote(text), width),
    ]);
    for (const message of [...sent, text.replaceAll(' ', '\u00a0')]) {
      const { respaced, steps } = read(message);
      const came = steps[0].work.source;
      if (respaced) expect(came.replace(/[\s>]/g, '')).toBe(source.replace(/[\s>]/g, ''));
      else expect(came, message).toBe(source);
      exact += respaced ? 0 : 1;
    }
  }
  expect(exact).toBeGreaterThan(100);
});

test.each(['\n', '\r\n', '\n\n'])('a break %j between a backslash and its quote is mended', (lineBreak) => {
  const text = handIn('print "a"');
  expect(read(text.replaceAll('\\"', `\\${lineBreak}"`)).steps).toEqual(read(text).steps);
});

test('a break within lettering is never mended silently', () => {
  expect(read(wrap(handIn(`text "${'long words '.repeat(20)}", 3`), 72)).respaced).toBe(true);
});

test('each of several hand-ins in a message is found', () => {
  const message = `Mine:\n${handIn('cube 1', 'Ada')}\nand his\n${quote(handIn('cube 2', 'Bo'))}`;
  expect(splitHandIns(message).map((part) => read(part).name)).toEqual(['Ada', 'Bo']);
});

test.each([
  [`Hi\n${tricky.slice(0, -40)}\nSent from my iPad`, 'cut off'],
  [`Hi\n${tricky.replace(/"(\w[\w-]*)"/g, '“$1”')}`, 'quotation marks'],
  ['Hi, I forgot to attach it {sorry}', 'not a hand-in'],
])('a message without a whole hand-in says why (%#)', (message, cause) => {
  expect(() => read(message)).toThrow(userError(cause));
});

test('a program that mentions the format in a comment is still a program', () => {
  expect(looksLikeHandIn('cube 1 -- {"format": "madeup-hand-in"}')).toBe(false);
});
