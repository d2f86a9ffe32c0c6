import { INDENT } from '../../../language/source.js';
import type { Comment } from './scanner.js';

/** A line of Madeup, and the line of the original that it came from; 0 if it came from none. */
export interface OutputLine {
  readonly text: string;
  readonly from: number;
}

/** Madeup text as it is being written. */
export class SourceWriter {
  lines: OutputLine[] = [];

  add(text: string, from = 0): void {
    for (const each of text.split('\n')) this.lines.push({ text: each, from });
  }

  append(lines: readonly OutputLine[]): void {
    for (const line of lines) this.lines.push(line);
  }

  /** Writes aside, so that the caller can see the lines before deciding where they go. */
  aside<Result>(write: () => Result): [Result, OutputLine[]] {
    const kept = this.lines;
    this.lines = [];
    const written: [Result, OutputLine[]] = [write(), this.lines];
    this.lines = kept;
    return written;
  }

  indented<Result>(write: () => Result): Result {
    const [result, lines] = this.aside(write);
    this.append(lines.map((line) => ({ ...line, text: line.text && INDENT + line.text })));
    return result;
  }

  gap(): void {
    if (this.lines.at(-1)?.text) this.add('');
  }

  remark(words: string): void {
    for (const line of words.split(/[\r\n]/)) if (line.trim()) this.add(`-- ${line.trim()}`);
  }

  /** A comment that ended a line of the original ends the line made from it. */
  comments(comments: readonly Comment[]): void {
    for (const { line, text } of comments) {
      const last = this.lines.at(-1);
      if (last?.from !== line || /[\r\n]/.test(text) || !text.trim()) this.remark(text);
      else this.lines[this.lines.length - 1] = { ...last, text: `${last.text} -- ${text.trim()}` };
    }
  }

  /** Adds the definitions of those helpers that the text calls. A helper may call only those after it. */
  helpers(
    definitions: Readonly<Record<string, string>>,
    remarks: Readonly<Record<string, string>> = {},
  ): void {
    for (const [name, definition] of Object.entries(definitions)) {
      const called = new RegExp(`\\b${name} `);
      if (!this.lines.some(({ text }) => called.test(text.replace(/"[^"]*"|--.*/g, '')))) continue;
      this.gap();
      this.remark(remarks[name] ?? '');
      this.add(definition);
    }
  }
}
