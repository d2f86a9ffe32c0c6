import { expect } from 'vitest';
import { formatMessage } from '../../src/messages/format.js';
import { UserError } from '../../src/messages/user-error.js';

const holds = (text, words) => (typeof words === 'string' ? text.includes(words) : words.test(text));

/** Matches a `Message` whose English holds the words, or fits the pattern. */
export const saying = (words) =>
  expect.toSatisfy((message) => message?.id && holds(formatMessage(message), words), `saying ${words}`);

/** For `toThrow`: matches a `UserError` that says so. */
export const userError = (words) =>
  expect.toSatisfy(
    (error) => error instanceof UserError && holds(formatMessage(error.reason), words),
    `a UserError saying ${words}`,
  );
