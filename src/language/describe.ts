import { message, type Message } from '../messages/message.js';
import { ROUNDING_ERROR } from './rounding.js';
import { FunctionValue, Handle, numberIn, type Value } from './values.js';

/** Six significant digits, or all before the point. No trailing zeros, never `-0`, and 0 for rounding error. */
export function formatReal(x: number): string {
  if (Math.abs(x) < ROUNDING_ERROR) return '0';
  if (Math.abs(x) >= 1e6 && Math.abs(x) <= 2 ** 53) return x.toFixed(0);
  const rounded = Number(x.toPrecision(6));
  return Math.abs(rounded) < 1e-6 ? rounded.toFixed(14).replace(/0+$/, '') : String(rounded);
}

function formatPlain(value: Exclude<Value, Value[]>): string {
  if (typeof value === 'number') return Number.isInteger(value) ? String(value) : formatReal(value);
  if (value === null) return 'nothing';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Handle) return `<${value.kind}>`;
  return value instanceof FunctionValue ? `@${value.name}` : formatReal(value.value);
}

/**
 * A value as `print` shows it. It stops soon after `most` characters, so a longer result means that it was cut
 * short. Where an array contains itself, the inner one is `{…}`.
 */
export function formatValue(value: Value, most: number): string {
  if (!Array.isArray(value)) return formatPlain(value);
  const chunks = ['{'];
  const open = [{ items: value, next: 0 }];
  const within = new Set([value]);
  for (let length = 1; open.length > 0 && length <= most;) {
    const top = open[open.length - 1];
    let chunk = top.next > 0 ? ', ' : '';
    const item = top.items[top.next++];
    if (item === undefined) {
      chunk = '}';
      within.delete(top.items);
      open.pop();
    } else if (!Array.isArray(item)) chunk += formatPlain(item);
    else if (within.has(item)) chunk += '{…}';
    else {
      chunk += '{';
      within.add(item);
      open.push({ items: item, next: 0 });
    }
    chunks.push(chunk);
    length += chunk.length;
  }
  return chunks.join('');
}

export function shorten(text: string, most = 40): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** A value in a few characters, for a message or a list of variables. Strings keep their quotes. */
export function showValue(value: Value, most = 40): string {
  const text = shorten(formatValue(value, most), most);
  return typeof value === 'string' ? `"${text}"` : text;
}

/** A value as a sentence names it: `the text "45"`, `the number 2.5`, `a solid`. */
export function describeValue(value: Value): Message {
  if (value instanceof Handle) return message('value-handle', { kind: value.kind });
  if (value instanceof FunctionValue) return message('value-function', { name: value.name });
  const shown = showValue(value);
  if (numberIn(value) !== undefined) return message('value-number', { shown });
  if (typeof value === 'string') return message('value-string', { shown });
  return message(Array.isArray(value) ? 'value-array' : 'value-keyword', { shown });
}
