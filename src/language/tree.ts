import type { UnlocatedDiagnostic } from './diagnostic.js';
import type { Span } from './source.js';

export type TokenKind =
  | 'name'
  | 'keyword'
  | 'number'
  | 'string'
  /** An operator, a bracket or a separator. */
  | 'symbol'
  | 'line-comment'
  | 'block-comment'
  | 'space'
  | 'newline'
  /** A stray character, or a string or block comment that is never closed. */
  | 'invalid';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** Exactly as typed. */
  readonly text: string;
  /** What it stands for: `-` for an en dash, `≈` for `~=`, `12` for `１２`, a string without its quotes. */
  readonly value: string;
}

/**
 * A parsed program. Nothing is lost: the tokens, joined, are the source, and whatever lies between a node's
 * children is its own punctuation, spacing and comments. A span runs from a node's first token to its last.
 */
export interface Tree {
  readonly source: string;
  readonly tokens: readonly Token[];
  /** Spans the whole source. */
  readonly body: Body;
  /** Syntax errors, in order. A tree without any has no `error` node. */
  readonly diagnostics: readonly UnlocatedDiagnostic[];
  /** Everything that needs an `end`, broken ones too, in the order they open. */
  readonly constructs: readonly Construct[];
  readonly names: Names;
}

/** What a program, builtins included, uses each name for. Madeup's grammar depends on it. */
export interface Names {
  readonly variables: ReadonlySet<string>;
  readonly functions: ReadonlyMap<string, FunctionSignature>;
  /** The `g` of each `import "gears" as g`. */
  readonly aliases: ReadonlySet<string>;
}

/** All the ways of calling one function, taken together. */
export interface FunctionSignature {
  readonly fewest: number;
  readonly most: number;
  readonly parameters: readonly string[];
  /** Whether a call makes sense as a statement. */
  readonly command: boolean;
  /** It gives nothing that a loop could count, so in a loop's header its name is a variable's. */
  readonly neverCounts?: boolean;
}

export interface Construct {
  /** The opening word, then each `else` or `around`, then `end` if it is there. */
  readonly keywords: readonly Token[];
  readonly closed: boolean;
}

/**
 * Statements in order. A body of several lines spans from just after its header's last token to just before
 * the `else`, `around` or `end` that closes it, so that between its statements lie only spacing, line breaks
 * and comments. A one-line body spans its single statement.
 */
export interface Body extends Span {
  readonly statements: readonly Node[];
  readonly oneLine: boolean;
}

/** A name where it is declared or labels something. */
export interface Identifier extends Span {
  readonly name: string;
}

export interface NumberNode extends Span {
  readonly kind: 'number';
  /** Never negative: `-2` is a `unary` node. */
  readonly value: number;
  /** True for `2.0`, false for `2`. */
  readonly real: boolean;
}

export interface StringNode extends Span {
  readonly kind: 'string';
  readonly value: string;
}

export interface BooleanNode extends Span {
  readonly kind: 'boolean';
  readonly value: boolean;
}

/** The word `nothing`. */
export interface NothingNode extends Span {
  readonly kind: 'nothing';
}

/** The `?` that stands in for an argument. */
export interface HoleNode extends Span {
  readonly kind: 'hole';
}

/** A variable, or a bare name that the program does not know. */
export interface NameNode extends Identifier {
  readonly kind: 'name';
}

/** `@name`. */
export interface ReferenceNode extends Span {
  readonly kind: 'reference';
  readonly target: Identifier;
}

export interface Argument extends Span {
  /** The `x` of `x:1`. */
  readonly label: Identifier | null;
  readonly value: Node;
}

/**
 * A name with arguments, or a bare name that the program knows only as a function, such as `dowel`.
 * Any use of a library's name is a call, and keeps its prefix: `g.tooth`.
 */
export interface CallNode extends Span {
  readonly kind: 'call';
  readonly callee: Identifier;
  readonly args: readonly Argument[];
}

export interface ArrayNode extends Span {
  readonly kind: 'array';
  readonly items: readonly Node[];
}

/** `n of value`, `a by b of value` or `a by b`. */
export interface FillNode extends Span {
  readonly kind: 'fill';
  readonly sizes: readonly Node[];
  readonly value: Node | null;
}

