import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse, syntaxErrors } from '../../src/interpreter/parse.js';
import { isComment, isName, KEYWORDS } from '../../src/language/lexer.js';
import { childrenOf, walk } from '../../src/language/walk.js';
import { seeded } from '../support/property.js';
import { mutated, soup, untidy } from './programs.js';

/** The tree with a bracket round each node that has children. */
function sketch(source, tree = parse(source)) {
  const show = (node) => {
    const children = childrenOf(node).map(show);
    if (children.length === 0) return source.slice(node.start, node.end);
    return `(${node.operator ?? node.callee?.name ?? node.kind} ${children.join(' ')})`;
  };
  return tree.body.statements.map(show).join('; ');
}

describe('grouping', () => {
  it.each([
    ['a or b and not c == d < e + f * g ^ h', '(or a (and b (not (== c (< d (+ e (* f (^ g h))))))))'],
    ['-2 ^ 2 of a[0]', '(^ (- 2) (fill 2 (index a 0)))'],
    ['a = b = c and d', '(assign a (assign b (and c d)))'],
    ['print sin 30 + 60', '(print (sin (+ 30 60)))'],
    ['yaw -a', '(yaw (- a))'],
    ['yaw - a', '(- yaw a)'],
    ['yaw-a', '(- yaw a)'],
    ['where -a', '(- where a)'],
    ['for yaw to 1 0\nyaw -a', '(for 1 0); (- yaw a)'],
    ['yaw -a\nfor yaw to 1 0', '(yaw (- a)); (for 1 0)'],
    ['scale = 2\nscale -1, 1, 1', '(assign scale 2); (scale (- 1) 1 1)'],
    ['scale = 2\nscale -max 1, 1', '(assign scale 2); (- scale (max 1 1))'],
    ['print |abs x| + |y|', '(print (+ (absolute (abs x)) (absolute y)))'],
    ['for i to size a by 2 print i', '(for (size a) 2 (print i))'],
    ['for i to n .rgb[i] = 1', '(for n (assign (index .rgb i) 1))'],
    ['print a.length', '(print (length a))'],
    ['print .length', '(print .length)'],
    ['to f a = 1\nf 2', '(define 1); (f 2)'],
    ['to f a = 1\n-- note\n\n  a\nend', '(define 1 a)'],
    ['to f a = 1, b = a', '(define 1 a)'],
    ['to f a = 1\n  a\nend\nf -1', '(define 1 a); (- f 1)'],
    ['import "x" as g\ng.length -1', '(import "x"); (g.length (- 1))'],
  ])('%j', (source, expected) => expect(sketch(source)).toBe(expected));

  it('reads a fragment with the names of another program', () => {
    const { names } = parse('n = 1');
    expect(sketch('n -1', parse('n -1', { names }))).toBe('(- n 1)');
  });

  it('knows what can be a name', () => {
    expect(['größe', '.radius', 'import', '_a1'].filter(isName)).toHaveLength(4);
    expect(['', 'end', '1a', 'a b', 'a.b', 'a\n'].filter(isName)).toEqual([]);
  });
});

