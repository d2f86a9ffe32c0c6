import { message, type Message } from '../../messages/message.js';
import { UserError } from '../../messages/user-error.js';
import { diagnosticAt, type UnlocatedDiagnostic } from '../diagnostic.js';
import type { Span } from '../source.js';
import type { Node } from '../tree.js';
import { bodiesOf } from '../walk.js';
import { inLibrary } from './link.js';
import type { Machine } from './machine.js';

/**
 * Runs some of a program, and gives the error that ended it, if any, at the place in the program's own text
 * that is responsible. `fallback` is that place if no code was running. The machine is left ready for more.
 */
export function attempt(machine: Machine, fallback: Span, work: () => void): UnlocatedDiagnostic | null {
  try {
    work();
    return null;
  } catch (thrown) {
    const reason = reasonFor(machine, thrown);
    const frames = machine.activeFrames();
    const own = frames.findLast(({ routine }) => routine.scope.module.library === null);
    const span = own ? headerOf(own.node) : fallback;
    const innermost = frames.at(-1);
    const error = diagnosticAt(span, reason);
    if (!innermost || innermost === own) return error;
    const { library, tree } = innermost.routine.scope.module;
    return { ...error, message: inLibrary(library ?? '', tree, innermost.node, reason) };
  } finally {
    machine.depth = -1;
    machine.top = 0;
  }
}

function reasonFor(machine: Machine, thrown: unknown): Message {
  const explained = machine.host.explain(thrown);
  if (explained) return explained;
  if (thrown instanceof UserError) return thrown.reason;
  // Only recursion through a builtin, such as `distort` calling itself, uses JavaScript's stack.
  if (thrown instanceof Error && /call stack|too much recursion/i.test(thrown.message))
    return message('limit-stack');
  throw thrown;
}

/** A loop is marked by its first line, not by all that it holds. */
function headerOf(node: Node): Span {
  return { start: node.start, end: bodiesOf(node)[0]?.start ?? node.end };
}
