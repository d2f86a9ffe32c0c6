import * as v from 'valibot';
import { NAME } from '../../language/lexer.js';
import { message } from '../../messages/message.js';
import { defineCheck } from './declaration/define-check.js';
import { splitAt } from './declaration/grammar.js';

const CASE = new RegExp(`^(?:function )?(${NAME}) ?\\((.*?)\\) gives (.+)$`, 'iu');

export const functionGives = defineCheck({
  kind: 'function',
  // Both parts of a case are Madeup text: `2, 3` and `5`.
  schema: { name: v.string(), cases: v.array(v.object({ given: v.string(), gives: v.string() })) },
  grammar: {
    opening: /^function/i,
    example: 'function double(2) gives 4; double(5) gives 10',
    read(rest) {
      const found = splitAt(';', rest).map((text) => CASE.exec(text.trim()));
      const name = found[0]?.[1];
      if (!name || found.some((each) => each?.[1] !== name)) return undefined;
      return { name, cases: found.map((each) => ({ given: each![2].trim(), gives: each![3].trim() })) };
    },
    write: ({ name, cases }) =>
      `function ${cases.map(({ given, gives }) => `${name}(${given}) gives ${gives}`).join('; ')}`,
  },
  needs: { subject: 'program', target: false },
  calls: ({ name }) => name,
  goal: ({ name }) => message('check-function.goal', { name }),
  async judge({ name, cases }, { tree, call }, { definitionsIn, literalValue, showValue, valuesAgree }) {
    if (!definitionsIn(tree).has(name)) return message('check-function.missing', { name });
    for (const { given, gives } of cases) {
      const [args, wanted] = [literalValue(`{${given}}`), literalValue(gives)];
      if (!Array.isArray(args)) return message('check-function.bad-case', { text: given });
      if (wanted === undefined) return message('check-function.bad-case', { text: gives });
      const tried = `${name} ${given}`.trim();
      const result = await call(name, args);
      if (result.problem) return message('check-function.stopped', { tried, reason: result.problem.message });
      if (!valuesAgree(result.value, wanted))
        return message('check-function.wrong', {
          tried,
          result: showValue(result.value),
          wanted: showValue(wanted),
        });
    }
    return undefined;
  },
  form: {
    name: message('check-function.name'),
    initial: () => ({ name: 'double', cases: [{ given: '2', gives: '4' }] }),
    controls: {
      name: { type: 'text', label: message('check-function.function-name'), trimmed: true },
      cases: {
        type: 'rows',
        add: message('check-function.add'),
        remove: (row) => message('check-function.remove', { row }),
        row: (row) => ({
          type: 'group',
          controls: {
            given: { type: 'text', label: message('check-function.given', { row }) },
            gives: { type: 'text', label: message('check-function.gives', { row }) },
          },
        }),
      },
    },
  },
});
