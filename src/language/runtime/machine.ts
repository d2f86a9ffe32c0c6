import { message, type Message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { shorten } from '../describe.js';
import { diagnosticAt, type UnlocatedDiagnostic } from '../diagnostic.js';
import type { Fix } from '../fix.js';
import { limits } from '../limits.js';
import type { Span } from '../source.js';
import type { Node } from '../tree.js';
import { FunctionValue, type Handle, type Value } from '../values.js';
import { Cells, Closure, PartialCall } from './functions.js';
import type { MachineHost } from './host.js';
import { Meter } from './meter.js';
import type { Address, Reference, Routine } from './routine.js';
import { Sites } from './sites.js';
import { FillIterator, LoopIterator } from './iterators.js';

/** More than anyone reads. */
const MOST_HINTS = 20;

/** One call in progress. Frames are reused, so a call allocates nothing. */
export class Frame {
  /** Just past the running instruction, whenever anything outside the inner loop might look. */
  pc = 0;
  /** Where its locals start on the stack. */
  base = 0;
  cells: Cells | null = null;
  /** The site of the call that made this frame, once something has asked. */
  caller: number | undefined = undefined;

  constructor(public routine: Routine) {}

  get node(): Node {
    return this.routine.nodes[this.pc - 1];
  }
}

/** All the state of a run. Calls live on its own stack, so deep recursion cannot overflow JavaScript's. */
export class Machine {
  /** Holds unassigned locals and loops' `LoopIterator` as well as values. */
  readonly stack: Value[] = [null];
  top = 0;
  readonly globals: (Value | undefined)[];
  readonly frames: Frame[] = [];
  depth = -1;
  /** A solid that a function has just placed or stored, and now returns. The calling statement must not place it again. */
  alreadyPlaced: Handle | null = null;
  /** Set whenever a setting is assigned or an array changes. The host clears it once it has read the settings again. */
  settingsChanged = true;
  readonly loaded = new Set<Routine>();
  readonly meter: Meter;
  readonly sites = new Sites();
  readonly hints: UnlocatedDiagnostic[] = [];

  constructor(
    readonly main: Routine,
    readonly host: MachineHost,
    seconds: number,
  ) {
    this.globals = Array.from({ length: main.scope.globals.count });
    const roots = () => [
      this.stack.slice(0, this.top),
      this.globals,
      this.activeFrames().map(({ cells }) => cells),
    ];
    this.meter = new Meter(seconds, roots, contentsOf);
  }

  get frame(): Frame {
    return this.frames[this.depth];
  }

  /** The running routine; after the run, the program's top level. */
  get routine(): Routine {
    return this.depth < 0 ? this.main : this.frame.routine;
  }

  activeFrames(): Frame[] {
    return this.frames.slice(0, this.depth + 1);
  }

  push(value: Value): void {
    this.stack[this.top++] = value;
  }

  pop(): Value {
    return this.stack[--this.top];
  }

  popMany(count: number): Value[] {
    return this.stack.slice((this.top -= count), this.top + count);
  }

  /** Starts a call whose arguments, one for each parameter, are on top of the stack. */
  enter(routine: Routine, cells: Cells | null): Frame {
    if (this.depth >= limits.calls)
      fail(message('limit-calls', { name: shorten(routine.name), most: limits.calls }));
    const stack: (Value | undefined)[] = this.stack;
    const base = this.top - routine.parameters.length;
    const end = base + routine.scope.size;
    if (end > limits.elements) fail(message('limit-memory'));
    this.meter.spend(1 + routine.scope.size);
    for (let i = this.top; i < end; i++) stack[i] = undefined;
    this.top = end;
    const frame = (this.frames[++this.depth] ??= new Frame(routine));
    frame.routine = routine;
    frame.pc = 0;
    frame.base = base;
    frame.cells = routine.scope.usesCells ? new Cells(stack.slice(base, end), cells) : cells;
    frame.caller = undefined;
    return frame;
  }

  read(address: Address): Value | undefined {
    if (address.kind === 'global') return this.globals[address.slot];
    return address.kind === 'local'
      ? this.stack[this.frame.base + address.slot]
      : this.#cellsAt(address)[address.slot];
  }

  write(address: Address, value: Value): void {
    if (address.kind === 'global') this.globals[address.slot] = value;
    else if (address.kind === 'local') this.stack[this.frame.base + address.slot] = value;
    else this.#cellsAt(address)[address.slot] = value;
  }

  /** The nearest value that the program has given the name. */
  assignedTo({ global, addresses }: Reference): Value | undefined {
    return global >= 0 ? this.globals[global] : this.#firstAssigned(addresses);
  }

  valueOf(reference: Reference): Value | undefined {
    const assigned = this.assignedTo(reference);
    if (assigned !== undefined) return assigned;
    if (!Array.isArray(reference.initial)) return reference.initial;
    // A program may change the array in place, so it gets one of its own.
    const copy = [...reference.initial];
    this.write(reference.addresses[reference.addresses.length - 1], copy);
    return copy;
  }

  /** The variables that have values and can be seen from the running statement, outermost first. */
  variables(): Map<string, Value> {
    const { scope } = this.routine;
    const visible = new Map<string, Value>();
    for (const name of scope.chain.toReversed().flatMap((outer) => [...outer.own.keys()])) {
      const reference = scope.reference(name);
      const value = this.assignedTo(reference);
      if (value === undefined || isUntouched(value, reference)) continue;
      if (!(value instanceof FunctionValue && scope.onlyDefines(name))) visible.set(name, value);
    }
    return visible;
  }

  site(): number {
    return this.sites.of(this.frames, this.depth);
  }

  textOf({ start, end }: Span): string {
    return this.frame.routine.scope.module.tree.source.slice(start, end);
  }

  hint(advice: Message, span: Span, fix?: Fix): void {
    if (this.hints.length >= MOST_HINTS) return;
    const hint = diagnosticAt(span, advice, 'hint', fix);
    const repeats = this.hints.some(
      (earlier) => earlier.code === hint.code && earlier.span.start === span.start,
    );
    if (!repeats) this.hints.push(hint);
  }

  #firstAssigned(addresses: readonly Address[]): Value | undefined {
    for (let i = 0; i < addresses.length; i++) {
      const value = this.read(addresses[i]);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  #cellsAt({ hops }: Address): (Value | undefined)[] {
    let cells = this.frame.cells!;
    for (let i = 0; i < hops; i++) cells = cells.outer!;
    return cells.values;
  }
}

/** Whether this is only the program's own copy of a starting array, still as it began. */
function isUntouched(value: Value, { initial }: Reference): boolean {
  if (!Array.isArray(value) || !Array.isArray(initial)) return false;
  return value.length === initial.length && value.every((item, i) => item === initial[i]);
}

function contentsOf(holder: object): readonly unknown[] | undefined {
  if (holder instanceof FillIterator) return holder.elements;
  if (holder instanceof LoopIterator) return [holder.items];
  if (holder instanceof Closure) return [holder.cells];
  if (holder instanceof Cells) return [holder.values, holder.outer];
  return holder instanceof PartialCall ? [holder.callee, holder.args] : undefined;
}
