import { is, isComment, tokenize } from './lexer.js';
import { Nesting } from './nesting.js';
import { plainSigns } from './plain-forms.js';
import { INDENT } from './source.js';
import type { Node, Token, Tree } from './tree.js';
import { bodiesOf, childrenOf, walk } from './walk.js';

const NO_SPACE_AFTER = ['(', '[', '{', '@', ':', '..'];
const NO_SPACE_BEFORE = [')', ']', '}', '[', ',', ':', '..'];

/** A program without syntax errors, in standard indentation, spacing and punctuation. */
export function prettyPrint(tree: Tree): string {
  const { tokens, source } = tree;
  const { tight, verbatim } = exceptionsIn(tree);
  const lineBreak = tokens.find(({ kind }) => kind === 'newline')?.text ?? '\n';
  const nesting = new Nesting(tree);
  const chunks: string[] = [];
  let previous: Token | undefined;
  let breaks = 0;
  let verbatimUntil = 0;
  for (const token of tokens) {
    if (token.kind === 'newline') breaks++;
    if (token.kind === 'newline' || token.kind === 'space') continue;
    const closed = nesting.closedBy(token);
    if (previous && token.start < verbatimUntil) chunks.push(source.slice(previous.end, token.start));
    else if (previous && breaks > 0) {
      chunks.push(
        lineBreak.repeat(Math.min(breaks, 2)),
        INDENT.repeat(closed < 0 ? nesting.open.length : closed),
      );
    } else if (previous && !touches(previous, token, tight)) chunks.push(' ');
    verbatimUntil = Math.max(verbatimUntil, verbatim.get(token.start) ?? 0);
    chunks.push(token.start < verbatimUntil ? token.text : spell(token));
    nesting.pass(token);
    previous = token;
    breaks = 0;
  }
  return previous ? chunks.join('') + lineBreak : '';
}

/** What the tokens alone cannot tell. */
function exceptionsIn(tree: Tree) {
  /** The offsets, at a token's start or end, where no space belongs. */
  const tight = { after: new Set<number>(), before: new Set<number>() };
  /** `debug` prints its argument as written, so that stays as it is: from each start to its end. */
  const verbatim = new Map<number, number>();
  walk(tree.body.statements, (node) => {
    if (node.kind === 'absolute' || (node.kind === 'unary' && node.operator === '-'))
      tight.after.add(node.start + 1);
    if (node.kind === 'absolute') tight.before.add(node.end - 1);
    if (node.kind === 'length') tight.before.add(node.end - '.length'.length);
    const name = node.kind === 'call' ? node.callee : node.kind === 'reference' ? node.target : null;
    const dot = name ? tree.source.slice(name.start, name.end).indexOf('.', 1) : -1;
    if (name && dot > 0) tight.before.add(name.start + dot);
    if (node.kind === 'call' && node.callee.name === 'debug' && node.args.length > 0) {
      verbatim.set(node.args[0].value.start, node.end);
    }
  });
  return { tight, verbatim };
}

function touches(left: Token, right: Token, tight: { after: Set<number>; before: Set<number> }): boolean {
  if (isComment(left) || isComment(right)) return false;
  const wanted =
    tight.after.has(left.end) ||
    tight.before.has(right.start) ||
    NO_SPACE_AFTER.some((sign) => is(left, sign)) ||
    NO_SPACE_BEFORE.some((sign) => is(right, sign));
  // Two minuses that touch would start a comment, and dots that touch would regroup.
  const risky = /[-.]$/.test(spell(left)) && /^[-.]/.test(spell(right));
  return wanted && !(risky && tokenize(spell(left) + spell(right))[0].text !== spell(left));
}

/** Undoes what word processors do to quotes, dashes and letters, and writes digits and signs plainly. */
function spell({ kind, text, value }: Token): string {
  if (kind === 'string') return `"${value}"`;
  if (kind === 'line-comment') return text.replace(/^—/, '--').trimEnd();
  if (kind === 'symbol') return value === '-' ? value : plainSigns(text);
  return kind === 'name' || kind === 'number' ? value : text;
}

/** A program's structure without its layout. Two programs with the same structure mean the same. */
export function structureOf(tree: Tree): string {
  const parts: unknown[] = [];
  walk(tree.body.statements, (node) => {
    const sizes = bodiesOf(node).map(({ statements, oneLine }) => [statements.length, oneLine]);
    parts.push(node.kind, childrenOf(node).length, sizes, particularsOf(node));
  });
  return JSON.stringify(parts);
}

function particularsOf(node: Node): unknown {
  switch (node.kind) {
    case 'number':
      return [node.value, node.real];
    case 'string':
    case 'boolean':
      return node.value;
    case 'name':
      return node.name;
    case 'reference':
      return node.target.name;
    case 'call':
      return [node.callee.name, node.args.map(({ label }) => label?.name)];
    case 'fill':
      return node.sizes.length;
    case 'unary':
    case 'binary':
      return node.operator;
    case 'for':
      return [node.variable.name, node.word, !node.from, !node.second];
    case 'define':
      return [node.name.name, node.parameters.map((parameter) => [parameter.name, !parameter.default])];
    case 'import':
      return node.alias.name;
    default:
      return null;
  }
}
