const STRINGS_IN_CHUNK = 4096;

/** Collects text as UTF-8: a large model would outgrow the longest string. */
export class TextWriter {
  readonly #chunks: Uint8Array[] = [];
  #strings: string[] = [];

  line(text: string): void {
    if (this.#strings.push(text, '\n') >= STRINGS_IN_CHUNK) this.#flush();
  }

  toBytes(): Uint8Array {
    this.#flush();
    return concatenate(this.#chunks);
  }

  #flush(): void {
    this.#chunks.push(new TextEncoder().encode(this.#strings.join('')));
    this.#strings = [];
  }
}

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** A short decimal that reads back as the same 32-bit number. */
export function floatText(x: number): string {
  const short = Number(x.toPrecision(7));
  return String(Math.fround(short) === x ? short : Number(x.toPrecision(9)));
}

/** Without line breaks, and without the characters that XML forbids. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu, ' ');
}

export function xmlText(text: string): string {
  return oneLine(text).replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
