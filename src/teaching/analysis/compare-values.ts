import { numberIn, type Value } from '../../language/values.js';

/** As close as two numbers that print alike. */
const RELATIVE_SLACK = 1e-5;

/** Recurses over `wanted`, which is a literal, so it ends even if the result contains itself. */
export function valuesAgree(result: Value, wanted: Value): boolean {
  if (Array.isArray(wanted)) {
    return (
      Array.isArray(result) &&
      result.length === wanted.length &&
      wanted.every((item, at) => valuesAgree(result[at], item))
    );
  }
  const [got, right] = [numberIn(result), numberIn(wanted)];
  if (got === undefined || right === undefined) return result === wanted;
  if (Number.isInteger(got) && Number.isInteger(right)) return got === right;
  return Math.abs(got - right) <= RELATIVE_SLACK * Math.max(1, Math.abs(right));
}
