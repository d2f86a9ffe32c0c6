import fc from 'fast-check';
import { follow } from '../../blocks/edits/follow.js';
import { resize } from '../../blocks/edits/resize.js';
import { layoutOf } from '../../blocks/layout/format.js';
import {
  everyNode,
  isLiteral,
  isStatement,
  newId,
  rootsOf,
  topLevelOf,
} from '../../blocks/model/block-node.js';
import { fitsBothPlaces } from '../../blocks/model/signatures.js';
import { choices } from '../../blocks/model/words.js';
import { colourNames } from '../../src/builtins/colours.js';
import { toBlocks, toText } from '../../blocks/program.js';
import { legalString } from '../../blocks/text/field-text.js';
import { offeredBy } from '../../toolbox/levels.js';
import { search } from '../../toolbox/search.js';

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
  board.stacks = board.stacks.filter(({ nodes }) => nodes.length > 0);
  follow(board, program.board);
  return { board, program: toText(board, program) };
}

/** What blocks show, apart from their ids and the comments on them. */
export function shown(node) {
  if (!node) return null;
  const mapped = (record, show) =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, show(value)]));
  const fields = Object.entries(node.fields).filter(([name]) => !name.startsWith('NOTE'));
  const isName =
    node.type === 'variable' || (node.type === 'call' && !Object.values(node.sockets).some(Boolean));
  if (isName) return { name: node.shape.name ?? node.fields.NAME };
  if (node.type === 'result' && shown(node.sockets.VALUE)?.name) return shown(node.sockets.VALUE);
  return {
    what: [node.type, node.shape.name, node.disabled && 'off'].filter(Boolean).join(' '),
    ...Object.fromEntries(fields),
    ...mapped(node.sockets, (value) => shown(value) ?? undefined),
    ...mapped(node.bodies, shownAll),
  };
}

export const shownAll = (nodes) => nodes.filter(({ type }) => type !== 'comment').map(shown);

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
  ...board.stacks.map(({ nodes }) => nodes),
  ...everyNode(topLevelOf(board)).flatMap(({ bodies }) => Object.values(bodies)),
];

function takeOut(board, number) {
  const column = among(
    columnsOf(board).filter((each) => each.length > 0),
    number,
  );
  return column?.splice(number % column.length, 1)[0];
}

function socketFor(board, number) {
  const owners = everyNode(topLevelOf(board)).filter(({ type }) => type !== 'define');
  return among(
    owners.flatMap((owner) => Object.keys(owner.sockets).map((name) => ({ owner, name }))),
    number,
  );
}

function put(board, node, where, asValue) {
  const fitsSocket = !isStatement(node) || (fitsBothPlaces(node) && asValue && !node.disabled);
  if (!fitsSocket) {
    const column = among([...columnsOf(board), null], where);
    if (column) column.splice(where % (column.length + 1), 0, node);
    else board.stacks.push({ nodes: [node], at: { x: 0, y: 1e6 + where } });
    return;
  }
  if (isStatement(node)) node.shape.value = true;
  const { owner, name } = socketFor(board, where) ?? {};
  if (owner && (node.type !== 'hole' || owner.type === 'call')) owner.sockets[name] = node;
  else board.loose.push({ node, at: { x: 600, y: where } });
}

let everyOffer;

function fromToolbox(program, number) {
  everyOffer ??= search({ offered: offeredBy(3), program: null, newVariables: [] }, '');
  const own = () => search({ offered: new Set(), program, newVariables: ['n'] }, '');
  const constructs = everyOffer.filter(({ type }) => type !== 'call');
  const node = copyOf(among([everyOffer, constructs, constructs, null][number % 4] ?? own(), number >> 2));
  for (const each of everyNode([node])) each.id = newId();
  return node;
}

const ACTIONS = {
  add: (board, a, b, program) => put(board, fromToolbox(program, a), b, a % 3 === 0),
  move(board, a, b) {
    const node = takeOut(board, a);
    if (node) put(board, node, b, a % 3 === 0);
  },
  replug(board, a, b) {
    const { owner, name } = socketFor(board, a) ?? {};
    const node = owner?.sockets[name];
    if (!node || isLiteral(node)) return;
    owner.sockets[name] = null;
    put(board, node, b, true);
  },
  remove: takeOut,
  type(board, a, b) {
    const fields = everyNode(topLevelOf(board)).flatMap((node) =>
      Object.keys(node.fields).flatMap((name) => {
        const options = TYPED[name] ?? (name !== 'NAME' && choices[node.type]?.map(({ written }) => written));
        return options && !name.startsWith('NOTE') ? [{ node, name, options }] : [];
      }),
    );
    const { node, name, options } = among(fields, a) ?? {};
    if (node) node.fields[name] = among(options, b);
  },
  resize: (board, a, b) => resize(board, among(everyNode(rootsOf(board)), a)?.id, b % 3 ? 'more' : 'fewer'),
  switch(board, a) {
    const node = among(everyNode(topLevelOf(board)).filter(isStatement), a);
    if (node && node.type !== 'comment') node.disabled = !node.disabled;
  },
  fold(board, a) {
    const node = among(everyNode(topLevelOf(board)).filter(isStatement), a);
    if (node) node.collapsed = true;
  },
};

export const moves = fc.array(
  fc.tuple(fc.constantFrom('add', 'add', 'add', 'type', ...Object.keys(ACTIONS)), fc.nat(9999), fc.nat(9999)),
  { minLength: 1, maxLength: 25, size: 'max' },
);

export const play = (program, [action, a, b]) =>
  edit(program, (board) => ACTIONS[action](board, a, b, program));
