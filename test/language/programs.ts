import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { KEYWORDS } from '../../src/language/lexer.js';

/** Every program under test/cases, with its path there. */
export const cases = readdirSync('test/cases', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.mup'))
  .sort()
  .map((name) => ({ name, source: readFileSync(`test/cases/${name}`, 'utf8') }));

const PIECES = [
  ...KEYWORDS,
  ...'( ) { } [ ] | , : .. = == < + - * / // % ^ @ ? ≈ !~= -- --- " “ ” – — . ___'.split(' '),
  ...'a b f size print move .rgb .length import as g g.x seed 0 1 -1 2.5 1e308 "s"'.split(' '),
  ...['\n', '\n', '\n', '\n  ', '\r\n', '\t', '\u00a0', '\ud83d', '🐢', '１', '٢', '（', '）', '،', 'ﬂ'],
];
const piece = fc.constantFrom(...PIECES);

/** Madeup's words and signs in any order. */
export const soup = fc
  .array(fc.tuple(piece, fc.constantFrom(' ', ' ', '')), { maxLength: 40, size: 'max' })
  .map((pairs) => pairs.flat().join(''));

const edit = fc.tuple(
  fc.nat(),
  fc.nat(6),
  fc.oneof(
    fc.constant(''),
    piece,
    piece.map((text) => ` ${text} `),
  ),
);

/** A case with a few stretches replaced, and sometimes cut off. */
export const mutated = fc
  .tuple(fc.constantFrom(...cases), fc.array(edit, { maxLength: 3 }), fc.option(fc.nat(), { freq: 2 }))
  .map(([{ source }, edits, cut]) => {
    let text = source.replace(/^-- expect.*\n/gm, '');
    for (const [place, length, insert] of edits) {
      const at = place % (text.length + 1);
      text = text.slice(0, at) + insert + text.slice(at + length);
    }
    return cut === null ? text : text.slice(0, cut % (text.length + 1));
  });

const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const gap = fc.constantFrom(' ', ' ', '  ', '\t', ' --- c --- ');
const slack = fc.constantFrom('', ' ', '  ');
const lineEnd = fc.constantFrom(
  '\n',
  '\n',
  '\n\n\n',
  ' -- note \n',
  '\n    ',
  ' — pasted\n',
  '\n--- a\n  b ---\n',
);
const variable = fc.constantFrom('a', 'b', 'size');
const operator = fc.constantFrom('+', '*', '/', '//', '%', '- ', '− ');

const grammar = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(variable, fc.constantFrom('1', '2', '3.0', '.5', 'row.length', 'row[ 1 ]', '.radius')),
    join(tie('value'), slack, operator, slack, tie('value')),
    join('(', slack, '-', slack, '(', tie('value'), '))'),
    join('(|', slack, '(', tie('value'), ')', slack, '|)'),
    join('(max', gap, tie('value'), slack, ',', slack, tie('value'), ')'),
    join('(f x', slack, ':', slack, tie('value'), ')'),
    join('(if', gap, tie('value'), ' < 2 then', gap, tie('value'), ' else', gap, tie('value'), ')'),
    join('{', slack, tie('value'), ',', lineEnd, tie('value'), slack, '}[0]'),
  ),
  statement: fc.oneof(
    { maxDepth: 3 },
    join(fc.constantFrom('print', 'debug', 'print “n”+'), gap, tie('value')),
    join(variable, slack, '=', slack, tie('value')),
    join('repeat', gap, '2', gap, 'print', gap, tie('value')),
    join('repeat 2', tie('body'), 'around', tie('body'), 'end'),
    join('for i in 1', slack, '..', slack, '2', tie('body'), 'end'),
    join('if ', tie('value'), '>1', tie('body'), 'else if a~=b', tie('body'), 'else', tie('body'), 'end'),
  ),
  body: join(
    lineEnd,
    fc.array(join(tie('statement'), lineEnd), { maxLength: 3 }).map((lines) => lines.join('')),
  ),
}));

/** A well-formed program, untidily laid out. */
export const untidy = join('a=1\nb=2.5\nsize=3\nrow={4,5}\nto f x,y=2\n    x-y\nend', grammar.body);
