import { findBuiltin } from '../../src/builtins/catalogue.js';
import { builtinMessage } from '../../src/builtins/words.js';
import { bidiIsolate, formatMessage, t } from '../../src/messages/format.js';
import { message, type Phrase } from '../../src/messages/message.js';
import { numbered, type BlockNode, type BlockType } from './block-node.js';
import { readNotation } from './notation.js';
import { findSetting, formKeyOf, formOf, isSetting } from './signatures.js';
import { SLOTS, wordings, type BlockCategory } from './words.js';

export type BlockHead = Pick<BlockNode, 'type' | 'shape'>;
export type Resize = 'more' | 'fewer';

/** What a block shows, in reading order. */
export type BlockPart =
  /** An aside, such as a parameter's name, is in lighter type. */
  | { readonly label: string; readonly aside?: boolean }
  | { readonly field: string }
  | { readonly socket: string }
  | { readonly body: string }
  | { readonly button: Resize };

/** Fluent puts these round each placeable in a right-to-left language. */
const ISOLATES = /[\u2068\u2069]/g;

const word = (phrase: Phrase) => formatMessage(phrase, 'blocks');

/** A label's words and what stands between them. `suffix` numbers its sockets and bodies. */
function labelParts(label: Phrase, suffix = ''): BlockPart[] {
  return readNotation(word(label).replace(ISOLATES, '')).flatMap((part): BlockPart | [] => {
    if (typeof part === 'string') return part.trim() ? { label: part.trim() } : [];
    if ('socket' in part) return { socket: part.socket + suffix };
    return 'body' in part ? { body: part.body + suffix } : part;
  });
}

/** A stored shape may not match its builtin. The parts then differ from the block's, which is how it is found out. */
function callParts(head: BlockHead): BlockPart[] {
  const { name = '', parameters = [] } = head.shape;
  const key = formKeyOf(head);
  const declared = formOf(head)?.parameters ?? [];
  const socketOf = (wanted: string) => `{A${parameters.findIndex((each) => each.name === wanted)}}`;
  const sockets = Object.fromEntries(declared.map((each) => [each.name, socketOf(each.name)]));
  const own = key ? labelParts(builtinMessage(key, 'label', sockets)) : [{ label: bidiIsolate(name) }];
  const others = parameters.flatMap((parameter, index): BlockPart[] => {
    const socket = `A${index}`;
    if (parameter.folded || own.some((part) => 'socket' in part && part.socket === socket)) return [];
    const hasLabel = key && declared.some((each) => each.optional && each.name === parameter.name);
    const label = hasLabel
      ? word(builtinMessage(key, parameter.name))
      : key
        ? parameter.name
        : bidiIsolate(parameter.name);
    return label ? [{ label, aside: true }, { socket }] : [{ socket }];
  });
  const isFolded = (part: BlockPart) => 'socket' in part && parameters[Number(part.socket.slice(1))]?.folded;
  return [...own.filter((part) => !isFolded(part)), ...others];
}

function ownParts(head: BlockHead): BlockPart[] {
  const { type, shape } = head;
  const { label, extra = '' } = wordings[type];
  const folded = shape.extra ? labelParts(extra) : [];
  const sockets = (prefix: string): BlockPart[] =>
    numbered(prefix, shape.count).map((socket) => ({ socket }));
  switch (type) {
    case 'call':
      return callParts(head);
    case 'setting': {
      const { name = '' } = shape;
      return isSetting(name) ? labelParts(builtinMessage(findSetting(name)!.name, 'label', SLOTS)) : [];
    }
    case 'for':
    case 'for_range':
    case 'for_each': {
      const header = shape.second ? message('block-for-range.second', SLOTS) : label;
      return [...labelParts(header), ...folded, { body: 'DO' }];
    }
    case 'if': {
      const branch = (at: string) => labelParts(at === '0' ? label : message('block-if.else-if', SLOTS), at);
      return [...numbered('', shape.count).flatMap(branch), ...folded];
    }
    case 'define':
      return [...labelParts(label), ...sockets('P'), { body: 'DO' }];
    case 'list':
      return [...labelParts(shape.count ? label : message('block-list.empty')), ...sockets('ITEM')];
    case 'fill': {
      const by = { label: t('block-fill.by') };
      return [...sockets('SIZE').flatMap((size, index) => (index ? [by, size] : [size])), ...folded];
    }
    default:
      return [...labelParts(label), ...folded];
  }
}

