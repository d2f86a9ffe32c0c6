import { findBuiltin } from '../../src/builtins/catalogue.js';
import { BLANK, isName } from '../../src/language/lexer.js';
import { t } from '../../src/messages/format.js';
import type { PlainMessageId } from '../../src/messages/message.js';
import {
  everyNode,
  rootsOf,
  valuesOf,
  type BlockNode,
  type BlockType,
  type Board,
} from '../model/block-node.js';
import { findSetting } from '../model/signatures.js';

const LONGEST_NAME = 60;
const LOOPS: readonly BlockType[] = ['for', 'for_range', 'for_each'];

/** What is left of typed text as a name. Any language's letters stay; spaces and hyphens join the words. */
export function legalName(typed: string): string {
  const joined = typed.normalize().replace(/[\s-]/g, '_');
  const kept = joined.replace(/[^\p{L}\p{N}\p{M}_]/gu, '').replace(/^(?=[\p{N}\p{M}])/u, '_');
  return [...kept].slice(0, LONGEST_NAME).join('');
}

/** The name that something new starts with, in the child's language. */
export const newName = (id: Extract<PlainMessageId, `new-name-${string}`>): string =>
  freeName(t(id), new Set());

const declaresVariable = ({ type }: BlockNode): boolean => type === 'assign' || LOOPS.includes(type);

/** The name that a block uses for a variable or a function of the program's own, if any. */
export function nameOf(node: BlockNode): string | undefined {
  if (node.type === 'call') return node.shape.owner === 'builtin' ? undefined : node.shape.name;
  return node.fields.NAME ?? node.fields.ALIAS;
}

export const parametersOf = (definition: BlockNode): string[] =>
  valuesOf(definition).map(({ fields }) => fields.NAME);

/** A variable may share a builtin's name, such as `size`, unless the bare name is already a block. */
function isReserved(name: string, forFunction: boolean): boolean {
  const forms = findBuiltin(name)?.forms ?? [];
  const clashes = forms.some(({ parameters }) => forFunction || parameters.every(({ optional }) => optional));
  return clashes || !isName(name) || name === BLANK || findSetting(name) !== undefined;
}

/** The name itself if it is legal and not taken, or else the name with the first number that makes it so. */
export function freeName(
  wanted: string,
  taken: ReadonlySet<string | undefined>,
  forFunction = false,
): string {
  const name = legalName(wanted) || '_';
  const stem = name.replace(/\d+$/, '');
  let candidate = name;
  for (let number = 2; taken.has(candidate) || isReserved(candidate, forFunction); number++)
    candidate = stem + number;
  return candidate;
}

export const namesIn = (nodes: readonly BlockNode[]): Set<string | undefined> => new Set(nodes.map(nameOf));

/** The functions that a block stands inside, outermost first. */
export function functionsAround(board: Board, id: string): BlockNode[] {
  const definitions = everyNode(rootsOf(board)).filter(({ type }) => type === 'define');
  return definitions.filter((definition) => everyNode([definition]).some((node) => node.id === id));
}

/** The variables that a block could use: the program's, then those of the functions around it. */
export function variablesAt(board: Board, id = ''): string[] {
  const outsideFunctions = (roots: readonly BlockNode[]) => everyNode(roots, ({ type }) => type !== 'define');
  const declared = (roots: readonly BlockNode[]) =>
    outsideFunctions(roots)
      .filter(declaresVariable)
      .map(({ fields }) => fields.NAME);
  const local = functionsAround(board, id).flatMap((around) => [
    ...parametersOf(around),
    ...declared(around.bodies.DO),
  ]);
  return [...new Set([...declared(rootsOf(board)), ...local])];
}

export function functionsIn(board: Board): BlockNode[] {
  const definitions = everyNode(rootsOf(board)).filter(({ type }) => type === 'define');
  return [...new Map(definitions.map((definition) => [definition.fields.NAME, definition])).values()];
}
