import { BLANK } from '../../src/language/lexer.js';
import { isLiteral, type Board, type Piece } from '../piece.js';
import { fieldText } from './field-text.js';
import { needsBrackets, tidyTemplate } from './grammar.js';
import { hasLineBreak, INDENT, lastLine, mapLaterLines, OFF, type Hole, type Template } from './spelling.js';

/** How far a statement's text may stray from its old spelling in order to mean what its blocks show. */
export const Care = { asSpelt: 0, bracketChanges: 1, tidy: 2, bracketAll: 3 } as const;

/** The text as it was last read, which lends its spelling to the pieces that are still there. */
export interface Spelt {
  readonly board: Board;
  readonly newline: string;
  /** What follows the last statement. */
  readonly ending: string;
}

/** Where a piece stood in the old text. */
interface Former {
  readonly piece: Piece;
  readonly home: string;
  readonly previous?: string;
  readonly headed?: boolean;
}

/** The statement that is being written. */
interface Line {
  readonly indent: string;
  readonly care: number;
  /** Comments whose place in the old spelling is gone. */
  readonly strays: string[];
}

/** What a body belongs to: a statement, or the program and its stacks. */
interface Owner {
  /** The statement's old and new indents. */
  readonly was: string;
  readonly is: string;
  /** The old indents of the body's lines are not to be trusted. */
  readonly afresh?: boolean;
  readonly heads?: ReadonlySet<Piece>;
}

const TOP = '';
const homeIn = (parent: Piece, slot: string) => `${parent.id} ${slot}`;
const keyOf = (piece: Piece, home: string) => (isLiteral(piece) ? home : piece.id);
const isNote = (field: string) => field.startsWith('NOTE');

