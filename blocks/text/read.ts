import { toHex } from '../../src/builtins/colours.js';
import { parse } from '../../src/interpreter/parse.js';
import { BLANK, isComment } from '../../src/language/lexer.js';
import { INDENT, type Libraries, type Span } from '../../src/language/source.js';
import type { Body, DefineNode, Node, ParameterNode, Token, Tree } from '../../src/language/tree.js';
import { walk } from '../../src/language/walk.js';
import { message } from '../../src/messages/message.js';
import { fail } from '../../src/messages/user-error.js';
import { isStatementType, makeNode, type BlockNode } from '../model/block-node.js';
import {
  formOf,
  signatureOf,
  socketKind,
  type BlockSignature,
  type BlockSignatures,
} from '../model/signatures.js';
import { hasLineBreak, lastLine, type Template, type TemplateHole } from '../model/spelling.js';
import { findDisabled } from './disabled.js';
import { commentWords } from './field-text.js';
import { planOf, planOfParameter, type BlockPlan, type PlanContext } from './plan.js';

/** Past this many blocks inside one another, the recursion here and in Blockly would overflow. */
export const MOST_DEPTH = 250;

const checkDepth = (depth: number) =>
  depth <= MOST_DEPTH || fail(message('blocks-too-deep', { most: MOST_DEPTH }));

export interface ReadProgram {
  /** They have no ids yet. */
  readonly nodes: BlockNode[];
  readonly signatures: BlockSignatures;
  readonly newline: string;
  /** What follows the last statement. */
  readonly ending: string;
}

/** A hole, and the stretch of source that fills it. */
interface Filled extends Span {
  readonly hole: TemplateHole;
}

const isCode = (token: Token) => !isComment(token) && token.kind !== 'space' && token.kind !== 'newline';
const unbracketed = (node: Node): Node => (node.kind === 'group' ? unbracketed(node.inner) : node);

function definitionsIn(tree: Tree): DefineNode[] {
  const found: DefineNode[] = [];
  walk(tree.body.statements, (node) => void (node.kind === 'define' && found.push(node)));
  return found;
}

function signaturesIn(tree: Tree, libraries: Libraries, outer: BlockSignatures = new Map()): BlockSignatures {
  const found = new Map<string, BlockSignature[]>();
  const add = (name: string, signature: BlockSignature) =>
    found.set(name, [...(found.get(name) ?? []), signature]);
  walk(tree.body.statements, (node) => {
    if (node.kind === 'define') add(node.name.name, signatureOf(node, 'program'));
    if (node.kind !== 'import' || !Object.hasOwn(libraries, node.library.value)) return;
    for (const each of definitionsIn(parse(libraries[node.library.value]))) {
      add(`${node.alias.name}.${each.name.name}`, signatureOf(each, 'library'));
    }
  });
  return new Map([...outer, ...found]);
}

class Reader implements PlanContext {
  readonly source: string;
  readonly assigned = new Map<string, Node>();
  #indent = '';
  #depth: number;

