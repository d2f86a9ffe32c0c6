import { bracketed, commaSeparated, enclosed, offset } from './code.js';
import { because, FROM_ELSEWHERE, small } from './explanations.js';
import { guess, rule, type RewriteRule, type Slots } from './rule.js';

// How other languages write variables, loops, choices and functions.

const ASSIGNED = because('habit-assign');
const changed =
  (operator: string) =>
  ({ name, value = '1' }: Slots) =>
    `${name} = ${name} ${operator} ${operator === '+' ? value : bracketed(value)}`;

export const VARIABLES: readonly RewriteRule[] = [
  rule('{name:name} = {value:any}', '{name} = {value}'),
  rule('{name:name} [ {index} ] = {value:any}', '{name}[{index}] = {value}'),
  ...['+', '-', '*', '/', '//'].map((sign) =>
    rule(`{name:name} ${sign} = {value:any}`, changed(sign), small('compound-assignment')),
  ),
  rule('{name:name} + +', changed('+'), ASSIGNED),
  rule('change|increase {name:name} by {value}', changed('+'), ASSIGNED),
  rule('decrease|reduce {name:name} by {value}', changed('-'), ASSIGNED),
  rule('add {value:digits} to {name:name}', changed('+'), ASSIGNED),
  rule('add|append {item:any} to {list:name}', 'append {list}, {item}', FROM_ELSEWHERE),
  rule('{list:name} .append|.push {item:any}', 'append {list}, {item}', FROM_ELSEWHERE),
  rule(
    'let|var|const|int|float|set|make|variable {name:name} =|be|to|equal|equals to? {value:raw}',
    '{name} = {value}',
    ASSIGNED,
  ),
  rule('set|make|var {name:name} {value:digits}', '{name} = {value}', ASSIGNED),
  rule('{name:name} < - {value:any}', '{name} = {value}', ASSIGNED),
  rule('{value:digits} = {name:name}', '{name} = {value}', ASSIGNED),
  guess(
    rule('{name:name} = {value:text}', ({ name, value }) =>
      /^"\p{Lu}/u.test(value) ? `${name} = ${value}` : undefined,
    ),
  ),
];

function range({ name, from, to, step }: Slots): string {
  if (!step) return from === '0' ? `for ${name} to ${to}` : `for ${name} in ${from}..${offset(to, -1)}`;
  return `for ${name} in ${from}..${enclosed(offset(to, step.startsWith('-') ? 1 : -1))} by ${step}`;
}

const COUNTED = because('habit-for');
const ENDLESS = because('habit-forever');
const DEFINED = because('habit-define');
const DEFINE = 'def|define|function|func|fun|procedure|proc|sub|void';
const definition = ({ name, inputs = '' }: Slots) => `to ${name} ${commaSeparated(inputs).join(', ')}`.trim();

export const CONTROL: readonly RewriteRule[] = [
  rule('repeat|loop|do? forever', 'repeat 100', ENDLESS),
  rule('while (? true )? :?', 'repeat 100', ENDLESS),
  rule('repeat? until {test:boolean}', ({ test }) => `while not ${bracketed(test)}`, FROM_ELSEWHERE),
  rule('repeat while {test:boolean}', 'while {test}', FROM_ELSEWHERE),
  rule('repeat {count}', 'repeat {count}'),
  rule('repeat|loop|do this|it? for|x|*? {count} times|time|x?', 'repeat {count}', because('habit-repeat')),
  rule('for? {count} times', 'repeat {count}', because('habit-repeat')),
  rule('for {count:digits}', 'repeat {count}', because('habit-repeat')),
  guess(rule('repeat|loop', 'repeat 4', because('habit-repeat'))),
  rule('for {name:name} in range ( {from} , {to} , {step} )', range, COUNTED),
  rule('for {name:name} in range ( {from} , {to} )', range, COUNTED),
  rule('for {name:name} in range {to}', 'for {name} to {to}', COUNTED),
  rule(
    'for {name:name} =|from|in {from} to|through {to} step|by {step}',
    'for {name} in {from}..{to} by {step}',
    COUNTED,
  ),
  rule('for {name:name} =|from|in {from} to|through {to}', 'for {name} in {from}..{to}', COUNTED),
  rule('for (? let|var|int? {name:name} = {from} ; {same:name} < {to} ; {next:name} + + )?', range, COUNTED),
  rule(
    'for {name:name} in {from} .. {to} step|by {step}',
    'for {name} in {from}..{to} by {step}',
    small('step-word'),
  ),
  rule('for {name:name} in {from} .. {to}', 'for {name} in {from}..{to}'),
  rule('for {name:name} to {to} step {step}', 'for {name} to {to} by {step}', small('step-word')),
  rule('for {name:name} to {to}', 'for {name} to {to}'),
  rule('for {name:name} in {items:any}', 'for {name} in {items}'),
  rule('foreach|for every? {name:name} in|of {items:any}', 'for {name} in {items}', COUNTED),
  guess(rule('for {name:name}', 'for {name} to 10', small('for-needs-range'))),
  guess(rule('for', 'for i to 10', small('needs-name'))),
  rule('while {test:boolean}', 'while {test}'),
  rule('if {test:boolean} then?', 'if {test}'),
  rule('else if {test:boolean} then?', 'else if {test}'),
  rule('elif|elseif|elsif {test:boolean} then?', 'else if {test}', FROM_ELSEWHERE),
  rule('otherwise', 'else', FROM_ELSEWHERE),
  rule('return {value:any}', 'return {value}'),
  rule('output|op {value:any}', 'return {value}', FROM_ELSEWHERE),
  rule('end {what:raw}', ({ what }) => (/^\w+$/.test(what) ? 'end' : undefined), because('habit-end')),
  rule('next {name:name}', 'end', because('habit-end')),
  rule('endif|endfor|endwhile|endrepeat|endloop|wend|next|]|}', 'end', because('habit-end')),
  rule('done|stop|finish repeat|repeating|loop?', 'end', because('habit-end')),
  rule('to {name:name} ( {inputs:raw} )', definition, small('brackets-round-parameters')),
  rule('to {name:name} ( )', definition, small('brackets-round-parameters')),
  rule(`${DEFINE} {name:name} ( {inputs:raw} )`, definition, DEFINED),
  rule(`${DEFINE} {name:name} (? )?`, definition, DEFINED),
  rule(`${DEFINE} {name:name} {inputs:raw}`, definition, DEFINED),
  rule('to draw|make|build a|an {name:name}', definition, DEFINED),
  guess(rule('to', 'to square', small('needs-name'))),
];

/** Tried late, since `move: 10` is a call. */
export const IS_ASSIGNED = rule('{name:name} is|equals|==|: =? {value:any}', '{name} = {value}', ASSIGNED);
