import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { formatValue, showValue } from '../describe.js';
import { limits } from '../limits.js';
import { ROUNDING_ERROR, snapToEdge, snapToWhole } from '../rounding.js';
import type { BinaryOperator } from '../tree.js';
import { Handle, integer, isInteger, numberIn, real, WholeReal, type Value } from '../values.js';
import { checkDepth, elementwise, type Budget } from './elementwise.js';
import { wrongOperand, wrongOperands } from './errors.js';
import type { MachineHost } from './host.js';

interface OperatorContext {
  readonly meter: Budget;
  readonly host: MachineHost;
}

/** `360 / n` is nearly always an angle, so a fraction lost there gets a hint wherever it is written. */
export const FULL_TURN = 360;

/** Makes a sum, difference or product of two unboxed numbers an integer if both are, and a real otherwise. */
export function typedResult(result: number, left: number, right: number): number | WholeReal {
  if ((result | 0) === result && (left | 0) === left && (right | 0) === right) return result | 0;
  if (!Number.isInteger(result)) return result;
  return Number.isInteger(left) && Number.isInteger(right) ? integer(result) : new WholeReal(result);
}

/** The commonest of the other operations on unboxed numbers, where no error or hint can arise. */
export function shortcut(operator: BinaryOperator, left: number, right: number): Value | undefined {
  if (operator === '==' || operator === '!=') {
    if (left === right) return operator === '==';
    return Math.abs(left - right) > ROUNDING_ERROR ? operator === '!=' : undefined;
  }
  if (operator === '<=') return left <= right;
  if (operator === '>=') return left >= right;
  if (operator === '^') {
    if (right === 2) return typedResult(left * left, left, right);
    return right === 0.5 && left >= 0 ? real(Math.sqrt(left)) : undefined;
  }
  if ((left | 0) !== left || (right | 0) !== right || right <= 0 || left < 0) return undefined;
  if (operator === '%') return left % right;
  return operator === '/' && left % right === 0 ? left / right : undefined;
}

export function applyBinary(on: OperatorContext, operator: BinaryOperator, left: Value, right: Value): Value {
  const a = numberIn(left);
  const b = numberIn(right);
  if (a !== undefined && b !== undefined)
    return onNumbers(operator, a, b, isInteger(left) && isInteger(right));
  if (operator === '==' || operator === '!=')
    return alike(on.meter, left, right, equal, 1) === (operator === '==');
  if (operator === '≈' || operator === '!≈')
    return alike(on.meter, left, right, close, 1) === (operator === '≈');
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string'))
    return join(on.meter, left, right);
  if (typeof left === 'boolean' && typeof right === 'boolean') {
    if (operator === 'and') return left && right;
    if (operator === 'or') return left || right;
  }
  if (left instanceof Handle || right instanceof Handle) {
    const result = on.host.operate(operator, left, right);
    if (result !== undefined) return result;
  }
  if (!Array.isArray(left) && !Array.isArray(right)) fail(wrongOperands(operator, left, right));
  return elementwise(on.meter, left, right, (x, y) => applyBinary(on, operator, x, y));
}

function onNumbers(operator: BinaryOperator, a: number, b: number, integers: boolean): Value {
  let result: number;
  switch (operator) {
    case '+':
      result = a + b;
      break;
    case '-':
      result = a - b;
      break;
    case '*':
      result = a * b;
      break;
    case '/':
    case '//':
    case '%':
      if (b === 0) fail(message('divide-by-zero', { top: showValue(a) }));
      integers &&= operator !== '//';
      result = operator === '%' ? a % b : integers ? (a - (a % b)) / b : a / b;
      break;
    case '^':
      integers &&= b >= 0;
      result = power(a, b, integers);
      if (Number.isNaN(result)) result = snapToEdge(a, 0) ** snapToWhole(b);
      break;
    default:
      return compare(operator, a, b);
  }
  if (Number.isNaN(result)) fail(message('negative-root', { base: showValue(a), power: showValue(b) }));
  if (!Number.isFinite(result))
    fail(
      a === 0
        ? message('divide-by-zero', { top: showValue(1) })
        : message('overflow', { written: `${showValue(a)} ${operator} ${showValue(b)}` }),
    );
  return integers ? integer(result) : real(result);
}

export function power(a: number, b: number, integers: boolean): number {
  if (b === 2) return a * a;
  if (b === 0.5) return Math.sqrt(a);
  return integers ? Math.round(a ** b) : a ** b;
}

function compare(operator: BinaryOperator, a: number, b: number): boolean {
  switch (operator) {
    case '<':
      return a < b;
    case '<=':
      return a <= b;
    case '>':
      return a > b;
    case '>=':
      return a >= b;
    case '==':
      return a === b;
    case '!=':
      return a !== b;
    case '≈':
      return close(a, b);
    case '!≈':
      return !close(a, b);
    default:
      return fail(wrongOperands(operator, a, b));
  }
}

/** Within a millionth, or within a billionth of their size for numbers above a thousand. */
function close(a: number, b: number): boolean {
  return Math.abs(a - b) <= Math.max(1e-6, 1e-9 * Math.max(Math.abs(a), Math.abs(b)));
}

const equal = (a: number, b: number) => a === b;
const equalButForRounding = (a: number, b: number) => Math.abs(a - b) <= ROUNDING_ERROR;

/** For numbers, or arrays of them, that `==` has found to differ. */
export function differOnlyByRounding(budget: Budget, left: Value, right: Value): boolean {
  return alike(budget, left, right, equalButForRounding, 1);
}

function alike(budget: Budget, left: Value, right: Value, same: typeof equal, depth: number): boolean {
  if (typeof left === 'string') budget.spend(left.length >> 6);
  if (left === right) return true;
  if (Array.isArray(left) && Array.isArray(right)) {
    if (left.length !== right.length) return false;
    checkDepth(depth);
    budget.spend(left.length);
    return left.every((item, i) => alike(budget, item, right[i], same, depth + 1));
  }
  const a = numberIn(left);
  const b = numberIn(right);
  return a !== undefined && b !== undefined && same(a, b);
}

function join(budget: Budget, left: Value, right: Value): string {
  const a = formatValue(left, limits.elements);
  const b = formatValue(right, limits.elements);
  if (a.length + b.length > limits.elements) fail(message('limit-string', { most: limits.elements }));
  // Joining copies neither string, so a long one that grows by a letter at a time stays cheap.
  const printed = Array.isArray(left) || Array.isArray(right);
  budget.allocate(printed ? a.length + b.length : Math.min(a.length, b.length) + 2);
  return a + b;
}

export function applyUnary(budget: Budget, operator: '-' | 'not' | '|', operand: Value): Value {
  if (Array.isArray(operand))
    return elementwise(budget, operand, null, (item) => applyUnary(budget, operator, item));
  if (operator === 'not')
    return typeof operand === 'boolean' ? !operand : fail(wrongOperand(operator, operand));
  const x = numberIn(operand) ?? fail(wrongOperand(operator, operand));
  const result = operator === '-' ? 0 - x : Math.abs(x);
  return operand instanceof WholeReal ? new WholeReal(result) : result;
}