  constructor(
    readonly tree: Tree,
    readonly signatures: BlockSignatures,
    depth = 0,
  ) {
    checkDepth((this.#depth = depth));
    this.source = tree.source;
    walk(tree.body.statements, (node) => {
      const name = node.kind === 'assign' && node.target.kind === 'name' && node.target.name;
      if (name && !this.assigned.has(name)) this.assigned.set(name, node.value);
    });
  }

  tokenFrom(offset: number): Span {
    let index = this.#indexAt(offset);
    while (!isCode(this.tree.tokens[index])) index++;
    return this.tree.tokens[index];
  }

  /** The statements and comments from `start` on, and where the last of them ends. */
  body(body: Body, start: number): { blocks: BlockNode[]; end: number } {
    const outerIndent = this.#indent;
    const blocks: BlockNode[] = [];
    let at = start;
    const leadTo = (offset: number) => {
      const lead = this.source.slice(at, offset);
      if (hasLineBreak(lead) || at === 0) this.#indent = lastLine(lead);
      return lead;
    };
    const add = (block: BlockNode, lead: string, end: number) => {
      const spelling = block.spelling!;
      at = this.#restOfLine(end, body.end);
      spelling.lead = lead;
      spelling.after = this.#ownText(block, end, at);
      blocks.push(block);
    };
    const addComments = (until: number) => {
      const comments = this.#comments(at, until);
      const disabled = findDisabled(this.source, comments, (code) => this.#fragment(code));
      for (const comment of comments) {
        if (comment.start < at) continue;
        const lead = leadTo(comment.start);
        const found = disabled.get(comment);
        if (found) {
          found.node.spelling!.lead = lead;
          blocks.push(found.node);
          at = found.end;
        } else add(this.#comment(comment), lead, comment.end);
      }
    };
    for (const node of body.statements) {
      addComments(node.start);
      const lead = leadTo(node.start);
      add(this.#statement(node), lead, node.end);
    }
    addComments(body.end);
    this.#indent = outerIndent;
    return { blocks, end: at };
  }

  /** The index of the first token that starts at or after an offset. */
  #indexAt(offset: number): number {
    const { tokens } = this.tree;
    let [low, high] = [0, tokens.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tokens[middle].start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #comments(start: number, end: number): Token[] {
    return this.tree.tokens.slice(this.#indexAt(start), this.#indexAt(end)).filter(isComment);
  }

  /** Where the line ends, if only spaces and comments are left on it; otherwise `offset` itself. */
  #restOfLine(offset: number, limit: number): number {
    const { tokens } = this.tree;
    let index = this.#indexAt(offset);
    while (tokens[index] && tokens[index].kind !== 'newline') {
      if (isCode(tokens[index]) || tokens[index].end > limit) return offset;
      index++;
    }
    return tokens[index]?.start ?? this.source.length;
  }

  /** A block's own text. Each comment in it becomes a note on the block. */
  #ownText(block: BlockNode, start: number, end: number): Template {
    const parts: (string | TemplateHole)[] = [];
    let at = start;
    for (const { text, ...span } of start < end ? this.#comments(start, end) : []) {
      const field = `NOTE${block.shape.notes ?? 0}`;
      const value = (block.fields[field] = commentWords(text));
      block.shape.notes = (block.shape.notes ?? 0) + 1;
      parts.push(this.source.slice(at, span.start), { field, value, text });
      at = span.end;
    }
    return [...parts, this.source.slice(at, end)].filter((part) => part !== '');
  }

  #spell(block: BlockNode, span: Span, holes: Filled[]): BlockNode {
    const template: (string | TemplateHole)[] = [];
    let at = span.start;
    for (const { hole, start, end } of holes.sort((a, b) => a.start - b.start)) {
      template.push(...this.#ownText(block, at, start), hole);
      at = end;
    }
    template.push(...this.#ownText(block, at, span.end));
    const { start, end } = span;
    block.spelling = {
      template,
      before: [],
      after: [],
      lead: '',
      indent: this.#indent,
      span: { start, end },
    };
    return block;
  }

  #comment(token: Token): BlockNode {
    const value = commentWords(token.text);
    return this.#build(
      { type: 'comment', shape: {}, parts: [{ field: 'COMMENT', value, span: token }] },
      token,
    );
  }

  /** Reads text that is no part of the program, with the program's names. */
  #fragment(code: string): BlockNode[] {
    const tree = parse(code, { names: this.tree.names });
    const reader = new Reader(tree, signaturesIn(tree, {}, this.signatures), this.#depth + 1);
    return reader.body(tree.body, 0).blocks;
  }

  #statement(node: Node): BlockNode {
    const plan = node.kind === 'group' ? undefined : planOf(node, this);
    if (plan && isStatementType(plan.type) && formOf(plan)?.gives !== 'value') {
      return this.#build(plan, node);
    }
    return this.#build({ type: 'result', shape: {}, parts: [{ socket: 'VALUE', node }] }, node);
  }

  #value(node: Node, wantsColour: boolean): BlockNode | null {
    const inner = unbracketed(node);
    if (inner.kind === 'name' && inner.name === BLANK) return null;
    const block = this.#build((wantsColour && this.#colour(node)) || planOf(inner, this), inner);
    if (isStatementType(block.type)) block.shape.value = true;
    block.spelling!.before = this.#ownText(block, node.start, inner.start);
    block.spelling!.after = this.#ownText(block, inner.end, node.end);
    return block;
  }

  #colour(node: Node): BlockPlan | false {
    if (node.kind !== 'array' || this.#comments(node.start, node.end).length > 0) return false;
    const parts = node.items.map((item) => (item.kind === 'number' ? item.value : Infinity));
    if (parts.length !== 3 || parts.some((part) => part > 1)) return false;
    return { type: 'colour', shape: {}, parts: [{ field: 'COLOUR', value: toHex(parts), span: node }] };
  }

  #parameter(parameter: ParameterNode): BlockNode {
    const span = { start: parameter.start, end: (parameter.default ?? parameter).end };
    return this.#build(planOfParameter(parameter), span);
  }

  #build({ type, shape, parts }: BlockPlan, span: Span): BlockNode {
    checkDepth(++this.#depth);
    const block = makeNode(type, { shape });
    const holes: Filled[] = [];
    const fill = (hole: TemplateHole, { start, end }: Span) => holes.push({ hole, start, end });
    const textOf = ({ start, end }: Span) => this.source.slice(start, end);
    for (const part of parts) {
      if ('field' in part) {
        block.fields[part.field] = part.value;
        fill({ field: part.field, value: part.value, text: textOf(part.span) }, part.span);
      } else if ('socket' in part) {
        const { socket, node } = part;
        if (!node) block.sockets[socket] = null;
        else if ('kind' in node) {
          const value = (block.sockets[socket] = this.#value(node, socketKind(block, socket) === 'colour'));
          fill(value ? { socket } : { socket, blank: textOf(node) }, node);
        } else fill({ socket }, (block.sockets[socket] = this.#parameter(node)).spelling!.span);
      } else if (part.node.oneLine) {
        const statement = this.#statement(part.node.statements[0]);
        // Used only if the body gets lines of its own.
        statement.spelling!.lead = newlineOf(this.source) + this.#indent + INDENT;
        block.bodies[part.body] = [statement];
        fill({ body: part.body, oneLine: true }, part.node);
      } else {
        const start = this.#restOfLine(part.node.start, part.node.end);
        const { blocks, end } = this.body(part.node, start);
        block.bodies[part.body] = blocks;
        fill({ body: part.body }, { start, end });
      }
    }
    this.#depth--;
    return this.#spell(block, span, holes);
  }
}

const newlineOf = (source: string) => /\r\n?|\n/.exec(source)?.[0] ?? '\n';

/** Reads any text as blocks. Throws a `UserError` past `MOST_DEPTH`. */
export function readProgram(source: string, libraries: Libraries = {}): ReadProgram {
  const tree = parse(source);
  const signatures = signaturesIn(tree, libraries);
  const { blocks, end } = new Reader(tree, signatures).body(tree.body, 0);
  return { nodes: blocks, signatures, newline: newlineOf(source), ending: source.slice(end) };
}
