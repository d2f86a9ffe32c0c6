import type { Message } from '../messages/message.js';
import { showValue } from './describe.js';
import { FunctionValue, Handle, numberIn, type Value } from './values.js';

// Temporary: carries English that has not yet moved to locales/en. Delete it with its last user, along with
// locales/en/unconverted.ftl and the mention in `codeOf`.

export const unconverted = (code: string, text: string): Message => ({
  id: 'unconverted',
  args: { code, text },
});

export function wording<T extends Record<string, (...facts: never[]) => string>>(
  sentences: T,
): { readonly [Name in keyof T]: (...facts: Parameters<T[Name]>) => Message } {
  const makers = Object.entries(sentences).map(([name, sentence]) => {
    const code = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return [name, (...facts: never[]) => unconverted(code, sentence(...facts))];
  });
  return Object.fromEntries(makers);
}

export function wordValue(value: Value): string {
  if (numberIn(value) !== undefined) return `the number ${showValue(value)}`;
  if (typeof value === 'string') return `the text ${showValue(value)}`;
  if (Array.isArray(value)) return `the array ${showValue(value)}`;
  if (value instanceof Handle) return `a ${value.kind}`;
  return value instanceof FunctionValue ? `the function ${value.name}` : showValue(value);
}
