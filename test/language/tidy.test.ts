import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from '../../src/interpreter/parse.js';
import { tidy } from '../../src/interpreter/tidy.js';
import { prettyPrint, structureOf } from '../../src/language/pretty-print.js';
import { isComment } from '../../src/language/lexer.js';
import { seeded } from '../support/property.js';
import { cases, untidy } from './programs.js';
import { run } from './run.js';

it.each([
  ['\n\nrepeat  3\nmove(1+2)*-3   -- go  \n\n\n\n      end', 'repeat 3\n  move (1 + 2) * -3 -- go\n\nend\n'],
  ['if a\n-- why\nb\nelse if c\nd\nend', 'if a\n  -- why\n  b\nelse if c\n  d\nend\n'],
  ['a={\n{1 ,2},\n{ }\n}', 'a = {\n  {1, 2},\n  {}\n}\n'],
  ['print | a [ 0 .. .5 ] |+b.length', 'print |a[0...5]| + b.length\n'],
  ['x = - - 1 - - 2', 'x = - -1 - -2\n'],
  ['moveto x : 1  y:@ f', 'moveto x:1 y:@f\n'],
  ['import "x" as g\nprint g.size-1', 'import "x" as g\nprint g.size - 1\n'],
  ['print “hi”+5−2 —note', 'print "hi" + 5 - 2 --note\n'],
  ['debug   1+  2', 'debug 1+  2\n'],
  ['repeat 2\r\nmove 1\r\nend', 'repeat 2\r\n  move 1\r\nend\r\n'],
  [' \n', ''],
])('tidies %j', (source, expected) => expect(tidy(source)).toBe(expected));

it.each(['repeat 3\nmove   1', 'to f a=1\n   end'])(
  'leaves alone what it cannot tidy safely: %j',
  (source) => {
    expect(tidy(source)).toBe(source);
  },
);

it('keeps the structure of every case', () => {
  for (const tree of cases
    .map(({ source }) => parse(source))
    .filter((tree) => tree.diagnostics.length === 0)) {
    expect(structureOf(parse(prettyPrint(tree))), tree.source).toBe(structureOf(tree));
  }
});

it('keeps comments and meaning, and has nothing to do a second time', () => {
  const comments = (source) =>
    parse(source)
      .tokens.filter(isComment)
      .map(({ text }) => text.replace('—', '--').trim());
  const meaning = (source) => {
    const { output, problems } = run(source);
    return [output, problems.map((problem) => problem.code)];
  };
  const law = (source) => {
    const tidied = tidy(source);
    expect(tidied).toMatch(/^a = 1\n/);
    expect(comments(tidied)).toEqual(comments(source));
    expect(meaning(tidied)).toEqual(meaning(source));
    expect(tidy(tidied)).toBe(tidied);
  };
  fc.assert(fc.property(untidy, law), seeded(300));
});
