import { wording } from '../../language/wording.js';

const either = (words: readonly string[]) =>
  new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(words);
const found = (text: string) =>
  text === '' ? 'the file ends' : text === '\n' ? 'the line ends' : `I found “${text.slice(0, 30)}”`;

/** What the scanner can be asked for, apart from exact symbols. */
export const wanted = {
  symbol: (text: string) => `“${text}”`,
  name: 'a name',
  value: 'a value',
  string: 'some text in quotes',
  point: 'a point’s number',
  length: 'a length',
  instruction: 'a measurement or an instruction',
  lineEnd: 'the end of the line',
  squaring: '“SA” or “SD”',
  separator: '“;” between two statements',
  statement: 'a statement',
  comparison: 'a comparison such as “<” or “==”',
  definition: '“fun”, “meth”, “data”, “let”, “import” or “produce”',
  type: 'a type',
};

export const mistakes = wording({
  tooLarge: (megabytes: number) =>
    `This program is longer than ${megabytes} MB, which is more than I can open.`,
  tooDeep: (levels: number) =>
    `This is nested or chained more than ${levels} deep, so try splitting it into steps.`,
  numberTooLarge: () => 'This number is too large to work with.',
  strayCharacter: (text: string) =>
    /\p{C}/u.test(text)
      ? 'There is an invisible character here, so try typing this line again.'
      : `I don’t know what “${text}” means here.`,
  unclosedString: () => 'This text has no closing quote.',
  unclosedComment: () => 'This comment has no closing “*/”.',
  expected: (what: string, text: string) => `I expected ${what} here, but ${found(text)}.`,
  definedTwice: (name: string) => `“${name}” is defined twice, so give one of them another name.`,
  unknownName: (name: string) => `“${name}” has not been given a value, so check its spelling.`,
  unknownFunction: (name: string) => `I can’t translate “${name}”, because I know no function of that name.`,
  argumentCount: (name: string, counts: readonly number[], given: number) =>
    `“${name}” takes ${either(counts.map(String))} ${counts.at(-1) === 1 ? 'value' : 'values'}, but it has ${given} here.`,

  unknownMeasurement: (name: string) =>
    `“${name}” is not a measurement, so name it on a line of its own at the top.`,
  unknownPoint: (point: string) => `There is no point ${point} yet, so make it on an earlier line.`,
  pointNeedsWay: (point: string) => `Point ${point} is new, so say how to reach it, as in “: 10<90”.`,
  pointExists: (point: string) => `Point ${point} already exists, so leave out the “:” and what follows it.`,
  noDirection: () => 'This length needs a direction, such as “<90”, or a vector, such as “[0->1]”.',
  manyDirections: () => 'These vectors may point different ways, so add a direction, such as “<90”.',

  rhinoFile: () =>
    'This is a Rhino model, not a program: I can open a .3dm file only if it is 3DModelling text.',

  unknownType: (name: string) => `I don’t know a type called “${name}”.`,
  unknownScope: (name: string) => `Nothing has been imported as “${name}”.`,
  unknownField: (type: string, name: string) => `${type} has no field called “${name}”.`,
  unknownMethod: (type: string, name: string) => `${type} has no method called “${name}”.`,
  typeMismatch: (expected: string, given: string) => `I expected ${expected} here, but this is ${given}.`,
  argumentMismatch: (name: string, forms: readonly string[], given: string) =>
    `“${name}” takes ${either(forms)}, but it is given ${given}.`,
  notVector: (type: string) => `I expected a vector here, but this is ${type}.`,
  unknownEscape: (escape: string) =>
    `I can’t translate “${escape}”, because text in Madeup is one plain line.`,
  notAssignable: () => 'Only a variable, a field or an item of a vector can stand before “:=”.',
  onlyAtTop: (word: string) =>
    `I can translate “${word}” only at the top level, so move it out of these brackets.`,
  missingLibrary: (name: string) =>
    `I can’t find “${name}”: keep it beside this file, and open the two together.`,
  importCycle: (name: string) => `“${name}” ends up importing itself, so remove one of the imports.`,
  productInLibrary: () => 'A library may hold only definitions, so move this product out of it.',
});

/** Comments that the translations write into their Madeup. */
export const remarks = {
  centimetres: 'The pattern is in centimetres, and Madeup is in millimetres.',
  squaring: 'Squared-off lines reach right across the pattern.',
  clockwise: 'Angles run clockwise from the right.',
  backend: 'Change this function to decide what backend does. For now it gives the mean of three points.',
  fields: (type: string) => `A ${type} is a list. These are the places of its fields.`,
};
