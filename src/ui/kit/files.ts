import { fileNameFor } from '../../formats/export/default-names.js';
import { t } from '../../messages/format.js';
import { screens } from '../state/navigation.js';
import { isFramed } from './frame.js';
import { notify } from './notices.js';

const URL_LIFE_MILLISECONDS = 60_000;

/** Takes away the last notice about each file name, so that trying again does not pile them up. */
const dismissals = new Map<string, () => void>();

/**
 * Asks the browser to download a file, and says so. A page never learns whether the file arrived, so callers add no
 * claim of their own: `advice` only says what to do with it. A frame's sandbox blocks downloads without a sign, so
 * in a frame the notice offers another way.
 */
export function download(
  name: string,
  extension: string,
  content: string | Uint8Array | Blob,
  advice = '',
): void {
  const blob = new Blob([content as BlobPart], { type: 'application/octet-stream' });
  const fileName = `${fileNameFor(name)}.${extension}`;
  const url = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFE_MILLISECONDS);

  const words = [t('download-asked', { file: fileName }), advice, isFramed && t('download-frame-may-block')];
  const run = () => screens.openInOwnTab({ name, extension, blob });
  const options = isFramed ? { stays: true, action: { label: t('download-own-tab'), run } } : {};
  dismissals.get(fileName)?.();
  dismissals.set(fileName, notify(words.filter(Boolean).join(' '), options));
}

/** No `accept` filter: an iPad greys out extensions that it does not know, and content decides anyway. */
export async function pickFiles({ multiple = true } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple, hidden: true });
  // Safari may collect an input that is not in the page while its picker is still open.
  document.body.append(input);
  await new Promise((resolve) => {
    input.addEventListener('change', resolve);
    input.addEventListener('cancel', resolve);
    input.click();
  });
  input.remove();
  return [...(input.files ?? [])];
}
