import { unescape } from './escapes.js';
import { undisguise } from './labels.js';
import type { MarkdownLine } from './lines.js';

/** A line that is set as a heading, in Markdown's way or a word processor's. */
export interface MarkdownHeading {
  /** The number of hashes, or what stands for them. Lines of one style are at one depth. */
  readonly style: number | 'bold' | '-' | '=';
  readonly title: string;
  readonly id?: string;
}

const ID = /\\?\{\\?#([^{}]*?)\\?\} ?/;
const MOST_CHARACTERS = 500;

export function isUnderline(line: MarkdownLine | undefined): boolean {
  return line?.role === 'text' && /^\s*\\?(?:-{2,}|={2,}|(?:\\=){2,})$/.test(line.text);
}

/** Without the emphasis or tags that go round all of it. */
function unwrap(text: string): string {
  if (text.length > MOST_CHARACTERS) return text;
  const found = /^(\*{1,3}|_{1,3})([^*_\s](?:(?!\1).)*)\1$|^<(b|i|u|em|strong)>([^<>]*)<\/\3>$/i.exec(text);
  return found ? (found[2] ?? found[4]).trim() : text;
}

function titleAndId(written: string): Omit<MarkdownHeading, 'style'> {
  const text = unwrap(written.trim());
  const marked = text.length > MOST_CHARACTERS ? /\{#([^{}]*)\} ?/.exec(text) : ID.exec(text);
  const title = unwrap(text.replace(marked?.[0] ?? '', '').trim());
  return { title: unescape(undisguise(title)), id: marked ? unescape(marked[1]).trim() : undefined };
}

export function headingOf(
  { text, role, number }: MarkdownLine,
  next?: MarkdownLine,
): MarkdownHeading | undefined {
  if (role !== 'text') return undefined;
  const line = text.trim();
  const inner = unwrap(line);
  const [hashes] = /^#+/.exec(inner) ?? [];
  if (hashes) return { style: hashes.length, ...titleAndId(inner.slice(hashes.length)) };
  if (line.length > MOST_CHARACTERS) return undefined;
  const tagged = /^<h([1-6])[^<>]*>(.*)<\/h\1>(.*)$/i.exec(line);
  if (tagged) return { style: Number(tagged[1]), ...titleAndId(tagged[2] + tagged[3]) };
  const escaped = /^(?:\\#)+#*(?= .*\{\\?#)/.exec(line);
  if (escaped) return { style: unescape(escaped[0]).length, ...titleAndId(line.slice(escaped[0].length)) };
  if (next?.number === number + 1 && isUnderline(next))
    return { style: next.text.includes('=') ? '=' : '-', ...titleAndId(line) };
  const bare = line.replace(ID, '').trim();
  return /^(?:\*\*|__|<)/.test(bare) && unwrap(bare) !== bare
    ? { style: 'bold', ...titleAndId(line) }
    : undefined;
}

/** Whether a line of prose could be taken for a step's heading, at whatever level, because of its id. */
export function isStepWithId(text: string): boolean {
  const underline: MarkdownLine = { text: '---', role: 'text', number: 2 };
  return headingOf({ text, role: 'text', number: 1 }, underline)?.id !== undefined;
}
