import { describe, expect, test } from 'vitest';
import { detectText } from '../../src/formats/code-pages/detect.js';
import { decodeText } from '../../src/formats/decode-text.js';
import { fileNameFor } from '../../src/formats/export/default-names.js';

describe.each([
  ['decodeText', decodeText],
  ['detectText', (bytes) => detectText(bytes).text],
])('%s', (_, decodeText) => {
  const clean = 'print “größe” – 1\nmove 2\n';
  const windows = clean.replaceAll('\n', '\r\n');
  test.each([
    ['UTF-8', Buffer.from(clean)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\uFEFF${windows}`)],
    ['CR alone', Buffer.from(clean.replaceAll('\n', '\r'))],
    ['UTF-16 LE', Buffer.from(`\uFEFF${windows}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\uFEFF${windows}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(windows, 'utf16le')],
    ['Windows-1252', Buffer.from('print \x93gr\xf6\xdfe\x94 \x96 1\r\nmove 2\r\n', 'latin1')],
  ])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(clean));

  test('one stray byte spoils only itself', () => {
    expect(decodeText(Buffer.from([...Buffer.from(clean), 0xe9]))).toBe(`${clean}\uFFFD`);
  });
});

test.each([
  ['Zoë’s vase', 'Zoë’s vase'],
  ['../../etc/x', 'etc x'],
  ['a<b>:c?', 'a b c'],
  ['CON', '_CON'],
  [' . ', 'untitled'],
  ['x'.repeat(300), 'x'.repeat(60)],
])('fileNameFor(%j)', (wanted, name) => expect(fileNameFor(wanted)).toBe(name));