describe('recovery', () => {
  const kinds = (source) =>
    parse(source)
      .body.statements.map((node) => node.kind)
      .join(' ');
  const lines = (source) => syntaxErrors(parse(source)).map((problem) => problem.line);

  it.each([
    ['move 1\nmove +\nmove 2\n)\n', 'call error call error', [2, 4]],
    ['repeat 3\n  move +\nend', 'repeat', [2]],
    ['repeat 3 +\n  move 1\nend\nmove 2', 'error call error call', [1]],
    [
      'if a\n  move 1\nelse if +\n  move 2\nelse\n  move 3\nend',
      'error call error call error call error',
      [3],
    ],
    ['repeat 3\r\n  move 1\r\n', 'error call', [1]],
    ['to f\n  repeat 2\n    move 1\nend\nf', 'define call', [2]],
    ['if a\n  repeat 2\n    move 1\nelse\nend', 'if', [2]],
    ['a = {\n  1 2,\n  3\n}\nmove 1', 'error error error error call', [2]],
    ['a = {1,\nb = {2}', 'error assign', [1]],
  ])('%j', (source, expectedKinds, expectedLines) => {
    expect([kinds(source), lines(source)]).toEqual([expectedKinds, expectedLines]);
  });

  it.each([
    ['move 1 yaw 90', 'two-statements'],
    ['x = 1,5', 'decimal-comma'],
    ['move 2x', 'missing-times'],
    ['x += 1', 'compound-assignment'],
    ['a = [1, 2]', 'square-array'],
    ['a = {1, "b}', 'unclosed-string'],
    ['print (1 + 2', 'unclosed-bracket'],
    ['print 1)', 'unopened-bracket'],
    ['dowel()', 'brackets-round-arguments'],
    ['to f(a)\n  a\nend', 'brackets-round-parameters'],
    ['to f a, a = 1', 'repeated-parameter'],
    ['# note', 'stray-character'],
    ['Repeat 3 move 1', 'capital-keyword'],
    ['Repeat 3\n  move 1\nend', 'capital-keyword'],
    ['repeat 4 times\n  move 1\nend', 'unit'],
    ['repeat 4 do\n  move 1\nend', 'leftover'],
    ['while true then\n  move 1\nend', 'leftover'],
    ['repeat 4 move 1\n  yaw 90\nend', 'cramped-loop'],
    ['move 10mm', 'unit'],
    ['for i to 9 step 2\n  move i\nend', 'step-word'],
    ['print 2 ** 3', 'stray-character'],
    ['repeat 3 move 1 end', 'closer-on-line'],
    ['if true move 1', 'if-needs-then'],
    ['for i = 1', 'for-needs-range'],
    ['for i in 0,2..8 by 2 move i', 'two-steps'],
    ['a = {}\nprint a.size', 'unknown-member'],
    ['1 = 2', 'cannot-assign'],
    ['x = ?', 'stray-hole'],
    ['print 1e999', 'huge-number'],
  ])('names the mistake in %j', (source, code) => {
    expect(parse(source).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
  });
});

describe('any text', () => {
  const anyText = fc.oneof(soup, mutated, untidy, fc.string({ unit: 'binary' }));

  it('is given back by its tokens, and every word of it lies in a statement', () => {
    const law = (source) => {
      const { tokens, body } = parse(source);
      expect(tokens.map((token) => source.slice(token.start, token.end)).join('')).toBe(source);
      const words = tokens.filter((token) => !['space', 'newline'].includes(token.kind) && !isComment(token));
      const holders = (word) =>
        body.statements.filter(({ start, end }) => start <= word.start && word.end <= end);
      expect(words.filter((word) => holders(word).length !== 1)).toEqual([]);
    };
    fc.assert(fc.property(anyText, law), seeded(1500));
  });

  it('parses if it is any three signs or keywords, with a place for each error', () => {
    const signs = [...KEYWORDS, ...'( ) { } [ ] | , : .. = - * @ ? a move 1 \n'.split(' '), ''];
    const texts = signs.flatMap((a) => signs.flatMap((b) => signs.map((c) => `${a} ${b} ${c}`)));
    const unplaced = (text) => parse(text).diagnostics.some(({ span }) => !(span.start < span.end));
    expect(texts.filter(unplaced)).toEqual([]);
  });

  it('has children in order inside their parents, and error nodes exactly when it has errors', () => {
    const law = (source) => {
      const { body, diagnostics } = parse(source);
      let broken = false;
      walk(body.statements, (node) => {
        broken ||= node.kind === 'error';
        const edges = [node.start, ...childrenOf(node).flatMap(({ start, end }) => [start, end]), node.end];
        expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      });
      expect(broken).toBe(diagnostics.length > 0);
    };
    fc.assert(fc.property(anyText, law), seeded(800));
  });
});
