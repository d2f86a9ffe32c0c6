import { shorten } from '../describe.js';
import { wording } from '../wording.js';

/** What other turtle languages call things that Madeup has too. */
const FROM_ELSEWHERE: ReadonlyMap<string, string> = new Map([
  ['turn', 'yaw'],
  ['left', 'yaw'],
  ['back', 'move'],
  ['backward', 'move'],
  ['down', 'pitch'],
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

const quoted = (library: string) => `"${shorten(library)}"`;

/** Mistakes about names and libraries. */
export const naming = wording({
  unknownName: (name: string, near: string | undefined) => {
    const meant = FROM_ELSEWHERE.get(name) ?? near;
    const advice = meant ? `Did you mean ${meant}?` : 'Check its spelling, or give it a value first.';
    return `I don't know ${shorten(name)}. ${advice}`;
  },
  unquotedText: (name: string) =>
    `I don't know ${shorten(name)}. If it is text, put it in quote marks: "${shorten(name)}"`,
  noValueYet: (name: string) =>
    `${shorten(name)} doesn't have a value yet. Give it one with = before you use it.`,
  localElsewhere: (name: string, owner: string) =>
    `${shorten(name)} only exists inside the function ${shorten(owner)}. To use it here, make it that function's result.`,
  noSuchFunction: (name: string) =>
    `I can't find a function called ${shorten(name)}. Make one with: to ${shorten(name)}`,
  returnOutsideFunction: () => 'return leaves a function, but this line is not in one. Take it out.',

  importNeedsAs: () => 'An import needs a library and a short name for it. Try: import "gears" as g',
  bareAlias: (alias: string) => `${alias} is a whole library. Put a dot and one of its names after it.`,
  repeatedAlias: (alias: string) =>
    `Two libraries are both called ${alias} here. Give one of them another name after as.`,
  notInLibrary: (library: string, alias: string, name: string, near: string | undefined) =>
    `The library ${quoted(library)} has nothing called ${shorten(name)}. ${near ? `Did you mean ${alias}.${near}?` : 'Check its spelling.'}`,
  missingLibrary: (library: string, importer: string | undefined, near: string | undefined) =>
    `I can't find the library ${quoted(library)}${importer === undefined ? '' : `, which ${quoted(importer)} imports`}. ${near ? `Did you mean ${quoted(near)}?` : 'Check that a project or file has exactly that name.'}`,
  importCycle: (ring: readonly string[]) =>
    `These imports go round in a circle: ${ring.map(quoted).join(' imports ')}. Take one of them out.`,
  limitImports: (most: number) =>
    `More than ${most} libraries import one another in a chain. Join some of them together.`,
});
