import type { Comment, ScannedToken } from '../common/scanner.js';

/** `name`, or `scope::name` for something imported. */
export interface QualifiedName {
  readonly scope?: ScannedToken;
  readonly name: ScannedToken;
}

export type TypeSyntax = QualifiedName | { readonly item: TypeSyntax };

export interface Typed {
  readonly name: ScannedToken;
  readonly type: TypeSyntax;
}

/** Items in order, with the comments that stand among them. */
export type Commented<Item> = readonly (
  | Item
  | { readonly kind: 'comments'; readonly comments: readonly Comment[] }
)[];

type Node<Kind extends string, Parts = unknown> = {
  readonly kind: Kind;
  readonly at: ScannedToken;
} & Readonly<Parts>;

export type Let = Node<'let', { name: ScannedToken; type?: TypeSyntax; value: Expression }>;
export type Block = Node<'block', { body: Commented<Expression> }>;
export type If = Node<'if', { condition: Expression; whenTrue: Expression; whenFalse?: Expression }>;
export type For = Node<'for', { name: ScannedToken; items: Expression; body: Block }>;
export type While = Node<'while', { condition: Expression; body: Block }>;
export type Assign = Node<'assign', { target: Expression; value: Expression }>;
/** `at` is the operator. */
export type OperatorExpression = Node<'operation', { operands: readonly Expression[] }>;

export type Expression =
  | Node<'literal'>
  | Node<'variable', { reference: QualifiedName }>
  | Node<'call', { reference: QualifiedName; args: readonly Expression[] }>
  | Node<'build', { reference: QualifiedName; args: readonly Expression[] }>
  | Node<'vector', { items: readonly Expression[] }>
  | Node<'index', { target: Expression; index: Expression }>
  /** `at` is the field's or the method's name. A method's first operand is its receiver. */
  | Node<'field', { target: Expression }>
  | Node<'method', { operands: readonly Expression[] }>
  | OperatorExpression
  | Let
  | Assign
  | Block
  | If
  | For
  | While;

/** A function, or a method if it has a receiver. `at` is its name. */
export type FunctionItem = Node<
  'routine',
  { receiver?: TypeSyntax; parameters: readonly Typed[]; result: TypeSyntax; body: Block }
>;
export type Data = Node<'data', { fields: readonly Typed[] }>;
export type ImportItem = Node<'import', { scope: ScannedToken }>;
export type Product = Node<'product', { body: Block }>;
export type TopLevelItem = FunctionItem | Data | ImportItem | Product | Let;
