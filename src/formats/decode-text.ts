const SAMPLE_BYTES = 1024;
const WELL_FORMED_SHARE = 0.8;

/** Some tools write UTF-16 with no mark; its Latin letters then have a zero in every other byte. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 4) return 'utf-16le';
  if (zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 4) return 'utf-16be';
  return undefined;
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1 and lose curly quotes and dashes.
  return decoder.decode(bytes, { stream: encoding === 'windows-1252' });
}

/** Whether the bytes are surely UTF-16 or UTF-8. One stray byte in much good UTF-8 does not make a code page. */
export function isUnicode(bytes: Uint8Array): boolean {
  if (wideEncoding(bytes)) return true;
  const text = decodeAs(bytes, 'utf-8');
  if (text.startsWith('\uFEFF') || !text.includes('\uFFFD')) return true;
  // A replacement character that the file really holds is well formed.
  if (new TextEncoder().encode(text).length === bytes.length) return true;
  const unusual = text.replace(/\p{ASCII}+/gu, '');
  return unusual.replaceAll('\uFFFD', '').length >= unusual.length * WELL_FORMED_SHARE;
}

/** With no byte-order mark, and with `\n` ending its lines. */
export function tidyText(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\r\n|\r\n?/g, '\n');
}

/** For text that is known to be Unicode, and for a first look at any other. Users' files go through `detectText`. */
export function decodeText(bytes: Uint8Array): string {
  return tidyText(decodeAs(bytes, wideEncoding(bytes) ?? (isUnicode(bytes) ? 'utf-8' : 'windows-1252')));
}
