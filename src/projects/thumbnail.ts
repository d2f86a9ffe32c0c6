import * as v from 'valibot';
import type { Kind } from './storage/record.js';
import type { Work } from './work.js';

/** A project's picture, stored under the project's id. */
export interface Thumbnail {
  /** Of the work that it shows. */
  readonly fingerprint: string;
  /** A `data:` URL. */
  readonly picture: string;
}

export const thumbnailKind: Kind<Thumbnail> = {
  name: 'thumbnail',
  version: 1,
  schema: v.object({
    fingerprint: v.string(),
    picture: v.pipe(v.string(), v.regex(/^data:image\/(webp|png);base64,/)),
  }),
  merge: (incoming) => incoming,
  disposable: true,
};

/** Changes when what the work makes may have changed. The hash is FNV-1a. */
export function fingerprintOf({ source, seed, sliders, libraries }: Work): string {
  const text = JSON.stringify([source, seed, sliders, libraries]);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `${text.length}.${hash >>> 0}`;
}
