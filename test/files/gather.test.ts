import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { formatMessage } from '../../src/messages/format.js';
import { readBackup } from '../../src/projects/files/backup.js';
import { gather } from '../../src/projects/files/gather.js';
import { MOST_AT_ONCE } from '../../src/projects/files/limits.js';
import { readHandIn } from '../../src/teaching/marking/hand-in.js';
import { looksLikeHandIn } from '../../src/teaching/recognise.js';
import { emailWith, zipOf } from './packing.js';

const clean = readFileSync('test/files/samples/hand-ins/clean.hand-in.json');
const backup = readFileSync('test/projects/frozen/backup.zip');

async function gathered(files) {
  const found = [];
  const given = Object.entries(files).map(([name, content]) => new File([content], name));
  for await (const each of gather(given, looksLikeHandIn)) found.push(each);
  return found;
}

const summary = (found) =>
  found.map(({ file, problem }) => (problem ? [file.name, formatMessage(problem)] : file.name));

test('zips and e-mails are opened inside one another', async () => {
  const mail = emailWith({ 'logo.png': 'x', 'work.zip': await zipOf({ 'c.json': clean }) });
  const zipped = await zipOf({
    'a.json': clean,
    'Ben.zip': await zipOf({ 'b.json': clean }),
    'Cy.eml': mail,
  });
  expect(summary(await gathered({ 'class.zip': zipped }))).toEqual([
    'a.json',
    'Ben.zip/b.json',
    'Cy.eml/work.zip/c.json',
  ]);
});

test('every message of a mailbox is read', async () => {
  const mails = [{ 'a.json': clean }, {}, { 'c.json': clean }].map((attached) => emailWith(attached));
  const mailbox = mails.map((mail) => `From a@example.org Sun Dec 20 06:00:00 2026\n${mail}\n\n`).join('');
  expect(summary(await gathered({ 'class.mbox': mailbox }))).toEqual([
    'class.mbox/a.json',
    'class.mbox/c.json',
  ]);
});

test('nesting has an end, and the limit on files counts every level', async () => {
  let nested = Buffer.from('x');
  for (let level = 0; level < 6; level++) nested = await zipOf({ z: nested });
  expect(formatMessage((await gathered({ nested }))[0].problem)).toContain('too many zips');
  const half = zipSync(
    { ...Array.from({ length: MOST_AT_ONCE / 2 }, () => new Uint8Array(1)) },
    { level: 0 },
  );
  const found = await gathered({ 'class.zip': zipSync({ a: half, b: half }) });
  expect(summary(found).at(-1)).toEqual(['class.zip', expect.stringContaining('too many things')]);
});

test('a backup is known as a zip, as a folder, and among other files', async () => {
  const [zipped] = await gathered({ backup });
  const folder = Object.fromEntries(
    Object.entries(unzipSync(backup)).map(([path, bytes]) => [`Mine/${path}`, bytes]),
  );
  const [unzipped, ...rest] = await gathered(folder);
  expect([zipped.given, unzipped.given, rest]).toEqual([true, true, []]);
  expect(readBackup(unzipped.entries)).toEqual(readBackup(zipped.entries));
  expect(await gathered({ 'class.zip': zipSync({ ...folder, 'a.json': clean }) })).toMatchObject([
    { kind: 'backup', given: false },
    { file: { name: 'a.json' } },
  ]);
});

const headers = (type, encoding) =>
  `From: a@example.org\r\nContent-Type: ${type}\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n`;
const quotedPrintable = (bytes) =>
  [...bytes]
    .map((byte, at) => (at % 24 ? '' : '=\r\n') + `=${byte.toString(16).padStart(2, '0').toUpperCase()}`)
    .join('');
const asHtml = String(clean)
  .replaceAll('"', '&quot;')
  .replace('ë', '&euml;')
  .replaceAll('  ', '&nbsp; ')
  .replaceAll('\n', '<br>\r\n');

test.each([
  ['attached', readFileSync('test/files/samples/hand-ins/attached.eml')],
  ['attached, with a mark', `\uFEFF${emailWith({ 'a.json': clean })}`],
  ['attached, in UTF-16', Buffer.from(`\uFEFF${emailWith({ 'a.json': clean })}`, 'utf16le')],
  ['attached, with CR alone', emailWith({ 'a.json': clean }).replaceAll('\n', '')],
  ['in the words', emailWith({}, `Hi\r\n${clean}\r\nBye`)],
  [
    'in quoted-printable Latin-1',
    headers('text/plain; charset=iso-8859-1', 'quoted-printable') +
      quotedPrintable(Buffer.from(String(clean), 'latin1')),
  ],
  [
    'in HTML',
    `${headers('text/html; charset=utf-8', '8bit')}<style>p {margin: 0}</style><p>Hi</p><div>${asHtml}</div>`,
  ],
  ['forwarded', headers('message/rfc822', '7bit') + emailWith({ 'a.json': clean })],
])('a hand-in is found %s in an e-mail', async (_, mail) => {
  const found = await gathered({ 'a.eml': mail });
  expect(found).toHaveLength(1);
  expect(readHandIn(new Uint8Array(await found[0].file.arrayBuffer()))).toEqual(readHandIn(clean));
});

test.each([
  [emailWith({ 'logo.png': 'x' }), 'e-mail with no work'],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), 'Outlook'],
  [await zipOf({ a: 'x' }, { password: 'p' }), 'password'],
])('a file with nothing to open says why (%#)', async (file, cause) => {
  expect(summary(await gathered({ file }))).toEqual([['file', expect.stringContaining(cause)]]);
});