/** Whether a block can gain or lose a part. */
export function canResize({ type, shape }: BlockHead, way: Resize): boolean {
  const more = way === 'more';
  const { count = 0, extra = false, parameters = [] } = shape;
  switch (type) {
    case 'call':
      return shape.owner
        ? parameters.some(({ optional, folded = false }) => optional && folded === more)
        : more || parameters.length > 0;
    case 'list':
    case 'define':
      return more || count > 0;
    case 'fill':
      return more || count > (extra ? 1 : 2);
    case 'if':
      return more || extra || count > 1;
    default:
      return wordings[type].extra !== undefined && !shape.second && extra !== more;
  }
}

/** These stay plain for beginners; their menus resize them. */
const WITHOUT_BUTTONS: readonly BlockType[] = ['repeat', 'parameter'];

export function partsOf(head: BlockHead): BlockPart[] {
  const own = ownParts(head);
  const ways = WITHOUT_BUTTONS.includes(head.type) ? [] : (['fewer', 'more'] as const);
  const buttons = ways.filter((way) => canResize(head, way)).map((button) => ({ button }));
  const notes = numbered('NOTE', head.shape.notes).flatMap((field) => [
    { label: t('block-note'), aside: true },
    { field },
  ]);
  const firstBody = own.findIndex((part) => 'body' in part);
  return own.toSpliced(firstBody < 0 ? own.length : firstBody, 0, ...buttons, ...notes);
}

const TYPES_BY_CATEGORY: Partial<Record<BlockCategory, readonly BlockType[]>> = {
  loops: ['repeat', 'for', 'for_range', 'for_each', 'while'],
  logic: ['if', 'choice', 'compare', 'logic', 'not', 'truth'],
  variables: ['assign', 'variable', 'parameter', 'nothing'],
  functions: ['define', 'return', 'result', 'reference', 'hole', 'call'],
  lists: ['list', 'fill', 'item', 'slice', 'length', 'assign_item'],
  libraries: ['import'],
  output: ['comment', 'string', 'raw'],
};

export function categoryOf(head: BlockHead): BlockCategory {
  const { type, shape } = head;
  if (type === 'setting') return shape.name === 'seed' ? 'maths' : 'solids';
  if (shape.owner === 'library') return 'libraries';
  const builtin = formOf(head) ?? (shape.owner ? undefined : findBuiltin(shape.name ?? '')?.forms[0]);
  const categories = Object.keys(TYPES_BY_CATEGORY) as BlockCategory[];
  return (
    builtin?.category ?? categories.find((category) => TYPES_BY_CATEGORY[category]!.includes(type)) ?? 'maths'
  );
}

export function helpOf(head: BlockHead, name?: string): { help: string; example?: string } {
  const setting = ['setting', 'variable'].includes(head.type) && findSetting(head.shape.name ?? name);
  const key = setting ? setting.name : formKeyOf(head);
  if (key) return { help: word(builtinMessage(key, 'help')), example: (setting || formOf(head)!).example };
  const { help, example } = wordings[head.type];
  return { help: t(help), example };
}

/** Madeup text for the value that a socket starts with; nothing for one that has no sensible value. */
export function suggestionFor(head: BlockHead, socket: string): string | undefined {
  if (head.type === 'setting') return findSetting(head.shape.name)?.initial;
  if (head.type === 'call') {
    const parameter = formOf(head)?.parameters[Number(socket.slice(1))];
    // Only the program can have a function to hand over.
    return parameter?.kind === 'function' ? undefined : (parameter?.suggested ?? '10');
  }
  const wantsTruth = socket.startsWith('IF') || head.type === 'logic' || head.type === 'not';
  return wantsTruth || socket === 'LIST' ? undefined : '1';
}
