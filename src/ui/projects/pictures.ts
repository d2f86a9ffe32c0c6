import { buildInBackground, runInBackground } from '../../engine/background.js';
import { UNITING_LIMITS } from '../../language/limits.js';
import { fingerprintOf, thumbnailKind } from '../../projects/thumbnail.js';
import { programOf, type Work } from '../../projects/work.js';
import { thumbnail, type Subject } from '../viewer/thumbnail.js';
import { database } from './database.js';

/** Twice the size on a card, for sharp screens. */
const SIZE = { width: 400, height: 300 };
/** An endless or very heavy program must not keep the other pictures waiting. */
const RUN_SECONDS = 2;
const DEADLINE_MILLISECONDS = 20_000;
const MOST_REMEMBERED = 200;

const thumbnails = database.collection(thumbnailKind);
const remembered = new Map<string, string | null>();
let queue: Promise<unknown> = Promise.resolve();

async function subjectOf(work: Work, signal: AbortSignal): Promise<Subject> {
  const program = { ...programOf(work), ...UNITING_LIMITS, timeLimitSeconds: RUN_SECONDS };
  const { scene } = await runInBackground(program, signal);
  if (scene.faithful) return scene;
  const { model } = await buildInBackground(program, signal);
  return { meshes: model?.meshes ?? [], paths: scene.paths };
}

async function draw(work: Work, fingerprint: string, wanted: AbortSignal): Promise<string | null> {
  if (wanted.aborted || remembered.has(fingerprint)) return remembered.get(fingerprint) ?? null;
  const picture = await subjectOf(work, AbortSignal.timeout(DEADLINE_MILLISECONDS))
    .then((subject) => thumbnail(subject, SIZE))
    .catch(() => null);
  remembered.set(fingerprint, picture);
  if (remembered.size > MOST_REMEMBERED) remembered.delete(remembered.keys().next().value!);
  return picture;
}

/**
 * Shows the picture stored under `id` at once, and then a new one if the work has changed since.
 * A program that now makes nothing keeps its last picture, by which the child will know it.
 */
export async function findPicture(
  work: Work,
  id: string | undefined,
  wanted: AbortSignal,
  show: (picture: string) => void,
): Promise<void> {
  const fingerprint = fingerprintOf(work);
  const stored = id === undefined ? undefined : (await thumbnails.get(id))?.value;
  if (stored) show(stored.picture);
  if (stored?.fingerprint === fingerprint) return;
  const drawing = queue.then(() => draw(work, fingerprint, wanted));
  queue = drawing;
  const picture = await drawing;
  if (!picture) return;
  show(picture);
  if (id !== undefined) await thumbnails.update(id, () => ({ fingerprint, picture }));
}
