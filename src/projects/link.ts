import { message } from '../messages/message.js';
import { fail, UserError } from '../messages/user-error.js';

const VERSION = 1;
const LINK_KINDS = ['project', 'lesson', 'file'] as const;
export type LinkKind = (typeof LINK_KINDS)[number];

export const MOST_LINK_CHARACTERS = 1_000_000;
export const MOST_LINK_BYTES = 8_000_000;
/** Longer links work, but some mail and chat programs cut them. */
export const SAFE_LINK_CHARACTERS = 8000;

/** Small, so that a tiny link that unpacks to gigabytes is stopped after a few megabytes. */
const CHUNK_BYTES = 4096;

async function transform(bytes: Uint8Array, through: GenericTransformStream): Promise<Blob> {
  let offset = 0;
  const source = new ReadableStream({
    pull: (stream) =>
      offset < bytes.length ? stream.enqueue(bytes.slice(offset, (offset += CHUNK_BYTES))) : stream.close(),
  });
  const reader = source.pipeThrough<Uint8Array<ArrayBuffer>>(through).getReader();
  const chunks = [];
  for (let size = 0, read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    if ((size += read.value.length) <= MOST_LINK_BYTES) continue;
    await reader.cancel();
    fail(message('link-too-big-to-open', { megabytes: MOST_LINK_BYTES / 1e6 }));
  }
  return new Blob(chunks);
}

/** Packs text into a fragment, `#` included. Throws a `UserError` if it is too big. */
export async function packLink(kind: LinkKind, text: string): Promise<string> {
  const bytes = new TextEncoder().encode(text);
  const packed =
    bytes.length <= MOST_LINK_BYTES &&
    (await transform(bytes, new CompressionStream('deflate')).catch(() => undefined));
  if (!packed || packed.size > MOST_LINK_CHARACTERS * 0.75) fail(message('link-too-big-to-make'));
  const binary = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) => String.fromCharCode(byte));
  const data = btoa(binary.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#${kind}.${VERSION}.${data.length}.${data}`;
}

/** Gives nothing for a fragment that is not ours. Throws a `UserError` for one that is ours but unusable. */
export async function unpackLink(fragment: string): Promise<{ kind: LinkKind; text: string } | undefined> {
  const kind = LINK_KINDS.find((each) => fragment === `#${each}` || fragment.startsWith(`#${each}.`));
  if (!kind) return undefined;
  // Mail programs wrap long lines, and the breaks arrive as spaces.
  const [, version, length, rest] = fragment.replace(/\s|%20|%0[ad]/gi, '').split('.', 4);
  if (Number(version) > VERSION) fail(message('link-newer'));
  if (rest === undefined) fail(message('link-cut-off'));
  if (Number(version) !== VERSION || !/^\d+$/.test(length)) fail(message('link-damaged'));
  if (Number(length) > MOST_LINK_CHARACTERS)
    fail(message('link-too-big-to-open', { megabytes: MOST_LINK_BYTES / 1e6 }));
  if (rest.length < Number(length)) fail(message('link-cut-off'));
  // The stated length also leaves out a bracket or comma that was copied with the link.
  const data = rest.slice(0, Number(length)).replaceAll('-', '+').replaceAll('_', '/');
  try {
    const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
    return { kind, text: await (await transform(bytes, new DecompressionStream('deflate'))).text() };
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(message('link-damaged'));
  }
}
