import { BLANK } from '../../src/language/lexer.js';
import { INDENT } from '../../src/language/source.js';
import { isLiteral, type BlockNode, type Board } from '../model/block-node.js';
import {
  hasLineBreak,
  lastLine,
  mapLaterLines,
  OFF,
  type Template,
  type TemplateHole,
} from '../model/spelling.js';
import { fieldText } from './field-text.js';
import { needsBrackets, tidyTemplate } from './grammar.js';

/**
 * How far a statement's text may stray from its old spelling in order to mean what its blocks show: not at all, with
 * brackets round the changed values, written afresh, or written afresh with brackets round every value.
 */
export const Reformat = { none: 0, bracketChanges: 1, tidy: 2, bracketAll: 3 } as const;

/** The text as it was last read, which lends its spelling to the blocks that are still there. */
export interface PreviousSource {
  readonly board: Board;
  readonly newline: string;
  /** What follows the last statement. */
  readonly ending: string;
}

/** Where a block stood in the old text. */
interface PreviousPosition {
  readonly node: BlockNode;
  /** The parent's id, and the name of its socket or body. */
  readonly slot: string;
  /** The id of the statement before it. */
  readonly above?: string;
  readonly headsStack?: boolean;
}

/** The statement that is being written. */
interface StatementContext {
  readonly indent: string;
  readonly reformat: number;
  /** Comments whose place in the old spelling is gone. */
  readonly strays: string[];
}

/** What a body belongs to: a statement, or the program and its stacks. */
interface BodyContext {
  /** The statement's old and new indents. */
  readonly was: string;
  readonly is: string;
  /** The old indents of the body's lines are not to be trusted. */
  readonly afresh?: boolean;
  readonly heads?: ReadonlySet<BlockNode>;
}

const TOP = '';
const slotIn = (parent: BlockNode, name: string) => `${parent.id} ${name}`;
/** A literal has no id, so it is known by where it stands. */
const keyOf = (node: BlockNode, slot: string) => (isLiteral(node) ? slot : node.id);
const isNote = (field: string) => field.startsWith('NOTE');

function previousPositions(board: Board): Map<string, PreviousPosition> {
  const positions = new Map<string, PreviousPosition>();
  const heads = new Set(board.stacks.map((stack) => stack.nodes[0]));
  const visit = (nodes: readonly BlockNode[], slot: string) =>
    nodes.forEach((node, index) => {
      positions.set(keyOf(node, slot), {
        node,
        slot,
        above: nodes[index - 1]?.id,
        headsStack: heads.has(node),
      });
      for (const [name, value] of Object.entries(node.sockets))
        visit(value ? [value] : [], slotIn(node, name));
      for (const [name, body] of Object.entries(node.bodies)) visit(body, slotIn(node, name));
    });
  visit(
    board.stacks.flatMap((stack) => stack.nodes),
    TOP,
  );
  return positions;
}

function reindent(text: string, from: string, to: string): string {
  if (from === to) return text;
  return mapLaterLines(text, (line, last) =>
    (last || line.trim()) && line.startsWith(from) ? to + line.slice(from.length) : line,
  );
}

function switchOff(text: string, indent: string): string {
  const mark = (line: string) => indent + OFF + (line.startsWith(indent) ? line.slice(indent.length) : line);
  return OFF + mapLaterLines(text, (line) => (line.trim() ? mark(line) : line));
}

function form({ type, shape }: BlockNode): string {
  const parameters = shape.parameters?.map(({ name, folded }) => (folded ? 0 : name));
  return JSON.stringify([type, shape.name, parameters, shape.count, !shape.extra, !shape.second]);
}

const fitsOneLine = (body: readonly BlockNode[]) =>
  body.length === 1 && !body[0].disabled && !['comment', 'raw'].includes(body[0].type);

/** Whether the old template has a place for all that the block now holds. */
function stillFits(old: BlockNode, node: BlockNode): boolean {
  const holes = old.spelling!.template.filter((part) => typeof part !== 'string');
  const placed = new Set(holes.map((hole) => 'socket' in hole && hole.socket));
  return (
    form(old) === form(node) &&
    Object.entries(node.sockets).every(([name, value]) => !value || placed.has(name)) &&
    holes.every((hole) => !('body' in hole && hole.oneLine) || fitsOneLine(node.bodies[hole.body]))
  );
}

const sameFields = (old: BlockNode, node: BlockNode) =>
  Object.entries(node.fields).every(([name, value]) => isNote(name) || old.fields[name] === value);

class Writer {
  readonly #positions: Map<string, PreviousPosition>;

  constructor(
    readonly previous: PreviousSource,
    readonly reformat: ReadonlyMap<string, number>,
  ) {
    this.#positions = previousPositions(previous.board);
  }

