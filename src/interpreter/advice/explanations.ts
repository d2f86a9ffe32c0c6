import { message, type MessageId, type PlainMessageId } from '../../messages/message.js';
import { rule, type Explanation } from './rule.js';

export const because = (id: PlainMessageId): Explanation => ({ reason: message(id) });

/** For a change that needs no lesson, and that these diagnostics already ask for. */
export const small = (...covers: MessageId[]): Explanation => ({ reason: message('habit-nearly'), covers });

export const AS_ON_A_BLOCK = because('habit-block-words');
export const FROM_ELSEWHERE = because('habit-other-words');

/** Another name for a builtin, whatever follows it. */
export const synonym = (words: string, name: string, explanation = FROM_ELSEWHERE) => [
  rule(`${words} {rest:raw}`, `${name} {rest}`, explanation),
  rule(words, name, explanation),
];
