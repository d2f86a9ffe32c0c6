import { message, type Message, type MessageId } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import type { BinaryNode, IndexNode } from '../tree.js';
import { Handle, type FunctionValue, type Value } from '../values.js';
import { apply, useBare, useWithArguments } from './calling.js';
import { lostFraction, notACondition } from './errors.js';
import type { Formula } from './formula.js';
import { Closure } from './functions.js';
import type { BoundNative } from './host.js';
import type { Machine } from './machine.js';
import { applyBinary, differOnlyByRounding, FULL_TURN, shortcut, typedResult } from './operators.js';
import { Op, type Use } from './routine.js';
import { itemAt } from './sequences.js';
import type { LoopIterator } from './iterators.js';

/** What an `act` instruction does. */
export type Action = (machine: Machine) => void;

/** Calls a function from outside the program's own code, and runs it to its end. */
export function invoke(machine: Machine, callee: FunctionValue, args: readonly Value[]): Value {
  const { depth } = machine;
  for (const value of args) machine.push(value);
  apply(
    machine,
    callee,
    args.map(() => null),
  );
  while (machine.depth > depth) execute(machine, depth);
  return machine.pop();
}

/**
 * The inner loop. It keeps the machine's state in locals and does the common cases in place; for anything
 * else it writes the state back and hands over to `perform`. The cases are literals so that they become a jump table.
 */
function execute(machine: Machine, floor: number): void {
  const { stack, globals, frames, meter } = machine;
  let frame = machine.frame;
  let { code, details } = frame.routine;
  let { pc, base } = frame;
  let top = machine.top;
  for (;;) {
    const instruction = code[pc++];
    const operand = instruction >> 8;
    switch (instruction & 0xff) {
      case 0 satisfies Op['constant']:
        stack[top++] = details[pc - 1] as Value;
        continue;
      case 1 satisfies Op['local']: {
        const value = stack[base + operand];
        if (typeof value !== 'number' && !Array.isArray(value)) break;
        stack[top++] = value;
        continue;
      }
      case 2 satisfies Op['global']: {
        const value = globals[operand];
        if (typeof value !== 'number' && !Array.isArray(value)) break;
        stack[top++] = value;
        continue;
      }
      case 4 satisfies Op['call']: {
        // The operand is the callee's global slot, if that is where the name is looked for first.
        const callee = operand < 0 ? undefined : globals[operand];
        if (!(callee instanceof Closure)) break;
        if ((details[pc - 1] as Use).labels.length !== callee.routine.parameters.length) break;
        frame.pc = pc;
        machine.top = top;
        frame = machine.enter(callee.routine, callee.cells);
        ({ code, details } = callee.routine);
        ({ pc, base } = frame);
        top = machine.top;
        continue;
      }
      case 5 satisfies Op['native']: {
        frame.pc = pc;
        machine.top = top;
        top -= operand;
        const result = (details[pc - 1] as BoundNative).call(machine.host, stack, top);
        stack[top++] = result;
        continue;
      }
      case 6 satisfies Op['return']:
        stack[base] = stack[top - 1];
        top = base + 1;
        if (--machine.depth === floor) {
          machine.top = top;
          return;
        }
        frame = frames[machine.depth];
        ({ code, details } = frame.routine);
        ({ pc, base } = frame);
        continue;
      case 7 satisfies Op['setLocal']:
        stack[base + operand] = stack[--top];
        continue;
      case 8 satisfies Op['setGlobal']:
        globals[operand] = stack[--top];
        continue;
      case 9 satisfies Op['finish']:
        if (stack[top - 1] instanceof Handle) break;
        top--;
        continue;
      case 10 satisfies Op['drop']:
        top--;
        continue;
      case 11 satisfies Op['jump']:
        pc = operand;
        continue;
      case 12 satisfies Op['loop']:
        if (--meter.fuel < 0) break;
        pc = operand;
        continue;
      case 13 satisfies Op['jumpUnless']: {
        const condition = stack[top - 1];
        if (condition === false) pc = operand;
        else if (condition !== true) break;
        top--;
        continue;
      }
      case 14 satisfies Op['next']: {
        const iterator = stack[top - 1] as unknown as LoopIterator;
        if (iterator.taken < iterator.count) stack[top++] = iterator.take();
        else pc = operand;
        continue;
      }
      case 15 satisfies Op['add']: {
        const left = stack[top - 2];
        const right = stack[top - 1];
        if (typeof left !== 'number' || typeof right !== 'number') break;
        stack[--top - 1] = typedResult(left + right, left, right);
        continue;
      }
      case 16 satisfies Op['subtract']: {
        const left = stack[top - 2];
        const right = stack[top - 1];
        if (typeof left !== 'number' || typeof right !== 'number') break;
        stack[--top - 1] = typedResult(left - right, left, right);
        continue;
      }
      case 17 satisfies Op['multiply']: {
        const left = stack[top - 2];
        const right = stack[top - 1];
        if (typeof left !== 'number' || typeof right !== 'number') break;
        stack[--top - 1] = typedResult(left * right, left, right);
        continue;
      }
      case 18 satisfies Op['less']: {
        const left = stack[top - 2];
        const right = stack[top - 1];
        if (typeof left !== 'number' || typeof right !== 'number') break;
        stack[--top - 1] = left < right;
        continue;
      }
      case 19 satisfies Op['greater']: {
        const left = stack[top - 2];
        const right = stack[top - 1];
        if (typeof left !== 'number' || typeof right !== 'number') break;
        stack[--top - 1] = left > right;
        continue;
      }
      case 20 satisfies Op['binary']: {
        const left = stack[top - 2];
        const right = stack[top - 1];
        if (typeof left !== 'number' || typeof right !== 'number') break;
        const result = shortcut((details[pc - 1] as BinaryNode).operator, left, right);
        if (result === undefined) break;
        stack[--top - 1] = result;
        continue;
      }
      case 21 satisfies Op['index']: {
        const target = stack[top - 2];
        const index = stack[top - 1];
        const item = Array.isArray(target) && typeof index === 'number' ? target[index] : undefined;
        if (item === undefined || item instanceof Handle) break;
        stack[--top - 1] = item;
        continue;
      }
      case 22 satisfies Op['skipIfFalse']:
        if (stack[top - 1] === false) pc = operand;
        continue;
      case 23 satisfies Op['skipIfTrue']:
        if (stack[top - 1] === true) pc = operand;
        continue;
      case 24 satisfies Op['jumpIfLastIteration']: {
        const iterator = stack[top - 1] as unknown as LoopIterator;
        if (iterator.taken >= iterator.count) pc = operand;
        continue;
      }
      case 25 satisfies Op['formula']: {
        const answer = (details[pc - 1] as Formula).evaluate(machine);
        if (answer === undefined) continue;
        stack[top++] = answer;
        pc = operand;
        continue;
      }
    }
    frame.pc = pc;
    machine.top = top;
    perform(machine, instruction & 0xff, operand, details[pc - 1]);
    frame = frames[machine.depth];
    ({ code, details } = frame.routine);
    ({ pc, base } = frame);
    top = machine.top;
  }
}

