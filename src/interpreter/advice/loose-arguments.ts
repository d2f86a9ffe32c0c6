import type { Token } from '../../language/tree.js';
import { depthChange, keyOf, wordsOf } from './code.js';

/** One of a call's values, and the parameter that it was said to be for. */
export interface LooseArgument {
  readonly label?: string;
  readonly code: string;
}

const FILLERS = [',', ':', 'with', 'and', 'by', 'x', 'of', 'a', 'at', 'is'];

/** Other words for a parameter, with the names that they may stand for. */
const LABEL_SYNONYMS = new Map<string, readonly string[]>([
  ...['size', 'big'].map((word) => [word, ['side', 'radius', 'height']] as const),
  ...['width', 'wide', 'w'].map((word) => [word, ['width', 'x', 'side', 'diameter']] as const),
  ...['length', 'long'].map((word) => [word, ['y', 'side', 'height']] as const),
  ...['depth', 'deep', 'thick'].map((word) => [word, ['depth', 'y', 'length']] as const),
  ...['height', 'high', 'tall', 'h'].map((word) => [word, ['height', 'z', 'side', 'length']] as const),
  ['r', ['radius']],
  ['angle', ['degrees']],
  ['distance', ['length']],
]);

/** These follow their number, as in `20 high`. */
const ADJECTIVES = ['big', 'wide', 'long', 'deep', 'thick', 'high', 'tall'];

function parameterFor(word: string, parameters: readonly string[]): string | undefined {
  const names = [word, ...(LABEL_SYNONYMS.get(word) ?? [])];
  return names.flatMap((name) => parameters.filter((parameter) => parameter.toLowerCase() === name))[0];
}

/**
 * Splits what follows a function's name into values, however they are parted and named: `0 0 0`, `10 x 20 x 5`,
 * `with radius 5 and height = 20`.
 */
export function looseArguments(
  code: string,
  parameters: readonly string[],
  variables: ReadonlySet<string>,
): LooseArgument[] {
  const words = wordsOf(code);
  const found: LooseArgument[] = [];
  const isVariable = ({ kind, value }: Token) => kind === 'name' && variables.has(value);
  const isOperand = (word: Token) => word.kind === 'number' || word.kind === 'string' || isVariable(word);
  let pending: Token[] = [];
  let label: string | undefined;
  const finish = (named = label) => {
    if (pending.length === 0) return;
    found.push({ label: named, code: code.slice(pending[0].start, pending.at(-1)!.end) });
    [pending, label] = [[], undefined];
  };
  const startsValue = (i: number) => {
    const word: Token | undefined = words[i];
    if (!word || word.start === words[i - 1].end) return false;
    return (
      isOperand(word) || '({'.includes(word.value) || (word.value === '-' && word.end === words[i + 1]?.start)
    );
  };

  for (let i = 0, depth = 0; i < words.length; depth += depthChange(words[i++])) {
    const [word, key, last] = [words[i], keyOf(words[i]), pending.at(-1)];
    const next = words[i + 1] ? keyOf(words[i + 1]) : '';
    const parameter = depth === 0 && word.kind === 'name' ? parameterFor(key, parameters) : undefined;
    const isMarked = next === ':' || next === '=';
    // In `10 x 20` the x only parts two values, and in `x 10 y 20` it names one.
    const parts = key === 'x' && last !== undefined && !isMarked;
    const isWord = !isVariable(word) || isMarked || words[i + 1]?.kind === 'number';
    if (parameter && ADJECTIVES.includes(key) && last) finish(parameter);
    else if (parameter && !parts && isWord && next && (last || !label)) {
      finish();
      label = parameter;
      i += Number(isMarked);
    } else if (depth === 0 && FILLERS.includes(key) && isWord) finish();
    else {
      const isAfterValue =
        last && (last.kind !== 'name' ? isOperand(last) || depthChange(last) < 0 : !isCall(pending));
      if (depth === 0 && isAfterValue && startsValue(i)) finish();
      pending.push(word);
    }
  }
  finish();
  return found;

  /** A name that is no variable, proper name or unit still waits for its own values. */
  function isCall(value: readonly Token[]): boolean {
    return (
      /^\p{Ll}/u.test(value.at(-1)!.value) && !isVariable(value.at(-1)!) && value.at(-2)?.kind !== 'number'
    );
  }
}
