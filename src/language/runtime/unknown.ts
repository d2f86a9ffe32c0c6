import { message, type Message } from '../../messages/message.js';
import { shorten } from '../describe.js';
import { BLANK, KEYWORDS } from '../lexer.js';
import { nearest } from '../suggest.js';
import type { Reference } from './routine.js';
import type { Scope } from './scope.js';

/** What other turtle languages call things that Madeup has too. */
const FROM_ELSEWHERE: ReadonlyMap<string, string> = new Map([
  ['turn', 'yaw'],
  ['goto', 'moveto'],
  ['colour', '.rgb'],
  ['color', '.rgb'],
  ['def', 'to'],
  ['function', 'to'],
  ['elif', 'else if'],
  ['loop', 'repeat'],
  ['say', 'print'],
  ['len', 'size'],
]);

/** Works out why a name has no value, and what its writer may have meant. */
export function unknownName({ name, scope, addresses }: Reference, maybeText = false): Message {
  if (name === BLANK) return message('unknown-name.blank');
  if (addresses.length > 0) return message('no-value-yet', { name: shorten(name) });
  const [alias, member] = name.split(/(?<=.)\./);
  const library = member === undefined ? undefined : scope.module.imports.get(alias)?.scope;
  if (library) {
    const offered = [...library.own].filter(([, { since }]) => since >= 0).map(([own]) => own);
    const near = nearest(member, offered);
    const facts = { library: shorten(library.module.library ?? alias), name: shorten(member) };
    return near
      ? message('not-in-library.near', { ...facts, meant: `${alias}.${near}` })
      : message('not-in-library', facts);
  }
  if (member !== undefined) return message('unknown-member', { name: `${alias}.${member}` });
  if (scope.module.imports.has(name)) return message('bare-alias', { alias: name });
  if (name === 'import') return message('import-needs-as');
  const owner = ownerOf(name, scope.chain.at(-1)!);
  if (owner) return message('local-elsewhere', { name: shorten(name), owner: shorten(owner) });
  const known = scope.chain.flatMap((outer) => [...outer.own.keys()]);
  const { natives } = scope.globals.prelude;
  const [, command = '', amount] = /^(\D+)(\d{1,9})$/.exec(name) ?? [];
  if (natives.get(command)?.required)
    return message('unknown-name.near', { name: shorten(name), meant: `${command} ${amount}` });
  const near = nearest(name, [...known, ...natives.keys(), ...KEYWORDS]);
  // `Ada` is a person, and no slip for `add`.
  const properNoun =
    /^\p{Lu}/u.test(name) && near?.toLowerCase() !== name.toLowerCase() && !known.includes(near ?? '');
  if (maybeText && (!near || properNoun)) return message('unquoted-text', { name: shorten(name) });
  const meant = FROM_ELSEWHERE.get(name) ?? near;
  if (!meant) return message('unknown-name', { name: shorten(name) });
  const isOwn = known.includes(meant) && !scope.globals.predeclared.has(meant);
  return message(isOwn ? 'unknown-name.near' : 'unknown-name.near-builtin', { name: shorten(name), meant });
}

function ownerOf(name: string, scope: Scope): string | undefined {
  if (scope.own.has(name)) return scope.owner?.name.name;
  for (const child of scope.children) {
    const owner = ownerOf(name, child);
    if (owner) return owner;
  }
  return undefined;
}