  program(board: Board): string {
    const heads = new Set(board.stacks.map((stack) => stack.nodes[0]));
    const text = this.#body(
      board.stacks.flatMap((stack) => stack.nodes),
      TOP,
      { was: '', is: '', heads },
    );
    const hadCode = this.previous.board.stacks.length > 0;
    if (hadCode === (text !== '')) return text + this.previous.ending;
    return hadCode ? '' : text + this.previous.newline;
  }

  #body(all: readonly BlockNode[], slot: string, owner: BodyContext): string {
    const nodes = all.filter((node) => node.type !== 'raw' || node.fields.CODE.trim());
    const { newline } = this.previous;
    const oldLead = (node: BlockNode) => {
      const position = this.#positions.get(node.id);
      if (position?.slot !== slot || owner.afresh) return undefined;
      return reindent(position.node.spelling!.lead, owner.was, owner.is);
    };
    const sibling = nodes.map(oldLead).find((lead) => lead && hasLineBreak(lead));
    const usual = slot === TOP ? '' : sibling ? lastLine(sibling) : owner.is + INDENT;

    const leadOf = (node: BlockNode, index: number): string => {
      if (slot === TOP && index === 0) return this.previous.board.stacks[0]?.nodes[0].spelling!.lead ?? '';
      const position = this.#positions.get(node.id);
      const lead = oldLead(node);
      const heads = owner.heads?.has(node) ?? false;
      if (position && lead !== undefined) {
        const follows = position.above === nodes[index - 1]?.id;
        const kept = hasLineBreak(lead)
          ? heads === position.headsStack || (heads && follows)
          : follows && this.#reformatOf(node) < Reformat.tidy;
        if (kept) return lead;
      }
      return newline + (heads ? newline : '') + usual;
    };

    let indent = owner.is;
    const written = nodes.map((node, index) => {
      const lead = leadOf(node, index);
      if (hasLineBreak(lead) || (slot === TOP && index === 0)) indent = lastLine(lead);
      return lead + this.#statement(node, slot, indent);
    });
    return written.join('');
  }

  #reformatOf(node: BlockNode): number {
    return this.reformat.get(node.id) ?? Reformat.none;
  }

  #statement(node: BlockNode, slot: string, indent: string): string {
    const line: StatementContext = { indent, reformat: this.#reformatOf(node), strays: [] };
    const wasValue = this.#positions.get(node.id)?.node.shape.value;
    const written = this.#node(node, slot, line, !wasValue);
    const notes = line.strays.map((note) => fieldText('COMMENT', note));
    const trailing = notes.length === 1 && !hasLineBreak(written + notes[0]) && !/--|—/.test(written);
    const text = trailing ? `${written.trimEnd()} ${notes[0]}` : written;
    const above = trailing ? '' : notes.map((note) => note + this.previous.newline + indent).join('');
    return above + (node.disabled && node.type !== 'comment' ? switchOff(text, indent) : text);
  }

  /** A block's text, with its old surroundings (brackets, or the rest of its line) if `surrounded`. */
  #node(node: BlockNode, slot: string, line: StatementContext, surrounded: boolean): string {
    const old = this.#reusable(node, slot, line);
    const spelling = old?.spelling;
    const { before = [], after = [] } = (surrounded && spelling) || {};
    const template = spelling ? [...before, ...spelling.template, ...after] : tidyTemplate(node);
    for (const [name, note] of Object.entries(node.fields)) {
      if (isNote(name) && note && !hasField(template, name)) line.strays.push(note);
    }
    const written = template.map((part) => {
      if (typeof part !== 'string') return this.#hole(part, node, old, line);
      return spelling
        ? reindent(part, spelling.indent, line.indent)
        : part.replaceAll('\n', this.previous.newline + line.indent);
    });
    return written.join('');
  }

  /** The block as it was, if its spelling can be used again. */
  #reusable(node: BlockNode, slot: string, line: StatementContext): BlockNode | undefined {
    const old = this.#positions.get(keyOf(node, slot))?.node;
    return old && line.reformat < Reformat.tidy && stillFits(old, node) ? old : undefined;
  }

  #hole(hole: TemplateHole, node: BlockNode, old: BlockNode | undefined, line: StatementContext): string {
    if ('field' in hole) {
      const value = node.fields[hole.field] ?? '';
      return value === hole.value ? hole.text! : fieldText(hole.field, value, hole.text);
    }
    if ('socket' in hole) return this.#value(hole, node, old !== undefined && sameFields(old, node), line);
    const slot = slotIn(node, hole.body);
    const body = node.bodies[hole.body];
    if (hole.oneLine) return this.#statement(body[0], slot, line.indent);
    const was = this.#positions.get(node.id)?.node.spelling!.indent ?? '';
    return this.#body(body, slot, { was, is: line.indent, afresh: line.reformat === Reformat.bracketAll });
  }

  #value(
    hole: Extract<TemplateHole, { socket: string }>,
    parent: BlockNode,
    parentUnchanged: boolean,
    line: StatementContext,
  ): string {
    const node = parent.sockets[hole.socket];
    const slot = slotIn(parent, hole.socket);
    if (!node) return hole.blank ?? BLANK;
    const old = this.#reusable(node, slot, line);
    const inSameSlot = old !== undefined && this.#positions.get(keyOf(node, slot))!.slot === slot;
    const text = this.#node(node, slot, line, inSameSlot);
    if (['parameter', 'hole'].includes(node.type) || (inSameSlot && old.spelling!.before.length > 0))
      return text;
    const unchanged = inSameSlot && sameFields(old, node);
    if (unchanged && parentUnchanged) return text;
    const forced =
      line.reformat === Reformat.bracketAll || (line.reformat === Reformat.bracketChanges && !unchanged);
    return forced || needsBrackets(parent, hole.socket, node) ? `(${text})` : text;
  }
}

const hasField = (template: Template, name: string) =>
  template.some((part) => typeof part !== 'string' && 'field' in part && part.field === name);

/** Writes a board as text. A block that was in the old text keeps its spelling as far as `reformat` allows. */
export function writeBoard(
  board: Board,
  previous: PreviousSource,
  reformat: ReadonlyMap<string, number> = new Map(),
): string {
  return new Writer(previous, reformat).program(board);
}
