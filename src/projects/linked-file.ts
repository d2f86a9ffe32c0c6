import { message } from '../messages/message.js';
import { fail } from '../messages/user-error.js';

/** Only the kinds of file that the app makes, so that a link cannot pass a program off as the school's. */
const EXTENSIONS = /^(madeup|mup|json|hand-in\.json|lesson\.md|csv|zip|stl|3mf|svg|obj|glb|png)$/;

export interface LinkedFile {
  readonly name: string;
  readonly extension: string;
  readonly blob: Blob;
}

/** A file as the text of a link: its extension, its name, then one character for each byte. */
export async function writeLinkedFile({ name, extension, blob }: LinkedFile): Promise<string> {
  const characters = Array.from(new Uint8Array(await blob.arrayBuffer()), (byte) =>
    String.fromCharCode(byte),
  );
  return `${extension}\n${name.replaceAll('\n', ' ')}\n${characters.join('')}`;
}

/** Throws a `UserError` for text that `writeLinkedFile` could not have written. */
export function readLinkedFile(text: string): LinkedFile {
  const [head = '', extension = '', name = ''] = /^([^\n]*)\n([^\n]*)\n/.exec(text) ?? [];
  const body = text.slice(head.length);
  if (!EXTENSIONS.test(extension) || /[\u0100-\uffff]/.test(body)) fail(message('link-damaged'));
  return { name, extension, blob: new Blob([Uint8Array.from(body, (each) => each.charCodeAt(0))]) };
}
