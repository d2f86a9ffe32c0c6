import { findBuiltin } from '../../builtins/catalogue.js';
import type { Form } from '../../builtins/declaration/declare.js';
import { message } from '../../messages/message.js';
import { firstOf, type Attempt, type Search } from './attempt.js';
import { callWith, wantedFor } from './block-wordings.js';
import { commaSeparated, inside, wordsOf } from './code.js';
import { because, small } from './explanations.js';
import { looseArguments } from './loose-arguments.js';
import { formsOf, isOwnFunction } from './soundness.js';

/** Reads code that starts with a function's name as a call of it, however its values are written. */
export function looseCall(search: Search, code: string, isSound: (call: string) => boolean): Attempt {
  const [head] = wordsOf(code);
  const name = head.value;
  const signature = head.kind === 'name' ? search.names.functions.get(name) : undefined;
  if (!signature) return undefined;
  const rest = code.slice(head.end).trim();
  if (/^[=(]/.test(rest) && (rest[0] === '=' || inside(rest) !== undefined)) return undefined;
  const own = signature.parameters.map((parameter, i) => ({
    name: parameter,
    kind: 'any' as const,
    suggested: '10',
    optional: i >= signature.fewest,
  }));
  const forms: readonly Pick<Form, 'parameters'>[] = isOwnFunction(name, search.names)
    ? [{ parameters: own }]
    : formsOf(name, search.names);
  const fewestGuessesFirst = forms.toSorted((a, b) => a.parameters.length - b.parameters.length);
  return firstOf(rest === '' ? forms : fewestGuessesFirst, (form) => {
    const found = withArguments(search, name, form, rest);
    return found && isSound(found.code) ? found : undefined;
  });
}

function withArguments(search: Search, name: string, form: Pick<Form, 'parameters'>, typed: string): Attempt {
  const { parameters } = form;
  const parameterNames = parameters.map((parameter) => parameter.name);
  const args = looseArguments(
    inside(typed, '[') ?? typed,
    parameterNames.includes('radius') ? [...parameterNames, 'diameter'] : parameterNames,
    search.names.variables,
  ).map((arg) => (arg.label === 'diameter' ? { label: 'radius', code: `half of ${arg.code}` } : arg));
  const given = new Map(args.flatMap(({ label, code }) => (label ? [[label, code]] : [])));
  const changes = [small('missing-comma', 'missing-argument', 'wrong-kind', 'unquoted-text', 'unknown-name')];
  if (/^half of /.test(given.get('radius') ?? '')) changes[0] = because('habit-diameter');
  else if (given.size > 0) changes[0] = because('habit-values-alone');
  else if (commaSeparated(typed).length < args.length)
    changes[0] = { ...changes[0], reason: message('habit-commas') };
  for (const { label, code } of args) {
    const free = parameterNames.find((parameter) => !given.has(parameter));
    if (!label && free) given.set(free, code);
  }
  if (given.size < args.length) return undefined;
  const isPlace = findBuiltin(name)?.forms[0].category === 'move';
  const values: Record<string, string> = {};
  for (const parameter of parameters) {
    const code = given.get(parameter.name);
    if (code === undefined && parameter.optional) continue;
    if (code === undefined && !search.guessing) return undefined;
    const value =
      code === undefined
        ? {
            code: isPlace && /^[xyz]$/.test(parameter.name) ? '0' : parameter.suggested,
            changes: [
              { reason: message('habit-more-values', { name }), covers: ['missing-argument'] } as const,
            ],
          }
        : search.value(code, wantedFor(parameter));
    if (!value) return undefined;
    values[parameter.name] = value.code;
    changes.push(...value.changes);
  }
  return { code: callWith(name, form, values), changes };
}
