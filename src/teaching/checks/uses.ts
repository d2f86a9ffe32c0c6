import * as v from 'valibot';
import { builtins, builtinsByName, variables, variablesByName } from '../../builtins/catalogue.js';
import { NAME } from '../../language/lexer.js';
import { message } from '../../messages/message.js';
import type { Concept } from '../analysis/usage.js';
import { defineCheck } from './declaration/define-check.js';

const USED = new RegExp(`^(?:an? )?(${NAME})$`, 'u');

/** The variant of a message for each concept, in the order offered. A keyword is quoted as any name is. */
const VARIANTS = {
  loop: 'loop',
  repeat: 'name',
  for: 'name',
  while: 'name',
  condition: 'condition',
  function: 'function',
  parameter: 'parameter',
  variable: 'variable',
  recursion: 'recursion',
  import: 'name',
} as const satisfies Record<Exclude<Concept, 'if'>, string>;

/** The arguments of a message about a concept, a builtin, or one of the program's own names. */
function subjectOf(what: string) {
  const builtin = (builtinsByName.get(what) ?? variablesByName.get(what))?.name;
  const name = builtin
    ? message('check-uses.builtin', { builtin, written: what })
    : message('check-uses.own-name', { name: what });
  return {
    what: Object.hasOwn(VARIANTS, what) ? VARIANTS[what as keyof typeof VARIANTS] : 'name',
    name,
  } as const;
}

function options(chosen: string) {
  const names = [...builtins, ...variables].map(({ name }) => name).sort();
  const words = [...Object.keys(VARIANTS), ...names, chosen];
  return new Map(words.map((word) => [word, message('check-uses.option', subjectOf(word))]));
}

export const uses = defineCheck({
  kind: 'uses',
  schema: { what: v.string(), wanted: v.boolean() },
  grammar: {
    opening: /^(?:uses|does not use|doesn't use)/i,
    example: 'uses a loop',
    read(rest, opening) {
      const found = USED.exec(rest);
      return found && { what: found[1], wanted: /^uses/i.test(opening) };
    },
    write: ({ what, wanted }) => `${wanted ? 'uses' : 'does not use'} ${what}`,
  },
  needs: { subject: 'program', target: false },
  goal: ({ what, wanted }) =>
    message(wanted ? 'check-uses.goal' : 'check-uses.goal-without', subjectOf(what)),
  judge({ what, wanted }, { tree, calledByChecks }, { usageOf }) {
    const usage = usageOf(what, tree, calledByChecks);
    if (!wanted) return usage === 'used' ? message('check-uses.still-used', subjectOf(what)) : undefined;
    if (usage === 'empty if') return message('check-uses.empty-if');
    if (usage === 'empty loop') return message('check-uses.empty-loop');
    if (usage === 'never called') return message('check-uses.never-called');
    return usage === 'used' ? undefined : message('check-uses.unused', subjectOf(what));
  },
  form: {
    name: message('check-uses.name'),
    initial: () => ({ what: 'loop', wanted: true }),
    inline: true,
    controls: {
      wanted: {
        type: 'yes-no',
        label: message('check-uses.wanted'),
        yes: message('check-uses.must'),
        no: message('check-uses.must-not'),
      },
      what: { type: 'select', label: message('check-uses.what'), options },
    },
  },
});
