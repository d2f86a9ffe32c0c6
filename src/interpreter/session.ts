import type * as Geometry from '../geometry/index.js';
import type { World } from '../geometry/world.js';
import type { Fix } from '../language/fix.js';
import { invoke } from '../language/runtime/execute.js';
import { Machine } from '../language/runtime/machine.js';
import type { Routine } from '../language/runtime/routine.js';
import type { Span } from '../language/source.js';
import type { BinaryOperator } from '../language/tree.js';
import type { FunctionValue, Handle, Value } from '../language/values.js';
import type { Message } from '../messages/message.js';
import { UserError } from '../messages/user-error.js';
import type { Caller } from './bind.js';
import { Random } from '../builtins/general/random.js';
import { Printout } from './printout.js';
import type { Setting, SliderRange } from '../builtins/declaration/context.js';
import { Sliders } from './sliders.js';
import { spatialHooks } from '../builtins/spatial/index.js';

export interface SessionOptions {
  readonly geometry: typeof Geometry;
  readonly seed: number;
  readonly sliders: Readonly<Record<string, number>>;
  readonly seconds: number;
  readonly step: (span: Span) => void;
}

/** One run of a program: the machine's host, and what the builtins are handed. */
export class Session implements Caller {
  readonly machine: Machine;
  readonly geometry: typeof Geometry;
  readonly step: (span: Span) => void;
  running = '';
  // A library's top level gets its own of each of these.
  world: World;
  printout = new Printout();
  sliders: Sliders;
  #generator: Random;
  readonly #options: SessionOptions;

  constructor(main: Routine, options: SessionOptions) {
    this.#options = options;
    this.geometry = options.geometry;
    this.step = options.step;
    this.world = new options.geometry.World();
    this.sliders = new Sliders(options.sliders);
    this.#generator = new Random(options.seed);
    this.machine = new Machine(main, this, options.seconds);
  }

  calledAs(): string {
    return this.running;
  }

  setting(which: Setting): Value {
    const { machine } = this;
    return machine.valueOf(machine.routine.scope.settings[which]) ?? null;
  }

  assigned(which: Setting): boolean {
    const { machine } = this;
    return machine.assignedTo(machine.routine.scope.settings[which]) !== undefined;
  }

  settingsChanged(): boolean {
    const { machine } = this;
    const changed = machine.settingsChanged;
    // A scope's own settings change with each call, and change back on return.
    machine.settingsChanged = machine.routine.scope.hasOwnSettings;
    return changed || machine.settingsChanged;
  }

  arrayChanged(): void {
    this.machine.settingsChanged = true;
  }

  site(): number {
    return this.machine.site();
  }

  hint(reason: Message, site = this.site(), fixAt?: (span: Span) => Fix | undefined): void {
    if (site < 0) return;
    const { span } = this.machine.sites.list[site];
    this.machine.hint(reason, span, fixAt?.(span));
  }

  call(callee: FunctionValue, args: readonly Value[]): Value {
    const { running } = this;
    const result = invoke(this.machine, callee, args);
    this.running = running;
    return result;
  }

  tryCall(callee: FunctionValue, args: readonly Value[]): Value {
    const { machine, running } = this;
    const { depth, top } = machine;
    try {
      return this.call(callee, args);
    } catch (thrown) {
      if (!(thrown instanceof UserError) || /^(limit-|trace-full)/.test(thrown.reason.id)) throw thrown;
      Object.assign(machine, { depth, top });
      this.running = running;
      return null;
    }
  }

  spend(items: number): void {
    this.machine.meter.spend(items);
  }

  allocate(elements: number): void {
    this.machine.meter.allocate(elements);
  }

  print(prefix: string, value: Value): void {
    this.spend(this.printout.add(prefix, value));
  }

  argumentText(): string {
    const { node } = this.machine.frame;
    return this.machine.textOf((node.kind === 'call' && node.args[0]?.value) || node);
  }

  random(): number {
    return this.#generator.next();
  }

  slider(range: SliderRange): number {
    return this.sliders.declare(range);
  }

  place(value: Handle): void {
    spatialHooks.statement(this, value);
  }

  operate(operator: BinaryOperator, left: Value, right: Value): Value | undefined {
    this.running = operator;
    return spatialHooks.operate(this, operator, left, right);
  }

  finish(): void {
    spatialHooks.finish(this);
  }

  explain(thrown: unknown): Message | undefined {
    return spatialHooks.explain(this, thrown);
  }

  reseed(seed: number): void {
    this.#generator = new Random(seed);
  }

  isolate(work: () => void): void {
    const { world, printout, sliders, machine } = this;
    const generator = this.#generator;
    const hints = machine.hints.length;
    this.world = new this.geometry.World();
    this.printout = new Printout();
    this.sliders = new Sliders({});
    this.reseed(this.#options.seed);
    machine.settingsChanged = true;
    try {
      work();
    } finally {
      Object.assign(this, { world, printout, sliders });
      this.#generator = generator;
      machine.hints.length = hints;
      machine.settingsChanged = true;
    }
  }
}
