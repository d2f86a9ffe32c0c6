const precise = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 4, useGrouping: false });
const rough = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 2, useGrouping: false });

export const exportText = {
  title: 'Export',
  kindOfFile: 'Kind of file',
  formats: {
    stl: { name: 'STL', use: 'For 3D printing' },
    '3mf': { name: '3MF', use: 'Print in colour' },
    svg: { name: 'SVG', use: 'Paper or laser' },
    obj: { name: 'OBJ', use: 'Other 3D apps' },
    glb: { name: 'GLB', use: 'Games and web' },
    png: { name: 'PNG', use: 'A picture' },
  },
  number: (value: number) => precise.format(value),
  size: 'Size in millimetres',
  sides: ['Width', 'Depth', 'Height'],
  sizeHelp: 'Change one, and the others follow.',
  scaled: (scale: number) => `${precise.format(100 * scale)}% of the size you built.`,
  resetSize: 'Reset size',
  badSize: (least: number, most: number) =>
    `Type a number from ${precise.format(least)} to ${precise.format(most)}.`,
  upright: 'Stand it up (y becomes the height)',
  onBed: 'Set it on the printer’s bed',
  eachPart: 'One file for each part, in a zip',
  drawing: 'What to draw',
  plan: 'The lines of my plan',
  cut: 'A slice through my model',
  cutHeight: 'Height of the slice',
  millimetres: (value: number) => `${precise.format(value)} mm`,
  pictureHelp: 'The picture shows your model just as you turned it in the viewer.',
  previews: { model: 'Your model', drawing: 'The drawing', picture: 'The picture' },

  download: 'Download',
  cancel: 'Cancel',
  preparing: 'Getting your model ready…',
  writing: 'Making your file…',
  cancelled: 'Cancelled. Nothing was downloaded.',
  failed: 'I could not make the file. Try again, or try a simpler model.',
  noPicture: 'I could not take a picture on this device.',
  emptySlice: 'There is nothing solid at that height. Try another one.',
  hasError: (line: number, message: string) => `Mend your program first. Line ${line}: ${message}`,
  showError: 'Show me',
  noSolid: 'There is no solid to export yet. Draw a path, then add a block such as dowel or extrude.',
  stopped: 'Your program was stopped before it finished. Close this and press Run.',
  onlyPlan: 'Your program has a flat plan and no solid. Choose SVG to export the plan.',
};

export const printCheckText = {
  title: 'Print check',
  printer: 'Printer',
  beds: { small: 'Small printer', medium: 'Medium printer', large: 'Large printer', huge: 'Huge printer' },
  bed: (name: string, sides: readonly number[]) => `${name} (${sides.join('×')})`,
  watertight: 'Watertight: it has no gaps.',
  open: 'Not watertight: a sheet with no thickness will not print.',
  showOpenEdges: 'Show the edges',
  onePiece: 'It is all in one piece.',
  pieceForEachPart: (pieces: number) => `It has ${pieces} pieces, and they are your parts.`,
  loosePieces: (pieces: number) =>
    `It is in ${pieces} loose pieces. Overlap them if they should hold together.`,
  fits: 'It fits on the printer.',
  tooLarge: 'It is too large for this printer.',
  shrink: 'Shrink to fit',
  tiny: 'It is smaller than a pea.',
  thin: (thickness: number, least: number) =>
    `A rod or wall is only ${rough.format(thickness)} mm thick. It needs ${least} mm to print well.`,
  enlarge: 'Make it bigger',
  showThin: 'Show me',
  verdict(worries: number) {
    if (worries === 0) return 'The print check found nothing to worry about.';
    return `The print check found ${worries === 1 ? '1 thing' : `${worries} things`} to look at. You can still download.`;
  },
};
