import { message } from '../../messages/message.js';
import { SETTING_WORDINGS, SETTINGS } from './block-wordings.js';
import { multiplied } from './code.js';
import { because } from './explanations.js';
import { rule, type RewriteRule } from './rule.js';

// The many ways to set a colour, a radius and the other settings.

/** What else people call the settings, beside what the blocks do. */
const SETTING_SYNONYMS: Readonly<Record<string, readonly string[] | undefined>> = {
  '.rgb': [
    'color',
    'pen colour',
    'pen color',
    'fill colour',
    'fill color',
    'setpencolor',
    'setpc',
    'paint',
    'fill',
  ],
  '.radius': ['outer radius'],
  nsides: ['sides'],
};

/** Each setting, by every name that it might be given in small letters. */
export const SETTING_BY_WORDS: ReadonlyMap<string, (typeof SETTINGS)[number]> = new Map(
  SETTINGS.flatMap((setting) => {
    const bare = setting.name.replace('.', '').toLowerCase();
    const phrases = [bare, ...setting.words, ...(SETTING_SYNONYMS[setting.name] ?? [])];
    return phrases
      .flatMap((words) => [words, words.replaceAll(' ', ''), words.replaceAll(' ', '_')])
      .flatMap((words) => [words, `.${words}`].map((each) => [each, setting] as const));
  }),
);

/** These apply only where the program has no use of its own for the name. */
export const SETTING_RULES: readonly RewriteRule[] = [
  ...SETTING_WORDINGS,
  ...[...SETTING_BY_WORDS].map(([words, { name, kind }]) =>
    rule(`set|change|make? the|my? ${words} it? to|=|==|:|is? {value:${kind}}`, `${name} = {value}`, {
      reason: kind === 'colour' ? message('habit-colour') : message('habit-setting', { name }),
    }),
  ),
  ...['pensize|setpensize|thickness|width', 'pen size|width'].map((words) =>
    rule(
      `set? the? ${words} to? {width}`,
      ({ width }) => `.radius = ${multiplied(width, 0.5)}`,
      because('habit-pen-size'),
    ),
  ),
];
