import type { Path } from '../geometry/path/path.js';
import { codeOf } from '../language/diagnostic.js';
import { literalValue } from '../language/syntax/literal.js';
import { elementwise } from '../language/runtime/elementwise.js';
import { matchArguments } from '../language/runtime/functions.js';
import type { BoundNative, MachineHost, Labels, Native } from '../language/runtime/host.js';
import { Handle, numberIn, type Value } from '../language/values.js';
import type { Message } from '../messages/message.js';
import { fail, UserError } from '../messages/user-error.js';
import { converters, wrongKind } from '../builtins/declaration/arguments.js';
import type { Form } from '../builtins/declaration/declare.js';
import type { RunContext } from '../builtins/declaration/context.js';
import { socketPlace } from './sockets.js';

/** The host that a builtin is called on: its Run, and a note of which builtin is running. */
export interface Caller extends MachineHost, RunContext {
  running: string;
}

/** A call that makes a solid or a path may take a while, so the clock is read after every few. */
const COST_OF_GEOMETRY = 1024;

/** Makes a builtin's forms callable. This is the one place where arguments are matched, checked and converted. */
export function nativeOf(forms: readonly Form[]): Native {
  return {
    required: Math.min(...forms.map((form) => form.parameters.filter(({ optional }) => !optional).length)),
    parameters: forms[0].parameters.map(({ name }) => name),
    calculation: forms.length === 1 ? forms[0].calculation : undefined,
    bind: (calledAs, labels) => new BoundCall(calledAs, forms, labels),
  };
}

/** A form whose parameters have been matched to the arguments of one call. */
class Candidate {
  readonly #sources: readonly number[];
  readonly #converts: readonly ((value: Value) => unknown)[];
  /** Reused by every call: an implementation has its arguments before anything can call it again. */
  readonly #args: unknown[];
  readonly #cost: number;
  /** How many arguments it has, if they are one to three numbers that fill its parameters in order; otherwise 0. */
  readonly numbers: number;

