import { everyNode, isLiteral, isStatement, withValues, type BlockNode } from '../model/block-node.js';

/** A statement as a layout's `lines` remember it: hashes of its meaning with and without its bodies, and its blocks' ids. */
export type Fingerprint = readonly [whole: number, head: number, ...ids: string[]];

/** What a block and its values mean, whichever blocks show it and however it is spelt. Bodies are left out. */
function meaningOf({ type, shape, fields, sockets, disabled }: BlockNode): string {
  const words = Object.entries(fields).flatMap(([name, value]) => (name.startsWith('NOTE') ? [] : [value]));
  const values = Object.entries(sockets).flatMap(([name, value]) =>
    value ? [`${name}(${meaningOf(value)})`] : [],
  );
  const names: Partial<Record<BlockNode['type'], string>> = {
    call: `name ${shape.name}`,
    variable: `name ${fields.NAME}`,
    setting: `assign ${shape.name}`,
    assign: `assign ${fields.NAME}`,
  };
  const head =
    names[type] ?? `${type} ${shape.count ?? ''}${shape.extra ? '+' : ''} ${words.sort().join(' ')}`;
  return `${disabled ? 'off ' : ''}${head} ${values.sort().join('')}`;
}

/** FNV-1a. */
function hash(text: string): number {
  let sum = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193);
  return sum >>> 0;
}

export const statementsOf = (roots: readonly BlockNode[]): BlockNode[] =>
  everyNode(roots).filter(isStatement);

/** The blocks of a statement that have ids, in an order that is the same in text and on a workspace. */
export function identified(node: BlockNode): BlockNode[] {
  if (isLiteral(node)) return [];
  const values = Object.keys(node.sockets)
    .sort()
    .flatMap((name) => node.sockets[name] ?? []);
  return [node, ...values.flatMap(identified)];
}

/** For statements as `statementsOf` gives them. */
export function fingerprintsOf(statements: readonly BlockNode[]): Fingerprint[] {
  const wholes = new Map<BlockNode, number>();
  const lines = statements.toReversed().map((statement): Fingerprint => {
    const head = hash(meaningOf(statement));
    const bodies = withValues(statement).flatMap((each) => Object.values(each.bodies));
    const whole = hash(head + bodies.map((body) => `[${body.map((each) => wholes.get(each))}]`).join(''));
    wholes.set(statement, whole);
    return [whole, head, ...identified(statement).map(({ id }) => id)];
  });
  return lines.reverse();
}

/** Past this many pairs to weigh, the changed middles of two programs are paired in order. */
const MOST_PAIRS = 4_000_000;
/** Changing a line costs less than dropping it and adding another, so an edited line stays itself. */
const COST = { otherBody: 1, otherLine: 5, dropOrAdd: 3 };

const pairCost = (a: Fingerprint, b: Fingerprint) =>
  a[0] === b[0] ? 0 : a[1] === b[1] ? COST.otherBody : COST.otherLine;

function cheapestPairing(before: readonly Fingerprint[], after: readonly Fingerprint[]): number[] {
  const width = after.length + 1;
  if (before.length * width > MOST_PAIRS)
    return after.map((_, index) => (index < before.length ? index : -1));
  const costs = new Uint32Array((before.length + 1) * width);
  const paired = (i: number, j: number) => costs[(i + 1) * width + j + 1] + pairCost(before[i], after[j]);
  for (let i = before.length; i >= 0; i--) {
    for (let j = after.length; j >= 0; j--) {
      const at = i * width + j;
      costs[at] =
        i === before.length || j === after.length
          ? (before.length - i + after.length - j) * COST.dropOrAdd
          : Math.min(paired(i, j), Math.min(costs[at + width], costs[at + 1]) + COST.dropOrAdd);
    }
  }
  const pairing = after.map(() => -1);
  for (let i = 0, j = 0; i < before.length && j < after.length;) {
    const at = i * width + j;
    if (costs[at] === paired(i, j)) pairing[j++] = i++;
    else if (costs[at] === costs[at + width] + COST.dropOrAdd) i++;
    else j++;
  }
  return pairing;
}

/** For each line of `after`, the index of the line of `before` that it was, or -1. Order is kept. */
export function align(before: readonly Fingerprint[], after: readonly Fingerprint[]): number[] {
  const shorter = Math.min(before.length, after.length);
  let [start, tail] = [0, 0];
  while (start < shorter && before[start][0] === after[start][0]) start++;
  while (start + tail < shorter && before.at(-1 - tail)![0] === after.at(-1 - tail)![0]) tail++;
  const middleOf = (lines: readonly Fingerprint[]) => lines.slice(start, lines.length - tail);
  const middle = cheapestPairing(middleOf(before), middleOf(after));
  return after.map((_, index) => {
    if (index < start) return index;
    if (index >= after.length - tail) return index - after.length + before.length;
    return middle[index - start] < 0 ? -1 : start + middle[index - start];
  });
}
