import { t } from '../../../messages/format.js';
import { message } from '../../../messages/message.js';
import { atom, call, string } from '../common/code.js';
import { ImportError, refuse, type Neighbours } from '../common/input.js';
import { SourceWriter, type OutputLine } from '../common/source-writer.js';
import { NameAllocator } from '../common/names.js';
import { MOST_NESTING, type ScannedToken } from '../common/scanner.js';
import { expectType, Methods } from './calls.js';
import { helpers, ownNames } from './library.js';
import { parseSimplex } from './parser.js';
import { SimplexModule, SimplexScope } from './scope.js';
import { Statements, type ValueUse } from './statements.js';
import type { Data, TopLevelItem, ImportItem, Product, FunctionItem, Commented } from './syntax.js';
import { None, Solid, Type, type TypedCode } from './types.js';
import { stringIn } from './values.js';

function define<Meaning>(table: Map<string, Meaning>, name: ScannedToken, meaning: Meaning): void {
  if (table.has(name.text)) refuse(message('importer-defined-twice', { name: name.text }), name);
  table.set(name.text, meaning);
}

/** Variables come before functions, because a Madeup function shares only the variables above it. */
const WRITING_ORDER = ['import', 'data', 'let', 'routine', 'product'] as const;

/** Converts a model, and each library that it imports, into one Madeup program. */
class SimplexImporter {
  readonly #out = new SourceWriter();
  readonly #names = new NameAllocator(ownNames);
  readonly #statements = new Statements(this.#out, new Methods());
  readonly #routineNames = new Map<FunctionItem, string>();
  /** By file name; null while the file is still being read. */
  readonly #libraries = new Map<string, SimplexModule | null>();
  #importDepth = 0;
  readonly #neighbours: Neighbours;

  constructor(neighbours: Neighbours) {
    this.#neighbours = neighbours;
  }

  read(source: string): OutputLine[] {
    this.#module(source);
    this.#out.helpers(helpers);
    return this.#out.lines;
  }

  #module(source: string): SimplexModule {
    const module = new SimplexModule();
    const program = parseSimplex(source);
    const top = new SimplexScope(module, this.#names, module.variables);
    for (const item of program)
      if (item.kind === 'data') define(module.types, item.at, new Type(item.at.text));
    for (const kind of WRITING_ORDER) {
      if (kind === 'let')
        for (const item of program) if (item.kind === 'routine') this.#declare(item, module);
      program.forEach((item, place) => {
        if (item.kind !== kind) return;
        if (kind !== 'let' || program[place - 1]?.kind !== 'let') this.#out.gap();
        this.#comments(program[place - 1], false);
        this.#write(item, top);
        this.#comments(program[place + 1], true);
      });
    }
    this.#comments(program.at(-1), false);
    return module;
  }

