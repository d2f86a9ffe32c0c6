import { japanese, korean, simplifiedChinese, traditionalChinese } from './ideographs.js';
import {
  arabic,
  baltic,
  central,
  cyrillic,
  greek,
  hebrew,
  thai,
  turkish,
  western,
  type Language,
} from './languages.js';

/** Each kind of writing, with the tags of the languages whose speakers' computers use it. */
export const WRITINGS = {
  unicode: {
    languages: [western, central, cyrillic, greek, arabic, japanese, simplifiedChinese].flat(),
    tags: /^$/,
  },
  western: { languages: western, tags: /^$/ },
  central: { languages: central, tags: /^(pl|cs|sk|hu|hr|sl|bs|ro)\b/ },
  cyrillic: { languages: cyrillic, tags: /^(ru|uk|be|bg|sr|mk)\b/ },
  greek: { languages: greek, tags: /^el\b/ },
  arabic: { languages: arabic, tags: /^(ar|fa|ur)\b/ },
  japanese: { languages: japanese, tags: /^ja\b/ },
  simplifiedChinese: { languages: simplifiedChinese, tags: /^zh(?!-(TW|HK|MO|Hant))\b/ },
  traditionalChinese: { languages: traditionalChinese, tags: /^zh-(TW|HK|MO|Hant)/ },
  korean: { languages: korean, tags: /^ko\b/ },
  turkish: { languages: turkish, tags: /^(tr|az)\b/ },
  baltic: { languages: baltic, tags: /^(lt|lv|et)\b/ },
  hebrew: { languages: hebrew, tags: /^he\b/ },
  thai: { languages: thai, tags: /^th\b/ },
} satisfies Record<string, { languages: readonly Language[]; tags: RegExp }>;

export type WritingSystem = keyof typeof WRITINGS;

export interface CodePage {
  /** Its label for `TextDecoder`. */
  readonly encoding: string;
  readonly writing: WritingSystem;
  /** How surprising it is to meet, in nats. */
  readonly rarity: number;
}

const page = (encoding: string, writing: WritingSystem, rarity: number): CodePage => ({
  encoding,
  writing,
  rarity,
});

const EAST_ASIAN = [
  page('shift_jis', 'japanese', 3),
  page('gbk', 'simplifiedChinese', 2.5),
  page('big5', 'traditionalChinese', 3.5),
  page('euc-kr', 'korean', 6.5),
];

export const TEXT_CODE_PAGES = [
  page('windows-1252', 'western', 0),
  page('windows-1250', 'central', 2),
  page('windows-1251', 'cyrillic', 2.5),
  page('windows-1253', 'greek', 3.5),
  page('windows-1256', 'arabic', 3.5),
  ...EAST_ASIAN,
  page('macintosh', 'western', 4.5),
  page('windows-1254', 'turkish', 3.5),
  page('iso-8859-2', 'central', 4.5),
  page('windows-1257', 'baltic', 5.5),
  page('euc-jp', 'japanese', 7),
  page('koi8-u', 'cyrillic', 6),
  page('ibm866', 'cyrillic', 6),
  page('iso-8859-7', 'greek', 6),
  page('windows-1255', 'hebrew', 7),
  page('iso-8859-15', 'western', 6.5),
  page('windows-874', 'thai', 7),
  page('iso-8859-6', 'arabic', 7),
  page('iso-8859-5', 'cyrillic', 8),
  page('x-mac-cyrillic', 'cyrillic', 8),
];

/** UTF-8 with a few bytes spoilt. Its rarity is below zero because each spoilt byte is charged as a fault. */
export const DAMAGED_UTF8 = page('utf-8', 'unicode', -10);

/** Windows names the files in a zip in its DOS code page. */
export const ZIP_CODE_PAGES = [
  page('ibm850', 'western', 0),
  page('ibm852', 'central', 2),
  page('ibm866', 'cyrillic', 2),
  page('ibm737', 'greek', 3.5),
  page('ibm720', 'arabic', 3.5),
  ...TEXT_CODE_PAGES.map((each) => (EAST_ASIAN.includes(each) ? each : { ...each, rarity: each.rarity + 4 })),
];
