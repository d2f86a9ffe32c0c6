import type { Span } from '../source.js';
import type { Node } from '../tree.js';
import type { Frame } from './machine.js';

/** A call that made something, and the chain of calls that led to it. */
export interface CallSite {
  readonly span: Span;
  /** The site of the call to the enclosing function, or -1 at the top level. */
  readonly caller: number;
}

/** Past this many, new sites forget their callers, so that wide recursion cannot fill the memory. */
const MOST_SITES = 1_000_000;

/** Numbers each call with its chain of callers, but only when something asks, so other calls pay nothing. */
export class Sites {
  readonly list: CallSite[] = [];
  readonly #known = new Map<Node, Map<number, number>>();
  #lastNode: Node | null = null;
  #lastCaller = -1;
  #lastSite = -1;

  /** The site of what `frames[depth]` is running. Within a library, that of the program's call to it. */
  of(frames: readonly Frame[], depth: number): number {
    if (depth < 0) return -1;
    const frame = frames[depth];
    const caller = (frame.caller ??= this.of(frames, depth - 1));
    const { node } = frame;
    // A loop asks about the same call again and again.
    if (node === this.#lastNode && caller === this.#lastCaller) return this.#lastSite;
    return frame.routine.scope.module.library === null ? this.#intern(node, caller) : caller;
  }

  #intern(node: Node, caller: number): number {
    let byCaller = this.#known.get(node);
    if (!byCaller) this.#known.set(node, (byCaller = new Map()));
    let site = byCaller.get(caller);
    if (site === undefined) {
      if (caller >= 0 && this.list.length >= MOST_SITES) return this.#intern(node, -1);
      site = this.list.push({ span: { start: node.start, end: node.end }, caller }) - 1;
      byCaller.set(caller, site);
    }
    this.#lastNode = node;
    this.#lastCaller = caller;
    return (this.#lastSite = site);
  }
}
