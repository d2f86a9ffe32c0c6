import {
  everyNode,
  isLiteral,
  rootsOf,
  valuesOf,
  type BlockNode,
  type Board,
  type ParameterShape,
} from '../model/block-node.js';
import { suggestedValue } from '../text/snippet.js';
import { freeName, functionsIn, nameOf, namesIn } from './names.js';
import { renameUses } from './rename.js';
import { keepLoose } from './resize.js';

/** A function that is new or renamed gets a name of its own, and its calls follow. */
function followName(board: Board, definition: BlockNode, old: BlockNode | undefined): void {
  const was = old?.fields.NAME;
  if (was === definition.fields.NAME) return;
  const others = everyNode(rootsOf(board)).filter((node) => node !== definition);
  // Calls that have lost their function may be waiting for just this name.
  const taken = namesIn(others.filter(({ type }) => !['call', 'reference', 'variable'].includes(type)));
  const wanted = definition.fields.NAME;
  const name = (definition.fields.NAME = freeName(wanted || (was ?? ''), taken, true));
  if (was === undefined) renameUses(definition.bodies.DO, wanted, name);
  else if (!taken.has(was)) renameUses(rootsOf(board), was, name);
}

function closeUpParameters(definition: BlockNode): void {
  const parameters = valuesOf(definition);
  definition.shape.count = parameters.length;
  definition.sockets = Object.fromEntries(parameters.map((parameter, index) => [`P${index}`, parameter]));
}

function followParameterNames(board: Board, definition: BlockNode, old: BlockNode): void {
  for (const parameter of valuesOf(definition)) {
    const was = valuesOf(old).find(({ id }) => id === parameter.id)?.fields.NAME;
    if (was === undefined || was === parameter.fields.NAME) continue;
    const others = everyNode([definition]).filter((node) => node !== parameter && nameOf(node) !== was);
    parameter.fields.NAME = freeName(
      parameter.fields.NAME || was,
      namesIn([...others, ...functionsIn(board)]),
    );
    renameUses(definition.bodies.DO, was, parameter.fields.NAME);
  }
}

/** Each call keeps its arguments for the parameters that remain, and gets a value for a new one. */
function followParameters(board: Board, definition: BlockNode, old: BlockNode): void {
  const [before, after] = [valuesOf(old), valuesOf(definition)];
  const summary = (parameters: BlockNode[]) =>
    parameters.map(({ fields, shape }) => [fields.NAME, !shape.extra]).join();
  if (summary(before) === summary(after)) return;
  for (const call of everyNode(rootsOf(board))) {
    const { name, owner, parameters: shown = [] } = call.shape;
    if (owner !== 'program' || name !== definition.fields.NAME || shown.length !== before.length) continue;
    const { sockets } = call;
    call.sockets = {};
    call.shape.parameters = after.map(({ id, fields, shape }, index): ParameterShape => {
      const was = `A${before.findIndex((parameter) => parameter.id === id)}`;
      if (shape.extra && !(was in sockets)) return { name: fields.NAME, optional: true, folded: true };
      call.sockets[`A${index}`] = was in sockets ? sockets[was] : suggestedValue(call, `A${index}`);
      delete sockets[was];
      return shape.extra ? { name: fields.NAME, optional: true } : { name: fields.NAME };
    });
    for (const value of Object.values(sockets)) keepLoose(board, call, value);
  }
}

function followAlias(board: Board, node: BlockNode, was: string): void {
  if (was === node.fields.ALIAS) return;
  const others = everyNode(rootsOf(board)).filter((each) => each !== node);
  const alias = (node.fields.ALIAS = freeName(node.fields.ALIAS || was, namesIn(others)));
  for (const name of namesIn(others)) {
    if (name?.startsWith(`${was}.`)) renameUses(rootsOf(board), name, alias + name.slice(was.length));
  }
}

/** A socket whose block was taken out gets a plain value back, where there is a sensible one to type over. */
function refill(node: BlockNode, old: BlockNode): void {
  for (const [name, value] of Object.entries(node.sockets)) {
    if (value || !old.sockets[name]) continue;
    const suggested = suggestedValue(node, name);
    if (suggested && isLiteral(suggested)) node.sockets[name] = suggested;
  }
}

/** Carries what a child changed on one block through to the blocks that depend on it. */
export function follow(board: Board, previous: Board): void {
  // A parameter that was copied or pulled off its function can only be a use of it.
  for (const { node } of board.loose) {
    if (node.type === 'parameter') Object.assign(node, { type: 'variable', shape: {}, sockets: {} });
  }
  const before = new Map(everyNode(rootsOf(previous)).map((node) => [node.id, node]));
  for (const node of everyNode(rootsOf(board))) {
    const found = isLiteral(node) ? undefined : before.get(node.id);
    const old = found?.type === node.type ? found : undefined;
    if (node.type === 'define') {
      closeUpParameters(node);
      followName(board, node, old);
    }
    if (!old) continue;
    refill(node, old);
    if (node.type === 'import') followAlias(board, node, old.fields.ALIAS);
    if (node.type !== 'define') continue;
    followParameterNames(board, node, old);
    followParameters(board, node, old);
  }
}
