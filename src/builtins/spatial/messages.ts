import type { Fault } from '../../geometry/support/errors.js';
import { formatReal } from '../../language/describe.js';
import type { Value } from '../../language/values.js';
import { unconverted, wording, wordValue } from '../../language/wording.js';
import type { Message } from '../../messages/message.js';

const big = (count: number) => count.toLocaleString('en-GB');
const counted = (count: number, thing: string) => `${big(count)} ${thing}${count === 1 ? '' : 's'}`;

export const mistakes = wording({
  settingNotNumber: (name: string, value: Value) =>
    `${name} must be a number, but it is ${wordValue(value)}. Try ${name} = 2.`,
  sidesNotWhole: (value: Value) =>
    `nsides must be a whole number, but it is ${wordValue(value)}. Try nsides = 12.`,
  notAColour: (value: Value) =>
    `.rgb must be three numbers for red, green and blue, but it is ${wordValue(value)}. Try .rgb = {1, 0.5, 0}.`,
  notAView: (value: Value) =>
    `look needs a view, but it got ${wordValue(value)}. Save one first with v = view.`,
  notPaths: (name: string, value: Value) =>
    `${name} needs an array of paths, but it found ${wordValue(value)} in there. Save each one with a = path.`,
  notAPoint: (name: string, value: Value) =>
    `${name} needs each point as three numbers, but it got ${wordValue(value)}. Write a point like {1, 2, 3}.`,
  notAFace: (value: Value) =>
    `trimesh needs each face as three whole numbers, but it got ${wordValue(value)}. Write a face like {0, 1, 2}.`,
  emptyName: (name: string) => `${name} needs a name with something in it. Try ${name} "lid".`,

  pathNotSolid: () =>
    'This path is only a line so far. Add dowel, spheres or extrude after it to make it solid.',
  onlyOnePoint: () =>
    'This makes only one point, so there is no line yet. Start with moveto 0, 0, 0, and move after that.',
  settingTooLate: (setting: string) =>
    `The ${setting} is set too late to change this. It only counts for what comes after it, so set it first.`,
  noPath: (name: string) => `${name} has no path to work with. Use move or moveto before it.`,
  nothingToCarve: () =>
    'There is nothing here to carve this out of yet. Make a solid first, and then subtract.',
  colourOutOfRange: () =>
    'The numbers in .rgb go from 0 to 1. If yours go up to 255, divide them like {255, 128, 0} // 255.',
});

/** Why a builtin, called by this name, could not do its work. */
function sentenceFor(fault: Fault, name: string): string {
  switch (fault.kind) {
    case 'limit-vertices':
      return `The paths would have more than ${big(fault.most)} points. Try fewer steps.`;
    case 'limit-triangles':
      return `The model would have more than ${big(fault.most)} triangles. Try a smaller nsides or fewer shapes.`;
    case 'limit-distance':
      return `This goes more than ${big(fault.most)} mm from the middle. Try smaller numbers.`;
    case 'limit-pushes':
      return `push has saved ${big(fault.most)} places and has no room for more. Give each push a pop.`;
    case 'limit-samples':
      return `${name} would have to measure more than ${big(fault.most)} places. Try a bigger grain.`;
    case 'limit-corners':
      return `This path has more than ${big(fault.most)} points, too many for ${name}. Try fewer steps.`;
    case 'limit-crossings':
      return `This path crosses itself more than ${big(fault.most)} times, too many for ${name}. Try fewer steps.`;
    case 'too-tangled':
      return `This path has too many lines squeezed together for ${name} to tell them apart. Try fewer steps.`;
    case 'too-few-sides':
      return `${name} needs nsides to be 3 or more, but it is ${fault.sides}. Try nsides = 12.`;
    case 'negative-radius':
      return `${name} cannot use a radius of ${formatReal(fault.radius)}. Keep the radius at 0 or more.`;
    case 'no-wall':
      return `This tube has no wall, because .innerRadius is ${formatReal(fault.inner)} and .radius is only ${formatReal(fault.outer)}. Make .innerRadius the smaller one.`;
    case 'too-few-corners':
      return `${name} needs a path with at least 3 corners, but this one has ${fault.count}. Move and turn some more first, and put ${name} below any loop.`;
    case 'too-few-outlines':
      return `${name} needs at least 2 paths, but it got ${fault.count}. Try ${name} {bottom, top}.`;
    case 'wrong-count':
      return `A ${fault.width} by ${fault.height} surface needs ${fault.width * fault.height} points, but the path has ${fault.count}. Check how many times your loops go round.`;
    case 'narrow-grid':
      return `${name} needs a grid at least 2 points wide and 2 points high. Try more rows and columns.`;
    case 'no-such-vertex':
      return `A face uses point ${fault.index}, but ${name} has ${counted(fault.count, 'point')}. Remember that the first one is number 0.`;
    case 'not-positive':
      return `${name} needs ${fault.name} to be more than 0, but it is ${formatReal(fault.value)}. Try a bigger number.`;
    case 'pop-without-push':
      return 'pop has no saved place to go back to. Put a push before it.';
    case 'zero-axis':
      return `${name} needs a direction, and 0, 0, 0 does not point anywhere. Try 0, 0, 1.`;
    case 'flattened':
      return `A scale has squashed this flat, so ${name} cannot make a solid. Keep every scale away from 0.`;
    case 'no-inside':
      return `This path does not go round anything, so ${name} has nothing to fill. Try turning between the moves.`;
    case 'not-flat':
      return `This path is not flat and passes over itself, so ${name} cannot fill it. Draw it with yaw and no pitch.`;
    case 'needs-flat':
      return `${name} needs a flat path, and this one is not. Draw it with yaw and no pitch.`;
    case 'on-mirror-line':
      return `This path lies right on the mirror line, so ${name} has nothing to copy. Try a different axis.`;
    case 'axis-in-outline':
      return `${name} is pulling this shape along its own flat side, so it gets no thicker. For a shape on the floor, try the direction 0, 0, 1.`;
    case 'axis-square-to-outline':
      return `${name} is spinning this shape like a plate, so it stays flat. For a shape on the floor, try the axis 0, 1, 0.`;
    case 'no-thickness':
      return `This shape is flat, so ${name} has no space to fill. Try moving some of its points up.`;
    case 'open-operand':
      return 'A polygon or an open surface has no inside, so it cannot carve or be carved. Try extrude to give it some thickness.';
    case 'shrunk-away':
      return `${name} has shrunk this path until nothing is left. Try a length nearer to 0.`;
    case 'one-place':
      return `${name} made nothing, because its path has only one place in it. Start with moveto, and then move somewhere else.`;
    case 'zero-radius':
      return `${name} made nothing, because the radius is 0. Set .radius to something bigger before you move.`;
    case 'zero-amount':
      return `${name} made nothing, because its last number is 0, or very nearly. Try a bigger one.`;
    case 'weak-field':
      return `${name} made nothing, because it found no place with enough energy. Try a smaller iso or a smaller grain.`;
  }
}

export function explainFault(fault: Fault, name: string): Message {
  return unconverted(fault.kind, sentenceFor(fault, name));
}
