import * as v from 'valibot';
import { decodeText } from '../../formats/decode-text.js';
import { t } from '../../messages/format.js';
import { message, type Message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { isObject, parseJson } from '../../projects/storage/json.js';
import { tidyName } from '../../projects/project.js';
import { workSchema } from '../../projects/work-schema.js';
import { looksLikeHandIn } from '../recognise.js';
import { mendHandIn } from './pasted-hand-in.js';

const FORMAT = 'madeup-hand-in';
const VERSION = 1;
const MOST_STEPS = 200;

export const HAND_IN_EXTENSION = 'hand-in.json';
export const MOST_HAND_IN_BYTES = 20_000_000;

const shortText = v.pipe(
  v.string(),
  v.transform((text) => tidyName(text.trim() || t('hand-in-file-no-name'))),
);

const handInSchema = v.object({
  name: shortText,
  lesson: v.object({ id: v.pipe(v.string(), v.maxLength(200)), title: shortText }),
  steps: v.pipe(
    v.array(
      v.object({
        id: v.string(),
        work: workSchema,
        /** The last version that passed, if the child went on changing it. */
        earlier: v.optional(workSchema),
      }),
    ),
    v.maxLength(MOST_STEPS),
  ),
  /** The pupil's device could not read its storage, so steps may be missing. */
  incomplete: v.optional(v.literal(true)),
});

/** A child's work on one lesson. It holds no marks: whoever reads it checks the work again. */
export type HandIn = v.InferOutput<typeof handInSchema>;

/** `respaced`: mail changed the spacing in its programs, which had to be put back by guesswork. */
export type ReceivedHandIn = HandIn & { readonly respaced?: true };

export function writeHandIn(handIn: HandIn): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...handIn }, null, 1)}\n`;
}

function whyUnreadable(text: string): Message {
  if (!looksLikeHandIn(text)) return message('hand-in-file-other-kind');
  return /“format”/.test(text) ? message('hand-in-file-curly-quotes') : message('hand-in-file-cut-off');
}

/** Reads a hand-in in Unicode, alone or among an e-mail's words. Throws a `UserError` that says what is wrong. */
export function readHandIn(bytes: Uint8Array): ReceivedHandIn {
  if (bytes.length > MOST_HAND_IN_BYTES)
    fail(message('hand-in-file-too-large', { megabytes: MOST_HAND_IN_BYTES / 1e6 }));
  const text = decodeText(bytes);
  const intact = parseJson(text);
  const mended = intact === undefined ? mendHandIn(text) : undefined;
  const json = mended ? parseJson(mended.json) : intact;
  if (!isObject(json) || json.format !== FORMAT) fail(whyUnreadable(text));
  if (typeof json.version === 'number' && json.version > VERSION) fail(message('hand-in-file-newer'));
  const read = v.safeParse(handInSchema, json, { abortEarly: true });
  if (!read.success) fail(message('hand-in-file-damaged', { place: v.getDotPath(read.issues[0]) ?? '' }));
  return mended?.guessed ? { ...read.output, respaced: true } : read.output;
}
