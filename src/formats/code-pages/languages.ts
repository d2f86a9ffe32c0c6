/**
 * Just enough of each language's spelling to tell a word from the same bytes misread.
 * A cost is a surprise in nats: roughly minus the logarithm of how likely something is.
 */
export interface Language {
  readonly script: 'latin' | 'alphabet' | 'ideographs';
  /** The cost of each lower-case letter outside ASCII. */
  readonly letters: ReadonlyMap<string, number>;
  /** Each match in a lower-case word is a spelling that the language seldom has. */
  readonly odd?: RegExp;
  /** The cost of meeting the language at all, beside others of its code page. */
  readonly rarity?: number;
}

/** Groups run from the commonest letters to the rarest, and a letter's first group counts. */
function costsOf(groups: readonly string[], costs: readonly number[]): Map<string, number> {
  const entries = groups.flatMap((group, tier) => [...group].map((letter) => [letter, costs[tier]] as const));
  return new Map(entries.reverse());
}

const anyOf = (patterns: readonly string[]) => new RegExp(patterns.join('|') || '(?!)', 'gu');

function latin(groups: string, odd: readonly string[] = [], rarity = 0): Language {
  return { script: 'latin', letters: costsOf(groups.split(' '), [4.5, 6]), odd: anyOf(odd), rarity };
}

function alphabet(groups: string, odd: readonly string[], rarity = 0): Language {
  const letters = costsOf(groups.split(' '), [2.5, 3.3, 4.3, 6, 8]);
  return { script: 'alphabet', letters, odd: anyOf(odd), rarity };
}

const VOWEL = '[aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýąęěőůűăı]';

export const western = [
  // French
  latin('éèàêç âîôûùëïüœÿ', [
    'è(?![^aeiouyj]{1,3}u?e|s$)|[ae]è|[àù].|(?<!o)ù|ç(?![aouâôû])',
    'ê(?![tmcnlvqpr])|[aeo]ê(?!l)|(?<![aoué])[ëï](?<!të)|û(?![tlrmn]|ch)(?<!^(d|cr|m)û)|[kw]|œ(?![uid])|^è(?!re|ve)|[scrd]z|gy|êtl|oï$',
  ]),
  // Italian
  latin('àèéìòù', ['[àèéìòù].|[aeu]è|[aeo][ìò]|[kjwy]']),
  // Spanish and Irish
  latin('áéíóúñ ü', [`(?<!^|${VOWEL})ñ|ñ(?!${VOWEL})`]),
  // Portuguese
  latin('ãçéáíóêõ âôúà', [
    'õ(?!e)|ã(?![oe]|s$|zinh|$)|(?<![çmhlfiurnv])ã$|[aio]lã$|ç(?![aouãõáóúâ])|à(?!s?$|qu)|[aeio]ê(?!n)|[kwy]|[scrd]z|tl',
  ]),
  // Catalan
  latin('àèéíòóç ïúü', ['[aeoí][èò]|[èò][aeoáéíý]|[èò]i[^a]|èj|^è(?!x|p|ti)|(?<![aeou])ï|[kw]'], 1),
  // German
  latin('äöüß é', [`(?<!${VOWEL})ß`]),
  // Dutch
  latin('ëéï öü', [`(?<!${VOWEL})[ëï]`]),
  // Danish and Norwegian
  latin('æøå é', [
    '[aeiouy](æ|ø(?!e[nr]|y|$))|[æø][aiouáéí]|øe(?!(n|r|t|rne|ns)?$)|æe(?![rt])|æy|(?<![rnlvfk])æ$|[wz]',
  ]),
  // Swedish and Finnish
  latin('äöå é'),
  // Icelandic and Faroese
  latin(
    'áðéíóúæöýþ ø',
    [
      '^ð|...ý$|[^u]ð[ao]n$|(?<![aeiouyáéíóúýæöørgf])ð|þ(?![aeiouyáéíóúýæöjrv])|[aeiouy][æøý]|ø[aeiouáéí]|[cwzq]|þ.$|[aeiou]þ[^jrv]',
    ],
    2,
  ),
  // Scottish Gaelic
  latin('àèìòù', ['[jkqvwxyz]|[àèìòù]$|[ao][èìò]|[èò][aeou]'], 3),
  // Estonian
  latin('õäöü', ['õ$|[aeiou]õ|[cfqwxyz]'], 2),
];

