import type { Comment, Token } from '../translation/scanner.js';

/** `name`, or `scope::name` for something imported. */
export interface Reference {
  readonly scope?: Token;
  readonly name: Token;
}

export type TypeSyntax = Reference | { readonly item: TypeSyntax };

export interface Typed {
  readonly name: Token;
  readonly type: TypeSyntax;
}

/** Items in order, with the comments that stand among them. */
export type Sequence<Item> = readonly (
  Item | { readonly kind: 'comments'; readonly comments: readonly Comment[] }
)[];

type Node<Kind extends string, Parts = unknown> = {
  readonly kind: Kind;
  readonly at: Token;
} & Readonly<Parts>;

export type Let = Node<'let', { name: Token; type?: TypeSyntax; value: Expression }>;
export type Block = Node<'block', { body: Sequence<Expression> }>;
export type If = Node<'if', { condition: Expression; whenTrue: Expression; whenFalse?: Expression }>;
export type For = Node<'for', { name: Token; items: Expression; body: Block }>;
export type While = Node<'while', { condition: Expression; body: Block }>;
export type Assign = Node<'assign', { target: Expression; value: Expression }>;
/** `at` is the operator. */
export type Operation = Node<'operation', { operands: readonly Expression[] }>;

export type Expression =
  | Node<'literal'>
  | Node<'variable', { reference: Reference }>
  | Node<'call', { reference: Reference; args: readonly Expression[] }>
  | Node<'build', { reference: Reference; args: readonly Expression[] }>
  | Node<'vector', { items: readonly Expression[] }>
  | Node<'index', { target: Expression; index: Expression }>
  /** `at` is the field's or the method's name. A method's first operand is its receiver. */
  | Node<'field', { target: Expression }>
  | Node<'method', { operands: readonly Expression[] }>
  | Operation
  | Let
  | Assign
  | Block
  | If
  | For
  | While;

/** A function, or a method if it has a receiver. `at` is its name. */
export type Routine = Node<
  'routine',
  { receiver?: TypeSyntax; parameters: readonly Typed[]; result: TypeSyntax; body: Block }
>;
export type Data = Node<'data', { fields: readonly Typed[] }>;
export type Import = Node<'import', { scope: Token }>;
export type Product = Node<'product', { body: Block }>;
export type Definition = Routine | Data | Import | Product | Let;