/** The general case of each instruction that the inner loop does not always finish. */
function perform(machine: Machine, operation: number, operand: number, detail: unknown): void {
  if (operation >= Op.add && operation <= Op.binary)
    return performBinary(machine, detail as BinaryNode, operand === 1);
  switch (operation) {
    case Op.act:
      return (detail as Action)(machine);
    case Op.call:
      return useWithArguments(machine, detail as Use);
    case Op.finish: {
      const value = machine.pop() as Handle;
      if (value !== machine.alreadyPlaced) machine.host.place(value);
      return;
    }
    case Op.loop:
      machine.meter.checkClock();
      machine.frame.pc = operand;
      return;
    case Op.jumpUnless:
      return fail(notACondition(machine.textOf(machine.frame.node), machine.pop()));
    case Op.index: {
      const [target, index] = machine.popMany(2);
      machine.alreadyPlaced = null;
      return machine.push(
        itemAt(machine.meter, target, index, () => machine.textOf((detail as IndexNode).target)),
      );
    }
    default:
      return useBare(machine, detail as Use);
  }
}

function performBinary(machine: Machine, node: BinaryNode, watched: boolean): void {
  const right = machine.pop();
  const left = machine.pop();
  const { operator } = node;
  const result = applyBinary(machine, operator, left, right);
  machine.push(result);
  if (operator === '==' || operator === '!=') {
    if (result === (operator === '!=') && differOnlyByRounding(machine.meter, left, right))
      hintOnce(machine, node, 'nearly-equal', () => message('nearly-equal', { sign: NEARLY[operator] }));
  } else if (operator === '/' && (watched || left === FULL_TURN) && losesFraction(left, right)) {
    hintOnce(machine, node, 'lost-fraction', () => lostFraction(left as number, right as number));
  }
}

const NEARLY = { '==': '≈', '!=': '!≈' };

const losesFraction = (top: Value, bottom: Value) =>
  Number.isInteger(top) && Number.isInteger(bottom) && (top as number) % (bottom as number) !== 0;

/** Makes no message on the later turns of a loop, nor about a library's text. */
function hintOnce(machine: Machine, node: BinaryNode, code: MessageId, adviceOf: () => Message): void {
  const told = machine.hints.some((hint) => hint.span.start === node.start && hint.code === code);
  if (!told && machine.frame.routine.scope.module.library === null) machine.hint(adviceOf(), node);
}
