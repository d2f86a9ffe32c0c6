import fc from 'fast-check';

// Generates Madeup as people write it: every construct, with untidy spacing and comments everywhere.

const pick = fc.constantFrom;
const gap = pick(' ', ' ', ' ', '  ', '\t', '\u00a0', ' --- aside --- ');
const tight = pick('', ' ', ' ');

/** Joins text and generated parts. */
const text = (fixed, ...parts) =>
  fc.tuple(...parts).map((values) => fixed.map((words, index) => words + (values[index] ?? '')).join(''));

const name = pick('a', 'n', 'größe', '高さ', 'size', '__proto__', 'constructor', '.radius', 'nsides', 'pi');
const number = pick('0', '2', '2.0', '2.50', '.5', '1e3', '007', '-3', '−4');
const string = pick('"hi"', '""', '"-- no"', '“curly”', '"it\'s"');
const operator = pick(
  '+',
  '-',
  '*',
  '/',
  '//',
  '%',
  '^',
  '==',
  '!=',
  '<',
  '>=',
  '~=',
  '!≈',
  'and',
  'or',
  '–',
);

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    fc.oneof(number, name, string, pick('true', 'nothing', 'where', '___', '@f', '{}', '{1,0.5, 0}')),
    text`${tie('value')} ${operator} ${tie('value')}`,
    text`${name}${pick('-', '*', '<')}${name}`,
    text`(${tight}${tie('value')}${tight})`,
    text`(-${name})`,
    text`(not${gap}${tie('value')})`,
    text`|${name} - ${number}|`,
    text`{${tight}(${tie('value')}),${pick(' ', '\n    ', ' -- item\n  ')}${number}}`,
    text`${name}[${tie('value')}${pick('', '..2')}]`,
    text`${name}.length`,
    text`(2 by 3${pick('', ' of 0')})`,
    text`(${pick('sin', 'f', 'unknown', 'cube', 'max 1,', 'f ?,', 'a =')} ${tie('value')})`,
    text`(if ${tie('value')} then 1${pick('', ' else n')})`,
  ),
}));

const simple = fc.oneof(
  text`${pick('move', 'yaw', 'print', 'f', 'return', 'g.tooth', 'scale')}${gap}${value}`,
  text`moveto (${value})${tight},${tight}${number}${pick('', ', 3')}`,
  text`moveto z:${number} x:${name}${gap}y:${value}`,
  text`${name}${tight}=${tight}${value}`,
  text`${name}[0] = ${value}`,
  text`.rgb = ${pick('{1,0,0}', '{ 0.25, 1.0, .5 }', '{2, 0, 0}', 'a')}`,
  pick('dowel', 'dowel twist:10', 'tube 5, 2', 'dots', 'box', 'move', 'move 1, 2', 'return', 'yaw -n'),
  text`(${value})`,
);

const ending = pick('', '', '', '  ', ' -- why', '--tight', ' — pasted', ' --- long\n one ---');
const comment = pick(
  '-- note',
  '--',
  '--x  ',
  '---\n  many\n\nlines\n---',
  '--- one ---',
  '--off move 1',
  '--off  odd',
);
const broken = pick('move 1 +', 'repeat', 'end', 'x = "open', ') (', 'else', 'for i', '--off end', 'if a b');

function program(extras) {
  const { lines } = fc.letrec((tie) => {
    const body = fc.tuple(pick('  ', '  ', '\t', '    ', ''), tie('lines')).map(([indent, inner]) => {
      return inner.map((line) => `\n${line}`.replace(/\n(?=.)/g, `\n${indent}`)).join('');
    });
    const loop = fc.oneof(
      text`repeat${gap}${pick('4', 'n', '(n + 1)')}`,
      text`while ${name} < 3`,
      text`for i ${pick('to 3', 'through n by 2', 'in 1..5', 'in 0,2..8', 'in {1, 2}', 'in 9 .. 1 by -1')}`,
    );
    const statement = fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      {
        weight: 6,
        arbitrary: fc.oneof({ weight: 4, arbitrary: text`${simple}${ending}` }, comment, ...extras),
      },
      text`${loop}${ending}${body}\nend${ending}`,
      text`${loop} print ${value}`,
      text`repeat 2${body}\naround${ending}${body}\nend`,
      text`${pick('', '', 'a = ')}if (${value})${pick('', ' then')}${body}${pick('', '\nelse if n > 1')}${body}${pick('', '\nelse', '\nelse -- other')}${body}\nend`,
      text`to f${pick('', ' x', ' x y', ' x, y', ' x = 1, y')}${ending}${body}\nend`,
      text`to h x = ${value}`,
      pick(
        'import "gears" as g',
        '--off repeat 2\n--off   move 1 -- far\n\n--off end',
        'to k a, b = 10\n  a\nend',
      ),
    );
    return { lines: fc.array(text`${pick('', '', '', '\n', ' \n\n')}${statement}`, { maxLength: 5 }) };
  });
  return fc
    .tuple(lines, pick('\n', '', '\n\n', ' '), pick('\n', '\n', '\n', '\r\n'))
    .map(([all, last, newline]) => (all.join('\n') + last).replaceAll('\n', newline));
}

export const texts = program([]);

/** With lines that do not parse, or cut off anywhere. */
export const brokenTexts = fc.oneof(
  program([broken]),
  fc.tuple(texts, fc.nat(), fc.nat(6)).map(([whole, at, cut]) => {
    const place = at % (whole.length + 1);
    return whole.slice(0, place) + whole.slice(place + cut);
  }),
);
