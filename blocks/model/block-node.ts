import type { Spelling } from './spelling.js';

const STATEMENT_TYPES = [
  'call',
  'assign',
  'setting',
  'assign_item',
  'repeat',
  'for',
  'for_range',
  'for_each',
  'while',
  'if',
  'define',
  'return',
  'import',
  'result',
  'comment',
  'raw',
] as const;

const LITERAL_TYPES = ['number', 'string', 'truth', 'colour'] as const;

export const BLOCK_TYPES = [
  ...STATEMENT_TYPES,
  ...LITERAL_TYPES,
  'nothing',
  'variable',
  'parameter',
  'arithmetic',
  'compare',
  'logic',
  'not',
  'negate',
  'absolute',
  'choice',
  'list',
  'fill',
  'item',
  'slice',
  'length',
  'reference',
  'hole',
] as const;

export type BlockType = (typeof BLOCK_TYPES)[number];

export interface ParameterShape {
  /** Empty for an unlabelled argument of a function that is not known. */
  name: string;
  optional?: boolean;
  /** An optional argument that the call leaves out. */
  folded?: boolean;
}

/** What decides which words, fields, sockets and bodies a block has. */
export interface BlockShape {
  /** A statement's block that stands where a value goes. */
  value?: boolean;
  /** The function that is called, or the setting that is set. */
  name?: string;
  /** Where a call's parameters come from; a call to anything else shows its arguments as they are typed. */
  owner?: 'builtin' | 'program' | 'library';
  /** Which of a builtin's forms is called. */
  form?: number;
  parameters?: ParameterShape[];
  /** How many items, sizes, branches or parameters there are. */
  count?: number;
  /** Has its optional part: `else`, `around`, `by`, `of`, a default or a returned value. */
  extra?: boolean;
  /** A range that gives its second term. */
  second?: boolean;
  /** How many comments stand in or after the block's own text. */
  notes?: number;
}

/** A block as plain data. Conversion, layout and edits all work on these; only blockly/ makes Blockly's blocks. */
export interface BlockNode {
  id: string;
  type: BlockType;
  shape: BlockShape;
  fields: Record<string, string>;
  /** Null for an empty socket. */
  sockets: Record<string, BlockNode | null>;
  bodies: Record<string, BlockNode[]>;
  disabled?: boolean;
  collapsed?: boolean;
  /** Only on a block that was read from text. */
  spelling?: Spelling;
}

/** `x` runs in the direction of reading. */
export interface BoardPoint {
  readonly x: number;
  readonly y: number;
}

export interface BlockStack {
  nodes: BlockNode[];
  /** Null until the editor has found room for it. */
  at: BoardPoint | null;
}

/** Everything in a workspace. The stacks are the program, in order; a loose value is no part of the text. */
export interface Board {
  stacks: BlockStack[];
  loose: { node: BlockNode; at: BoardPoint }[];
}

export function makeNode(type: BlockType, given: Partial<BlockNode> = {}): BlockNode {
  return { id: '', type, shape: {}, fields: {}, sockets: {}, bodies: {}, ...given };
}

/** A literal is typed straight into its socket, so it has no identity of its own. */
export const isLiteral = ({ type }: Pick<BlockNode, 'type'>): boolean =>
  (LITERAL_TYPES as readonly string[]).includes(type);

export const isStatementType = (type: BlockType): boolean =>
  (STATEMENT_TYPES as readonly string[]).includes(type);

export const isStatement = ({ type, shape }: Pick<BlockNode, 'type' | 'shape'>): boolean =>
  isStatementType(type) && !shape.value;

export const numbered = (prefix: string, count = 0): string[] =>
  Array.from({ length: count }, (_, index) => prefix + index);

export const valuesOf = (node: BlockNode): BlockNode[] =>
  Object.values(node.sockets).filter((each) => !!each);

export const topLevelOf = (board: Board): BlockNode[] => board.stacks.flatMap((stack) => stack.nodes);

export const rootsOf = (board: Board): BlockNode[] => [
  ...topLevelOf(board),
  ...board.loose.map(({ node }) => node),
];

/** The blocks and all inside them, each before its contents. `enter` can keep the walk out of a block. */
export function everyNode(
  roots: readonly BlockNode[],
  enter: (node: BlockNode) => boolean = () => true,
): BlockNode[] {
  const found: BlockNode[] = [];
  const visit = (node: BlockNode) => {
    found.push(node);
    if (!enter(node)) return;
    valuesOf(node).forEach(visit);
    for (const body of Object.values(node.bodies)) body.forEach(visit);
  };
  roots.forEach(visit);
  return found;
}

/** A block and the values plugged into it, however deep, without the statements of any body. */
export const withValues = (node: BlockNode): BlockNode[] => [node, ...valuesOf(node).flatMap(withValues)];

let idsMade = 0;
const idPrefix = `b${Math.random().toString(36).slice(2, 6)}`;

/** Short, since a layout holds one for each block. */
export const newId = (): string => idPrefix + (idsMade++).toString(36);
