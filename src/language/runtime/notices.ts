import { hints } from '../messages/hints.js';
import type { BinaryNode, CallNode, Node } from '../tree.js';
import type { Compiler } from './compiler.js';

// Hints about lines that are valid, and seldom meant.

/** `sin(30) + 1` looks like other languages, and means `sin 31`. */
export function noticeBracketedArgument(compiler: Compiler, { callee, args }: CallNode): void {
  let first = args[0]?.value;
  if (first?.kind !== 'binary' || first.start !== callee.end) return;
  while (first.kind === 'binary') first = first.left;
  const { tree } = compiler.scope.module;
  if (first.kind !== 'group' || tree.names.functions.get(callee.name)?.command) return;
  const inner = tree.source.slice(first.inner.start, first.inner.end);
  compiler.report('hint', () => hints.argumentTakesRest(callee.name, inner), callee);
}

/** `roll -10` does not roll once the program has a variable named `roll`. */
export function noticeIdleSubtraction(
  compiler: Compiler,
  { left, operator, operatorSpan, right }: BinaryNode,
): void {
  if (operator !== '-' || left.kind !== 'name' || operatorSpan.end !== right.start) return;
  if (right.kind !== 'number' || !compiler.scope.module.tree.names.functions.has(left.name)) return;
  compiler.report('hint', () => hints.subtractsFromVariable(left.name), left);
}

export function noticeAssignedCondition(compiler: Compiler, condition: Node): void {
  if (condition.kind !== 'assign' || condition.target.kind !== 'name') return;
  const { name } = condition.target;
  compiler.report('hint', () => hints.assignmentAsCondition(name), condition);
}
