import { unescape } from './escapes.js';

export type PartName = 'starter' | 'hints' | 'solution' | 'checks' | 'target';

/** A line that opens with the name of a part, or of the teacher's notes, in any formatting. */
export interface SectionLabel {
  readonly name: PartName | 'notes';
  /** The name as it was typed, without its formatting. */
  readonly words: string;
  /** `name`: one of the format's own. `synonym`: another word for it, or a misspelling. `mention`: among other words. */
  readonly match: 'name' | 'synonym' | 'mention';
  /** Whether it has a heading's hashes, emphasis, a tag or brackets. */
  readonly formatted: boolean;
  /** Whether a colon or a dash follows the name. */
  readonly separated: boolean;
  /** What follows the name on its line. */
  readonly rest: string;
}

/** A name is looked for this far into a line, which keeps the patterns quick on any input. */
const MOST_CHARACTERS = 200;
const TAG = String.raw`<\/?(?:[abipu]|h\d|br|em|li|strong|span|font|div|mark|code|center|details|summary)\b[^<>]*>`;
const MARKUP = String.raw`${TAG}|&nbsp;|&#(?:x20|32|160);`;
const ALL_TAGS = new RegExp(TAG, 'gi');
const ALL_MARKUP = new RegExp(MARKUP, 'gi');
const NUMBERING = String.raw`(?:[a-z]|[ivx]{1,4})\\?[.)](?=[\s*_])|(?:step|part|task|section) \d+`;
/** Hashes, bullets, numbers, emphasis, emoji and tags. */
const LEAD = new RegExp(String.raw`^(?:${MARKUP}|${NUMBERING}|\[!(?:note|tip)\]|[^\p{L}])*`, 'iu');
const SEPARATOR = /[:：|]|\s\\?[-–—=>→]+\s|[–—]/;
const EMPHASIS_END = /(?:\\?[*_]){1,3}\s|<\/[a-z]\w*>|\]\s|\s(?=`)/i;
const CLOSERS = /^(?:(?:\\?[*_]){1,3}(?=\s|$)|<\/[a-z]\w*>|\s)*/i;

const WHOSE = String.raw`(?:teacher|educator|instructor|tutor|facilitator|staff)(?:'?s|s?')?`;
const KIND_OF = String.raw`(?:(?:the|an?|my|our|one|model|sample|example|possible|worked|suggested|full|final|complete|correct|alternative|another|reference|show|${WHOSE}) )*`;
const whole = (pattern: string) => new RegExp(`^(?:${pattern})$`, 'iu');

const NAMES: [SectionLabel['name'], SectionLabel['match'], RegExp][] = [
  ['starter', 'name', whole('starters?(?: code| program| blocks)?|start(?:ing)? (?:code|program|blocks)')],
  ['hints', 'name', whole('hints?(?: code)?')],
  ['checks', 'name', whole('checks?(?: code)?')],
  ['target', 'name', whole('targets?(?: code)?')],
  ['solution', 'name', whole(`${KIND_OF}solution(?:'?s)?(?: code| program| blocks| [a-z])?`)],
  [
    'notes',
    'name',
    whole(
      `(?:the )?(?:${WHOSE}|teaching)(?: only)? ?(?:notes?|guide|guidance|tips?)|${WHOSE} only|` +
        `(?:(?:notes?|tips?|guidance) (?:for|to)|(?:only )?for) (?:the )?${WHOSE}(?: only)?`,
    ),
  ],
  [
    'solution',
    'synonym',
    whole(
      `${KIND_OF}(?:answers?(?: key| code)?|soln|mark scheme|(?:finished|completed|correct) (?:code|program))|` +
        'soluci[oó]n(?:es)?|solu[cç][aã]o|soluzion[ei]|(?:muster)?l[oö]sung(?:en)?|corrigé|oplossing|rozwiązanie|решение',
    ),
  ],
  [
    'notes',
    'synonym',
    whole(
      `${WHOSE}|notas? (?:del|para el|do|para o) (?:profess?or|docente|maestro)|` +
        "notes? (?:pour l'|de l')enseignante?|lehrer(?:notizen|hinweise)|hinweise für lehrkräfte",
    ),
  ],
];
/** Whose notes, it does not say. Under a smaller heading they are the pupil's. */
const PLAIN_NOTES = /^##? ?[*_]{0,3}(?:lesson |private )?notes(?: to self)?[*_:]{0,4}(?: ?\{[^{}]*\})?$/i;
/** A few words with no formatting that read as a title, such as "Solution to the square", and not as a sentence. */
const PLAIN_TITLE =
  /^(?!.*\b(?:is|are)\b)(?:(?:Solution|SOLUTION|Teacher|TEACHER|Notes)\S*(?: \S+){0,4}|\p{Lu}\S*(?: and)? [Ss]olution:?)(?<![.!?,])$/u;
const UNNAMED_NOTES = { name: 'notes', match: 'mention' } as const;
const MISSPELT: [SectionLabel['name'], string[]][] = [
  ['solution', ['solution', 'solutions']],
  ['notes', ['teachersnotes', 'teachersnote', 'teachernotes']],
];

/** Whether one letter added, dropped, changed or swapped with the next makes one word of the other. */
function isOneEditAway(typed: string, meant: string): boolean {
  let same = 0;
  while (same < meant.length && typed[same] === meant[same]) same++;
  const [a, b] = [typed.slice(same), meant.slice(same)];
  return a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1) || a[1] + a[0] + a.slice(2) === b;
}

