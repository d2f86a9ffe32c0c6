import * as v from 'valibot';
import { message } from '../../messages/message.js';
import { defineCheck } from './declaration/define-check.js';
import { SEPARATORS, straighten } from './declaration/grammar.js';

const QUOTED = /"((?:[^"]|"")*)"/g;

const plain = (line: string) => straighten(line).trim().toLowerCase();

export const prints = defineCheck({
  kind: 'prints',
  schema: { lines: v.array(v.string()), only: v.boolean() },
  grammar: {
    opening: /^prints(?: only)?/i,
    example: 'prints "first line", "second line"',
    read(rest, opening) {
      const lines = [...rest.matchAll(QUOTED)].map(([, line]) => line.replaceAll('""', '"'));
      const only = /only/i.test(opening);
      return lines.length > 0 && SEPARATORS.test(rest.replace(QUOTED, '')) && { lines, only };
    },
    write: ({ lines, only }) =>
      `prints ${only ? 'only ' : ''}${lines.map((line) => `"${straighten(line).replaceAll('"', '""')}"`).join(', ')}`,
  },
  needs: { subject: 'program', target: false },
  goal: ({ lines }) =>
    message('check-prints.goal', { lines: lines.map((line) => message('check-prints.line', { line })) }),
  judge({ lines, only }, { output }) {
    const printed = output.flatMap((text) => text.split('\n')).filter(plain);
    const expected = lines.filter(plain);
    if (printed.length === 0) return expected.length > 0 ? message('check-prints.nothing') : undefined;
    let next = 0;
    for (const [index, wanted] of expected.entries()) {
      const found = printed.findIndex((each, at) => at >= next && plain(each) === plain(wanted));
      if (only && found !== next && next < printed.length)
        return message('check-prints.instead', { number: next + 1, line: printed[next], wanted });
      if (found < 0 && index === 0) return message('check-prints.missing', { wanted });
      if (found < 0) return message('check-prints.missing-after', { wanted, before: expected[index - 1] });
      next = found + 1;
    }
    return only && next < printed.length ? message('check-prints.extra', { line: printed[next] }) : undefined;
  },
  form: {
    name: message('check-prints.name'),
    initial: (word) => ({ lines: [word(message('check-prints.sample'))], only: false }),
    controls: {
      lines: { type: 'lines', label: message('check-prints.lines') },
      only: { type: 'checkbox', label: message('check-prints.only') },
    },
  },
});
