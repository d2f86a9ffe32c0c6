import type { TextEdit } from '../../../language/fix.js';
import type { Span } from '../../../language/source.js';
import type { CallNode, Node, Tree } from '../../../language/tree.js';
import { numberText, replace } from './writing.js';

const PARAMETERS: Readonly<Record<string, readonly string[]>> = {
  jump: ['right', 'forward', 'up'],
  jumpto: ['x', 'y', 'z'],
  moveto: ['x', 'y', 'z'],
  move: ['length'],
};

/** The value of a number that is typed out, such as `-2.5`; undefined for anything that is computed. */
export function typedNumber(node: Node): number | undefined {
  if (node.kind === 'number') return node.value;
  if (node.kind === 'group') return typedNumber(node.inner);
  const negated = node.kind === 'unary' && node.operator === '-' ? typedNumber(node.operand) : undefined;
  return negated === undefined ? undefined : -negated;
}

/** A move's numbers in the order of its parameters, whether they are given by place, by name or in an array. */
export function numbersOf({ callee, args }: CallNode): (Node | undefined)[] {
  const names = PARAMETERS[callee.name];
  if (args.length === 1 && names.length > 1) {
    const { value } = args[0];
    return names.map((_, index) => (value.kind === 'array' ? value.items.at(index) : value));
  }
  const unlabelled = args.filter(({ label }) => !label);
  return names.map((name) => (args.find(({ label }) => label?.name === name) ?? unlabelled.shift())?.value);
}

/** The first number that would have to change but is computed. */
export function computedAmong(call: CallNode, amounts: readonly number[]): Span | undefined {
  return numbersOf(call).find((node, index) => amounts[index] && node && typedNumber(node) === undefined);
}

/** Adds an amount to each of a move's typed numbers. A z that was left out is written in. */
export function addToNumbers(tree: Tree, call: CallNode, amounts: readonly number[]): TextEdit[] {
  const numbers = numbersOf(call);
  return numbers.flatMap((node, index) => {
    if (!amounts[index]) return [];
    if (node) {
      const follows = node.start === call.args[0].start ? call.callee.name : undefined;
      return replace(node, numberText(tree, typedNumber(node)! + amounts[index], follows));
    }
    const end = call.args.length === 1 ? numbers[index - 1]!.end : call.end;
    const separator = call.args.length > 1 && call.args.at(-1)!.label ? ' z:' : ', ';
    return { start: end, end, text: separator + numberText(tree, amounts[index]) };
  });
}
