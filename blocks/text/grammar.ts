import { OPERATOR_PRECEDENCE, Precedence } from '../../src/language/precedence.js';
import type { BinaryOperator } from '../../src/language/tree.js';
import {
  isStatementType,
  numbered,
  withValues,
  type BlockNode,
  type BlockType,
} from '../model/block-node.js';
import { readNotation } from '../model/notation.js';
import type { Template, TemplateHole } from '../model/spelling.js';

const socket = (name: string): TemplateHole => ({ socket: name });

const listed = (prefix: string, count: number | undefined, separator: string) =>
  numbered(prefix, count)
    .map((name) => `{${name}}`)
    .join(separator);

/** Arguments go by position, unless one is left out before them or all of them are optional. */
function call({ shape }: BlockNode): Template {
  const parameters = shape.parameters ?? [];
  const shown = parameters.flatMap((parameter, index) => (parameter.folded ? [] : [{ parameter, index }]));
  const byName =
    shown.some(({ index }, place) => index !== place) || shown.every(({ parameter }) => parameter.optional);
  const args = shown.flatMap(({ parameter, index }, place) => {
    const labelled = shape.owner ? byName : parameter.name !== '';
    const lead = labelled ? ` ${parameter.name}:` : place > 0 ? ', ' : ' ';
    return [lead, socket(`A${index}`)];
  });
  return [shape.name ?? '', ...args];
}

/** A last default is told from a one-line body by the next line of code being indented. */
function definition(node: BlockNode): string {
  const { count = 0 } = node.shape;
  const endsInDefault = node.sockets[`P${count - 1}`]?.shape.extra;
  const hasCode = node.bodies.DO.some((each) => each.type !== 'comment' && !each.disabled);
  const header = `to [[NAME]] ${listed('P', count, ', ')}`.trimEnd();
  return `${header}<DO>\n${endsInDefault && !hasCode ? '  ' : ''}end`;
}

function notation(node: BlockNode): string {
  const { count, extra, second } = node.shape;
  const optional = (text: string) => (extra ? text : '');
  const loop = `${optional(' by {STEP}')}<DO>\nend`;
  const operation = '{LEFT} [[OP]] {RIGHT}';
  const branches = () => numbered('', count).map((index) => `if {IF${index}}<DO${index}>\n`);
  const notations: Record<Exclude<BlockType, 'call' | 'setting'>, string | (() => string)> = {
    assign: '[[NAME]] = {VALUE}',
    assign_item: '{LIST}[{INDEX}] = {VALUE}',
    repeat: `repeat {COUNT}<DO>${optional('\naround<AROUND>')}\nend`,
    for: `for [[NAME]] [[WORD]] {LIMIT}${loop}`,
    for_range: `for [[NAME]] in {FROM}${second ? ',{SECOND}' : ''}..{LIMIT}${loop}`,
    for_each: `for [[NAME]] in {LIMIT}${loop}`,
    while: 'while {IF}<DO>\nend',
    if: () => `${branches().join('else ')}${optional('else<ELSE>\n')}end`,
    define: () => definition(node),
    return: `return${optional(' {VALUE}')}`,
    import: 'import [[STRING]] as [[ALIAS]]',
    result: '{VALUE}',
    comment: '[[COMMENT]]',
    raw: '[[CODE]]',
    number: '[[NUMBER]]',
    string: '[[STRING]]',
    truth: '[[TRUTH]]',
    colour: '[[COLOUR]]',
    nothing: 'nothing',
    variable: '[[NAME]]',
    parameter: `[[NAME]]${optional(' = {VALUE}')}`,
    arithmetic: operation,
    compare: operation,
    logic: operation,
    not: 'not {VALUE}',
    negate: '-{VALUE}',
    absolute: '|{VALUE}|',
    choice: `if {IF} then {THEN}${optional(' else {ELSE}')}`,
    list: () => `{${listed('ITEM', count, ', ')}}`,
    fill: () => listed('SIZE', count, ' by ') + optional(' of {VALUE}'),
    item: '{LIST}[{INDEX}]',
    slice: '{LIST}[{FROM}..{TO}]',
    length: '{LIST}.length',
    reference: '@[[NAME]]',
    hole: '?',
  };
  const found = notations[node.type as keyof typeof notations];
  return typeof found === 'string' ? found : found();
}

/** How a block is written when it has no spelling of its own. A `\n` stands for a new line at its indent. */
export function tidyTemplate(node: BlockNode): Template {
  if (node.type === 'call') return call(node);
  if (node.type === 'setting') return [`${node.shape.name} = `, socket('VALUE')];
  return readNotation(notation(node));
}

const operatorLevel = (operator: string) => OPERATOR_PRECEDENCE[operator as BinaryOperator];

function level(node: BlockNode): number {
  const { type, fields } = node;
  if (fields.OP) return operatorLevel(fields.OP);
  if (type === 'call') return Object.keys(node.sockets).length > 0 ? Precedence.open : Precedence.atom;
  if (type === 'choice' || isStatementType(type)) return Precedence.open;
  if (type === 'not') return Precedence.not;
  if (type === 'fill') return Precedence.fill;
  if (type === 'negate' || (type === 'number' && fields.NUMBER.startsWith('-'))) return Precedence.negation;
  return 'LIST' in node.sockets ? Precedence.postfix : Precedence.atom;
}

function levelWanted(parent: BlockNode, name: string): number {
  if (parent.fields.OP) return operatorLevel(parent.fields.OP) + (name === 'RIGHT' ? 1 : 0);
  if (name === 'LIST' || parent.type === 'negate') return Precedence.postfix;
  if (parent.type === 'not') return Precedence.not;
  if (parent.type === 'fill') return Precedence.negation;
  if (parent.type === 'list' || parent.type === 'parameter' || parent.type === 'slice') return Precedence.or;
  return name === Object.keys(parent.sockets).at(-1) ? Precedence.open : Precedence.or;
}

/** Whether tidy text puts brackets round the block in this socket. */
export function needsBrackets(parent: BlockNode, name: string, child: BlockNode): boolean {
  // Without brackets these would come back as one block: a statement, or a negative number.
  if (parent.type === 'result' && isStatementType(child.type)) return true;
  if (parent.type === 'negate' && child.type === 'number') return true;
  // Bars cannot stand directly inside bars.
  if (parent.type === 'absolute' && withValues(child).some(({ type }) => type === 'absolute')) return true;
  return level(child) < levelWanted(parent, name);
}
