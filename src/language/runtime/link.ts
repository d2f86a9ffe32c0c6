import { message, type Message } from '../../messages/message.js';
import { fail, UserError } from '../../messages/user-error.js';
import { shorten } from '../describe.js';
import { diagnosticAt, type UnlocatedDiagnostic } from '../diagnostic.js';
import { limits } from '../limits.js';
import { lineAt, type Libraries, type Span } from '../source.js';
import { nearest } from '../suggest.js';
import type { ImportNode, Tree } from '../tree.js';
import { importsIn } from '../definitions.js';
import * as actions from './actions.js';
import { Compiler, type Compilation } from './compiler.js';
import type { Prelude } from './host.js';
import type { Routine } from './routine.js';
import { Globals, Scope } from './scope.js';

export interface Sources {
  readonly prelude: Prelude;
  readonly parse: (source: string) => Tree;
  readonly libraries: Libraries;
}

export interface Linked {
  /** Null if a library is missing or broken, so that nothing can run. */
  readonly main: Routine | null;
  /** About the program's own text: see `Compilation`. */
  readonly diagnostics: readonly UnlocatedDiagnostic[];
}

interface Import {
  readonly node: ImportNode;
  readonly library: Routine;
}

/** Compiles a program with every library that it imports, directly or not. */
export function link(tree: Tree, sources: Sources, tracing: boolean): Linked {
  const linker = new Linker(sources);
  const diagnostics: UnlocatedDiagnostic[] = [];
  const imports = new Map<string, Import>();
  for (const node of importsIn(tree)) {
    try {
      linker.resolve(node, imports, []);
    } catch (thrown) {
      if (!(thrown instanceof UserError)) throw thrown;
      return { main: null, diagnostics: [diagnosticAt(node, thrown.reason)] };
    }
  }
  return {
    main: linker.compile(tree, null, imports, { tracing, diagnostics, bindings: new Map(), formulaTries: 0 }),
    diagnostics,
  };
}

/** Says where in a library a mistake is, since the diagnostic's own span is in the program that imports it. */
export function inLibrary(library: string, { source }: Tree, { start }: Span, reason: Message): Message {
  return message('in-library', { library: shorten(library), line: lineAt(source, start), reason });
}

function missingLibrary(name: string, importer: string | undefined, near: string | undefined): Message {
  const advice = near
    ? message('library-advice-near', { meant: shorten(near) })
    : message('library-advice-check');
  const facts = { library: shorten(name), advice };
  return importer === undefined
    ? message('missing-library', facts)
    : message('missing-library.indirect', { ...facts, importer: shorten(importer) });
}

function importChain([first, ...rest]: readonly string[]): Message {
  const library = shorten(first);
  return rest.length > 0
    ? message('import-chain', { library, rest: importChain(rest) })
    : message('import-chain-end', { library });
}

class Linker {
  readonly #globals: Globals;
  readonly #compiled = new Map<string, Routine>();
  readonly #sources: Sources;

  constructor(sources: Sources) {
    this.#sources = sources;
    this.#globals = new Globals(sources.prelude);
  }

  /** Adds an import to those of its module. `importers` are the libraries on the way here. */
  resolve(node: ImportNode, imports: Map<string, Import>, importers: readonly string[]): void {
    const library = this.#library(node.library.value, importers);
    const earlier = imports.get(node.alias.name);
    if (!earlier) imports.set(node.alias.name, { node, library });
    else if (earlier.library !== library) fail(message('repeated-alias', { alias: node.alias.name }));
  }

  compile(
    tree: Tree,
    library: string | null,
    imports: Map<string, Import>,
    compilation: Compilation,
  ): Routine {
    const byAlias = new Map([...imports].map(([alias, imported]) => [alias, imported.library]));
    const scope = new Scope(this.#globals, { library, tree, imports: byAlias });
    return new Compiler(scope, compilation).compile((out) => {
      for (const imported of imports.values()) out.act(imported.node, actions.load(imported.library));
    });
  }

  #library(name: string, importers: readonly string[]): Routine {
    const known = this.#compiled.get(name);
    if (known) return known;
    const { libraries, parse } = this.#sources;
    if (importers.includes(name))
      fail(
        message('import-cycle', { chain: importChain([...importers.slice(importers.indexOf(name)), name]) }),
      );
    if (importers.length >= limits.imports) fail(message('limit-imports', { most: limits.imports }));
    if (!Object.hasOwn(libraries, name)) {
      fail(missingLibrary(name, importers.at(-1), nearest(name, Object.keys(libraries))));
    }
    const tree = parse(libraries[name]);
    const [error] = tree.diagnostics;
    if (error) fail(inLibrary(name, tree, error.span, error.message));
    const imports = new Map<string, Import>();
    for (const node of importsIn(tree)) this.resolve(node, imports, [...importers, name]);
    const routine = this.compile(tree, name, imports, {
      tracing: false,
      diagnostics: [],
      bindings: new Map(),
      formulaTries: 0,
    });
    this.#compiled.set(name, routine);
    return routine;
  }
}
