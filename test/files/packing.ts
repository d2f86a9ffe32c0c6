import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';

/** A zip by another hand than the one that writes ours. */
export async function zipOf(files, options = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  for (const [path, content] of Object.entries(files)) {
    const own = typeof options === 'function' ? options(path) : options;
    await writer.add(path, new Uint8ArrayReader(new Uint8Array(Buffer.from(content))), own);
  }
  return Buffer.from(await writer.close());
}

export function emailWith(attachments, words = 'Here it is') {
  const parts = Object.entries(attachments).map(
    ([name, content]) =>
      `--b\r\nContent-Type: ${name.endsWith('.png') ? 'image/png' : 'application/octet-stream'}\r\n` +
      `Content-Transfer-Encoding: base64\r\nContent-Disposition: attachment; filename="${name}"\r\n\r\n` +
      `${Buffer.from(content).toString('base64')}\r\n`,
  );
  return (
    'From: a@example.org\r\nMIME-Version: 1.0\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n' +
    `--b\r\nContent-Type: text/plain; charset=utf-8\r\n\r\n${words}\r\n${parts.join('')}--b--\r\n`
  );
}
