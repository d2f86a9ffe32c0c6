import { message } from '../../../messages/message.js';
import { refuse } from '../common/input.js';
import type { NameAllocator } from '../common/names.js';
import { functions } from './library.js';
import type { QualifiedName, TypeSyntax } from './syntax.js';
import { builtinTypes, type Overload, type Type, type TypedCode } from './types.js';

/** What one file defines. */
export class SimplexModule {
  readonly types = new Map<string, Type>();
  readonly functions = new Map<string, Overload>();
  readonly variables = new Map<string, TypedCode>();
  readonly imports = new Map<string, SimplexModule>();

  /** The module that a reference looks in. */
  home({ scope }: QualifiedName): SimplexModule {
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
  function(reference: QualifiedName): readonly Overload[] {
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
export class SimplexScope {
  readonly #outer: SimplexScope | undefined;

  constructor(
    readonly module: SimplexModule,
    readonly names: NameAllocator,
    readonly variables = new Map<string, TypedCode>(),
    outer?: SimplexScope,
  ) {
    this.#outer = outer;
  }

  inner(): SimplexScope {
    return new SimplexScope(this.module, this.names, new Map(), this);
  }

  find(reference: QualifiedName): TypedCode {
    const { name, scope } = reference;
    return (
      (scope ? undefined : this.variables.get(name.text)) ??
      this.#outer?.find(reference) ??
      this.module.home(reference).variables.get(name.text) ??
      refuse(message('importer-unknown-name', { name: name.text }), name)
    );
  }
}
