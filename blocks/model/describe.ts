import { findBuiltin } from '../../src/builtins/catalogue.js';
import { builtinMessage, formKey } from '../../src/builtins/words.js';
import { formatMessage } from '../../src/messages/format.js';
import { numbered, type BlockNode, type BlockType } from './block-node.js';
import { findSetting, formOf } from './signatures.js';
import { wordings, words, type BlockCategory } from './words.js';

export type BlockHead = Pick<BlockNode, 'type' | 'shape'>;
export type Resize = 'more' | 'fewer';

/** What a block shows, from left to right and top to bottom. */
export type BlockPart =
  /** An aside, such as a parameter's name, is in lighter type. */
  | { readonly label: string; readonly aside?: boolean }
  | { readonly field: string }
  | { readonly socket: string }
  | { readonly body: string }
  | { readonly button: Resize };

function items(notation: string, suffix = ''): BlockPart[] {
  return notation.split(/(\{\w+\}|\[[A-Z]+\]|<[A-Z]+>)/).flatMap((part, index): BlockPart[] => {
    if (index % 2 === 0) return part.trim() ? [{ label: part.trim() }] : [];
    const name = part.slice(1, -1);
    return [
      part[0] === '{'
        ? { socket: name + suffix }
        : part[0] === '['
          ? { field: name }
          : { body: name + suffix },
    ];
  });
}

/** The key of a builtin call's words. */
function keyOf(head: BlockHead): string | undefined {
  const form = formOf(head);
  return form && formKey(findBuiltin(head.shape.name!)!, form);
}

const worded = (key: string, attribute: string, args?: Record<string, string>) =>
  formatMessage(builtinMessage(key, attribute, args), 'blocks');

function callParts(head: BlockHead): BlockPart[] {
  const { name = '', parameters = [] } = head.shape;
  const key = keyOf(head);
  const sockets = Object.fromEntries(parameters.map(({ name }, index) => [name, `{A${index}}`]));
  const own: BlockPart[] = key ? items(worded(key, 'label', sockets)) : [{ label: name }];
  const others = parameters.flatMap((parameter, index): BlockPart[] => {
    const socket = `A${index}`;
    if (parameter.folded || own.some((item) => 'socket' in item && item.socket === socket)) return [];
    const label = key ? worded(key, parameter.name) : parameter.name;
    return label ? [{ label, aside: true }, { socket }] : [{ socket }];
  });
  const isFolded = (item: BlockPart) => 'socket' in item && parameters[Number(item.socket.slice(1))]?.folded;
  return [...own.filter((item) => !isFolded(item)), ...others];
}

function ownParts(head: BlockHead): BlockPart[] {
  const { type, shape } = head;
  const { label, extra = '' } = wordings[type];
  const folded = shape.extra ? items(extra) : [];
  const sockets = (prefix: string): BlockPart[] =>
    numbered(prefix, shape.count).map((socket) => ({ socket }));
  switch (type) {
    case 'call':
      return callParts(head);
    case 'setting':
      return items(worded(findSetting(shape.name)!.name, 'label', { value: '{VALUE}' }));
    case 'for':
    case 'for_range':
    case 'for_each':
      return [...items(shape.second ? words.secondTerm : label), ...folded, { body: 'DO' }];
    case 'if':
      return [
        ...numbered('', shape.count).flatMap((at) => items(at === '0' ? label : words.elseIf, at)),
        ...folded,
      ];
    case 'define':
      return [...items(label), ...sockets('P'), { body: 'DO' }];
    case 'list':
      return [{ label: shape.count ? label : words.emptyList }, ...sockets('ITEM')];
    case 'fill':
      return [
        ...sockets('SIZE').flatMap((size, index) => (index ? [{ label: words.by }, size] : [size])),
        ...folded,
      ];
    default:
      return [...items(label), ...folded];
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
    { label: words.note, aside: true },
    { field },
  ]);
  const firstBody = own.findIndex((item) => 'body' in item);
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
  // A slider is how a variable gets its value, so that is where a child looks for it.
  if (shape.owner === 'builtin' && shape.name === 'slider') return 'variables';
  if (shape.owner === 'library') return 'libraries';
  const builtin = formOf(head) ?? (shape.owner ? undefined : findBuiltin(shape.name ?? '')?.forms[0]);
  const categories = Object.keys(TYPES_BY_CATEGORY) as BlockCategory[];
  return (
    builtin?.category ?? categories.find((category) => TYPES_BY_CATEGORY[category]!.includes(type)) ?? 'maths'
  );
}

export function helpOf(head: BlockHead, name?: string): { help: string; example?: string } {
  const setting = ['setting', 'variable'].includes(head.type) && findSetting(head.shape.name ?? name);
  const key = setting ? setting.name : keyOf(head);
  return key
    ? { help: worded(key, 'help'), example: (setting || formOf(head)!).example }
    : wordings[head.type];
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
