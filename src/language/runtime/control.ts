import type { Body, ChoiceNode, FillNode, ForNode, IfNode, Node, RepeatNode, WhileNode } from '../tree.js';
import * as actions from './actions.js';
import type { Compiler, Role } from './compiler.js';
import { noticeAssignedCondition } from './notices.js';
import { Op } from './routine.js';

/** Emits a test. Call what it gives at the place to go if the condition is false. */
function test(compiler: Compiler, condition: Node): () => void {
  noticeAssignedCondition(compiler, condition);
  compiler.values([condition]);
  return compiler.out.jump(condition, Op.jumpUnless);
}

export function compileChoice(compiler: Compiler, node: IfNode | ChoiceNode, role: Role): void {
  const { out } = compiler;
  const outcome = (part: Body | Node | null) => {
    if (part && 'kind' in part) compiler.node(part, role);
    else if (part) compiler.body(part, role, node);
    else if (role !== 'statement') out.constant(node, null);
  };
  const branches = node.kind === 'if' ? node.branches : [{ condition: node.condition, body: node.whenTrue }];
  const exits = branches.map(({ condition, body }) => {
    const otherwise = test(compiler, condition);
    outcome(body);
    const exit = out.jump(node, Op.jump);
    otherwise();
    return exit;
  });
  outcome(node.kind === 'if' ? node.otherwise : node.whenFalse);
  for (const land of exits) land();
}

export function compileLoop(compiler: Compiler, node: RepeatNode | WhileNode | ForNode, role: Role): void {
  const { out } = compiler;
  const counted = node.kind !== 'while';
  if (role !== 'statement') out.constant(node, null);
  if (node.kind === 'repeat') {
    compiler.values([node.count]);
    out.act(node, actions.startRepeat);
  } else if (node.kind === 'for') {
    compiler.values([node.from, node.second, node.limit, node.step]);
    out.act(node, actions.startFor(node));
  }

  const start = out.here;
  const exits = [counted ? out.jump(node, Op.next) : test(compiler, node.condition)];
  if (node.kind === 'for') compiler.store(node, node.variable.name);
  else if (counted) out.emit(node, Op.drop);

  compiler.body(node.body, role === 'statement' ? role : 'result', node);
  if (role !== 'statement')
    out.act(node.body.statements.at(-1) ?? node, actions.keepLoopResult(Number(counted)));
  if (node.kind === 'repeat' && node.around) {
    exits.push(out.jump(node, Op.jumpIfLastIteration));
    compiler.body(node.around, 'statement', node);
  }
  const traced = compiler.tracing && counted;
  if (traced) exits.push(out.jump(node, Op.jumpIfLastIteration));
  compiler.step(node);
  out.emit(node, Op.loop, start);
  for (const land of exits) land();
  if (counted) out.emit(node, Op.drop);
}

/** A loop too, since the value is worked out afresh for each element. */
export function compileFill(compiler: Compiler, node: FillNode): void {
  const { out } = compiler;
  compiler.values(node.sizes);
  out.act(node, actions.startFilling(node.sizes.length));
  const start = out.here;
  const exit = out.jump(node, Op.next);
  out.emit(node, Op.drop);
  if (node.value) compiler.values([node.value]);
  else out.constant(node, null);
  out.act(node, actions.addElement);
  out.emit(node, Op.loop, start);
  exit();
  out.act(node, actions.finishFilling);
}
