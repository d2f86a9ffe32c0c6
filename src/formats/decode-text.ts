const SAMPLE_BYTES = 1024;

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

/** One stray byte does not make a UTF-8 file Windows-1252: most of what is not ASCII has to be malformed. */
function isMostlyWellFormed(text: string): boolean {
  if (!text.includes('\uFFFD')) return true;
  const unusual = text.replace(/\p{ASCII}+/gu, '');
  return unusual.replaceAll('\uFFFD', '').length > unusual.length / 2;
}

function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  const text = new TextDecoder(wide ?? 'utf-8', { ignoreBOM: true }).decode(bytes);
  if (wide || text.startsWith('\uFEFF') || isMostlyWellFormed(text)) return text;
  // Without `stream`, some versions of Node read this as Latin-1 and lose curly quotes and dashes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

/** Text as people really save it (UTF-8, UTF-16 or Windows-1252), with no mark and with `\n` ending its lines. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\r\n|\r\n?/g, '\n');
}
