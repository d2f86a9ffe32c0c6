import fc from 'fast-check';
import { follow } from '../../blocks/edits/follow.js';
import { resize } from '../../blocks/edits/resize.js';
import { layoutOf } from '../../blocks/layout/format.js';
import { everyPiece, isLiteral, isStatement, newId, programOf, rootsOf } from '../../blocks/piece.js';
import { toBlocks, toText } from '../../blocks/program.js';
import { fitsBothPlaces } from '../../blocks/signatures.js';
import { choices, colourNames } from '../../blocks/words.js';
import { legalString } from '../../blocks/text/field-text.js';
import { search } from '../../toolbox/drawers.js';
import { offeredBy } from '../../toolbox/levels.js';

// Does to a board whatever a child can do in the editor.

/** A board as the editor reads it from a workspace: without any spelling. */
export const copyOf = (board) =>
  JSON.parse(JSON.stringify(board, (key, value) => (key === 'spelling' ? undefined : value)));

/** A program as the editor would have drawn it, with every stack in a place of its own. */
export function open(source, layout?) {
  const program = toBlocks(source, layout);
  program.board.stacks.forEach((stack, index) => (stack.at ??= { x: 10 * index, y: 500 * index }));
  return program;
}

/** Gives the board that was made, and the program that came of it. */
export function edit(program, change) {
  const board = copyOf(program.board);
  change(board);
  board.stacks = board.stacks.filter(({ pieces }) => pieces.length > 0);
  follow(board, program.board);
  return { board, program: toText(board, program) };
}

/** What blocks show, apart from their ids and the comments on them. */
export function shown(piece) {
  if (!piece) return null;
  const mapped = (record, show) =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, show(value)]));
  const fields = Object.entries(piece.fields).filter(([name]) => !name.startsWith('NOTE'));
  const isName =
    piece.type === 'variable' || (piece.type === 'call' && !Object.values(piece.sockets).some(Boolean));
  if (isName) return { name: piece.shape.name ?? piece.fields.NAME };
  if (piece.type === 'result' && shown(piece.sockets.VALUE)?.name) return shown(piece.sockets.VALUE);
  return {
    what: [piece.type, piece.shape.name, piece.disabled && 'off'].filter(Boolean).join(' '),
    ...Object.fromEntries(fields),
    ...mapped(piece.sockets, (value) => shown(value) ?? undefined),
    ...mapped(piece.bodies, shownAll),
  };
}

export const shownAll = (pieces) => pieces.filter(({ type }) => type !== 'comment').map(shown);

export const reloaded = (program) =>
  toBlocks(program.source, JSON.parse(JSON.stringify(layoutOf(program.board))));

const TYPED = {
  NUMBER: ['-1', '0', '2.0', '-0.5', '12', '1e3', '3.'],
  STRING: ['', '--', '---', '"', '“x”', 'end', '|'].map(legalString),
  COMMENT: ['', '-', '---', 'off move 1', 'a\nb --- c', '"', '—-'],
  COLOUR: Object.keys(colourNames),
};

const among = (items, number) => items[number % items.length];
const columnsOf = (board) => [
  ...board.stacks.map(({ pieces }) => pieces),
  ...everyPiece(programOf(board)).flatMap(({ bodies }) => Object.values(bodies)),
];

function takeOut(board, number) {
  const column = among(
    columnsOf(board).filter((each) => each.length > 0),
    number,
  );
  return column?.splice(number % column.length, 1)[0];
}

function socketFor(board, number) {
  const owners = everyPiece(programOf(board)).filter(({ type }) => type !== 'define');
  return among(
    owners.flatMap((owner) => Object.keys(owner.sockets).map((name) => ({ owner, name }))),
    number,
  );
}

function put(board, piece, where, asValue) {
  const fitsSocket = !isStatement(piece) || (fitsBothPlaces(piece) && asValue && !piece.disabled);
  if (!fitsSocket) {
    const column = among([...columnsOf(board), null], where);
    if (column) column.splice(where % (column.length + 1), 0, piece);
    else board.stacks.push({ pieces: [piece], at: { x: 0, y: 1e6 + where } });
    return;
  }
  if (isStatement(piece)) piece.shape.value = true;
  const { owner, name } = socketFor(board, where) ?? {};
  if (owner && (piece.type !== 'hole' || owner.type === 'call')) owner.sockets[name] = piece;
  else board.parked.push({ piece, at: { x: 600, y: where } });
}

let everyOffer;

function fromToolbox(program, number) {
  everyOffer ??= search({ offered: offeredBy(3), program: null, newVariables: [] }, '');
  const own = () => search({ offered: new Set(), program, newVariables: ['n'] }, '');
  const constructs = everyOffer.filter(({ type }) => type !== 'call');
  const piece = copyOf(among([everyOffer, constructs, constructs, null][number % 4] ?? own(), number >> 2));
  for (const each of everyPiece([piece])) each.id = newId();
  return piece;
}

const ACTIONS = {
  add: (board, a, b, program) => put(board, fromToolbox(program, a), b, a % 3 === 0),
  move(board, a, b) {
    const piece = takeOut(board, a);
    if (piece) put(board, piece, b, a % 3 === 0);
  },
  replug(board, a, b) {
    const { owner, name } = socketFor(board, a) ?? {};
    const piece = owner?.sockets[name];
    if (!piece || isLiteral(piece)) return;
    owner.sockets[name] = null;
    put(board, piece, b, true);
  },
  remove: takeOut,
  type(board, a, b) {
    const fields = everyPiece(programOf(board)).flatMap((piece) =>
      Object.keys(piece.fields).flatMap((name) => {
        const options = TYPED[name] ?? (name !== 'NAME' && choices[piece.type]?.map((choice) => choice[1]));
        return options && !name.startsWith('NOTE') ? [{ piece, name, options }] : [];
      }),
    );
    const { piece, name, options } = among(fields, a) ?? {};
    if (piece) piece.fields[name] = among(options, b);
  },
  resize: (board, a, b) => resize(board, among(everyPiece(rootsOf(board)), a)?.id, b % 3 ? 'more' : 'fewer'),
  switch(board, a) {
    const piece = among(everyPiece(programOf(board)).filter(isStatement), a);
    if (piece && piece.type !== 'comment') piece.disabled = !piece.disabled;
  },
  fold(board, a) {
    const piece = among(everyPiece(programOf(board)).filter(isStatement), a);
    if (piece) piece.collapsed = true;
  },
};

export const moves = fc.array(
  fc.tuple(fc.constantFrom('add', 'add', 'add', 'type', ...Object.keys(ACTIONS)), fc.nat(9999), fc.nat(9999)),
  { minLength: 1, maxLength: 25, size: 'max' },
);

export const play = (program, [action, a, b]) =>
  edit(program, (board) => ACTIONS[action](board, a, b, program));
