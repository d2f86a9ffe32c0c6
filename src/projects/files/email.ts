import MarkdownIt from 'markdown-it';
import PostalMime from 'postal-mime';
import { decodeText, isUnicode } from '../../formats/decode-text.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';

const { unescapeAll } = new MarkdownIt().utils;

function textOfHtml(html: string): string {
  // Outside `pre`, a line end in the source is only a space.
  const flowed = /<pre\b/i.test(html) ? html : html.replace(/\r?\n/g, ' ');
  return flowed
    .replace(/<(br|\/?p|\/?div|\/?pre|\/?blockquote|\/tr)\b[^<>]*>/gi, '\n')
    .replace(/<[^<>]*>/g, '')
    .replace(/&#?\w{1,30};/g, (entity) => unescapeAll(entity));
}

const wasResaved = (bytes: Uint8Array) => bytes[0] >= 0x80 || !bytes[0] || !bytes[1] || !bytes.includes(0x0a);

/** The line that starts each message in an mbox file. */
const MBOX_SEPARATOR = /(?<=^|\n)From \S+ .*\r?\n(?=[!-9;-~]+:)/g;

/** One message, or each of a mailbox's. */
function messagesIn(bytes: Uint8Array): Uint8Array[] {
  // One character for each byte, so that offsets carry over.
  const starts = [...new TextDecoder('latin1').decode(bytes).matchAll(MBOX_SEPARATOR)].map(
    ({ index }) => index,
  );
  return starts[0] === 0 ? starts.map((start, at) => bytes.subarray(start, starts[at + 1])) : [bytes];
}

async function filesInMessage(bytes: Uint8Array, isWork: (text: string) => boolean): Promise<File[]> {
  const email = await PostalMime.parse(bytes, { forceRfc822Attachments: true }).catch(() => undefined);
  if (!email) fail(message('file-cut-off'));
  const files = email.attachments
    // Logos and digital signatures come with many messages.
    .filter(({ mimeType }) => !/^image\/|-signature$/.test(mimeType))
    .map(({ content, filename }, index) => new File([content as BlobPart], filename || String(index + 1)));
  const words = [email.text ?? '', textOfHtml(email.html ?? '')].find(isWork);
  return words ? [...files, new File([words], '')] : files;
}

/** The attachments of an e-mail or a mailbox, and any message's words that `isWork` accepts. Throws a `UserError`. */
export async function filesInEmail(bytes: Uint8Array, isWork: (text: string) => boolean): Promise<File[]> {
  // An editor may have saved it again, with a byte-order mark or other line ends.
  const source = isUnicode(bytes) && wasResaved(bytes) ? new TextEncoder().encode(decodeText(bytes)) : bytes;
  const files: File[] = [];
  for (const each of messagesIn(source)) files.push(...(await filesInMessage(each, isWork)));
  if (files.length === 0) fail(message('file-empty-email'));
  return files;
}
