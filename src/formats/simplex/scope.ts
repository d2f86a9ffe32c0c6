import { message } from '../../messages/message.js';
import { refuse } from '../translation/fault.js';
import type { Names } from '../translation/names.js';
import { functions } from './library.js';
import type { Reference, TypeSyntax } from './syntax.js';
import { builtinTypes, type Signature, type Type, type Value } from './types.js';

/** What one file defines. */
export class Module {
  readonly types = new Map<string, Type>();
  readonly functions = new Map<string, Signature>();
  readonly variables = new Map<string, Value>();
  readonly imports = new Map<string, Module>();

  /** The module that a reference looks in. */
  home({ scope }: Reference): Module {
    return scope
      ? (this.imports.get(scope.text) ??
          refuse(message('importer-unknown-scope', { name: scope.text }), scope))
      : this;
  }

  type(syntax: TypeSyntax): Type {
    if ('item' in syntax) return this.type(syntax.item).vector;
    const { name } = syntax;
    return (
      this.home(syntax).types.get(name.text) ??
      builtinTypes.get(name.text) ??
      refuse(message('importer-unknown-type', { name: name.text }), name)
    );
  }

  /** The forms of a function: the file's own, or else the library's. */
  function(reference: Reference): readonly Signature[] {
    const { name, scope } = reference;
    const own = this.home(reference).functions.get(name.text);
    if (own) return [own];
    return (
      (!scope && functions.get(name.text)) ||
      refuse(message('importer-unknown-function', { name: name.text }), name)
    );
  }
}

/** The variables in sight at some place in a module. */
export class Scope {
  constructor(
    readonly module: Module,
    readonly names: Names,
    readonly variables = new Map<string, Value>(),
    private readonly outer?: Scope,
  ) {}

  inner(): Scope {
    return new Scope(this.module, this.names, new Map(), this);
  }

  find(reference: Reference): Value {
    const { name, scope } = reference;
    return (
      (scope ? undefined : this.variables.get(name.text)) ??
      this.outer?.find(reference) ??
      this.module.home(reference).variables.get(name.text) ??
      refuse(message('importer-unknown-name', { name: name.text }), name)
    );
  }
}
