import { variablesByName } from '../../builtins/catalogue.js';
import type { UnlocatedDiagnostic } from '../../language/diagnostic.js';
import { applyEdits, type Fix, type TextEdit } from '../../language/fix.js';
import { INDENT, type Span } from '../../language/source.js';
import type { AssignNode, Node } from '../../language/tree.js';
import type { MessageId } from '../../messages/message.js';
import { bracketed, callOf } from './code.js';
import { asSetting } from './idle-hints.js';
import { add, changeTo, takeOut } from './labelled-fix.js';
import { endFor } from './missing-end.js';
import type { Review } from './review.js';
import { areSoundLines, isSoundValue } from './soundness.js';

// The fixes that follow from a diagnostic's own words, and need no rewriting of its line.

type Fixer = (review: Review, span: Span, args: Readonly<Record<string, string>>) => Fix | undefined;

const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });
const replaced = ({ lines }: Review, span: Span | undefined, code: string) =>
  span && changeTo(code, lines.replace(span, code));

/** Puts the name that was meant in the unknown one's place, if the line is then sound. */
const respell: Fixer = (review, span, { meant }) => {
  const { lines, tree } = review;
  const line = lines.at(span.start)!;
  const code = applyEdits(lines.textOf(line), [
    { start: span.start - line.start, end: span.end - line.start, text: meant },
  ]);
  const isVariable = tree.names.variables.has(meant) && !variablesByName.has(meant);
  const isSound = isVariable || areSoundLines(code, tree.names) || isSoundValue(code, 'any', tree.names);
  return isSound ? replaced(review, span, meant) : undefined;
};

const operatorOf = (review: Review, span: Span) => review.nodeAt('binary', span)?.operatorSpan;

const compare: Fixer = (review, span) => {
  const node = review.nodeAt('assign', span);
  const sign =
    node && review.tree.tokens.find(({ start, value }) => start >= node.target.end && value === '=');
  return replaced(review, sign, '==');
};

const isLiteral = (node: Node): boolean =>
  node.kind === 'array'
    ? node.items.every(isLiteral)
    : node.kind === 'unary'
      ? isLiteral(node.operand)
      : 'value' in node && typeof node.value !== 'object';

/** The assignment that gave a setting its value, if the program has only the one. */
export function onlyAssignment({ usage }: Review, setting: string): AssignNode | undefined {
  const nodes = usage.assignments.get(setting);
  return nodes?.length === 1 ? nodes[0] : undefined;
}

/** Replaces a setting's value with the message's sample, unless that would lose a calculation. */
const resetTo = (setting: string, value: string) => (review: Review) => {
  const node = onlyAssignment(review, setting);
  return node && isLiteral(node.value) ? replaced(review, node, `${setting} = ${value}`) : undefined;
};

/** Drops the values that a call has too many of, unless that would lose a calculation. */
const dropSpare: Fixer = (review, span, { most = '0' }) => {
  const call = review.nodeAt('call', span);
  if (!call || !call.args.slice(Number(most)).every(({ value }) => isLiteral(value))) return undefined;
  const code = callOf(
    call.callee.name,
    call.args.slice(0, Number(most)).map((arg) => review.lines.textOf(arg)),
  );
  return areSoundLines(code, review.tree.names) || Number(most) > 0
    ? replaced(review, call, code)
    : undefined;
};

/** Replaces the argument that is written as `typed`. */
function replaceArgument(review: Review, span: Span, typed: string, code: string): Fix | undefined {
  const value = review
    .nodeAt('call', span)
    ?.args.find((arg) => review.lines.textOf(arg.value) === typed)?.value;
  return replaced(review, value, code);
}