  constructor(
    calledAs: string,
    readonly form: Form,
    labels: Labels,
  ) {
    const { parameters, gives, slow } = form;
    const wanted = parameters.map(({ name, optional, suggested }) => ({
      name,
      suggested,
      default: optional,
    }));
    this.#sources = matchArguments(calledAs, wanted, labels);
    this.#converts = parameters.map(({ kind, exact }) => {
      const convert = converters[kind];
      return exact ? (value) => (convert(value) === undefined ? undefined : value) : convert;
    });
    const plain = parameters.every(
      ({ kind }, i) => (kind === 'number' || kind === 'angle') && this.#sources[i] === i,
    );
    this.numbers = plain && parameters.length <= 3 ? parameters.length : 0;
    this.#args = parameters.map((parameter, i) => {
      const value = this.#sources[i] < 0 && parameter.default ? literalValue(parameter.default) : undefined;
      return value === undefined ? undefined : this.#converts[i](value);
    });
    this.#cost = slow || gives === 'solid' || gives === 'path' ? COST_OF_GEOMETRY : 1;
  }

  /** Converts the arguments. Gives the first parameter whose argument is of the wrong kind, or -1. */
  convert(stack: readonly Value[], base: number): number {
    const sources = this.#sources;
    for (let i = 0; i < sources.length; i++) {
      if (sources[i] >= 0 && (this.#args[i] = this.#converts[i](stack[base + sources[i]])) === undefined)
        return i;
    }
    return -1;
  }

  argumentFor(parameter: number, stack: readonly Value[], base: number): Value {
    return stack[base + this.#sources[parameter]];
  }

  evaluate(run: RunContext): Value {
    return this.#finish(run, spread(this.form, run, this.#args));
  }

  /** Runs it on unboxed numbers, which need no converting. Undefined if an argument is anything else. */
  runOnNumbers(run: RunContext, stack: readonly Value[], base: number): Value | undefined {
    const { form, numbers } = this;
    const a = stack[base];
    if (typeof a !== 'number') return undefined;
    if (numbers === 1) return this.#finish(run, form.evaluate(run, a));
    const b = stack[base + 1];
    if (typeof b !== 'number') return undefined;
    if (numbers === 2) return this.#finish(run, form.evaluate(run, a, b));
    const c = stack[base + 2];
    return typeof c === 'number' ? this.#finish(run, form.evaluate(run, a, b, c)) : undefined;
  }

  #finish(run: RunContext, result: unknown): Value {
    const { form } = this;
    run.spend(this.#cost);
    if (form.gives === 'value') return result as Value;
    if (form.gives === 'nothing' || result === null) return null;
    const size = form.gives === 'path' ? (result as Path).positions.length : 0;
    run.allocate(size);
    return new Handle(form.gives, result, size);
  }
}

/** Quicker than `...args` for the lengths that moves and maths have. */
function spread(form: Form, run: RunContext, args: readonly unknown[]): unknown {
  if (args.length === 1) return form.evaluate(run, args[0]);
  if (args.length === 2) return form.evaluate(run, args[0], args[1]);
  return args.length === 3 ? form.evaluate(run, args[0], args[1], args[2]) : form.evaluate(run, ...args);
}

const isMissingArgument = (reason: Message) => codeOf(reason) === 'missing-argument';

class BoundCall implements BoundNative {
  readonly builds: boolean;
  readonly measures: boolean;
  readonly takesText: boolean;
  readonly #candidates: Candidate[] = [];
  /** The first candidate, if it takes nothing but numbers, as most moves do. */
  readonly #numeric: Candidate | null;
  /** Why the forms that are not candidates did not fit. */
  readonly #misfits: Message[] = [];
  readonly #calledAs: string;
  readonly #labels: Labels;

  constructor(calledAs: string, forms: readonly Form[], labels: Labels) {
    this.#calledAs = calledAs;
    this.#labels = labels;
    // When nothing fits, the form with the most parameters explains best.
    const fullestFirst = forms.toSorted((a, b) => b.parameters.length - a.parameters.length);
    for (const form of fullestFirst) {
      try {
        this.#candidates.push(new Candidate(calledAs, form, labels));
      } catch (thrown) {
        if (!(thrown instanceof UserError)) throw thrown;
        this.#misfits.push(thrown.reason);
      }
    }
    if (this.#candidates.length === 0) fail(this.#misfits.find(isMissingArgument) ?? this.#misfits[0]);
    this.#candidates.sort((a, b) => forms.indexOf(a.form) - forms.indexOf(b.form));
    this.#numeric = this.#candidates[0].numbers > 0 ? this.#candidates[0] : null;
    const { builds = false, gives, parameters } = this.#candidates[0].form;
    this.builds = builds;
    this.takesText = parameters.length > 0 && parameters[0].suggested.startsWith('"');
    this.measures = gives !== 'value' && parameters.some(({ kind }) => kind === 'number' || kind === 'angle');
  }

  call(caller: Caller, stack: readonly Value[], base: number): Value {
    caller.running = this.#calledAs;
    const result = this.#numeric?.runOnNumbers(caller, stack, base);
    return result === undefined ? this.#callFirstThatFits(caller, stack, base) : result;
  }

  #callFirstThatFits(caller: Caller, stack: readonly Value[], base: number): Value {
    const candidates = this.#candidates;
    for (let i = 0; i < candidates.length; i++) {
      if (candidates[i].convert(stack, base) < 0) return candidates[i].evaluate(caller);
    }
    const [first, second = null] = stack.slice(base, base + this.#labels.length);
    if (candidates[0].form.elementwise && (Array.isArray(first) || Array.isArray(second))) {
      return elementwise(caller, first, second, (a, b) => this.call(caller, [a, b], 0));
    }
    return fail(this.#explain(stack, base));
  }

  /** Blames the candidate that got furthest. */
  #explain(stack: readonly Value[], base: number): Message {
    const attempts = this.#candidates.map((candidate) => ({
      candidate,
      wrong: candidate.convert(stack, base),
    }));
    const { candidate, wrong } = attempts.reduce((best, next) => (next.wrong > best.wrong ? next : best));
    const parameter = candidate.form.parameters[wrong];
    const value = candidate.argumentFor(wrong, stack, base);
    // `moveto 5` lacks its y; it is not a poor try at `moveto {5, 0, 0}`.
    const unfinished = wrong === 0 && parameter.kind === 'vector' && numberIn(value) !== undefined;
    const missing = unfinished ? this.#misfits.findLast(isMissingArgument) : undefined;
    const name = this.#calledAs;
    return missing ?? wrongKind(name, parameter, socketPlace(name, candidate.form, parameter.name), value);
  }
}
