import { plainSigns } from '../../src/language/plain-forms.js';
import { message, type Message } from '../../src/messages/message.js';
import type { BlockHead } from '../model/describe.js';
import { formOf, socketKind } from '../model/signatures.js';

/** What a socket's number measures. A `count` has no unit, and `any` may have either kind. */
export type Quantity = 'length' | 'angle' | 'count' | 'any';

/** The Madeup number that typed text stands for, or why it stands for none. */
export type TypedNumber =
  | { readonly text: string; readonly refusal?: undefined }
  | { readonly text?: undefined; readonly refusal: Message };

/** A program's lengths are in millimetres, and its angles in degrees. */
const UNITS = [
  { spelling: /^(mm|millimet(re|er)s?)$/, quantity: 'length', size: 1 },
  { spelling: /^(cm|centimet(re|er)s?)$/, quantity: 'length', size: 10 },
  { spelling: /^(in|inch|inches|["”“″]|''|’’)$/, quantity: 'length', size: 25.4 },
  { spelling: /^([°º˚]|deg|degrees?)$/, quantity: 'angle', size: 1 },
] as const;

const DECIMAL = String.raw`\d+\.(?![\de])|(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?`;
/** A sign; a decimal, or a fraction with or without a whole part; and whatever follows. */
const AMOUNT = new RegExp(
  String.raw`^([-+]?) ?(?:(\d+) (?=\d+ ?/))?(${DECIMAL})(?: ?/ ?(${DECIMAL}))? ?(.*)$`,
  'i',
);
/** Enough for seven turns of 360/7 to close a path. */
const SIGNIFICANT_DIGITS = 10;

export function quantityIn(owner: BlockHead, socket: string): Quantity {
  const kind = socketKind(owner, socket);
  if (kind === 'angle') return 'angle';
  if (kind === 'integer' || owner.type === 'repeat' || (formOf(owner) && owner.shape.name === 'scale'))
    return 'count';
  return kind === 'number' && formOf(owner)?.category !== 'maths' ? 'length' : 'any';
}

/** Not plain NFKC, which would make 11/2 of 1½, and 22 of 2². */
function plainSpelling(typed: string): string {
  return plainSigns(typed)
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replace(/[！-～㎜㎝]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/[⁄∕÷]|\/\//g, '/')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^[-+]?\d{1,3}( \d{3})+(?![\d/]| \/)/, (thousands) => thousands.replaceAll(' ', ''));
}

function whyNotANumber(typed: string, plain: string): Message {
  if (plain === '') return message('typed-number-empty');
  if (/[\d)] ?([-+*×x^/] ?[-\d(.]|[²³])/.test(plain)) return message('typed-number-sum', { typed });
  return message('typed-number-unreadable', { typed });
}

function whyNotThisUnit(typed: string, wanted: Quantity): Message {
  if (wanted === 'angle') return message('typed-number-wants-angle', { typed });
  if (wanted === 'count') return message('typed-number-wants-count', { typed });
  return message('typed-number-wants-length', { typed });
}

/** `2` and `2.0` stay apart, `1,5` and `1 1/2` are 1.5, and `2cm` is 20. */
export function readTypedNumber(typed: string, wanted: Quantity = 'any'): TypedNumber {
  const plain = plainSpelling(typed);
  const [, whole, thousandths] = /^([-+]?[1-9]\d{0,2}),(\d{3})(?![\d,.])/.exec(plain) ?? [];
  if (whole) {
    const readings = { large: whole + thousandths, small: `${whole}.${thousandths}` };
    return { refusal: message('typed-number-two-readings', { typed, ...readings }) };
  }
  const match = AMOUNT.exec(plain.replaceAll(',', '.'));
  if (!match || !/^[\p{L}°˚"”“″'’%]*$/u.test(match[5])) return { refusal: whyNotANumber(typed, plain) };
  const [, sign, wholePart = '0', top, bottom = '', suffix] = match;
  const unit = UNITS.find(({ spelling }) => spelling.test(suffix.toLowerCase()));
  if (suffix && (!unit || (wanted !== 'any' && wanted !== unit.quantity)))
    return { refusal: whyNotThisUnit(typed, wanted) };
  if (bottom && Number(bottom) === 0) return { refusal: message('typed-number-over-zero', { typed }) };

  const size = unit?.size ?? 1;
  const value = (Number(wholePart) + Number(top) / Number(bottom || 1)) * size;
  if (!Number.isFinite(value)) return { refusal: message('typed-number-too-big', { typed }) };
  const digits = bottom || size !== 1 ? String(Number(value.toPrecision(SIGNIFICANT_DIGITS))) : top;
  return { text: sign === '-' ? `-${digits}` : digits };
}