const FIXERS: Readonly<Partial<Record<MessageId, Fixer>>> = {
  'missing-end': ({ lines }, { start }) => {
    const header = lines.at(start)!;
    return add('end', ...endFor(lines, header, lines.textOf(header)));
  },
  'stray-closer': ({ lines, tree }, span, { keyword }) => {
    const line = lines.at(span.start)!;
    if (line.words.length > 1) return undefined;
    const before = /(\r\n?|\n)[ \t]*$/.exec(tree.source.slice(0, span.start).slice(-line.indent.length - 2));
    const start = before && line.lineEnd === span.end ? span.start - before[0].length : span.start;
    return takeOut(keyword, { start, end: span.end, text: '' });
  },
  'cramped-loop': (review, span) => {
    const loop = review.nodeAt('repeat', span) ?? review.nodeAt('for', span) ?? review.nodeAt('while', span);
    const line = review.lines.at(span.start)!;
    const last = loop && line.words.findLast(({ end }) => end <= loop.body.start);
    const gap = last && { start: last.end, end: loop.body.start };
    return gap && changeTo('\n', review.lines.replace(gap, `\n${INDENT}`));
  },
  'unclosed-comment': ({ lines }, { start }) => {
    const [line] = /^.*/.exec(lines.tree.source.slice(start))!;
    return add('---', insertion(start + line.length, ' ---'));
  },
  'missing-comma': ({ tree }, { start }) => {
    const last = tree.tokens.findLast(
      ({ kind, end }) => end <= start && ['number', 'string', 'symbol', 'name'].includes(kind),
    );
    const isInArray = tree.source.lastIndexOf('{', start) > tree.source.lastIndexOf('}', start);
    return last && isInArray ? add(',', insertion(last.end, ',')) : undefined;
  },
  'two-steps': ({ lines }, { start }) => {
    const [step] =
      /^ by -?[\d.]+(?![\d.]| *[-+*/%^])/.exec(
        lines.textOf({ start: start - 1, end: lines.at(start)!.end }),
      ) ?? [];
    return step
      ? takeOut(step.trim(), { start: start - 1, end: start - 1 + step.length, text: '' })
      : undefined;
  },
  'import-needs-alias': ({ lines }, { start }) => {
    const { words, end } = lines.at(start)!;
    return words.length === 3 ? add('tools', insertion(end, ' tools')) : undefined;
  },
  'unknown-name.near': respell,
  'unknown-name.near-builtin': respell,
  'not-in-library.near': (review, span, { meant }) => replaced(review, span, meant),
  'unquoted-text': (review, span, { name }) =>
    review.nodeAt('name', span) && replaced(review, span, `"${name}"`),
  'unknown-label.near': (review, span, { label, meant }) =>
    replaced(
      review,
      review.nodeAt('call', span)?.args.find((arg) => arg.label?.name === label)?.label ?? undefined,
      meant,
    ),
  'too-many-arguments': dropSpare,
  'too-many-arguments.none': dropSpare,
  'minus-after-function': (review, span, { name }) => {
    const node = review.nodeAt('binary', span);
    return node && replaced(review, node, `${name} -${review.lines.textOf(node.right)}`);
  },
  'not-a-condition.assignment': compare,
  'assignment-as-condition': compare,
  'lost-fraction': (review, span) => replaced(review, operatorOf(review, span), '//'),
  'nearly-equal': (review, span, { sign }) => replaced(review, operatorOf(review, span), sign),
  'argument-takes-rest': (review, span) => {
    let first: Node | undefined = review.nodeAt('call', span)?.args[0].value;
    while (first?.kind === 'binary') first = first.left;
    if (first?.kind !== 'group') return undefined;
    const { lines } = review;
    return replaced(
      review,
      { start: span.start, end: first.end },
      `(${lines.textOf(span)} ${lines.textOf(first.inner)})`,
    );
  },
  'subtracts-from-variable': (review, span) => {
    const node = review.nodeAt('binary', span);
    const value = node && { start: node.operatorSpan.start, end: node.end };
    return value && replaced(review, value, `(${review.lines.textOf(value)})`);
  },
  'misspelt-setting': (review, _, { name, meant }) => asSetting(review, name, meant),
  'loop-never-runs': (_, { end }) => add('by -1', insertion(end, ' by -1')),
  'missing-library': (review, span, { advice }) => {
    const meant = (advice as unknown as { args?: { meant?: string } }).args?.meant;
    return meant ? replaced(review, review.nodeAt('import', span)?.library, `"${meant}"`) : undefined;
  },
  'negative-size': (review, span, { given, wanted }) => replaceArgument(review, span, given, wanted),
  'empty-name': (review, span) => replaced(review, review.nodeAt('call', span)?.args[0].value, '"lid"'),
  'no-letters': (review, span) => replaceArgument(review, span, '""', '"Ada"'),
  'sides-not-whole': resetTo('nsides', '12'),
  'too-few-sides': resetTo('nsides', '12'),
  'not-a-colour': resetTo('.rgb', '{1, 0.5, 0}'),
  'setting-not-number': (review, _, { setting }) => resetTo(setting, '2')(review),
  'colour-out-of-range': ({ usage, lines }) => {
    const isLarge = (item: Node) => item.kind === 'number' && item.value >= 2;
    const values = (usage.assignments.get('.rgb') ?? []).map(({ value }) => value);
    const large = values.filter((value) => value.kind === 'array' && value.items.some(isLarge));
    const edits = large.map((value) => lines.replace(value, `${bracketed(lines.textOf(value))} // 255`));
    return edits.length > 0 ? add('// 255', ...edits) : undefined;
  },
  'only-one-point': ({ lines, tree }, span) => {
    const line = lines.at(span.start)!;
    const isPlainMove =
      line.words[0].value === 'move' && tree.body.statements.some(({ start }) => start === span.start);
    const code = 'moveto 0, 0, 0';
    return isPlainMove ? add(code, insertion(line.start, lines.indented(`${code}\n`, line))) : undefined;
  },
};

export function withFix(review: Review, diagnostic: UnlocatedDiagnostic): UnlocatedDiagnostic {
  const { message: reason, span } = diagnostic;
  const fix =
    diagnostic.fix ?? FIXERS[reason.id]?.(review, span, (reason.args ?? {}) as Record<string, string>);
  if (!fix || diagnostic.fix) return diagnostic;
  const showsCall = reason.id === 'too-many-arguments';
  const worded = showsCall ? { ...reason, args: { ...reason.args, sample: fix.edits[0].text } } : reason;
  return { ...diagnostic, message: worded, fix };
}
