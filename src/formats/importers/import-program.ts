import { diagnosticAt, type Diagnostic } from '../../language/diagnostic.js';
import { limits, SOURCE_MEGABYTES } from '../../language/limits.js';
import { message } from '../../messages/message.js';
import { ImportError, refuse, type Neighbours } from './common/input.js';

const importers = {
  pattern: { extension: '.pattern', load: () => import('./pattern/importer.js') },
  modelling: { extension: '.3dm', load: () => import('./modelling/importer.js') },
  simplex: { extension: '.s3d', load: () => import('./simplex/importer.js') },
};

export type OtherLanguage = keyof typeof importers;

const RHINO_SIGNATURE = '3D Geometry File Format';
const SAMPLE_CHARACTERS = 20_000;
const START = { line: 1, column: 1, start: 0, end: 0 };

/** Lines that could be written in one language only, and never in Madeup. */
const TELLTALES: readonly [OtherLanguage, RegExp][] = [
  [
    'simplex',
    /^[ \t]*(produce[ \t]*\("[^"\n]*"\)\s*\{|(fun|meth) [^\n(]{1,80}\([^\n)]*\)[ \t]*:|data \w+[ \t]*\{)/m,
  ],
  ['pattern', /^[ \t]*0[ \t]*->[ \t]*\d+[ \t]*[:^]/m],
  ['modelling', /^[ \t]*(\w+[ \t]*=[^;\n"]*|(box|cuboid|cube|sphere|cylinder|cone)\([^;\n]*\)[ \t]*);/m],
];

/** The language of a file that is not Madeup. Content decides where the name does not, since tablets rename files. */
export function otherLanguageOf(fileName: string, text: string): OtherLanguage | undefined {
  const name = fileName.toLowerCase();
  const byName = (Object.keys(importers) as OtherLanguage[]).find((language) =>
    name.endsWith(importers[language].extension),
  );
  if (text.startsWith(RHINO_SIGNATURE)) return 'modelling';
  if (byName || name.endsWith('.mup')) return byName;
  const withoutMadeupComments = text.slice(0, SAMPLE_CHARACTERS).replace(/---[^]*?---|--.*/g, '');
  return TELLTALES.find(([, telltale]) => telltale.test(withoutMadeupComments))?.[0];
}

export type ImportResult =
  | {
      readonly source: string;
      /** The line of the original that a line of `source` came from; undefined for a line that we added. */
      readonly originalLine: (line: number) => number | undefined;
      readonly problem?: undefined;
    }
  /** Placed in the original file. */
  | { readonly problem: Diagnostic };

/** Converts a whole program into Madeup, or names the first thing in it that cannot be converted. */
export async function importProgram(
  language: OtherLanguage,
  text: string,
  neighbours: Neighbours = () => undefined,
): Promise<ImportResult> {
  const { read } = await importers[language].load();
  const tooLarge = () => refuse(message('importer-too-large', { megabytes: SOURCE_MEGABYTES }), START);
  try {
    if (text.startsWith(RHINO_SIGNATURE)) refuse(message('importer-rhino-file'), START);
    if (text.length > limits.sourceLength) tooLarge();
    const lines = read(text, neighbours);
    const source = lines.map((line) => `${line.text}\n`).join('');
    if (source.length > limits.sourceLength) tooLarge();
    return { source, originalLine: (line) => lines[line - 1]?.from || undefined };
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    const { line, column } = error.place;
    return { problem: { ...diagnosticAt(error.place, error.reason), line, column } };
  }
}
