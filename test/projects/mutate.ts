import fc from 'fast-check';
import { expect } from 'vitest';
import { formatMessage } from '../../src/messages/format.js';
import { UserError } from '../../src/messages/user-error.js';

const PIECES = [
  '"',
  '{',
  '}',
  '[',
  ']',
  ',',
  ':',
  '\\',
  '.',
  '\0',
  'null',
  '1e999',
  '-1',
  '"__proto__":',
  'PK\x03\x04',
];

/** The sample with a few bytes changed, added or taken out, and perhaps cut off. */
export function mutated(sample: Uint8Array) {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(...PIECES).map((text) => Buffer.from(text)),
  );
  const change = fc.tuple(fc.noBias(fc.nat(sample.length)), fc.option(fc.nat(12), { freq: 2 }), piece);
  const length = fc.oneof(fc.constant(Infinity), fc.constant(Infinity), fc.noBias(fc.nat(sample.length)));
  return fc.tuple(fc.array(change, { maxLength: 4 }), length).map(([changes, end]) => {
    const bytes = [...sample];
    for (const [at, count, added] of changes) bytes.splice(at, count ?? added.length, ...added);
    return Uint8Array.from(bytes.slice(0, end));
  });
}

/** Gives the result, or nothing after checking that the failure is a short message. */
export async function resultOrRefusal(read) {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    expect(formatMessage(error.reason)).toMatch(/^[A-Z].{10,200}\.$/s);
    return undefined;
  }
}
