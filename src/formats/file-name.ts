const MOST_CHARACTERS = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A user's words as a file name, without its extension, that every system accepts and that names no folder. */
export function safeFileName(wanted: string, fallback: string): string {
  const plain = wanted
    .normalize('NFC')
    .replace(/[\p{Cc}\p{Cf}\p{Cs}<>:"/\\|?*]/gu, ' ')
    .replace(/\s+/g, ' ')
    .replace(/^[. -]+/, '');
  const name = [...plain]
    .slice(0, MOST_CHARACTERS)
    .join('')
    .replace(/[. ]+$/, '');
  return WINDOWS_DEVICE.test(name) ? `_${name}` : name || fallback;
}
