import { lineAt } from '../locate.js';
import { naming } from '../messages/naming.js';
import { running } from '../messages/running.js';
import { Failure, type Diagnostic, type Mistake } from '../mistake.js';
import type { Span } from '../problem.js';
import type { Node } from '../tree.js';
import { bodiesOf } from '../walk.js';
import type { Machine } from './machine.js';

/**
 * Runs some of a program, and gives the error that ended it, if any, at the place in the program's own text
 * that is responsible. `fallback` is that place if no code was running. The machine is left ready for more.
 */
export function attempt(machine: Machine, fallback: Span, work: () => void): Diagnostic | null {
  try {
    work();
    return null;
  } catch (thrown) {
    const mistake = mistakeIn(machine, thrown);
    const frames = machine.activeFrames();
    const own = frames.findLast(({ routine }) => routine.scope.module.library === null);
    const span = own ? headerOf(own.node) : fallback;
    const innermost = frames.at(-1);
    if (!innermost || innermost === own) return { ...mistake, severity: 'error', span };
    const { library, tree } = innermost.routine.scope.module;
    const { message } = naming.inLibrary(
      library ?? '',
      lineAt(tree.source, innermost.node.start),
      mistake.message,
    );
    return { code: mistake.code, message, severity: 'error', span };
  } finally {
    machine.depth = -1;
    machine.top = 0;
  }
}

function mistakeIn(machine: Machine, thrown: unknown): Mistake {
  if (thrown instanceof Failure) return thrown.mistake;
  const explained = machine.host.explain(thrown);
  if (explained) return explained;
  // Only recursion through a builtin, such as `distort` calling itself, uses JavaScript's stack.
  if (thrown instanceof Error && /call stack|too much recursion/i.test(thrown.message))
    return running.limitStack();
  throw thrown;
}

/** A loop is marked by its first line, not by all that it holds. */
function headerOf(node: Node): Span {
  return { start: node.start, end: bodiesOf(node)[0]?.start ?? node.end };
}