  /** Definitions change their order, and each takes along the comments above it and at the end of its line. */
  #comments(item: Commented<TopLevelItem>[number] | undefined, trailing: boolean): void {
    if (item?.kind === 'comments')
      this.#out.comments(item.comments.filter((each) => each.trailing === trailing));
  }

  #write(item: TopLevelItem, top: SimplexScope): void {
    if (item.kind === 'import') define(top.module.imports, item.scope, this.#import(item));
    else if (item.kind === 'data') this.#data(item, top.module);
    else if (item.kind === 'let') this.#statements.write(item, top);
    else if (item.kind === 'routine') this.#routine(item, top.module);
    else this.#product(item, top);
  }

  #import({ at }: ImportItem): SimplexModule {
    const name = stringIn(at);
    const known = this.#libraries.get(name);
    if (known !== undefined) return known ?? refuse(message('importer-import-cycle', { name }), at);
    if (++this.#importDepth > MOST_NESTING) refuse(message('importer-too-deep', { most: MOST_NESTING }), at);
    const source = this.#neighbours(name) ?? refuse(message('importer-missing-library', { name }), at);
    this.#libraries.set(name, null);
    try {
      const [module, lines] = this.#out.aside(() => this.#module(source));
      this.#out.append(lines.map((line) => ({ ...line, from: line.from && at.line })));
      this.#libraries.set(name, module);
      this.#importDepth--;
      return module;
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      const { reason, place } = error;
      if (reason.id === 'importer-in-library') refuse(reason, at);
      refuse(message('importer-in-library', { name, line: place.line, reason }), at);
    }
  }

  #data({ at, fields }: Data, module: SimplexModule): void {
    const type = module.type({ name: at });
    this.#out.remark(t('importer-comment-fields', { type: type.name }));
    fields.forEach((field, place) => {
      const variable = this.#names.fresh(`${type.name}_${field.name.text}`);
      define(type.fields, field.name, { type: module.type(field.type), place: atom(variable) });
      this.#out.add(`${variable} = ${place}`, field.name.line);
    });
  }

  #declare(routine: FunctionItem, module: SimplexModule): void {
    const receiver = routine.receiver && module.type(routine.receiver);
    const prefix = receiver ? `${receiver.name.replaceAll('[', '').replaceAll(']', 's')}_` : '';
    const name = this.#names.fresh(prefix + routine.at.text);
    this.#routineNames.set(routine, name);
    const parameters = routine.parameters.map(({ type }) => module.type(type));
    const signature = {
      parameters: receiver ? [receiver, ...parameters] : parameters,
      result: module.type(routine.result),
      write: call.bind(null, name),
    };
    if (receiver) this.#statements.methods.define(routine.at, signature);
    else define(module.functions, routine.at, signature);
  }

  #routine(routine: FunctionItem, module: SimplexModule): void {
    const { at, receiver, body } = routine;
    const scope = new SimplexScope(module, new NameAllocator(this.#names));
    const self = receiver ? [{ name: { ...at, text: 'self' }, type: receiver }] : [];
    for (const { name, type } of [...self, ...routine.parameters]) {
      define(scope.variables, name, { code: atom(scope.names.fresh(name.text)), type: module.type(type) });
    }
    const result = module.type(routine.result);
    const giveBack: ValueUse = ({ code, type }, place) => {
      expectType(result, type, place);
      this.#out.add(`return ${code.text}`, place.line);
    };
    const parameters = [...scope.variables.values()].map(({ code }) => code);
    this.#out.add(`to ${call(this.#routineNames.get(routine)!, ...parameters).text}`, at.line);
    this.#out.indented(() => this.#statements.write(body, scope, result === None ? undefined : giveBack));
    this.#out.add('end');
  }

  #product({ at, body }: Product, top: SimplexScope): void {
    if (this.#importDepth > 0) refuse(message('importer-product-in-library'), at);
    const scope = top.inner();
    const produce = Object.assign(
      (value: TypedCode, place: ScannedToken) => this.#produce(value, scope, place),
      {
        takesItems: true,
      },
    );
    this.#out.add(call('part', string(stringIn(at))).text, at.line);
    for (const item of body.body) {
      if (item.kind === 'comments') this.#out.comments(item.comments);
      else this.#statements.write(item, scope, produce);
    }
  }

  #produce(value: TypedCode, scope: SimplexScope, at: ScannedToken): void {
    let held = value.type;
    while (held.item) held = held.item;
    if (value.type === None) return this.#statements.discard(value, scope, at);
    if (held !== Solid) return this.#out.add(call('print', value.code).text, at.line);
    const { item } = value.type;
    if (!item) return this.#out.add(value.code.text, at.line);
    const each = scope.names.fresh('piece');
    this.#out.add(`for ${each} in ${value.code.text}`, at.line);
    this.#out.indented(() => this.#produce({ code: atom(each), type: item }, scope, at));
    this.#out.add('end');
  }
}

export function read(source: string, neighbours: Neighbours): OutputLine[] {
  return new SimplexImporter(neighbours).read(source);
}
