import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { unzip, zip } from '../../src/projects/files/zip.js';
import { encode } from '../formats/code-pages/measure.js';
import { saying, userError } from '../support/user-error.js';
import { zipOf } from './packing.js';

const contentsOf = ({ entries }) =>
  Object.fromEntries(entries.map(({ path, bytes }) => [path, Buffer.from(bytes)]));
const files = {
  'Ada/a.json': Buffer.from('first'),
  'Ben/word.docx': readFileSync('test/files/samples/lessons/word.docx'),
  'Ben/streamed.zip': await zipOf({ inner: 'x' }, { level: 0, dataDescriptor: true }),
  empty: Buffer.from(''),
  'Zoë/c.json': Buffer.from('last '.repeat(50)),
};

describe.each([
  ['stored', { level: 0, dataDescriptor: false }],
  ['deflated', { dataDescriptor: false }],
  ['streamed and stored', { level: 0, dataDescriptor: true, dataDescriptorSignature: true }],
  ['streamed with no signatures', { level: 0, dataDescriptor: true, dataDescriptorSignature: false }],
  ['streamed and deflated', { dataDescriptor: true }],
  ['zip64', { zip64: true, level: 0, dataDescriptor: false }],
  ['streamed zip64', { zip64: true, level: 0, dataDescriptor: true }],
])('a zip that is %s', (_, options) => {
  test('is read whole, with the zips inside it intact', async () => {
    const read = await unzip(await zipOf(files, options));
    expect([contentsOf(read), read.whole]).toEqual([files, true]);
  });

  test('gives only true entries wherever it is cut, and never claims to be whole', async () => {
    const bytes = await zipOf(files, options);
    let most = 0;
    for (let length = 4; length < bytes.length - 22; length += 29) {
      const read = await unzip(bytes.subarray(0, length));
      expect(read.whole).toBe(false);
      expect(Object.entries(contentsOf(read))).toEqual(Object.entries(files).slice(0, read.entries.length));
      expect(read.entries.length).toBeGreaterThanOrEqual(most);
      most = read.entries.length;
    }
    expect(most).toBe(5);
  });
});

test('our own zip keeps a record whose packed bytes look like headers', async () => {
  const noise = (seed) =>
    Buffer.concat(Array.from({ length: 40 }, (_, n) => createHash('sha512').update(`${seed}${n}`).digest()));
  const signatures = ['PK\x07\x08', 'PK\x03\x04', 'PK\x01\x02', 'PK\x05\x06'];
  const entries = signatures.map((signature, index) => ({
    path: `records/project/${index}.json`,
    bytes: Buffer.concat([noise(index), Buffer.from(signature), noise(index + 9)]),
  }));
  const bytes = Buffer.from(await (await zip(entries)).arrayBuffer());
  expect(bytes.includes(entries[0].bytes)).toBe(true);
  expect(contentsOf(await unzip(bytes))).toEqual(contentsOf({ entries }));
  expect(contentsOf(await unzip(bytes.subarray(0, -30)))).toEqual(contentsOf({ entries }));
});

test.each([
  ['Даша/брелок.mup', encode('Даша/брелок.mup', 'ibm866')],
  ['山田/表.mup', encode('山田/表.mup', 'shift_jis')],
  ['小明/房子.mup', encode('小明/房子.mup', 'gbk')],
  ['Müller/Größe.mup', Buffer.from('M\x81ller/Gr\x94\xe1e.mup', 'latin1')],
  ['Łukasz/koło.mup', Buffer.from('\x9dukasz/ko\x88o.mup', 'latin1')],
  ['Νίκος.mup', Buffer.from('\x8c\xe5\xa1\xa6\xaa.mup', 'latin1')],
  ['Zoë.mup', Buffer.from('Zoe\u0308.mup')],
])('the name %s is read from a zip that does not give its code page', async (name, raw) => {
  const standIn = '#'.repeat(raw.length);
  const zipped = Buffer.from(zipSync({ [standIn]: Buffer.from('x') })).toString('latin1');
  const bytes = Buffer.from(
    zipped.replaceAll(standIn, () => Buffer.from(raw).toString('latin1')),
    'latin1',
  );
  expect((await unzip(bytes)).entries[0].path).toBe(name);
});

test.each([[{ password: 'p' }], [{ password: 'p', zipCrypto: true }]])(
  'a locked entry is named, and spoils no other (%j)',
  async (lock) => {
    const read = await unzip(await zipOf({ open: 'a', shut: 'b' }, (path) => (path === 'shut' ? lock : {})));
    expect(Object.keys(contentsOf(read))).toEqual(['open']);
    expect(read.unopened).toEqual([{ path: 'shut', reason: saying('password') }]);
  },
);

test('a changed byte loses only its entry, and is noticed', async () => {
  const bytes = await zipOf({ a: 'first', b: 'second' }, { level: 0 });
  bytes[bytes.indexOf('first')] ^= 1;
  const read = await unzip(bytes);
  expect([Object.keys(contentsOf(read)), read.whole]).toEqual([['b'], false]);
});

test('a bomb is refused though both its headers lie', async () => {
  const bytes = Buffer.from(zipSync({ zeros: new Uint8Array(3e6) }));
  bytes.writeUInt32LE(10, 22);
  bytes.writeUInt32LE(10, bytes.lastIndexOf('PK\x01\x02') + 24);
  await expect(unzip(bytes, 1e6)).rejects.toThrow(userError('too big when unzipped'));
});
