import { detectText } from '../formats/code-pages/detect.js';
import { message } from '../messages/message.js';
import { UserError } from '../messages/user-error.js';

export class UnsureEncoding extends UserError {
  constructor(
    readonly line: number,
    readings: readonly string[],
  ) {
    super(
      message('cli-unsure-encoding', {
        line,
        readings: readings.map((text) => message('cli-quoted', { text })),
      }),
    );
  }
}

/** Nobody is there to choose between code pages, so a file that `matters` and could be read two ways is refused. */
export function textOf(bytes: Uint8Array, matters: (guess: string) => boolean = () => true): string {
  const { text, doubt } = detectText(bytes);
  if (!doubt || !matters(text)) return text;
  const line = text.slice(0, text.search(/\P{ASCII}/u)).split('\n').length;
  throw new UnsureEncoding(
    line,
    doubt.likely.map(({ preview }) => preview),
  );
}
