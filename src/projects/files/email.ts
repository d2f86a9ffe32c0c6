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

/** An e-mail's attachments, and its own words if `isWork` finds work in them. Throws a `UserError`. */
export async function filesInEmail(bytes: Uint8Array, isWork: (text: string) => boolean): Promise<File[]> {
  // An editor may have saved it again, with a byte-order mark or other line ends.
  const source = isUnicode(bytes) && wasResaved(bytes) ? decodeText(bytes) : bytes;
  const email = await PostalMime.parse(source, { forceRfc822Attachments: true }).catch(() => undefined);
  if (!email) fail(message('file-cut-off'));
  const files = email.attachments
    // Logos and digital signatures come with many messages.
    .filter(({ mimeType }) => !/^image\/|-signature$/.test(mimeType))
    .map(({ content, filename }, index) => new File([content as BlobPart], filename || String(index + 1)));
  const words = [email.text ?? '', textOfHtml(email.html ?? '')].find(isWork);
  if (words) files.push(new File([words], ''));
  if (files.length === 0) fail(message('file-empty-email'));
  return files;
}
