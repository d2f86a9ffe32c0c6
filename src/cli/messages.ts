const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission was refused',
  EPERM: 'permission was refused',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
  EADDRINUSE: 'something else is using it',
};

function cause(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return SYSTEM_CAUSES[code] ?? message;
}

const NUMBER_KINDS = { whole: 'a whole number', positive: 'a number above 0', any: 'a number' };

export const cliText = {
  help: `Madeup Blocks: learn programming by making real things.

Usage
  madeup [--port N]                 serve the app on this computer and print its address
  madeup run FILE [options]         run a program, and export its model
  madeup check LESSON [WORK...]     test a lesson, or mark work against it (--json or --csv)
                                    WORK may be hand-ins, programs, e-mails, zips or folders

Options for run
  --out MODEL.stl       write the model as .stl, .3mf, .obj, .glb or .svg
  --json                print one object with the output, the errors and the model's measures
  --seed N              make random numbers repeat
  --set NAME=VALUE      set a slider; give it once for each slider
  --time-limit SECONDS  how long the program may run (10 unless given)
  --scale N             make the file's model N times as large
  --upright             stand up a model that was built with y up
  --on-bed              move the model's lowest corner to 0, 0, 0
  --cut HEIGHT          for .svg: draw the model's cut this far above its lowest point

  -h, --help            show this page
  -v, --version         show the version`,
  seeHelp: 'See madeup --help.',
  unknownCommand: (word: string) => `There is no command "${word}". To run a file, use: madeup run ${word}`,
  unknownOption: (option: string) => `There is no option ${option} here.`,
  needsValue: (option: string) => `${option} needs a value.`,
  takesNoValue: (option: string) => `${option} takes no value.`,
  oneFile: 'Give one program to run, as in: madeup run vase.mup',
  badPort: (given: string) => `--port needs a whole number from 0 to 65535, not "${given}".`,
  badNumber: (option: string, kind: keyof typeof NUMBER_KINDS, given: string) =>
    `${option} needs ${NUMBER_KINDS[kind]}, not "${given}".`,
  needsOut: (option: string, format: string) => `${option} shapes a file, so add --out MODEL.${format}.`,
  badSetting: (given: string) => `--set needs a name and a number, as in width=2.5, not "${given}".`,
  badFormat: (path: string, formats: readonly string[]) =>
    `I cannot tell the format of "${path}". End its name with one of .${formats.join(', .')}.`,
  unknownSlider: (name: string, known: readonly { name: string }[]) =>
    `This program has no slider called "${name}". It has ${known.map((slider) => `"${slider.name}"`).join(', ') || 'none'}.`,
  sliderAdjusted: (name: string, wanted: number, used: number) =>
    `The slider "${name}" cannot be ${wanted}, so it is ${used}.`,
  cannotRead: (path: string, error: unknown) => `I cannot read "${path}": ${cause(error)}.`,
  cannotWrite: (path: string, error: unknown) => `I cannot write "${path}": ${cause(error)}.`,
  tooLarge: (path: string, megabytes: number) => `"${path}" is too large. The most is ${megabytes} MB.`,
  notText: (path: string) => `"${path}" is not a text file. Save the program as plain text.`,
  unsureEncoding: (line: number, readings: readonly string[]) =>
    `I cannot tell which encoding this file has: line ${line} could say ${readings.map((each) => `"${each}"`).join(' or ')}. Save it as UTF-8.`,
  noWork: 'There is no work in it, only a lesson.',
  notOneLesson: 'There is not exactly one lesson in it. Unpack it, and give the lesson’s own file.',
  notProject: (path: string) => `"${path}" is not a whole project file. Save the project again from the app.`,
  inFile: (path: string, message: string) => `${path}: ${message}`,
  linesOmitted: (count: number) => `${count} more printed lines are not shown.`,
  nothingToWrite: 'The program made nothing to export, so no file was written.',
  wrote: (path: string) => `Wrote ${path}`,
  measures: (size: readonly string[], volume: string, triangles: number, watertight: boolean) =>
    `${size.join(' × ')} mm, ${volume} mm³, ${triangles} triangles, ${watertight ? '' : 'not '}watertight`,
  notBuilt: 'The app has not been built yet. Run: npm run build',
  cannotListen: (port: number, error: unknown) =>
    `I cannot use port ${port}: ${cause(error)}. Choose another with --port.`,
  otherPort: (usual: number) =>
    `Port ${usual} is busy, so this is another address. Projects saved at one address do not show at another.`,
  serving: (address: string) => `Madeup Blocks is at ${address}\nPress Ctrl+C to stop.`,
  crashed: (error: unknown) => `Madeup Blocks met a fault of its own: ${String(error)}`,
};
