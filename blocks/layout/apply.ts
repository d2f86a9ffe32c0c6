import {
  everyNode,
  isLiteral,
  newId,
  type BlockNode,
  type BlockStack,
  type Board,
} from '../model/block-node.js';
import { align, fingerprintsOf, identified, statementsOf } from './fingerprints.js';
import type { BlockLayout } from './format.js';

/** Blockly slows with the square of a stack's height, so long text is cut up: at a blank line if there is one. */
const LONG_STACK = 14;
const LONGEST_STACK = 28;
/** Even a stack that a layout asks for is cut up past this. */
export const LONGEST_COLUMN = 400;

const startsParagraph = (node: BlockNode) => node.spelling!.lead.split(/\r\n?|\n/).length > 2;

/** Stacks for statements that have no places yet. Each function stands alone, under its comments. */
function split(nodes: readonly BlockNode[]): BlockStack[] {
  const opensFunction = nodes.map(({ type }) => type === 'define');
  for (let index = nodes.length - 1; index > 0; index--) {
    if (!opensFunction[index] || nodes[index - 1].type !== 'comment' || startsParagraph(nodes[index]))
      continue;
    [opensFunction[index - 1], opensFunction[index]] = [true, false];
  }
  const stacks: BlockStack[] = [];
  let height = 0;
  nodes.forEach((node, index) => {
    const full = height >= (startsParagraph(node) ? LONG_STACK : LONGEST_STACK);
    if (index === 0 || full || opensFunction[index] || nodes[index - 1].type === 'define') {
      stacks.push({ nodes: [], at: null });
      height = 0;
    }
    stacks.at(-1)!.nodes.push(node);
    height += statementsOf([node]).length;
  });
  return stacks;
}

/** The old stack of each statement. A new one joins the stack above, unless it opens the paragraph below. */
function stackNumbers(nodes: readonly BlockNode[], known: readonly (number | undefined)[]): number[] {
  const numbers = [...known];
  for (let index = nodes.length - 1; index >= 0; index--) {
    if (numbers[index] === undefined || known[index] === undefined) continue;
    let first = index;
    while (first > 0 && known[first - 1] === undefined && !startsParagraph(nodes[first])) first--;
    if (first === 0 || startsParagraph(nodes[first])) numbers.fill(numbers[index], first, index);
  }
  let above = numbers.find((number) => number !== undefined) ?? 0;
  return numbers.map((number) => (above = number ?? above));
}

function restack(
  nodes: readonly BlockNode[],
  layout: BlockLayout,
  oldLines: ReadonlyMap<BlockNode, number>,
): BlockStack[] {
  const known = nodes.map((node) => {
    // A new loop round old statements stays where they were.
    const line = statementsOf([node]).find((each) => oldLines.has(each));
    return line && layout.stacks.findLastIndex((stack) => stack.line <= oldLines.get(line)!);
  });
  const numbers = stackNumbers(nodes, known);
  const stacks: BlockStack[] = [];
  nodes.forEach((node, index) => {
    if (numbers[index] !== numbers[index - 1]) {
      stacks.push({ nodes: [], at: layout.stacks[numbers[index]]?.at ?? null });
    }
    stacks.at(-1)!.nodes.push(node);
  });
  return stacks.flatMap((stack) => {
    const added = stack.nodes.filter((node) => !oldLines.has(node)).length;
    if (added < LONGEST_STACK && stack.nodes.length <= LONGEST_COLUMN) return [stack];
    return split(stack.nodes).map((part, index) => (index === 0 ? { ...part, at: stack.at } : part));
  });
}

/** Gives newly read blocks the ids, places and folds that they had when the layout was made, whatever changed since. */
export function applyLayout(nodes: BlockNode[], layout: BlockLayout | null): Board {
  const loose = structuredClone(layout?.parked ?? []).map(({ piece: node, at }) => ({ node, at }));
  const taken = new Set<string>();
  const claim = (node: BlockNode, wanted: string | undefined) => {
    node.id = wanted && !taken.has(wanted) ? wanted : newId();
    taken.add(node.id);
  };
  const statements = statementsOf(nodes);
  const lines = fingerprintsOf(statements);
  const pairing = align(layout?.lines ?? [], lines);
  const collapsed = new Set(layout?.collapsed);
  const oldLines = new Map<BlockNode, number>();
  let unchanged = 0;
  statements.forEach((statement, index) => {
    const [, head, ...ids] = layout?.lines[pairing[index]] ?? [];
    if (head !== undefined) oldLines.set(statement, pairing[index]);
    if (head === lines[index][1]) unchanged++;
    identified(statement).forEach((node, place) => {
      claim(node, ids[place]);
      if (collapsed.has(node.id)) node.collapsed = true;
    });
  });
  for (const node of everyNode(loose.map((each) => each.node))) if (!isLiteral(node)) claim(node, node.id);

  const isOtherProgram = unchanged === 0 && statements.length > 2;
  return { stacks: layout && !isOtherProgram ? restack(nodes, layout, oldLines) : split(nodes), loose };
}
