import type * as Geometry from '../geometry/index.js';
import type { World } from '../geometry/world.js';
import { shorten } from '../language/describe.js';
import { diagnosticAt, locate, type Diagnostic, type UnlocatedDiagnostic } from '../language/diagnostic.js';
import { limits } from '../language/limits.js';
import { attempt } from '../language/runtime/attempt.js';
import { functionNamed } from '../language/runtime/calling.js';
import { invoke } from '../language/runtime/execute.js';
import { Closure } from '../language/runtime/functions.js';
import type { CallSite } from '../language/runtime/sites.js';
import type { Program, Span } from '../language/source.js';
import type { Value } from '../language/values.js';
import { message } from '../messages/message.js';
import { advise } from './advice/advise.js';
import { compile } from './compile.js';
import { parse } from './parse.js';
import { Session } from './session.js';
import type { Slider } from './sliders.js';

/** A run as it stands, during a step or after the end. */
export interface RunState {
  readonly world: World;
  readonly output: readonly string[];
  /** The variables that have values and can be seen from here. `showValue` prints one briefly. */
  variables(): ReadonlyMap<string, Value>;
}

export interface InterpretOptions {
  readonly geometry: typeof Geometry;
  /**
   * Called before each statement of the program itself, and with a loop's span before each further turn.
   * Without it no such calls are compiled in. It may end the run with `fail`.
   */
  readonly onStep?: (span: Span, state: RunState) => void;
}

export type CallResult =
  | { readonly value: Value; readonly problem?: undefined }
  | { readonly problem: Diagnostic };

export interface Outcome extends RunState {
  readonly outputOmitted: number;
  /** Errors first, then hints. */
  readonly problems: readonly Diagnostic[];
  readonly sites: readonly CallSite[];
  readonly sliders: readonly Slider[];
  /**
   * Calls one of the program's own functions, on what is left of the run's time.
   * Whatever it builds or prints is thrown away.
   */
  call(name: string, args: readonly Value[]): CallResult;
}

const START: Span = { start: 0, end: 0 };

/** Runs a program. An exception that is not the program's fault, such as a resource not yet loaded, passes through. */
export function interpret(program: Program, { geometry, onStep }: InterpretOptions): Outcome {
  const { source, seed = Math.random(), sliders = {}, timeLimitSeconds: seconds = limits.seconds } = program;
  const tree = parse(source);
  const { main, diagnostics } = compile(tree, program.libraries, onStep !== undefined);
  if (!main) return neverRan(new geometry.World(), locate(source, advise(tree, diagnostics)));

  const session = new Session(main, {
    geometry,
    seed,
    sliders,
    seconds,
    step: (span) => onStep?.(span, state),
  });
  const { machine, world, printout } = session;
  const state: RunState = { world, output: printout.lines, variables: () => machine.variables() };
  const error = attempt(machine, START, () => {
    invoke(machine, new Closure(main, null), []);
    session.finish();
  });
  const hints = [...diagnostics.filter(({ severity }) => severity === 'hint'), ...machine.hints];
  const found = error ? [error, ...hints.filter(({ span }) => span.start !== error.span.start)] : hints;
  return {
    ...state,
    outputOmitted: printout.omitted,
    problems: locate(source, advise(tree, found)),
    sites: machine.sites.list,
    sliders: session.sliders.all,
    call(name, args) {
      const result = callFunction(session, name, args);
      return 'error' in result ? { problem: locate(source, [result.error])[0] } : result;
    },
  };
}

function callFunction(
  session: Session,
  name: string,
  args: readonly Value[],
): { value: Value } | { error: UnlocatedDiagnostic } {
  const { machine } = session;
  const { scope } = machine.main;
  const reference = scope.reference(name);
  if (reference.addresses.length === 0)
    return { error: diagnosticAt(START, message('no-such-function', { name: shorten(name) })) };
  const definition = scope.definitions.findLast((node) => node.name.name === name)?.name ?? START;
  let value: Value = null;
  const error = attempt(machine, definition, () =>
    session.isolate(() => {
      value = invoke(machine, functionNamed(machine, { ...reference, native: undefined }), args);
    }),
  );
  return error ? { error } : { value };
}

function neverRan(world: World, problems: readonly Diagnostic[]): Outcome {
  const call = () => ({ problem: problems[0] });
  return {
    world,
    output: [],
    outputOmitted: 0,
    problems,
    sites: [],
    sliders: [],
    variables: () => new Map(),
    call,
  };
}
