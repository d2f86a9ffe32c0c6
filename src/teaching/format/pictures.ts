import { message } from '../../messages/message.js';
import type { Picture } from '../lesson.js';
import { LessonFileError, type MarkdownLine } from './lines.js';

/** No SVG: it can carry script and ask for other files. */
const EMBEDDED = /^data:image\/(?:png|jpeg|gif|webp);base64,(?=.)/;
const DEFINITION = /^\s*\[([^[\]]{1,80})\]:\s*(?=data:)/;

export function isEmbeddedPicture(address: string): boolean {
  const opening = EMBEDDED.exec(address);
  return opening !== null && !/[^A-Za-z0-9+/=]/.test(address.slice(opening[0].length));
}

export function definesPicture({ text, role }: MarkdownLine): boolean {
  return role === 'text' && DEFINITION.test(text);
}

export function readPicture({ text, number }: MarkdownLine): Picture {
  const [opening, name] = DEFINITION.exec(text)!;
  const address = text.slice(opening.length);
  if (!isEmbeddedPicture(address))
    throw new LessonFileError(number, message('lesson-file-bad-picture', { name }));
  return { name, address };
}
