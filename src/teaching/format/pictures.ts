import type { Picture } from '../lesson.js';
import { formatText } from '../messages/format.js';
import { Misread, type Line } from './lines.js';

/** No SVG: it can carry script and ask for other files. */
const EMBEDDED = /^data:image\/(?:png|jpeg|gif|webp);base64,(?=.)/;
const DEFINITION = /^\s*\[([^[\]]{1,80})\]:\s*(?=data:)/;

export function isEmbeddedPicture(address: string): boolean {
  const opening = EMBEDDED.exec(address);
  return opening !== null && !/[^A-Za-z0-9+/=]/.test(address.slice(opening[0].length));
}

export function definesPicture({ text, role }: Line): boolean {
  return role === 'text' && DEFINITION.test(text);
}

export function readPicture({ text, number }: Line): Picture {
  const [opening, name] = DEFINITION.exec(text)!;
  const address = text.slice(opening.length);
  if (!isEmbeddedPicture(address)) throw new Misread(number, formatText.badPicture(name));
  return { name, address };
}
