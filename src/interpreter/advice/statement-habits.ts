import { bracketed, enclosed } from './code.js';
import { colourNamed } from './colour-words.js';
import { CONTROL, IS_ASSIGNED, VARIABLES } from './control-habits.js';
import { because, small } from './explanations.js';
import { MOVING } from './moving-habits.js';
import { rule, type RewriteRule, type Slots } from './rule.js';
import { SHAPES, USES_OF_SHAPES, WITHOUT_AXIS } from './shape-habits.js';

// What Scratch, Logo, Python and plain English have taught people to write. A rule's result is translated again,
// so it need only come one step nearer to Madeup.

const PRINT = 'say|think|show|display|output|puts|println|printf|alert|echo|pr|type|log';

const OUTPUT: readonly RewriteRule[] = [
  rule('print {value:text}', 'print {value}'),
  rule(`${PRINT} {words:raw} for {time} seconds|second|secs`, 'print {words}', because('habit-print')),
  rule(`${PRINT} {words:raw}`, 'print {words}', because('habit-print')),
  rule(
    'print {first:any} , {rest:raw}',
    ({ first, rest }) => (enclosed(first) === first ? `print ${first} + " " + ${rest}` : undefined),
    because('habit-join'),
  ),
  rule(
    'print {first:string} ,? {rest:any}',
    ({ first, rest }) => (first.endsWith('"') ? `print ${first} + ${bracketed(rest)}` : undefined),
    because('habit-join'),
  ),
];

function coloured({ shade, rest }: Slots): string | undefined {
  const colour = colourNamed(shade);
  return colour && [`.rgb = ${colour}`, rest].join('\n').trim();
}

/** Words that people put round an instruction. */
const WRAPPED: readonly RewriteRule[] = [
  rule('please|now|then|and|call|do|run {rest:raw}', '{rest}', small()),
  rule(
    'make|draw|create|build|add|put|new|use me? a|an|the? {rest:raw}',
    '{rest}',
    because('habit-name-alone'),
  ),
  rule('make|paint|colour|color it {shade:colour}', '.rgb = {shade}', because('habit-colour')),
  rule('{shade:name}', coloured, because('habit-colour')),
  rule('{shade:name} {rest:raw}', coloured, because('habit-colour')),
  rule('{rest:raw} ,? in|colour|color? {shade:name}', coloured, because('habit-colour')),
  IS_ASSIGNED,
  rule('{name:name} {value:any}', '{name} {value}'),
  rule('{shape:raw} at {place:raw}', 'jumpto {place}\n{shape}', because('habit-at')),
  rule(
    '{rest:raw} {count:digits} times',
    ({ rest, count }) => `repeat ${count} [${rest}]`,
    because('habit-repeat'),
  ),
  rule('{amount:digits} {name:name}', '{name} {amount}', because('habit-name-first')),
];

export const STATEMENT_HABITS: readonly RewriteRule[] = [
  ...CONTROL,
  ...VARIABLES,
  ...MOVING,
  ...OUTPUT,
  ...WITHOUT_AXIS,
  ...USES_OF_SHAPES,
];

/** Tried after the line has been read as a call, since `cube (1)` is no slip for `cuboid`. */
export const LATER_HABITS: readonly RewriteRule[] = [...SHAPES, ...WRAPPED];
