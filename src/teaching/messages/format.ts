import { lessonLimits } from '../lesson.js';

const MOST_QUOTED = 50;

/** Someone's own words inside a message, cut short if they run on. */
export function quoted(text: string): string {
  return `“${text.length > MOST_QUOTED ? `${text.slice(0, MOST_QUOTED)}…` : text}”`;
}

export const formatText = {
  tooLarge: `A lesson file can be at most ${lessonLimits.fileBytes / 1e6} MB. Try smaller pictures.`,
  tooMuchText: `A lesson can hold at most ${lessonLimits.textCharacters.toLocaleString('en')} characters of text. Split it in two.`,
  tooMany: (what: 'steps' | 'pictures') => `A lesson can have at most ${lessonLimits[what]} ${what}.`,
  tooManyInStep: (what: 'hints' | 'checks') => `A step can have at most ${lessonLimits[what]} ${what}.`,
  wordProcessorFile: 'This is a word processor’s own file. Save the lesson as plain text.',

  noHeader: 'A lesson starts with a line of three dashes, then the line “madeup-lesson: 1”.',
  textAboveHeader: 'Only a title can stand above the header. Move the other lines below it, or delete them.',
  headerTooLong: 'The header is too long. Does a line of three dashes end it?',
  headerSyntax: 'Each line of the header needs a name, a colon and a value, like “minutes: 30”.',
  newerVersion: (version: string) => `This lesson is in format ${version}. Update Madeup Blocks to open it.`,
  unknownSetting: (name: string, known: readonly string[]) =>
    `The header has no setting called ${quoted(name)}. It can have: ${known.join(', ')}.`,
  repeatedSetting: (name: string) => `The header gives ${quoted(name)} twice.`,
  noTitle: 'The header needs a title, like “title: Walk a square”.',
  needsText: (name: string) => `${quoted(name)} needs one line of text after its colon.`,
  needsNumber: (name: string) => `${quoted(name)} needs a number, like “${name}: 30”.`,
  needsList: (name: string) => `${quoted(name)} needs a list, with a dash in front of each item.`,
  badView: 'The view must be blocks, text or split.',
  badToolbox: 'The toolbox must be 1, 2, 3 or a list of blocks, like “[move, yaw, repeat]”.',
  badId: (id: string) =>
    `The id ${quoted(id)} can only have letters, digits and dashes, and at most 80 of them.`,

  noSteps: 'This lesson has no steps. Start each one with a heading, like “## Draw a line”.',
  untitledStep: 'This step needs a title after its ##.',
  repeatedId: (id: string) =>
    `Two steps have the id ${quoted(id)}. Give this one its own, like “## Title {#my-id}”.`,
  unknownSection: (name: string) =>
    `A step has no part called ${quoted(name)}. Use Starter, Hints, Solution or Checks, or #### for a heading of your own.`,
  repeatedSection: (name: string) => `This step already has a part called ${quoted(name)}.`,
  outsideStep: (name: string) =>
    `${quoted(name)} belongs inside a step. Put a heading like “## Draw a line” above it.`,
  unclearSolution: (text: string) =>
    `Pupils would see ${quoted(text)}. If it is the solution, put its code under a line “### Solution”. If not, reword it.`,
  unclearNotes: (text: string) =>
    `Pupils might see ${quoted(text)} or what follows it. Put notes under a line “## Teacher’s notes”, or reword this.`,
  unclearStep: (title: string) =>
    `Is ${quoted(title)} a step, or part of the teacher’s notes? Put ## in front of the notes’ heading, and #### in front of a heading inside them.`,
  secretInProse: (text: string) =>
    `${quoted(text)} looks like a solution or a teacher’s note, so pupils’ copies stop there. Move it to its own box, or reword it.`,
  openFence: 'This code has no end. Close it with a line of three backticks: ```',
  textBesideCode: 'This part can hold one piece of code and nothing else. Move these words above it.',
  badPicture: (name: string) =>
    `The picture ${quoted(name)} must be an embedded PNG, JPEG, GIF or WebP. The lesson editor can add it.`,

  unknownCheck: (text: string) =>
    `I don’t know the check ${quoted(text)}. A check looks like “path is closed: Your message”.`,
  badCheck: (text: string, example: string) =>
    `I can’t read the check ${quoted(text)}. Write it like this: ${example}`,
  checkTooLong: `A check can be at most ${lessonLimits.checkCharacters} characters long.`,
};