export const central = [
  // Polish
  latin('łąęóśżćń ź', [`ń${VOWEL}|^[ąęń]|[aeouy][ąę]|[śćź]${VOWEL}|[qvx]|(?<![aeiouyąęóśź])ć`]),
  // Czech
  latin('áíéěřčšžý ůúňťďó', [
    '(?<![bdfmnptv])ě|^ů|[aeiouy]ů|(?<![aeiouyáéíýěůú]|^)ň|ň[eiíé]|[qwx]',
    `(?<!${VOWEL})[řč](?!${VOWEL}|[rltkmn])|(?<!${VOWEL})ř(?!${VOWEL})|[jlnrsc]ř|řy`,
  ]),
  // Slovak
  latin(
    'áíéčšžýľú ťňďôäóĺŕ',
    [`[ĺŕ](?=${VOWEL}|$)|(?<=${VOWEL}|^)[ĺŕ]|(?<![aeiouyáéíýúr]|^)[ňč](?!${VOWEL})|[qwx]`],
    1,
  ),
  // Hungarian
  latin('áéöőóüí úű', ['[aeou][őű]|[őű][aou]|[qwx]']),
  // Croatian and Slovene
  latin('čćšž đ', [`(?<!${VOWEL}|r)[čćđ](?!${VOWEL}|[rlkv])|[qwxy]`]),
  // Romanian
  latin('ăşţîâ', ['ăo|[kqwy]']),
];

export const turkish = [latin('ışğüçöİ âî', [`(?<!${VOWEL})ğ|[aeiou]ı|ı[aeiou]|[qwx]`])];

export const baltic = [
  latin('ėšžųūįąč ę', ['[qwx]|[aeo][ąęėįųū]|[ąęėįųū][aeiou]|[ąęįų][^sžšlt]|č(?![iaeėę])']),
  latin('āēīšūņļ žčķģ', ['[qwxy]|[aeiou][āēīū]|[āēīū][aeiou]']),
];

const CYRILLIC_VOWEL = '[аеёиоуыэюяіїє]';
const CYRILLIC_CONSONANT = '[бвгджзклмнпрстфхцчшщђјљњћџґ]';
const CYRILLIC_ODD = [
  `^[ьы]|(?<=${CYRILLIC_VOWEL}|[йь])[ьыъ]|(?<=${CYRILLIC_CONSONANT})[йэ]|^й[^ое]|[жшчщ][ыяю]|[гкх][ыяь]|ь[аиуы]`,
  `${CYRILLIC_CONSONANT}{4}(?<!ств|нстр)|${CYRILLIC_VOWEL}{3}|^(?![мс]м$)${CYRILLIC_CONSONANT}{2,}$`,
  '^(.)\\1(?<!м|с|в)|^[йлнр][бвгджзклмнпрстфхцчшщ]|[бвгдзкпфхцчшщж][бгдпфх]$|аа|уу|яя|[яюы][аоиу]',
];

export const cyrillic = [
  // Russian
  alphabet('оеаинтср влкмдпуя ыьгзбчйшхж юцщэфё ъ', [...CYRILLIC_ODD, 'ъ(?![еёюя])']),
  // Ukrainian and Belarusian
  alphabet('оаниіерт вслкмдпуя ьгзбчйшхж юцщфїєыў ґэё', CYRILLIC_ODD, 1),
  // Bulgarian
  alphabet('оеаинтср влкмдпя уъгзбчйшхжц ющф ь', [...CYRILLIC_ODD, 'ъ$'], 1),
  // Serbian and Macedonian
  alphabet('оеаинтср влкмдпуј гзбчшхжцћљњ фђџќѓ ѕ', CYRILLIC_ODD.slice(1), 1.5),
];

const GREEK_VOWEL = '[αεηιουωάέήίόύώϊϋΐΰ]';
const GREEK_CONSONANT = '[βγδζθκλμνξπρστφχψ]';

export const greek = [
  alphabet('αοιετνρς σκπμλυηάέίόή γδωχθφβύώ ξζψϊ ϋΐΰ', [
    `ς.|.[βγδζθκλμξπρστφχψ]$|(?<!${GREEK_VOWEL})[ϊϋΐΰς]|[άέήίόύώΐΰ].*[άέήίόύώΐΰ]`,
    `${GREEK_CONSONANT}{4}|^[λνρζξψ]${GREEK_CONSONANT}|[ζξψ]${GREEK_CONSONANT}|[βδθ][βγδζθκξπστφχψ]|[κπτφχ][βγδζξψ]`,
    '[ηω][ηυω]|ι[ιυ]|υυ',
  ]),
];

export const arabic = [
  alphabet('اليمونر تبةعدسفهكقحأ جشطصىخإزپچگک ثضذغئءظآؤژ ًٌٍَُِّْـ', [
    '[ةى].|^[ةىئؤءً-ْ]|اا|(?<!^[وبلفك]?(ال)?)[إآ]|(.)\\2\\2',
  ]),
];

export const hebrew = [alphabet('יוהלארמת בנשעדחקםכ פסןגטצז ךףץ', ['[םןךףץ].|.[מנכצ]$|^[םןךףץ]'])];

export const thai = [
  alphabet('านรอกเงม่ ยลว้ดทีัิสตะปบคหแพ จขชุืไใโูึ็์ำ ผถซธศณญษภฟฉๆ ฐฝฮฒฏฎฤฬฆ๊๋', [
    '^[ะ-ู็-์]|[เ-ไ](?![ก-ฮ])|(?<![ก-ฮ])[ัิ-ู็]|^[ก-ฮ]{5,}$',
  ]),
];
