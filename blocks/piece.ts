import type { Spelling } from './text/spelling.js';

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

export const PIECE_TYPES = [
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

export type PieceType = (typeof PIECE_TYPES)[number];

export interface ParameterShape {
  /** Empty for an unlabelled argument of a function that is not known. */
  name: string;
  optional?: boolean;
  /** An optional argument that the call leaves out. */
  folded?: boolean;
}

/** What decides which words, fields, sockets and bodies a block has. */
export interface Shape {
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

/** A block as plain data. Conversion, layout and edits all work on pieces; only blockly/ makes real blocks. */
export interface Piece {
  id: string;
  type: PieceType;
  shape: Shape;
  fields: Record<string, string>;
  /** Null for an empty socket. */
  sockets: Record<string, Piece | null>;
  bodies: Record<string, Piece[]>;
  disabled?: boolean;
  collapsed?: boolean;
  /** Only on a piece that was read from text. */
  spelling?: Spelling;
}

export interface Place {
  readonly x: number;
  readonly y: number;
}

export interface Stack {
  pieces: Piece[];
  /** Null until the editor has found room for it. */
  at: Place | null;
  /** The text has added to it since it was put there. */
  grown?: boolean;
}

/** Everything in a workspace. The stacks are the program, in order; a parked value is no part of the text. */
export interface Board {
  stacks: Stack[];
  parked: { piece: Piece; at: Place }[];
}

export function makePiece(type: PieceType, given: Partial<Piece> = {}): Piece {
  return { id: '', type, shape: {}, fields: {}, sockets: {}, bodies: {}, ...given };
}

/** A literal is typed straight into its socket, so it has no identity of its own. */
export const isLiteral = ({ type }: Pick<Piece, 'type'>): boolean =>
  (LITERAL_TYPES as readonly string[]).includes(type);

export const isStatementType = (type: PieceType): boolean =>
  (STATEMENT_TYPES as readonly string[]).includes(type);

export const isStatement = ({ type, shape }: Pick<Piece, 'type' | 'shape'>): boolean =>
  isStatementType(type) && !shape.value;

export const numbered = (prefix: string, count = 0): string[] =>
  Array.from({ length: count }, (_, index) => prefix + index);

export const valuesOf = (piece: Piece): Piece[] => Object.values(piece.sockets).filter((each) => !!each);

export const programOf = (board: Board): Piece[] => board.stacks.flatMap((stack) => stack.pieces);

export const rootsOf = (board: Board): Piece[] => [
  ...programOf(board),
  ...board.parked.map(({ piece }) => piece),
];

/** The pieces and all inside them, each before its contents. `enter` can keep the walk out of a piece. */
export function everyPiece(roots: readonly Piece[], enter: (piece: Piece) => boolean = () => true): Piece[] {
  const found: Piece[] = [];
  const visit = (piece: Piece) => {
    found.push(piece);
    if (!enter(piece)) return;
    valuesOf(piece).forEach(visit);
    for (const body of Object.values(piece.bodies)) body.forEach(visit);
  };
  roots.forEach(visit);
  return found;
}

/** A piece and the values plugged into it, however deep, without the statements of any body. */
export const lineOf = (piece: Piece): Piece[] => [piece, ...valuesOf(piece).flatMap(lineOf)];

let idsMade = 0;
const idPrefix = `b${Math.random().toString(36).slice(2, 6)}`;

/** Short, since a layout holds one for each block. */
export const newId = (): string => idPrefix + (idsMade++).toString(36);
