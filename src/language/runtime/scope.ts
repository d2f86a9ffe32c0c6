import type { DefineNode, Node } from '../tree.js';
import { walk } from '../walk.js';
import type { Predeclared, Prelude } from './host.js';
import type { Module, Address, Reference } from './routine.js';

export const SEED = 'seed';

/** Hands out the slots for the top-level variables of a program and all its libraries. */
export class Globals {
  count = 0;
  /** The variables that every module shares, by name. */
  readonly shared = new Map<string, number>();
  /** By name and by alias. */
  readonly predeclared = new Map<string, Predeclared>();

  constructor(readonly prelude: Prelude) {
    for (const variable of prelude.variables) {
      for (const name of [variable.name, ...variable.aliases]) this.predeclared.set(name, variable);
      if (variable.name === SEED || prelude.settings.includes(variable.name)) {
        this.shared.set(variable.name, this.count++);
      }
    }
  }
}

interface Variable {
  readonly slot: number;
  /** Where it is first assigned; -1 if it exists from the start. */
  readonly since: number;
  /** Whether only `to` ever binds it. */
  onlyDefined: boolean;
}

/** The variables that belong to one function, or to a module's top level. */
export class Scope {
  readonly own = new Map<string, Variable>();
  /** The functions defined directly in this scope, in order. */
  readonly definitions: DefineNode[] = [];
  readonly children: Scope[] = [];
  /** This scope and those around it, nearest first. */
  readonly chain: readonly Scope[];
  /** How many slots a call needs. */
  readonly size: number;
  readonly usesCells: boolean;
  /** Whether a setting may mean something else here than at the program's top level. */
  readonly hasOwnSettings: boolean;
  readonly #references = new Map<string, Reference>();
  #knownSettings: Reference[] | undefined;

  constructor(
    readonly globals: Globals,
    readonly module: Module,
    readonly parent: Scope | null = null,
    readonly owner: DefineNode | null = null,
  ) {
    this.chain = [this, ...(parent?.chain ?? [])];
    parent?.children.push(this);
    if (!owner) for (const { name } of globals.prelude.variables) this.#declare(name, -1, false);
    for (const { name } of owner?.parameters ?? []) {
      // Each parameter needs its own slot, even if two are aliases of one another.
      this.#declare(this.own.has(this.#canonical(name)) ? ` ${name}` : this.#canonical(name), -1, false);
    }
    const defaults = owner?.parameters.flatMap((parameter) => parameter.default ?? []) ?? [];
    walk([...defaults, ...(owner ?? module.tree).body.statements], (node) => this.#notice(node));
    this.size = owner ? this.own.size : 0;
    this.usesCells = owner !== null && this.definitions.length > 0;
    this.hasOwnSettings = parent
      ? parent.hasOwnSettings || globals.prelude.settings.some((name) => this.own.has(name))
      : module.library !== null;
  }

  /** The prelude's settings as this scope sees them. */
  get settings(): readonly Reference[] {
    return (this.#knownSettings ??= this.globals.prelude.settings.map((name) => this.reference(name)));
  }

  reference(written: string): Reference {
    let reference = this.#references.get(written);
    if (!reference) this.#references.set(written, (reference = this.#resolve(written)));
    return reference;
  }

  #resolve(written: string): Reference {
    const dot = written.indexOf('.', 1);
    const library = dot > 0 ? this.module.imports.get(written.slice(0, dot))?.scope : undefined;
    const name = this.#canonical(library ? written.slice(dot + 1) : written);
    const addresses: Address[] = [];
    let hops = 0;
    for (const scope of library ? [library] : this.chain) {
      const slot = scope.own.get(name)?.slot;
      const kind = !scope.owner ? 'global' : scope.usesCells ? 'cell' : 'local';
      if (slot !== undefined) addresses.push({ kind, slot, hops });
      if (scope.usesCells) hops++;
    }
    const { predeclared, prelude } = this.globals;
    const initial = predeclared.get(name)?.initial;
    const global = addresses[0]?.kind === 'global' ? addresses[0].slot : -1;
    return { name: written, scope: this, addresses, global, initial, native: prelude.natives.get(written) };
  }

  /** Whether the name is a function's wherever this scope can see it, and never a variable's. */
  onlyDefines(name: string): boolean {
    return this.chain.every((scope) => scope.own.get(name)?.onlyDefined ?? true);
  }

  isSetting(name: string): boolean {
    return this.globals.prelude.settings.includes(this.#canonical(name));
  }

  #canonical(name: string): string {
    return this.globals.predeclared.get(name)?.name ?? name;
  }

  #notice(node: Node): boolean {
    if (node.kind === 'define') {
      this.definitions.push(node);
      this.#assign(node.name.name, node, true);
    } else if (node.kind === 'for') this.#assign(node.variable.name, node, false);
    else if (node.kind === 'assign' && node.target.kind === 'name')
      this.#assign(node.target.name, node, false);
    return node.kind !== 'define';
  }

  #assign(written: string, node: Node, defines: boolean): void {
    const name = this.#canonical(written);
    const variable = this.own.get(name) ?? this.#inherited(name);
    if (variable) variable.onlyDefined &&= defines;
    else this.#declare(name, node.start, defines);
  }

  /** A function shares the variables that exist where it is defined. */
  #inherited(name: string): Variable | undefined {
    if (!this.parent || !this.owner) return undefined;
    const variable = this.parent.own.get(name);
    return variable && variable.since < this.owner.start ? variable : this.parent.#inherited(name);
  }

  #declare(name: string, since: number, onlyDefined: boolean): void {
    const slot = this.owner ? this.own.size : (this.globals.shared.get(name) ?? this.globals.count++);
    this.own.set(name, { slot, since, onlyDefined });
  }
}
