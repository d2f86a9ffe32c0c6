import * as v from 'valibot';
import { decodeText } from '../formats/decode-text.js';
import { isObject, parseJson } from '../projects/json.js';
import { tidyName } from '../projects/project.js';
import { Refusal } from '../projects/refusal.js';
import { workSchema } from '../projects/work-schema.js';
import { markingText } from './messages/marking.js';
import { looksLikeHandIn } from './recognise.js';

const FORMAT = 'madeup-hand-in';
const VERSION = 1;
const MOST_STEPS = 200;

export const HAND_IN_EXTENSION = 'hand-in.json';
export const MOST_HAND_IN_BYTES = 20_000_000;

const shortText = v.pipe(
  v.string(),
  v.transform((text) => tidyName(text.trim() || markingText.noName)),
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

export function writeHandIn(handIn: HandIn): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...handIn }, null, 1)}\n`;
}

/** Throws a `Refusal` that says what is wrong with the file. */
export function readHandIn(bytes: Uint8Array): HandIn {
  if (bytes.length > MOST_HAND_IN_BYTES) throw new Refusal(markingText.tooLarge(MOST_HAND_IN_BYTES));
  const text = decodeText(bytes);
  const json = parseJson(text);
  if (!isObject(json) || json.format !== FORMAT) {
    throw new Refusal(looksLikeHandIn(text) ? markingText.cutOff : markingText.notHandIn);
  }
  if (typeof json.version === 'number' && json.version > VERSION) throw new Refusal(markingText.newer);
  const read = v.safeParse(handInSchema, json, { abortEarly: true });
  if (!read.success) throw new Refusal(markingText.damaged(v.getDotPath(read.issues[0]) ?? ''));
  return read.output;
}
