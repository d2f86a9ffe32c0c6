import { t } from '../../messages/format.js';
import { message } from '../../messages/message.js';
import { atom, call, string } from '../translation/code.js';
import { refuse, TranslationFault } from '../translation/fault.js';
import { Listing, type Line } from '../translation/listing.js';
import { Names } from '../translation/names.js';
import type { Neighbours } from '../translation/neighbours.js';
import { MOST_NESTING, type Token } from '../translation/scanner.js';
import { expectType, Methods } from './calls.js';
import { helpers, ownNames } from './library.js';
import { parseSimplex } from './parser.js';
import { Module, Scope } from './scope.js';
import { Statements, type Use } from './statements.js';
import type { Data, Definition, Import, Product, Routine, Sequence } from './syntax.js';
import { None, Solid, Type, type Value } from './types.js';
import { stringIn } from './values.js';

function define<Meaning>(table: Map<string, Meaning>, name: Token, meaning: Meaning): void {
  if (table.has(name.text)) refuse(message('importer-defined-twice', { name: name.text }), name);
  table.set(name.text, meaning);
}

/** Variables come before functions, because a Madeup function shares only the variables above it. */
const WRITING_ORDER = ['import', 'data', 'let', 'routine', 'product'] as const;

/** Translates a model, and each library that it imports, into one Madeup program. */
class SimplexReader {
  readonly #out = new Listing();
  readonly #names = new Names(ownNames);
  readonly #statements = new Statements(this.#out, new Methods());
  readonly #routineNames = new Map<Routine, string>();
  /** By file name; null while the file is still being read. */
  readonly #libraries = new Map<string, Module | null>();
  #importDepth = 0;

  constructor(private readonly neighbours: Neighbours) {}

  read(source: string): Line[] {
    this.#module(source);
    this.#out.helpers(helpers);
    return this.#out.lines;
  }

  #module(source: string): Module {
    const module = new Module();
    const program = parseSimplex(source);
    const top = new Scope(module, this.#names, module.variables);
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
  #comments(item: Sequence<Definition>[number] | undefined, trailing: boolean): void {
    if (item?.kind === 'comments')
      this.#out.comments(item.comments.filter((each) => each.trailing === trailing));
  }

  #write(item: Definition, top: Scope): void {
    if (item.kind === 'import') define(top.module.imports, item.scope, this.#import(item));
    else if (item.kind === 'data') this.#data(item, top.module);
    else if (item.kind === 'let') this.#statements.write(item, top);
    else if (item.kind === 'routine') this.#routine(item, top.module);
    else this.#product(item, top);
  }

  #import({ at }: Import): Module {
    const name = stringIn(at);
    const known = this.#libraries.get(name);
    if (known !== undefined) return known ?? refuse(message('importer-import-cycle', { name }), at);
    if (++this.#importDepth > MOST_NESTING) refuse(message('importer-too-deep', { most: MOST_NESTING }), at);
    const source = this.neighbours(name) ?? refuse(message('importer-missing-library', { name }), at);
    this.#libraries.set(name, null);
    try {
      const [module, lines] = this.#out.aside(() => this.#module(source));
      this.#out.append(lines.map((line) => ({ ...line, from: line.from && at.line })));
      this.#libraries.set(name, module);
      this.#importDepth--;
      return module;
    } catch (fault) {
      if (!(fault instanceof TranslationFault)) throw fault;
      const { mistake: reason, place } = fault;
      if (reason.id === 'importer-in-library') refuse(reason, at);
      refuse(message('importer-in-library', { name, line: place.line, reason }), at);
    }
  }

  #data({ at, fields }: Data, module: Module): void {
    const type = module.type({ name: at });
    this.#out.remark(t('importer-comment-fields', { type: type.name }));
    fields.forEach((field, place) => {
      const variable = this.#names.fresh(`${type.name}_${field.name.text}`);
      define(type.fields, field.name, { type: module.type(field.type), place: atom(variable) });
      this.#out.add(`${variable} = ${place}`, field.name.line);
    });
  }

  #declare(routine: Routine, module: Module): void {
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

  #routine(routine: Routine, module: Module): void {
    const { at, receiver, body } = routine;
    const scope = new Scope(module, new Names(this.#names));
    const self = receiver ? [{ name: { ...at, text: 'self' }, type: receiver }] : [];
    for (const { name, type } of [...self, ...routine.parameters]) {
      define(scope.variables, name, { code: atom(scope.names.fresh(name.text)), type: module.type(type) });
    }
    const result = module.type(routine.result);
    const giveBack: Use = ({ code, type }, place) => {
      expectType(result, type, place);
      this.#out.add(`return ${code.text}`, place.line);
    };
    const parameters = [...scope.variables.values()].map(({ code }) => code);
    this.#out.add(`to ${call(this.#routineNames.get(routine)!, ...parameters).text}`, at.line);
    this.#out.indented(() => this.#statements.write(body, scope, result === None ? undefined : giveBack));
    this.#out.add('end');
  }

  #product({ at, body }: Product, top: Scope): void {
    if (this.#importDepth > 0) refuse(message('importer-product-in-library'), at);
    const scope = top.inner();
    const produce = Object.assign((value: Value, place: Token) => this.#produce(value, scope, place), {
      takesItems: true,
    });
    this.#out.add(call('part', string(stringIn(at))).text, at.line);
    for (const item of body.body) {
      if (item.kind === 'comments') this.#out.comments(item.comments);
      else this.#statements.write(item, scope, produce);
    }
  }

  #produce(value: Value, scope: Scope, at: Token): void {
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

export function read(source: string, neighbours: Neighbours): Line[] {
  return new SimplexReader(neighbours).read(source);
}
