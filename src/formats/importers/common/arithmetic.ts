import type { BinaryOperator } from '../../../language/tree.js';
import { binary, negated, type Code } from './code.js';
import type { Scanner } from './scanner.js';

const LEVELS: readonly Readonly<Record<string, BinaryOperator>>[] = [
  { '+': '+', '-': '-' },
  { '*': '*', '/': '//', '%': '%', MOD: '%', mod: '%' },
];

/** Reads everyday arithmetic on reals, in which 7 / 2 is 3.5. `operand` reads whatever is not an operator. */
export function readArithmetic(scanner: Scanner, operand: () => Code): Code {
  const signed = (): Code =>
    scanner.nested(() => {
      const sign = scanner.accept('-', '+');
      if (!sign) return operand();
      return sign.text === '-' ? negated(signed()) : signed();
    });
  const chain = (level: number): Code => {
    if (level === LEVELS.length) return signed();
    let left = chain(level + 1);
    while (scanner.at(...Object.keys(LEVELS[level]))) {
      left = binary(left, LEVELS[level][scanner.advance().text], chain(level + 1));
    }
    return left;
  };
  return chain(0);
}
