import { shorten } from '../describe.js';
import { wording } from '../wording.js';

const COMMENT_ADVICE = 'Start a comment with -- instead.';
const QUOTE_ADVICE = 'Put text in double quotes, like "hello".';

/** For signs that other languages, or maths books, use. */
const ADVICE_FOR_SIGN: ReadonlyMap<string, string> = new Map([
  ['#', COMMENT_ADVICE],
  ['//', COMMENT_ADVICE],
  ["'", QUOTE_ADVICE],
  ['‘', QUOTE_ADVICE],
  ['’', QUOTE_ADVICE],
  [';', 'Give each instruction its own line instead.'],
  ['**', 'Use ^ for a power.'],
  ['×', 'Use * to multiply.'],
  ['÷', 'Use // to divide.'],
  ['\\', 'Use // to divide.'],
  ['&', 'Use the word and instead.'],
  ['!', 'Use the word not, or != for “is not equal to”.'],
  ['≠', 'Use != instead.'],
  ['≤', 'Use <= instead.'],
  ['≥', 'Use >= instead.'],
  ['°', 'Angles are always in degrees, so just take it out.'],
]);

const OWNERS: Readonly<Record<string, string>> = {
  end: 'loop, if or function',
  else: 'if',
  around: 'repeat',
};

function nameSign(sign: string): string {
  return /[\p{C}\p{M}]/u.test(sign) ? 'an invisible character here' : `the ${sign} here`;
}

/** Mistakes in how a program is written. */
export const syntax = wording({
  strayCharacter: (sign: string) =>
    `I don't understand ${nameSign(sign)}. ${ADVICE_FOR_SIGN.get(sign) ?? 'Try taking it out.'}`,
  unclosedString: () => 'This text starts with a quote mark but never finishes. Add a " at the end of it.',
  unclosedComment: () => 'This long comment starts with --- but never finishes. Add another --- after it.',
  hugeNumber: () => 'This number is too big for me. Try a smaller one.',

  missingValue: (after: string) =>
    `Something is missing after ${after === ',' ? 'this comma' : shorten(after)}. Put a value there, such as a number.`,
  badStart: (text: string) => `A line can't start with ${text}. Does it belong on the line before?`,
  leftover: (last: string, text: string) =>
    `I didn't expect ${shorten(text)} after ${shorten(last)}. Take it out, or move it to a new line.`,
  twoStatements: (name: string) => `I found two instructions on one line. Move ${name} to a new line.`,
  missingComma: (last: string, text: string) =>
    `I found ${shorten(last)} and ${shorten(text)} with nothing between them. Put a comma between the values.`,
  unit: (word: string) => `I only need the number here. Take out the word ${word}.`,
  splitName: (first: string) => `In text, ${first} to is one word. Write ${first}to.`,
  setTo: (name: string) => `In text, a variable is set with =. Write it like this: ${shorten(name)} = 4`,
  stepWord: () => "I don't know step. Use by to give a loop its step.",
  missingTimes: (number: string, text: string) =>
    `${shorten(number)} is squashed against ${shorten(text)}. To multiply, put * between them.`,
  decimalComma: (whole: string, part: string) =>
    `I didn't expect a comma here. For a decimal, write ${shorten(`${whole}.${part}`)} with a dot.`,
  cannotAssign: () => 'Only a name or an item of an array can go before =. To compare two things, use ==.',
  compoundAssignment: (name: string, sign: string) =>
    `I don't understand ${sign}=. Write it out in full, like ${shorten(name)} = ${shorten(name)} ${sign} 1.`,

  unclosedBracket: (open: string, close: string) =>
    `This ${open} is never closed. Add a ${close} to match it.`,
  unopenedBracket: (close: string) => `This ${close} has nothing to close. Take it out, or add its partner.`,
  squareArray: () =>
    'Square brackets pick an item from an array. To make an array, use curly ones, like {1, 2, 3}.',
  nestedPipes: () => "One |…| can't go inside another. Use abs for the inner one.",
  bracketsRoundArguments: (name: string) =>
    `${name} doesn't need brackets round its values. Take out the ( and the ).`,
  bracketsRoundParameters: (name: string) =>
    `Parameters don't go in brackets. Write them after the name, like: to ${name} a, b`,
  strayHole: () => 'A ? can only stand in for a value that you give to a function. Put a real value here.',
  referenceNeedsName: () => 'An @ needs the name of a function after it, like @double.',
  unknownMember: (name: string, member: string) =>
    `I don't know ${name}${member}. Only .length, or a name from a library that you import, can follow a dot.`,

  missingEnd: (keyword: string) =>
    `This "${keyword}" never finishes. Add "end" on a new line after its last instruction.`,
  strayCloser: (word: string) => `This "${word}" has no ${OWNERS[word]} to belong to. Try taking it out.`,
  crampedLoop: (keyword: string) =>
    `This ${keyword} has an instruction on its own line, so it stops there and its end is left over. Move that instruction to the next line.`,
  closerOnLine: (word: string) =>
    `I didn't expect ${word} on this line. Take it out, or give it a line of its own.`,
  ifNeedsThen: () =>
    'I need to know where the question of this if stops. Put then after it, or start a new line.',
  forNeedsRange: (name: string) =>
    `I don't know what ${name} should count through. Try: for ${name} to 10, or: for ${name} in 1..10`,
  twoSteps: () => 'This loop already gets its step from its first two numbers. Take out the by.',
  needsName: (keyword: 'for' | 'to') =>
    keyword === 'for'
      ? 'This for needs a name to count with. Try: for i to 10'
      : 'This to needs a name for your new function. Try: to square',
  keywordAsName: (word: string) =>
    `${word} is one of Madeup's own words, so it can't be a name. Choose another.`,
  capitalKeyword: (word: string, lowered: string) =>
    `I don't know ${word}. Did you mean ${lowered}, in small letters?`,
  parameterNeedsName: (owner: string) => `Each parameter of ${owner} must be a name. Try: to ${owner} a, b`,
  repeatedParameter: (owner: string, name: string) =>
    `${owner} has two parameters called ${name}. Give one of them another name.`,
  importNeedsAlias: (library: string) =>
    `This library needs a short name after as. Try: import "${shorten(library)}" as tools`,

  limitNesting: (most: number) =>
    `There are more than ${most} things inside one another here. Move some of them into a function or a variable.`,
  limitParameters: (most: number) =>
    `This function has more than ${most} parameters. Put some of them in an array.`,
  limitSource: (megabytes: number) =>
    `This program is over ${megabytes} MB, which is too long for me. Make it shorter.`,
});