function plainWords(text: string): string {
  return unescape(text.normalize('NFKC'))
    .replace(ALL_MARKUP, '')
    .replace(/[*_~\p{Cf}]/gu, '')
    .replace(/[‘’´`]/g, "'")
    .replace(/\{#[^{}]*\}|\([^()]*\)|\[[^[\]]*\]/g, '')
    .replace(/[\s-]+/g, ' ')
    .replace(/\b(?:for|to|of) (?:the |this )?(?:step|task|part)\b|[^\p{L}]+$/giu, '')
    .trim();
}

type Naming = Pick<SectionLabel, 'name' | 'match'>;

function nameOf(words: string): Naming | undefined {
  const [name, match] = NAMES.find(([, , pattern]) => pattern.test(words)) ?? [];
  if (name && match) return { name, match };
  const letters = words.toLowerCase().replace(/[ ']/g, '');
  const misspelt = MISSPELT.find(([, all]) => all.some((meant) => isOneEditAway(letters, meant)));
  return misspelt && { name: misspelt[0], match: 'synonym' };
}

function mentionIn(heading: string): Naming | undefined {
  const title = heading.replace(/\{[^{}]*\}/, '').trim();
  // "Test your solution" speaks to the pupil.
  if (/\byour\b/i.test(title) || title.split(' ').length > 7) return undefined;
  if (
    /teacher/i.test(title) &&
    /\b(?:notes?|only|guide|answers?|for)\b|\(teacher|^teacher\S* (?:info|background)/i.test(title)
  )
    return { name: 'notes', match: 'mention' };
  if (/^answers (?:to|for) /i.test(title)) return { name: 'notes', match: 'mention' };
  return /\bsolutions?\b/i.test(title) ? { name: 'solution', match: 'mention' } : undefined;
}

function leadOf(line: string): string {
  return LEAD.exec(line.slice(0, MOST_CHARACTERS))![0];
}

export function labelOf(text: string): SectionLabel | undefined {
  const line = text.trim();
  const lead = leadOf(line);
  const after = line.slice(lead.length);
  const opening = after.slice(0, MOST_CHARACTERS).replace(ALL_TAGS, (tag) => 'x'.repeat(tag.length));
  if (!opening || undisguiseLabel(line) !== line) return undefined;
  const formatted = /[#<[(_=]|\*(?!\s)/.test(lead);
  const isHeading = /#|<h\d/i.test(lead) || (formatted && /(?:\*\*|__):?$/.test(line));
  for (const divider of [SEPARATOR, /$/, EMPHASIS_END]) {
    const found = divider.exec(opening);
    if (!found || found.index >= MOST_CHARACTERS) continue;
    const words = plainWords(after.slice(0, found.index));
    const named = nameOf(words);
    if (!named) continue;
    const rest = after.slice(found.index + found[0].length).replace(CLOSERS, '');
    const isEmpty = rest.length < MOST_CHARACTERS && /^[\s*_#:=\\\])]*(?:\{\\?#[^{}]*\})?$/.test(rest);
    return { ...named, words, formatted, separated: divider === SEPARATOR, rest: isEmpty ? '' : rest };
  }
  const mention = PLAIN_NOTES.test(line)
    ? UNNAMED_NOTES
    : isHeading || PLAIN_TITLE.test(line.slice(0, MOST_CHARACTERS))
      ? mentionIn(opening)
      : undefined;
  return mention && { ...mention, words: plainWords(opening), formatted, separated: false, rest: '' };
}

/** Whether what it names is kept from pupils. */
export function isSecret({ name }: SectionLabel): boolean {
  return name === 'solution' || name === 'notes';
}

const SOLUTION_IN_LINE =
  /(?:[.!?] {1,9}[*_([]{0,3}|[([]|\*\*)(?:Solution|SOLUTION)[*_]{0,3}:|[^\s#] ?#{2,4} ?Solution/;
const NOTE_IN_LINE =
  /\b(?:teacher(?:['’]?s|s['’])? notes?|notes? (?:for|to) (?:the )?teachers?)[*_]{0,3}:|[^\s#] ?#{2,4} ?teacher/i;

/** A solution or a teacher's note that starts in the middle of a line. */
export function secretInLine(text: string): 'solution' | 'notes' | undefined {
  const words = unescape(text).replace(/`[^`]*`/g, 'code');
  // Whoever writes an HTML comment expects it to be hidden.
  if (NOTE_IN_LINE.test(words) || words.includes('<!--')) return 'notes';
  return SOLUTION_IN_LINE.test(words) && !/\bproblem\b/i.test(words) ? 'solution' : undefined;
}

// Prose or a title that would read as a label is written with one letter as a character reference: `&#83;olution`.
// Markdown shows it unchanged, and the patterns above no longer match it.

const referenceTo = (letter: string) => `&#${letter.codePointAt(0)};`;
const letterOf = (_: string, code: string) => String.fromCodePoint(Number(code));

function disguiseLabel(text: string): string {
  const at = text.length - text.trimStart().length + leadOf(text.trimStart()).length;
  return text.slice(0, at) + text.slice(at).replace(/\p{L}/u, referenceTo);
}

function undisguiseLabel(text: string): string {
  const plain = text.replace(/&#(\d{2,4});/, letterOf);
  return plain !== text && disguiseLabel(plain) === text ? plain : text;
}

/** `prefix` is what will stand before the text on its line. */
export function disguise(text: string, prefix: string): string {
  if (/^\s*\\`\\?`/.test(text)) return text.replace('\\`', '&#96;');
  const line = labelOf(text) || labelOf(prefix + text) ? disguiseLabel(text) : text;
  return secretInLine(prefix + line)
    ? line.replace(/s(?=olution)|t(?=eacher)|<(?=\\?!)/gi, referenceTo)
    : line;
}

export function undisguise(text: string): string {
  if (/^\s*&#96;\\?`/.test(text)) return text.replace('&#96;', '\\`');
  return undisguiseLabel(text.replace(/&#(\d{2,3});(?=olution|eacher|\\?!)/gi, letterOf));
}
