const colours = {
  red: 'red',
  orange: 'orange',
  yellow: 'yellow',
  green: 'green',
  blue: 'blue',
  purple: 'purple',
  pink: 'pink',
  black: 'black',
  grey: 'grey',
  white: 'white',
};
export type ColourName = keyof typeof colours;

const list = new Intl.ListFormat('en-GB');
const number = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 6 });
const point = ([x, y, z]: readonly string[]) => `x ${x}, y ${y}, z ${z}`;

export const viewerText = {
  name: '3D view',
  keys: 'Arrow keys turn it. F fits it. N picks the next piece, and V reads the next point.',
  tools: 'View tools',
  fit: 'Fit',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  wireframe: 'Wireframe',
  lookFrom: 'Look from',
  directions: { corner: '3D', front: 'Front', top: 'Top', side: 'Side' },
  findModel: 'Show my whole model',
  grid: (millimetres: number) => `${number.format(millimetres)} mm`,
  gridSquare: 'Each square of the grid is',
  legend: { ghost: 'Ghost', missing: 'Missing', extra: 'Extra', open: 'Open edge' },
  absent:
    'This browser cannot show 3D pictures, because WebGL is missing or turned off. You can still build your program, see its size and export it.',
  lost: 'The 3D picture stopped. It will be back in a moment.',
  tryAgain: 'Try again',
  noPicture: 'There is no picture to save. Make a model first, in a browser that can show it.',

  nothing: 'Nothing has been made yet.',
  model: (names: readonly ColourName[], [x, y, z]: readonly string[]) =>
    `The model is ${list.format(names.map((name) => colours[name]))}. It is ${x} mm wide, ${y} mm deep and ${z} mm tall.`,
  pieces: (count: number) => (count === 1 ? 'It is in one piece.' : `It is in ${count} pieces.`),
  path: (points: number) =>
    points === 1 ? 'There is a path with one point.' : `There is a path with ${points} points.`,
  plan: (lines: number) => (lines === 1 ? 'The plan has one line.' : `The plan has ${lines} lines.`),
  cursor: (at: readonly string[]) => `The cursor is at ${point(at)}.`,
  point,
  vertex: (number: number, count: number, at: readonly string[]) =>
    `Point ${number} of ${count}: ${point(at)}.`,
  piece: (line: number, code: string) => `Made by line ${line}: ${code}`,
  nothingThere: 'There is nothing there to pick.',
};