function formerPlaces(board: Board): Map<string, Former> {
  const places = new Map<string, Former>();
  const heads = new Set(board.stacks.map((stack) => stack.pieces[0]));
  const visit = (pieces: readonly Piece[], home: string) =>
    pieces.forEach((piece, index) => {
      places.set(keyOf(piece, home), {
        piece,
        home,
        previous: pieces[index - 1]?.id,
        headed: heads.has(piece),
      });
      for (const [name, value] of Object.entries(piece.sockets))
        visit(value ? [value] : [], homeIn(piece, name));
      for (const [name, body] of Object.entries(piece.bodies)) visit(body, homeIn(piece, name));
    });
  visit(
    board.stacks.flatMap((stack) => stack.pieces),
    TOP,
  );
  return places;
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

function form({ type, shape }: Piece): string {
  const parameters = shape.parameters?.map(({ name, folded }) => (folded ? 0 : name));
  return JSON.stringify([type, shape.name, parameters, shape.count, !shape.extra, !shape.second]);
}

const fitsOneLine = (body: readonly Piece[]) =>
  body.length === 1 && !body[0].disabled && !['comment', 'raw'].includes(body[0].type);

/** Whether the old template has a place for all that the piece now holds. */
function stillFits(old: Piece, piece: Piece): boolean {
  const holes = old.spelling!.template.filter((part) => typeof part !== 'string');
  const placed = new Set(holes.map((hole) => 'socket' in hole && hole.socket));
  return (
    form(old) === form(piece) &&
    Object.entries(piece.sockets).every(([name, value]) => !value || placed.has(name)) &&
    holes.every((hole) => !('body' in hole && hole.oneLine) || fitsOneLine(piece.bodies[hole.body]))
  );
}

const sameFields = (old: Piece, piece: Piece) =>
  Object.entries(piece.fields).every(([name, value]) => isNote(name) || old.fields[name] === value);

class Writer {
  readonly #formers: Map<string, Former>;

  constructor(
    readonly spelt: Spelt,
    readonly care: ReadonlyMap<string, number>,
  ) {
    this.#formers = formerPlaces(spelt.board);
  }

  program(board: Board): string {
    const heads = new Set(board.stacks.map((stack) => stack.pieces[0]));
    const text = this.#body(
      board.stacks.flatMap((stack) => stack.pieces),
      TOP,
      { was: '', is: '', heads },
    );
    const hadCode = this.spelt.board.stacks.length > 0;
    if (hadCode === (text !== '')) return text + this.spelt.ending;
    return hadCode ? '' : text + this.spelt.newline;
  }

  #body(all: readonly Piece[], home: string, owner: Owner): string {
    const pieces = all.filter((piece) => piece.type !== 'raw' || piece.fields.CODE.trim());
    const { newline } = this.spelt;
    const oldLead = (piece: Piece) => {
      const former = this.#formers.get(piece.id);
      if (former?.home !== home || owner.afresh) return undefined;
      return reindent(former.piece.spelling!.lead, owner.was, owner.is);
    };
    const sibling = pieces.map(oldLead).find((lead) => lead && hasLineBreak(lead));
    const usual = home === TOP ? '' : sibling ? lastLine(sibling) : owner.is + INDENT;

    const leadOf = (piece: Piece, index: number): string => {
      if (home === TOP && index === 0) return this.spelt.board.stacks[0]?.pieces[0].spelling!.lead ?? '';
      const former = this.#formers.get(piece.id);
      const lead = oldLead(piece);
      const heads = owner.heads?.has(piece) ?? false;
      if (former && lead !== undefined) {
        const follows = former.previous === pieces[index - 1]?.id;
        const kept = hasLineBreak(lead)
          ? heads === former.headed || (heads && follows)
          : follows && this.#careOf(piece) < Care.tidy;
        if (kept) return lead;
      }
      return newline + (heads ? newline : '') + usual;
    };

    let indent = owner.is;
    const written = pieces.map((piece, index) => {
      const lead = leadOf(piece, index);
      if (hasLineBreak(lead) || (home === TOP && index === 0)) indent = lastLine(lead);
      return lead + this.#statement(piece, home, indent);
    });
    return written.join('');
  }

  #careOf(piece: Piece): number {
    return this.care.get(piece.id) ?? Care.asSpelt;
  }

  #statement(piece: Piece, home: string, indent: string): string {
    const line: Line = { indent, care: this.#careOf(piece), strays: [] };
    const wasValue = this.#formers.get(piece.id)?.piece.shape.value;
    const written = this.#piece(piece, home, line, !wasValue);
    const notes = line.strays.map((note) => fieldText('COMMENT', note));
    const trailing = notes.length === 1 && !hasLineBreak(written + notes[0]) && !/--|—/.test(written);
    const text = trailing ? `${written.trimEnd()} ${notes[0]}` : written;
    const above = trailing ? '' : notes.map((note) => note + this.spelt.newline + indent).join('');
    return above + (piece.disabled && piece.type !== 'comment' ? switchOff(text, indent) : text);
  }

  /** A piece's text, with its old surroundings (brackets, or the rest of its line) if `surrounded`. */
  #piece(piece: Piece, home: string, line: Line, surrounded: boolean): string {
    const old = this.#spelt(piece, home, line);
    const spelling = old?.spelling;
    const { before = [], after = [] } = (surrounded && spelling) || {};
    const template = spelling ? [...before, ...spelling.template, ...after] : tidyTemplate(piece);
    for (const [name, note] of Object.entries(piece.fields)) {
      if (isNote(name) && note && !hasField(template, name)) line.strays.push(note);
    }
    const written = template.map((part) => {
      if (typeof part !== 'string') return this.#hole(part, piece, old, line);
      return spelling
        ? reindent(part, spelling.indent, line.indent)
        : part.replaceAll('\n', this.spelt.newline + line.indent);
    });
    return written.join('');
  }

  /** The piece as it was, if its spelling can be used again. */
  #spelt(piece: Piece, home: string, line: Line): Piece | undefined {
    const old = this.#formers.get(keyOf(piece, home))?.piece;
    return old && line.care < Care.tidy && stillFits(old, piece) ? old : undefined;
  }

  #hole(hole: Hole, piece: Piece, old: Piece | undefined, line: Line): string {
    if ('field' in hole) {
      const value = piece.fields[hole.field] ?? '';
      return value === hole.value ? hole.text! : fieldText(hole.field, value, hole.text);
    }
    if ('socket' in hole) return this.#value(hole, piece, old !== undefined && sameFields(old, piece), line);
    const home = homeIn(piece, hole.body);
    const body = piece.bodies[hole.body];
    if (hole.oneLine) return this.#statement(body[0], home, line.indent);
    const was = this.#formers.get(piece.id)?.piece.spelling!.indent ?? '';
    return this.#body(body, home, { was, is: line.indent, afresh: line.care === Care.bracketAll });
  }

  #value(
    hole: Extract<Hole, { socket: string }>,
    parent: Piece,
    parentUnchanged: boolean,
    line: Line,
  ): string {
    const piece = parent.sockets[hole.socket];
    const home = homeIn(parent, hole.socket);
    if (!piece) return hole.blank ?? BLANK;
    const old = this.#spelt(piece, home, line);
    const atHome = old !== undefined && this.#formers.get(keyOf(piece, home))!.home === home;
    const text = this.#piece(piece, home, line, atHome);
    if (['parameter', 'hole'].includes(piece.type) || (atHome && old.spelling!.before.length > 0))
      return text;
    const unchanged = atHome && sameFields(old, piece);
    if (unchanged && parentUnchanged) return text;
    const forced = line.care === Care.bracketAll || (line.care === Care.bracketChanges && !unchanged);
    return forced || needsBrackets(parent, hole.socket, piece) ? `(${text})` : text;
  }
}

const hasField = (template: Template, name: string) =>
  template.some((part) => typeof part !== 'string' && 'field' in part && part.field === name);

/** Writes a board as text. A piece that was in the old text keeps its spelling as far as `care` allows. */
export function writeBoard(
  board: Board,
  spelt: Spelt,
  care: ReadonlyMap<string, number> = new Map(),
): string {
  return new Writer(spelt, care).program(board);
}
