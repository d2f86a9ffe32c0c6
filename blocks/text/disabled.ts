import type { Token } from '../../src/language/tree.js';
import { everyNode, type BlockNode } from '../model/block-node.js';
import { hasLineBreak, OFF } from '../model/spelling.js';

/** A block that is switched off, and where its last marked line ends. */
export interface Disabled {
  readonly node: BlockNode;
  readonly end: number;
}

/** The indent before a marked comment that starts its line; undefined for any other comment. */
function markedIndent(source: string, { text, start }: Token): string | undefined {
  if (!text.startsWith(OFF) || text.slice(OFF.length).trim() === '') return undefined;
  let lineStart = start;
  while (lineStart > 0 && !/[\r\n\ufeff]/.test(source[lineStart - 1])) lineStart--;
  const indent = source.slice(lineStart, start);
  return indent.trim() === '' ? indent : undefined;
}

function readGroup(
  source: string,
  group: readonly Token[],
  read: (code: string) => BlockNode[],
): [Token, Disabled][] {
  const indent = markedIndent(source, group[0])!;
  let code = '';
  const lines = group.map((token, index) => {
    code += index > 0 ? source.slice(group[index - 1].end, token.start) : indent;
    const start = code.length;
    code += token.text.slice(OFF.length);
    return { start, end: code.length };
  });
  const lineAt = (offset: number) => lines.findIndex(({ end }) => offset <= end);
  const inSource = (offset: number) =>
    group[0].start - indent.length + offset + OFF.length * (lineAt(offset) + 1);

  const nodes = read(code);
  const starts = nodes.map(({ spelling }) => spelling!.span.start);
  const firstLines = [...starts.map(lineAt), group.length];
  return nodes.flatMap((node, index) => {
    // Switching the block off must give back just these lines. Any others stay plain comments.
    const sharesLine = index + 1 < nodes.length && !hasLineBreak(nodes[index + 1].spelling!.lead);
    if (starts[index] !== lines[firstLines[index]].start || sharesLine) return [];
    if (node.type === 'comment' || node.disabled) return [];
    for (const { spelling } of everyNode([node])) {
      spelling!.span = { start: inSource(spelling!.span.start), end: inSource(spelling!.span.end) };
    }
    const first = group[firstLines[index]];
    node.spelling!.span = { ...node.spelling!.span, start: first.start };
    node.disabled = true;
    return [[first, { node, end: group[firstLines[index + 1] - 1].end }]];
  });
}

/** Finds the disabled blocks among comments that follow one another, by the comment that each starts with. */
export function findDisabled(
  source: string,
  comments: readonly Token[],
  read: (code: string) => BlockNode[],
): Map<Token, Disabled> {
  const groups: Token[][] = [];
  let groupIndent: string | undefined;
  for (const comment of comments) {
    const indent = markedIndent(source, comment);
    if (indent !== undefined && indent !== groupIndent) groups.push([]);
    if (indent !== undefined) groups.at(-1)!.push(comment);
    groupIndent = indent;
  }
  return new Map(groups.flatMap((group) => readGroup(source, group, read)));
}
