import * as v from 'valibot';
import {
  BLOCK_TYPES,
  everyNode,
  isStatement,
  rootsOf,
  topLevelOf,
  valuesOf,
  type BlockNode,
  type Board,
} from '../model/block-node.js';
import { partsOf } from '../model/describe.js';
import { fingerprintsOf, statementsOf } from './fingerprints.js';

const LAYOUT_VERSION = 1;
const FARTHEST = 10_000_000;
const MOST_PARTS = 10_000;

const id = v.pipe(v.string(), v.regex(/^[a-z0-9]{1,24}$/));
const count = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MOST_PARTS));
const coordinate = v.pipe(v.number(), v.minValue(-FARTHEST), v.maxValue(FARTHEST));
const place = v.object({ x: coordinate, y: coordinate });
const flag = v.optional(v.boolean());

const node: v.GenericSchema<BlockNode> = v.object({
  id: v.union([id, v.literal('')]),
  type: v.picklist(BLOCK_TYPES),
  shape: v.object({
    value: flag,
    name: v.optional(v.string()),
    owner: v.optional(v.picklist(['builtin', 'program', 'library'])),
    form: v.optional(count),
    parameters: v.optional(v.array(v.object({ name: v.string(), optional: flag, folded: flag }))),
    count: v.optional(count),
    extra: flag,
    second: flag,
    notes: v.optional(count),
  }),
  fields: v.record(v.string(), v.string()),
  sockets: v.record(v.string(), v.nullable(v.lazy(() => node))),
  bodies: v.record(v.string(), v.array(v.lazy(() => node))),
  disabled: flag,
  collapsed: flag,
});

/** Whether a stored block has just the parts that its block has, each of the right sort. */
function isWhole(stored: BlockNode): boolean {
  const { fields, sockets, bodies } = stored;
  const items = partsOf(stored).filter((item) => !('label' in item || 'button' in item));
  const held = [
    ...Object.keys(fields).map((field) => ({ field })),
    ...Object.keys(sockets).map((socket) => ({ socket })),
    ...Object.keys(bodies).map((body) => ({ body })),
  ];
  const summary = (parts: object[]) => String(parts.map((part) => JSON.stringify(part)).sort());
  const fitting = !valuesOf(stored).some(isStatement) && Object.values(bodies).flat().every(isStatement);
  return fitting && summary(items) === summary(held);
}

const schema = v.object({
  version: v.literal(LAYOUT_VERSION),
  /** One for each statement, inner ones too, in the order of the text that the layout was made for. */
  lines: v.array(v.tupleWithRest([v.number(), v.number()], id)),
  /** `line` is the index of a stack's first statement. */
  stacks: v.array(v.object({ line: v.pipe(v.number(), v.integer()), at: v.nullable(place) })),
  collapsed: v.array(id),
  /** The loose blocks, under their released keys. */
  parked: v.pipe(
    v.array(v.object({ piece: node, at: place })),
    v.filterItems(({ piece: node }) => !isStatement(node) && everyNode([node]).every(isWhole)),
  ),
});

/** All that a board holds beyond its text. It has hashes in place of the text, so it can be matched to any. */
export type BlockLayout = v.InferOutput<typeof schema>;

/** Null for anything that is not a layout of this version: the blocks are then laid out afresh. */
export function readLayout(stored: unknown): BlockLayout | null {
  try {
    const result = v.safeParse(schema, stored, { abortEarly: true });
    return result.success ? result.output : null;
  } catch (error) {
    // Nested deeply enough to overflow the stack, which Firefox calls an InternalError.
    if (error instanceof RangeError || (error as Error).name === 'InternalError') return null;
    throw error;
  }
}

const withoutSpelling = (key: string, value: unknown) => (key === 'spelling' ? undefined : value);

export function layoutOf(board: Board): BlockLayout {
  const statements = statementsOf(topLevelOf(board));
  const indices = new Map(statements.map((statement, index) => [statement, index]));
  return {
    version: LAYOUT_VERSION,
    lines: fingerprintsOf(statements) as BlockLayout['lines'],
    stacks: board.stacks.map(({ nodes, at }) => ({ line: indices.get(nodes[0])!, at })),
    collapsed: everyNode(rootsOf(board)).flatMap((each) => (each.collapsed ? [each.id] : [])),
    parked: board.loose.map(({ node, at }) => ({
      piece: JSON.parse(JSON.stringify(node, withoutSpelling)) as BlockNode,
      at,
    })),
  };
}
