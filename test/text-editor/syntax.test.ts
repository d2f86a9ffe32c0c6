import { describe, expect, it } from 'vitest';
import { parse } from '../../src/interpreter/parse.js';
import { KEYWORDS } from '../../src/language/lexer.js';
import { literalAt, stepped } from '../../src/ui/text-editor/numbers.js';
import { statementAt } from '../../src/ui/text-editor/syntax.js';
import { wordsAt } from '../../src/ui/text-editor/vocabulary.js';

/** `^` marks the caret. */
const at = (marked) => [parse(marked.replace('^', '')), marked.indexOf('^')];

describe('stepping a number', () => {
  it.each([
    ['move 1^0', 5, 'move 15'],
    ['move 2^', -5, 'move -3'],
    ['move ^-3', 4, 'move 1'],
    ['move -1^', 1, 'move 0'],
    ['x = 1.9^', 1, 'x = 2.0'],
    ['x = 0.1^0', -12, 'x = -0.02'],
    ['x = .5^', 1, 'x = 0.6'],
    ['x = 9 - 1^', -3, 'x = 9 - -2'],
    ['x = 9-1^', -3, 'x = 9- -2'],
    ['repeat-1^ move 1', 3, 'repeat 2 move 1'],
    ['for i in 0..3^ move i', 1, 'for i in 0..4 move i'],
  ])('%s by %i', (marked, steps, expected) => {
    const [tree, offset] = at(marked);
    const literal = literalAt(tree, offset);
    const source =
      tree.source.slice(0, literal.start) + stepped(literal, steps) + tree.source.slice(literal.end);
    expect(source).toBe(expected);
    expect(parse(source).diagnostics).toEqual([]);
  });

  it.each(['x1^ = 2', 'print "1^2"', '-- 1^2', 'x = 1e^5', 'x = 90071992547409^91'])(
    'leaves %s alone',
    (marked) => {
      expect(literalAt(...at(marked))).toBeUndefined();
    },
  );
});

describe('the statement at the caret', () => {
  it.each([
    ['repeat 2\n  mo^ve 1\nend', 'move 1'],
    ['repeat 2\n^  move 1\nend', 'move 1'],
    ['rep^eat 2\n  move 1\nend', 'repeat 2\n  move 1\nend'],
    ['repeat 2\n  move 1\nend^', 'repeat 2\n  move 1\nend'],
    ['move 1\n^\nmove 2', null],
    ['^\nmove 2', null],
    ['-- a ^note\nmove 2', null],
  ])('%j', (marked, expected) => {
    const [tree, offset] = at(marked);
    const span = statementAt(tree, offset);
    expect(span && tree.source.slice(span.start, span.end)).toBe(expected);
  });
});

describe('the words on offer', () => {
  it('explain every keyword', () => {
    const words = wordsAt(...at('^'), {});
    expect([...KEYWORDS].filter((keyword) => !words.has(keyword))).toEqual([]);
  });

  it('include a library’s functions with their comments, and no inherited names', () => {
    const libraries = { gears: '-- One tooth.\nto tooth size\n  move size\nend' };
    const words = wordsAt(...at('import "gears" as g\nimport "constructor" as c\n^'), libraries);
    expect(words.get('g.tooth').usages).toMatchObject([
      { parameters: [{ name: 'size' }], help: 'One tooth.' },
    ]);
    expect([...words.keys()].filter((name) => name.startsWith('c.'))).toEqual([]);
  });
});
