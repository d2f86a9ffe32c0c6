import type { Template } from './spelling.js';

/** Reads text in which `{SOCKET}`, `[[FIELD]]` and `<BODY>` stand for what a block holds. */
export function readNotation(notation: string): Template {
  return notation
    .split(/(\{[A-Z][\w-]*\}|\[\[\w+\]\]|<[A-Z]\w*>)/)
    .map((part, index) => {
      if (index % 2 === 0) return part;
      if (part[0] === '{') return { socket: part.slice(1, -1) };
      return part[0] === '<' ? { body: part.slice(1, -1) } : { field: part.slice(2, -2) };
    })
    .filter((part) => part !== '');
}
