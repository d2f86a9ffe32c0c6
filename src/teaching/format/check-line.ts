import { NAME } from '../../language/lexer.js';
import { lessonLimits, type Amount, type Check, type Rule, type RuleOf } from '../lesson.js';
import { formatText } from '../messages/format.js';
import { escape, unescape, unescapeOutsideQuotes } from './escapes.js';
import { LessonFileError, straighten } from './lines.js';

const NUMBER = String.raw`-?(?:\d{1,12}(?:\.\d{1,20})?|\.\d{1,20})`;
const RANGE = new RegExp(`^(?:(at least|at most) )?(${NUMBER})(?: ?(?:to|-) ?(${NUMBER}))?(?: ?mm[3³]?)?$`);
const POINT = new RegExp(`[({] ?(${NUMBER}) ?, ?(${NUMBER}) ?(?:, ?(${NUMBER}) ?)?[)}]`, 'g');
const QUOTED = /"((?:[^"]|"")*)"/g;
const CASE = new RegExp(`^(?:function )?(${NAME}) ?\\((.*?)\\) gives (.+)$`, 'iu');
const SEPARATORS = /^(?:[ ,]|and|then)*$/;

/** Splits at each `mark` that stands outside quotes and brackets. */
function splitAt(mark: string, text: string): string[] {
  const parts = [''];
  let depth = 0;
  let inQuotes = false;
  for (const character of text) {
    if ('"“”„'.includes(character)) inQuotes = !inQuotes;
    else if (!inQuotes) depth += Number('({['.includes(character)) - Number(')}]'.includes(character));
    if (character === mark && depth <= 0 && !inQuotes) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}

function readAmount(written: string): Amount | undefined {
  const text = written.trim().toLowerCase();
  if (text === 'any') return { least: null, most: null };
  const [, bound, first, second] = RANGE.exec(text) ?? [];
  if (!first || (bound && second)) return undefined;
  const [least, most] = [Number(first), Number(second ?? first)];
  if (least < 0 || most < least) return undefined;
  return { least: bound === 'at most' ? null : least, most: bound === 'at least' ? null : most };
}

/** Never with an exponent, which the reader would not take. */
function writeNumber(value: number): string {
  return String(Number(value.toFixed(6)));
}

function writeAmount({ least, most }: Amount): string {
  if (least === null) return most === null ? 'any' : `at most ${writeNumber(most)}`;
  if (most === null) return `at least ${writeNumber(least)}`;
  return least === most ? writeNumber(least) : `${writeNumber(least)} to ${writeNumber(most)}`;
}

function writePoint(point: readonly number[]): string {
  return `(${point.map(writeNumber).join(', ')})`;
}

interface Grammar<Kind extends Rule['kind']> {
  /** The words that name the check. The rest of the line goes to `read`. */
  readonly opening: RegExp;
  readonly example: string;
  read(rest: string, opening: string): Omit<RuleOf<Kind>, 'kind'> | undefined | false | null;
  write(rule: RuleOf<Kind>): string;
}

const amountOf = (name: string, opening: RegExp, example: string) => ({
  opening,
  example,
  read(rest: string) {
    const amount = readAmount(rest);
    return amount && { amount };
  },
  write: ({ amount }: { amount: Amount }) => `${name} ${writeAmount(amount)}`,
});

const grammars: { [Kind in Rule['kind']]: Grammar<Kind> } = {
  closed: {
    opening: /^(?:path is closed|closed path|closed)/i,
    example: 'path is closed',
    read: (rest) => rest === '' && {},
    write: () => 'path is closed',
  },
  visits: {
    opening: /^(?:path )?visits/i,
    example: 'path visits (0, 0, 0), (0, 10, 0) in order',
    read(rest) {
      const list = rest.replace(/in order$/i, '');
      const points = [...list.matchAll(POINT)].map(([, x, y, z = 0]): [number, number, number] => [
        +x,
        +y,
        +z,
      ]);
      return (
        points.length > 0 && SEPARATORS.test(list.replace(POINT, '')) && { points, inOrder: list !== rest }
      );
    },
    write: ({ points, inOrder }) =>
      `path visits ${points.map(writePoint).join(', ')}${inOrder ? ' in order' : ''}`,
  },
  path: {
    opening: /^path matches/i,
    example: 'path matches anywhere',
    read: (rest) => /^(?:anywhere)?$/i.test(rest) && { anywhere: rest !== '' },
    write: ({ anywhere }) => `path matches${anywhere ? ' anywhere' : ''}`,
  },
  shape: {
    opening: /^shape matches/i,
    example: 'shape matches anywhere within 5%',
    read(rest) {
      const found = /^(anywhere)?,? ?(?:within (\d{1,2}(?:\.\d{1,6})?) ?%)?$/i.exec(rest);
      return found && { anywhere: Boolean(found[1]), percent: found[2] ? Number(found[2]) : null };
    },
    write: ({ anywhere, percent }) =>
      `shape matches${anywhere ? ' anywhere' : ''}${percent === null ? '' : ` within ${writeNumber(percent)}%`}`,
  },
  size: {
    opening: /^size(?: is)?/i,
    example: 'size 20 x 10 to 30 x any',
    read(rest) {
      const [x, y, z, ...more] = rest.split(/x|×|by/i).map(readAmount);
      return x && y && z && more.length === 0 && { sides: [x, y, z] };
    },
    write: ({ sides }) => `size ${sides.map(writeAmount).join(' x ')}`,
  },
  volume: amountOf('volume', /^volume(?: is)?/i, 'volume 900 to 1100'),
  watertight: {
    opening: /^(?:is )?watertight/i,
    example: 'watertight',
    read: (rest) => rest === '' && {},
    write: () => 'watertight',
  },
  pieces: amountOf('pieces', /^pieces/i, 'pieces 1'),
  prints: {
    opening: /^prints(?: only)?/i,
    example: 'prints "first line", "second line"',
    read(rest, opening) {
      const lines = [...rest.matchAll(QUOTED)].map(([, line]) => line.replaceAll('""', '"'));
      const only = /only/i.test(opening);
      return lines.length > 0 && SEPARATORS.test(rest.replace(QUOTED, '')) && { lines, only };
    },
    write: ({ lines, only }) =>
      `prints ${only ? 'only ' : ''}${lines.map((line) => `"${straighten(line).replaceAll('"', '""')}"`).join(', ')}`,
  },
  uses: {
    opening: /^(?:uses|does not use|doesn't use)/i,
    example: 'uses a loop',
    read(rest, opening) {
      const found = new RegExp(`^(?:an? )?(${NAME})$`, 'u').exec(rest);
      return found && { what: found[1], wanted: /^uses/i.test(opening) };
    },
    write: ({ what, wanted }) => `${wanted ? 'uses' : 'does not use'} ${what}`,
  },
  blocks: {
    opening: /^at most/i,
    example: 'at most 8 blocks',
    read: (rest) => /^\d{1,6} blocks?$/i.test(rest) && { most: parseInt(rest) },
    write: ({ most }) => `at most ${most} blocks`,
  },
  function: {
    opening: /^function/i,
    example: 'function double(2) gives 4; double(5) gives 10',
    read(rest) {
      const found = splitAt(';', rest).map((text) => CASE.exec(text.trim()));
      const name = found[0]?.[1];
      if (!name || found.some((each) => each?.[1] !== name)) return undefined;
      return { name, cases: found.map((each) => ({ given: each![2].trim(), gives: each![3].trim() })) };
    },
    write: ({ name, cases }) =>
      `function ${cases.map(({ given, gives }) => `${name}(${given}) gives ${gives}`).join('; ')}`,
  },
};

/** One check as a teacher writes it: the rule, then perhaps a colon and a message. */
export function readCheck(text: string, line: number): Check {
  if (text.length > lessonLimits.checkCharacters) throw new LessonFileError(line, formatText.checkTooLong);
  const [first] = splitAt(':', text);
  const message = unescape(text.slice(first.length + 1).trim());
  const spaced = unescapeOutsideQuotes(straighten(first)).replace(
    /("[^"]*")|\s+/g,
    (_, quote?: string) => quote ?? ' ',
  );
  const written = spaced.trim().replace(/\.$/, '');
  for (const [kind, grammar] of Object.entries(grammars)) {
    const opening = grammar.opening.exec(written)?.[0];
    if (opening === undefined) continue;
    const fields = grammar.read(written.slice(opening.length).trim(), opening);
    if (!fields) throw new LessonFileError(line, formatText.badCheck(written, grammar.example));
    return { rule: { kind, ...fields } as Rule, message };
  }
  throw new LessonFileError(line, formatText.unknownCheck(written));
}

/** Whether a line starts as a check does, even if the rest of it is wrong. */
export function opensCheck(text: string): boolean {
  return Object.values(grammars).some(({ opening }) => opening.test(text));
}

export function writeCheck({ rule, message }: Check): string {
  const written = (grammars[rule.kind] as Grammar<Rule['kind']>).write(rule);
  const said = escape(message.replace(/\s+/g, ' ').trim());
  return said ? `${written}: ${said}` : written;
}
