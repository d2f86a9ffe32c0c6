import { message, type Message } from '../../messages/message.js';
import { shorten } from '../describe.js';
import { codeOf } from '../diagnostic.js';
import { nearest } from '../suggest.js';
import type { BinaryNode, CallNode, NameNode, Node } from '../tree.js';
import { walk } from '../walk.js';
import type { Compiler } from './compiler.js';

// Compile-time checks for lines that parse, but are seldom what was meant.

/** `sin(30) + 1` looks like other languages, and means `sin 31`. */
export function noticeBracketedArgument(compiler: Compiler, { callee, args }: CallNode): void {
  let first = args[0]?.value;
  if (first?.kind !== 'binary' || first.start !== callee.end) return;
  while (first.kind === 'binary') first = first.left;
  const { tree } = compiler.scope.module;
  if (first.kind !== 'group' || tree.names.functions.get(callee.name)?.command) return;
  const inner = tree.source.slice(first.inner.start, first.inner.end);
  compiler.report(
    'hint',
    () => message('argument-takes-rest', { name: callee.name, sample: `(${callee.name} ${shorten(inner)})` }),
    callee,
  );
}

/** `roll -10` does not roll once the program has a variable named `roll`. */
export function noticeIdleSubtraction(
  compiler: Compiler,
  { left, operator, operatorSpan, right }: BinaryNode,
): void {
  if (operator !== '-' || left.kind !== 'name' || operatorSpan.end !== right.start) return;
  if (right.kind !== 'number' || !compiler.scope.module.tree.names.functions.has(left.name)) return;
  compiler.report('hint', () => message('subtracts-from-variable', { name: left.name }), left);
}

export function noticeAssignedCondition(compiler: Compiler, condition: Node): void {
  if (condition.kind !== 'assign' || condition.target.kind !== 'name') return;
  const { name } = condition.target;
  compiler.report('hint', () => message('assignment-as-condition', { name: shorten(name) }), condition);
}

/** `.radus = 3` and `nSides = 30` quietly make variables that nothing reads. */
export function noticeMisspeltSettings(compiler: Compiler): void {
  const { module, globals } = compiler.scope;
  const { settings } = globals.prelude;
  const assigned = new Map<string, NameNode>();
  const targets = new Set<Node>();
  const read = new Set<string>();
  walk(module.tree.body.statements, (node) => {
    if (node.kind === 'assign') targets.add(node.target);
    else if (node.kind === 'name' && !targets.delete(node)) read.add(node.name);
    else if (node.kind === 'name' && !assigned.has(node.name)) assigned.set(node.name, node);
  });
  for (const [name, node] of assigned) {
    if (read.has(name) || compiler.scope.isSetting(name)) continue;
    const meant = nearest(
      name,
      settings.filter((setting) => globals.predeclared.has(setting)),
    );
    if (meant) compiler.report('hint', () => message('misspelt-setting', { name, meant }), node);
  }
}

/** `yaw - 90` and `yaw-90` subtract from a function that needs an argument, which is a sure error. */
export function minusAfterFunction(
  compiler: Compiler,
  { left, operator, right }: BinaryNode,
): (() => Message) | undefined {
  if (operator !== '-' || left.kind !== 'call' || left.args.length > 0) return undefined;
  const { source } = compiler.scope.module.tree;
  const { name } = left.callee;
  // A function that the program defines may hide a builtin in only some places, so it is left to the run.
  const { addresses, native } = compiler.scope.reference(name);
  if (addresses.length > 0 || !native?.required) return undefined;
  return () =>
    message('minus-after-function', {
      name,
      sample: `${name} -${shorten(source.slice(right.start, right.end))}`,
    });
}

/** `move 1,5` has one argument too many because its writer's decimals have a comma. */
export function decimalCommaIn(compiler: Compiler, call: CallNode, reason: Message): Message | undefined {
  if (codeOf(reason) !== 'too-many-arguments') return undefined;
  const written = compiler.scope.module.tree.source.slice(call.callee.end, call.end);
  const [, whole, part] = /(?<![\w.,])(\d+),(\d+)(?![\d.]|,\d)/.exec(written) ?? [];
  return whole ? message('decimal-comma', { sample: shorten(`${whole}.${part}`) }) : undefined;
}
