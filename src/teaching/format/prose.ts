import MarkdownIt, { type StateInline, type Token } from 'markdown-it';
import type { Picture } from '../lesson.js';
import { isEmbeddedPicture } from './pictures.js';

const TAGS = [
  ...(['p', 'em', 'strong', 's', 'code', 'pre', 'blockquote', 'ul', 'ol', 'li', 'br', 'hr', 'h4'] as const),
  ...(['table', 'thead', 'tbody', 'tr', 'th', 'td'] as const),
];
export type Tag = (typeof TAGS)[number];

/** Prose as plain data. It has no place for markup, a link or an address outside the lesson. */
export type Prose =
  | string
  | { readonly kind: 'element'; readonly tag: Tag; readonly start?: number; readonly children: Prose[] }
  | { readonly kind: 'snippet'; readonly source: string }
  /** The address is null when the picture is not embedded. */
  | { readonly kind: 'picture'; readonly description: string; readonly address: string | null };

const markdown = new MarkdownIt({ html: false, linkify: false, maxNesting: 20 }).disable([
  'code',
  'autolink',
]);

const OPERAND_END = /[\d\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic})\]°²³]/u;
const TIMES = /^(\*{1,2})[-.]?[\d\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}(]/u;
/** Emphasis is looked for this many marks back, which keeps a paragraph of stars quick. */
const MOST_MARKS = 50;

/** A star between two operands, as in `30*30*3`, is a times sign. It may still end emphasis, as in `*n*th`. */
function timesSign(state: StateInline, silent: boolean): boolean {
  const [found, stars] = TIMES.exec(state.src.slice(state.pos, state.pos + 4)) ?? [];
  if (silent || !found || !OPERAND_END.test(state.src[state.pos - 1] ?? '')) return false;
  const open = state.delimiters
    .slice(-MOST_MARKS)
    .filter(({ marker, length }) => marker === 0x2a && (length === stars.length || length === 3))
    .reduce((count, mark) => Math.max(0, count + (mark.close ? -1 : Number(mark.open))), 0);
  const betweenNumbers = /^\*[\d(]/.test(found);
  if (open > 0 && !betweenNumbers) return false;
  // Bold inside a word, as in "un**do**ne", is no power.
  if (stars === '**' && !/\d$/.test(found)) return false;
  state.pending += stars;
  state.pos += stars.length;
  return true;
}

markdown.inline.ruler.before('emphasis', 'times', timesSign);

function leaf(token: Token): Prose[] {
  switch (token.type) {
    case 'inline':
      return build(token.children ?? []);
    case 'softbreak':
      return [' '];
    case 'hardbreak':
    case 'hr':
      return [{ kind: 'element', tag: token.type === 'hr' ? 'hr' : 'br', children: [] }];
    case 'code_inline':
      return [{ kind: 'element', tag: 'code', children: [token.content] }];
    case 'fence':
      return /^(?:madeup|mup)?$/i.test(token.info.trim())
        ? [{ kind: 'snippet', source: token.content }]
        : [{ kind: 'element', tag: 'pre', children: [token.content] }];
    case 'image': {
      const address = String(token.attrGet('src'));
      return [
        { kind: 'picture', description: token.content, address: isEmbeddedPicture(address) ? address : null },
      ];
    }
    default:
      return token.content ? [token.content] : [];
  }
}

function build(tokens: readonly Token[]): Prose[] {
  const open: { token?: Token; children: Prose[] }[] = [{ children: [] }];
  for (const token of tokens) {
    if (token.nesting === 1) open.push({ token, children: [] });
    else if (token.nesting === 0) for (const node of leaf(token)) open.at(-1)!.children.push(node);
    else {
      const { token: opener, children } = open.pop()!;
      // Emphasis has no limit of its own on nesting, and every walk over prose recurses.
      for (const node of open.length > 30 ? children : wrap(opener!, children))
        open.at(-1)!.children.push(node);
    }
  }
  return open[0].children;
}

function wrap(token: Token, children: Prose[]): Prose[] {
  if (token.type === 'link_open') return [...children, ` (${String(token.attrGet('href')).slice(0, 300)})`];
  const tag = token.type === 'heading_open' ? 'h4' : TAGS.find((each) => each === token.tag);
  if (!tag || token.hidden) return children;
  return [
    { kind: 'element', tag, children, ...(tag === 'ol' && { start: Number(token.attrGet('start') ?? 1) }) },
  ];
}

export function parseProse(text: string, pictures: readonly Picture[] = []): Prose[] {
  const references = Object.fromEntries(
    pictures.map(({ name, address }) => [
      markdown.utils.normalizeReference(name),
      { href: address, title: '' },
    ]),
  );
  return build(markdown.parse(text, { references }));
}

/** Every node of the prose, parents first. */
export function flatten(prose: readonly Prose[]): Prose[] {
  return prose.flatMap((node) =>
    typeof node !== 'string' && node.kind === 'element' ? [node, ...flatten(node.children)] : node,
  );
}
