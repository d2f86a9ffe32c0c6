import { message, type Message } from '../../messages/message.js';
import { BLANK, KEYWORDS } from '../lexer.js';
import { naming } from '../messages/naming.js';
import { syntax } from '../messages/syntax.js';
import { nearest } from '../suggest.js';
import type { Reference } from './routine.js';
import type { Scope } from './scope.js';

/** Works out why a name has no value, and what its writer may have meant. */
export function unknownName({ name, scope, places }: Reference, maybeText = false): Message {
  if (name === BLANK) return message('unknown-name.blank');
  if (places.length > 0) return naming.noValueYet(name);
  const [alias, member] = name.split(/(?<=.)\./);
  const library = member === undefined ? undefined : scope.module.imports.get(alias)?.scope;
  if (library) {
    const offered = [...library.own].filter(([, { since }]) => since >= 0).map(([own]) => own);
    return naming.notInLibrary(library.module.library ?? alias, alias, member, nearest(member, offered));
  }
  if (member !== undefined) return syntax.unknownMember(alias, `.${member}`);
  if (scope.module.imports.has(name)) return naming.bareAlias(name);
  if (name === 'import') return naming.importNeedsAs();
  const owner = ownerOf(name, scope.chain.at(-1)!);
  if (owner) return naming.localElsewhere(name, owner);
  const known = scope.chain.flatMap((outer) => [...outer.own.keys()]);
  const { natives } = scope.globals.prelude;
  const [, command = '', amount] = /^(\D+)(\d{1,9})$/.exec(name) ?? [];
  if (natives.get(command)?.required) return naming.unknownName(name, `${command} ${amount}`);
  const near = nearest(name, [...known, ...natives.keys(), ...KEYWORDS]);
  // `Ada` is a person, and no slip for `add`.
  const properNoun =
    /^\p{Lu}/u.test(name) && near?.toLowerCase() !== name.toLowerCase() && !known.includes(near ?? '');
  return maybeText && (!near || properNoun) ? naming.unquotedText(name) : naming.unknownName(name, near);
}

function ownerOf(name: string, scope: Scope): string | undefined {
  if (scope.own.has(name)) return scope.owner?.name.name;
  for (const child of scope.children) {
    const owner = ownerOf(name, child);
    if (owner) return owner;
  }
  return undefined;
}
