import type { CallResult } from '../../interpreter/interpret.js';
import { showValue } from '../../language/describe.js';
import { literalValue } from '../../language/syntax/literal.js';
import { numberIn, type Value } from '../../language/values.js';
import { formatMessage } from '../../messages/format.js';
import { straighten } from '../format/lines.js';
import type { RuleOf } from '../lesson.js';
import { feedback } from '../messages/checks.js';

/** As close as two numbers that print alike. */
const RELATIVE_SLACK = 1e-5;

const plain = (line: string) => straighten(line).trim().toLowerCase();

export function checkPrints(
  { lines, only }: RuleOf<'prints'>,
  output: readonly string[],
): string | undefined {
  const printed = output.flatMap((text) => text.split('\n')).filter(plain);
  const wanted = lines.filter(plain);
  if (printed.length === 0) return wanted.length > 0 ? feedback.nothingPrinted : undefined;
  let next = 0;
  for (const [index, line] of wanted.entries()) {
    const found = printed.findIndex((each, at) => at >= next && plain(each) === plain(line));
    if (only && found !== next && next < printed.length)
      return feedback.printedInstead(next + 1, printed[next], line);
    if (found < 0) return feedback.notPrinted(line, wanted[index - 1]);
    next = found + 1;
  }
  return only && next < printed.length ? feedback.printedTooMuch(printed[next]) : undefined;
}

/** Follows the wanted value, which was written out, so it ends even if the result contains itself. */
function agrees(result: Value, wanted: Value): boolean {
  if (Array.isArray(wanted)) {
    return (
      Array.isArray(result) &&
      result.length === wanted.length &&
      wanted.every((item, at) => agrees(result[at], item))
    );
  }
  const [got, right] = [numberIn(result), numberIn(wanted)];
  if (got === undefined || right === undefined) return result === wanted;
  if (Number.isInteger(got) && Number.isInteger(right)) return got === right;
  return Math.abs(got - right) <= RELATIVE_SLACK * Math.max(1, Math.abs(right));
}

export async function checkFunction(
  { name, cases }: RuleOf<'function'>,
  call: (args: readonly Value[]) => Promise<CallResult>,
): Promise<string | undefined> {
  for (const { given, gives } of cases) {
    const [args, wanted] = [literalValue(`{${given}}`), literalValue(gives)];
    if (!Array.isArray(args)) return feedback.badCase(given);
    if (wanted === undefined) return feedback.badCase(gives);
    const written = `${name} ${given}`.trim();
    const result = await call(args);
    if (result.problem) return feedback.functionFails(written, formatMessage(result.problem.message));
    if (!agrees(result.value, wanted))
      return feedback.wrongResult(written, showValue(result.value), showValue(wanted));
  }
  return undefined;
}
