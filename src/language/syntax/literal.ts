import { parseWith } from './parser.js';
import type { Names, Node } from '../tree.js';
import { real, type Value } from '../values.js';

const NO_NAMES: Names = { variables: new Set(), functions: new Map(), aliases: new Set() };

/** The value that some text spells out, such as `-2.0` or `{1, "a"}`; undefined if it would need running. */
export function literalValue(text: string): Value | undefined {
  const { statements } = parseWith(text, NO_NAMES).body;
  return statements.length === 1 ? valueOf(statements[0]) : undefined;
}

function valueOf(node: Node): Value | undefined {
  switch (node.kind) {
    case 'number':
      return node.real ? real(node.value) : node.value;
    case 'string':
    case 'boolean':
      return node.value;
    case 'nothing':
      return null;
    case 'unary':
      if (node.operator !== '-' || node.operand.kind !== 'number') return undefined;
      return valueOf({ ...node.operand, value: 0 - node.operand.value });
    case 'array': {
      const items = node.items.map(valueOf);
      return items.every((item) => item !== undefined) ? items : undefined;
    }
    default:
      return undefined;
  }
}
