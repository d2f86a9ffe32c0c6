import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MOST_LINK_BYTES, MOST_LINK_CHARACTERS, packLink, unpackLink } from '../../src/projects/link.js';
import { seeded } from '../support/property.js';
import { userError } from '../support/user-error.js';
import { mutated, resultOrRefusal } from './mutate.js';

const text = 'repeat 5\n  move 40 -- étoile ⭐\n  yaw 144\nend\n';
const link = await packLink('project', text);

it('gives back any text and its kind, using only characters that survive in an address', async () => {
  const law = async (kind, text) => {
    const fragment = await packLink(kind, text);
    expect(fragment).toMatch(/^#[\w.-]+$/);
    expect(await unpackLink(fragment)).toEqual({ kind, text });
  };
  const kind = fc.constantFrom('project', 'lesson');
  await fc.assert(fc.asyncProperty(kind, fc.string({ unit: 'grapheme', size: 'large' }), law), seeded(40));
});

it('says that a link is cut off, wherever the cut is', async () => {
  for (let length = '#project'.length; length < link.length; length++) {
    await expect(unpackLink(link.slice(0, length))).rejects.toThrow(userError('cut off'));
  }
});

it.each([`${link}).`, `${link}.`, `${link.slice(0, 30)}%20${link.slice(30)}`])(
  'opens %s, as pasted',
  async (pasted) => {
    expect((await unpackLink(pasted)).text).toBe(text);
  },
);

it.each(['', '#', '#top', '#projects'])('passes over the fragment "%s"', async (fragment) => {
  expect(await unpackLink(fragment)).toBeUndefined();
});

it('knows a link from a newer version', async () => {
  await expect(unpackLink('#project.2.anything')).rejects.toThrow(userError('newer'));
});

it('takes text up to the limits and refuses more', async () => {
  const most = 'a'.repeat(MOST_LINK_BYTES);
  expect((await unpackLink(await packLink('lesson', most))).text).toHaveLength(MOST_LINK_BYTES);
  await expect(packLink('lesson', `${most}a`)).rejects.toThrow(userError('too big'));

  const noise = (share) => randomBytes(MOST_LINK_CHARACTERS * 0.75 * share).toString('base64');
  const longest = noise(0.98);
  expect((await unpackLink(await packLink('lesson', longest))).text === longest).toBe(true);
  await expect(packLink('lesson', noise(1.02))).rejects.toThrow(userError('too big'));
  await expect(unpackLink(`#project.1.9000000.${'A'.repeat(9e6)}`)).rejects.toThrow(userError('too much'));
});

it('refuses a small link that unpacks to far more than the limit', async () => {
  const data = deflateSync(Buffer.alloc(MOST_LINK_BYTES * 12)).toString('base64url');
  await expect(unpackLink(`#project.1.${data.length}.${data}`)).rejects.toThrow(userError('too much'));
});

it('gives the true text or a message for any altered link, and never other text', async () => {
  const law = async (bytes) => {
    const result = await resultOrRefusal(() => unpackLink(Buffer.from(bytes).toString('latin1')));
    expect(result?.text ?? text).toBe(text);
  };
  await fc.assert(fc.asyncProperty(mutated(Buffer.from(link)), law), seeded(400));
});
