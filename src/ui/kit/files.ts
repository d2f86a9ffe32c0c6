import { safeFileName } from '../../formats/file-name.js';

const URL_LIFE_MILLISECONDS = 60_000;

export function download(name: string, extension: string, content: string | Uint8Array | Blob): void {
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  const link = Object.assign(document.createElement('a'), { href: url });
  link.download = `${safeFileName(name)}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFE_MILLISECONDS);
}

/** No `accept` filter: an iPad greys out extensions that it does not know, and content decides anyway. */
export function pickFiles({ multiple = true } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}
