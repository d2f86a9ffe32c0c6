import { BLANK } from '../../language/lexer.js';
import type { Names, Token } from '../../language/tree.js';
import './colouring.css';

const VALUE_WORDS = new Set(['true', 'false', 'nothing']);

function nameClass({ value }: Token, names: Names): string | null {
  if (value === BLANK) return 'code-blank';
  if (value.startsWith('.')) return 'code-setting';
  if (names.variables.has(value) || names.aliases.has(value)) return 'code-variable';
  return names.functions.has(value) ? 'code-function' : null;
}

/** The class that colours a token, in the editor and in a lesson alike. */
export function classOf(token: Token, names: Names): string | null {
  switch (token.kind) {
    case 'name':
      return nameClass(token, names);
    case 'keyword':
      return VALUE_WORDS.has(token.value) ? 'code-value' : 'code-keyword';
    case 'number':
      return 'code-number';
    case 'string':
      return 'code-string';
    case 'line-comment':
    case 'block-comment':
      return 'code-comment';
    default:
      return null;
  }
}