/** `(inner)` is a `group`, and `|inner|` is an `absolute`. */
export interface BracketNode extends Span {
  readonly kind: 'group' | 'absolute';
  readonly inner: Node;
}

export interface UnaryNode extends Span {
  readonly kind: 'unary';
  readonly operator: '-' | 'not';
  readonly operand: Node;
}

export type BinaryOperator =
  | 'or'
  | 'and'
  | '=='
  | '!='
  | '≈'
  | '!≈'
  | '<'
  | '<='
  | '>'
  | '>='
  | '+'
  | '-'
  | '*'
  | '/'
  | '//'
  | '%'
  | '^';

/** `a + b + c` leans left, and is not nesting: such a chain may be longer than the nesting limit. */
export interface BinaryNode extends Span {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly operatorSpan: Span;
  readonly left: Node;
  readonly right: Node;
}

/** `target[index]`. */
export interface IndexNode extends Span {
  readonly kind: 'index';
  readonly target: Node;
  readonly index: Node;
}

/** `target[from..to]`. */
export interface SliceNode extends Span {
  readonly kind: 'slice';
  readonly target: Node;
  readonly from: Node;
  readonly to: Node;
}

/** `target.length`. */
export interface LengthNode extends Span {
  readonly kind: 'length';
  readonly target: Node;
}

export interface AssignNode extends Span {
  readonly kind: 'assign';
  readonly target: NameNode | IndexNode;
  readonly value: Node;
}

/** `if condition then whenTrue else whenFalse`, on one line. */
export interface ChoiceNode extends Span {
  readonly kind: 'choice';
  readonly condition: Node;
  readonly whenTrue: Node;
  readonly whenFalse: Node | null;
}

export interface Branch {
  readonly condition: Node;
  readonly body: Body;
}

/** `if … else if … else … end`. */
export interface IfNode extends Span {
  readonly kind: 'if';
  readonly branches: readonly Branch[];
  readonly otherwise: Body | null;
}

export interface RepeatNode extends Span {
  readonly kind: 'repeat';
  readonly count: Node;
  readonly body: Body;
  readonly around: Body | null;
}

export interface WhileNode extends Span {
  readonly kind: 'while';
  readonly condition: Node;
  readonly body: Body;
}

/**
 * `for i to limit`, `for i through limit`, `for i in limit` (a number or an array),
 * `for i in from..limit` and `for i in from,second..limit`.
 */
export interface ForNode extends Span {
  readonly kind: 'for';
  readonly variable: Identifier;
  readonly word: 'to' | 'through' | 'in';
  readonly from: Node | null;
  readonly second: Node | null;
  readonly limit: Node;
  /** Follows `by`. */
  readonly step: Node | null;
  readonly body: Body;
}

export interface ParameterNode extends Identifier {
  /** Lies outside the parameter's span, which is that of its name. */
  readonly default: Node | null;
}

/** `to name parameters`. */
export interface DefineNode extends Span {
  readonly kind: 'define';
  readonly name: Identifier;
  readonly parameters: readonly ParameterNode[];
  readonly body: Body;
}

export interface ReturnNode extends Span {
  readonly kind: 'return';
  readonly value: Node | null;
}

/** `import "library" as alias`. */
export interface ImportNode extends Span {
  readonly kind: 'import';
  readonly library: StringNode;
  readonly alias: Identifier;
}

/**
 * A line that does not parse, without its indentation or closing comment; always a whole statement.
 * When a header is broken or its `end` is missing, the header and any `else`, `around` and `end` become
 * error nodes, and the good statements between them become their siblings.
 */
export interface ErrorNode extends Span {
  readonly kind: 'error';
}

/** Every construct of Madeup has a value, so statements and expressions are one type. */
export type Node =
  | NumberNode
  | StringNode
  | BooleanNode
  | NothingNode
  | HoleNode
  | NameNode
  | ReferenceNode
  | CallNode
  | ArrayNode
  | FillNode
  | BracketNode
  | UnaryNode
  | BinaryNode
  | IndexNode
  | SliceNode
  | LengthNode
  | AssignNode
  | ChoiceNode
  | IfNode
  | RepeatNode
  | WhileNode
  | ForNode
  | DefineNode
  | ReturnNode
  | ImportNode
  | ErrorNode;
