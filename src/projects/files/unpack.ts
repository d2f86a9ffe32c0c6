import { decodeText } from '../../formats/decode-text.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { MOST_ZIP_BYTES } from './limits.js';
import type { Unzipped } from './unzip.js';
import { isZip, unzip } from './zip.js';

const OPENING_BYTES = 65_536;
/** Outlook's messages, and Word's documents before 2007. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const HEADER_LINE = /^([!-9;-~]+:|[ \t]|From )/;

export interface Unpacked {
  readonly kind: 'zip' | 'email' | 'plain';
  readonly files: readonly File[];
  readonly unopened: Unzipped['unopened'];
  /** False for a zip of which only a part could be read. */
  readonly whole: boolean;
}

/** Throws a `UserError`, without reading anything, if the file is too big. */
export async function bytesOf(blob: Blob, most: number): Promise<Uint8Array<ArrayBuffer>> {
  if (blob.size > most) fail(message('file-too-big', { megabytes: most / 1e6 }));
  const buffer = await blob.arrayBuffer().catch(() => undefined);
  if (!buffer) fail(message('file-unreadable'));
  return new Uint8Array(buffer);
}

/** A message without MIME's headers holds nothing encoded, so it is read as the plain text that it is. */
function isEmail(opening: Uint8Array): boolean {
  const [headers] = decodeText(opening).trimStart().split('\n\n', 1);
  const hasMime = /^(MIME-Version|Content-Type|Content-Transfer-Encoding):/im.test(headers);
  return hasMime && headers.split('\n', 3).every((line) => HEADER_LINE.test(line));
}

/** 3MF models and office documents are zips too. */
function refuseOtherFormats(paths: readonly string[]): void {
  const isPackage = paths.includes('[Content_Types].xml') || paths.includes('mimetype');
  if (paths.some((path) => /^3D\/[^/]*\.model$/i.test(path) || (isPackage && path.endsWith('.model')))) {
    fail(message('file-is-model'));
  }
  if (paths.includes('word/document.xml') || paths.includes('Index/Document.iwa')) {
    fail(message('file-is-document'));
  }
  if (isPackage) fail(paths.includes('content.xml') ? message('file-is-document') : message('file-unknown'));
}

async function unpackZip(file: File): Promise<Unpacked> {
  const { entries, unopened, whole } = await unzip(await bytesOf(file, MOST_ZIP_BYTES));
  if (entries.length === 0) {
    fail(unopened[0]?.reason ?? (whole ? message('file-empty') : message('file-cut-off')));
  }
  refuseOtherFormats(entries.map(({ path }) => path));
  const files = entries.map(({ path, bytes }) => new File([bytes], path));
  return { kind: 'zip', files, unopened, whole };
}

/** The files in a zip or an e-mail. Any other file is itself. Throws a `UserError`. */
export async function unpack(file: File, isWork: (text: string) => boolean = () => false): Promise<Unpacked> {
  const opening = await bytesOf(file.slice(0, OPENING_BYTES), OPENING_BYTES);
  if (isZip(opening)) return unpackZip(file);
  if (COMPOUND_FILE.every((byte, at) => opening[at] === byte)) fail(message('file-is-outlook-or-office'));
  if (!isEmail(opening)) return { kind: 'plain', files: [file], unopened: [], whole: true };
  const { filesInEmail } = await import('./email.js');
  const files = await filesInEmail(await bytesOf(file, MOST_ZIP_BYTES), isWork);
  return { kind: 'email', files, unopened: [], whole: true };
}
