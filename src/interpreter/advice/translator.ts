import { variablesByName } from '../../builtins/catalogue.js';
import type { Names, Token } from '../../language/tree.js';
import { message } from '../../messages/message.js';
import { changed, firstOf, type Attempt, type Search, type Translation } from './attempt.js';
import { STATEMENT_WORDINGS, VALUE_WORDINGS } from './block-wordings.js';
import { depthChange, inside, keyOf, LONGEST_LINE, withBody, wordsOf } from './code.js';
import { because, small } from './explanations.js';
import { looseArray, meantLiteral, quoted } from './literals.js';
import { looseCall } from './loose-call.js';
import { CALL_BRACKETS, DECIMAL_COMMA, LIKELY_REPAIRS, SURE_REPAIRS, type Repair } from './punctuation.js';
import { matches, mayMatch, type Explanation, type RewriteRule, type WantedKind } from './rule.js';
import { SETTING_BY_WORDS, SETTING_RULES } from './setting-habits.js';
import { areSoundLines, isOwnFunction, isSoundValue, parseLines } from './soundness.js';
import { FIRST_WORDS, respeltStatements, respeltValues, type Respelling } from './spelling.js';
import { LATER_HABITS, STATEMENT_HABITS } from './statement-habits.js';
import { OPERATION_HABITS, VALUE_HABITS } from './value-habits.js';

const MOST_WORDS = 80;
/** What one search may spend, and all those for a program. A scrap costs its length, and 1 when it is met again. */
const FUEL_FOR_SEARCH = 4000;
const FUEL_FOR_PROGRAM = 16_000;

const SEPARATORS = [';', ',', '.', ':', 'then', 'and', 'do'];

const firstRespelt = (options: readonly Respelling[], again: (code: string) => Attempt) =>
  firstOf(options, ({ code, explanation }) => changed(again(code), explanation));

/**
 * Turns what a beginner typed into Madeup, by a depth-first search. Each step makes one change: it repairs a sign,
 * applies a rule, reads a call's arguments loosely, splits the line, or corrects a spelling. The search ends at the
 * first code that is sound, so no rule needs to know when it would be wrong.
 */
export class Translator {
  /** Null while a scrap is being worked on, so that no rule leads back to it. */
  #known = new Map<string, Attempt | null>();
  #guessing = false;
  #spent = 0;
  #allowed = 0;

  constructor(
    /** Grows as lines that define things are translated. */
    public names: Names,
    /** The variables that the program reads. */
    readonly used: ReadonlySet<string>,
  ) {}

  /** Undefined if the line is sound already, or is beyond help. */
  line(code: string): Attempt {
    const found = this.#search(code, () => this.#statement(code));
    return found?.code === code ? undefined : found;
  }

  value(code: string, wanted: WantedKind): Attempt {
    return this.#search(code, () => this.#value(code, wanted));
  }

  get #asSearch(): Search {
    return {
      names: this.names,
      guessing: this.#guessing,
      value: (code, wanted) => this.#value(code, wanted),
    };
  }

  /** Tries without guesses first. */
  #search(code: string, start: () => Attempt): Attempt {
    if (code.length > LONGEST_LINE || wordsOf(code).length > MOST_WORDS) return undefined;
    return firstOf([false, true], (guessing) => {
      this.#guessing = guessing;
      this.#allowed = Math.min(this.#spent + FUEL_FOR_SEARCH, FUEL_FOR_PROGRAM);
      this.#known = new Map();
      return start();
    });
  }

  #once(key: string, work: () => Attempt): Attempt {
    if (this.#spent++ > this.#allowed) return undefined;
    if (!this.#known.has(key)) {
      this.#spent += key.length;
      this.#known.set(key, null);
      this.#known.set(key, work());
    }
    return this.#known.get(key) ?? undefined;
  }

  #statement(code: string): Attempt {
    if (code === '') return undefined;
    return this.#once(code, () => {
      if (areSoundLines(code, this.names)) return { code, changes: [] };
      if (code.includes('\n')) return this.#joined(code.split('\n'), (lines) => lines.join('\n'));
      const words = wordsOf(code);
      const again = (next: string) => this.#statement(next);
      const sure = SURE_REPAIRS.find(({ apply }) => apply(code) !== code);
      const isOwn = isOwnFunction(words[0].value, this.names);

      if (sure) return this.#repaired([sure], code, again);
      const byRules = (rules: readonly RewriteRule[]) =>
        isOwn ? undefined : this.#rewritten(rules, code, again);
      const isOwnSetting = words
        .slice(0, 2)
        .some(
          ({ value }) => this.used.has(value) && SETTING_BY_WORDS.has(value) && !variablesByName.has(value),
        );
      return (
        (isOwnSetting ? undefined : byRules(SETTING_RULES)) ??
        this.#repaired([DECIMAL_COMMA], code, again) ??
        byRules(STATEMENT_WORDINGS) ??
        byRules(STATEMENT_HABITS) ??
        looseCall(this.#asSearch, code, (call) => areSoundLines(call, this.names)) ??
        this.#repaired(LIKELY_REPAIRS, code, again) ??
        byRules(LATER_HABITS) ??
        this.#split(code, words) ??
        firstRespelt(respeltStatements(code, this.names), again)
      );
    });
  }

  #value(given: string, wanted: WantedKind): Attempt {
    const code = inside(given) ?? given;
    if (code === '') return undefined;
    return this.#once(`${wanted}:${code}`, () => {
      const isSound = (value: string) => isSoundValue(value, wanted, this.names);
      if (isSound(code)) return { code, changes: [] };
      const again = (next: string) => this.#value(next, wanted);
      return (
        meantLiteral(code, wanted) ??
        this.#rewritten(VALUE_WORDINGS, code, again) ??
        this.#rewritten(VALUE_HABITS, code, again) ??
        this.#repaired([CALL_BRACKETS], code, again) ??
        this.#rewritten(OPERATION_HABITS, code, again) ??
        looseCall(this.#asSearch, code, isSound) ??
        looseArray(this.#asSearch, code, wanted) ??
        quoted(this.#asSearch, code, wanted) ??
        firstRespelt(respeltValues(code, wanted, this.names), again)
      );
    });
  }

  #repaired(repairs: readonly Repair[], code: string, again: (code: string) => Attempt): Attempt {
    return firstOf(repairs, ({ apply, explanation }) => changed(again(apply(code)), explanation));
  }

  #rewritten(rules: readonly RewriteRule[], code: string, again: (code: string) => Attempt): Attempt {
    if (this.#spent > this.#allowed) return undefined;
    const words = wordsOf(code);
    const keys = new Set(words.map(keyOf));
    return firstOf(rules, (rule) => {
      if ((rule.guesses && !this.#guessing) || !mayMatch(rule.pattern, keys)) return undefined;
      return firstOf(matches(rule.pattern, code, words), (typed) => {
        const slots: Record<string, string> = {};
        const changes: Explanation[] = [];
        for (const part of rule.pattern) {
          if (!('slot' in part)) continue;
          const { slot, kind } = part;
          const isKept = kind === 'name' || kind === 'digits' || kind === 'raw';
          const value = isKept ? { code: typed[slot], changes: [] } : this.#value(typed[slot], kind);
          if (!value) return undefined;
          slots[slot] = value.code;
          changes.push(...value.changes);
        }
        const written = rule.write(slots);
        // A label such as “move 10” is Madeup already, and is not the slip.
        const isSame =
          wordsOf(rule.write(typed) ?? '')
            .map(keyOf)
            .join(' ') === words.map(keyOf).join(' ');
        return written === undefined
          ? undefined
          : changed(again(written), isSame ? undefined : rule.explanation, ...changes);
      });
    });
  }

  #joined(lines: readonly string[], join: (lines: string[]) => string): Attempt {
    const found: Translation[] = [];
    for (const line of lines) {
      const next = this.#statement(line.trim());
      if (!next) return undefined;
      found.push(next);
    }
    const code = join(found.map((each) => each.code));
    return areSoundLines(code, this.names) && parseLines(code, this.names).role === 'statement'
      ? { code, changes: found.flatMap(({ changes }) => changes) }
      : undefined;
  }

  /** Reads a line as two statements, or as a header and its body. */
  #split(code: string, words: readonly Token[]): Attempt {
    let depth = 0;
    return firstOf(words.keys(), (i) => {
      const [word, key] = [words[i], keyOf(words[i])];
      const isOutside = depth === 0;
      depth += depthChange(word);
      if (i === 0 || !isOutside) return undefined;
      const rest = code.slice(SEPARATORS.includes(key) ? word.end : word.start).trim();
      const body = inside(rest, '[{(');
      const mayStart = FIRST_WORDS.has(key) || this.names.functions.has(key) || words[i + 1]?.value === '=';
      if (!mayStart && !SEPARATORS.includes(key) && body === undefined) return undefined;
      const head = code.slice(0, word.start).trim();
      const first = this.#statement(head);
      // Neither `drill hole 3` nor `cuboid 5, 5, hight` begins with an instruction that lacks its values.
      const isApart = SEPARATORS.includes(key) && (key !== ',' || i === 1);
      const isPadded = first?.changes.some(({ reason }) => reason.id === 'habit-more-values');
      if (!first || (isPadded && !isApart)) return undefined;
      if (parseLines(first.code, this.names).role !== 'opener') {
        const apart = {
          reason: message('habit-own-lines'),
          covers: ['two-statements', 'stray-character', 'closer-on-line'],
        } as const;
        return changed(
          this.#joined([head, rest], (lines) => lines.join('\n')),
          apart,
        );
      }
      const whole = this.#within(first.code, () =>
        this.#joined([(body ?? rest).replace(/\s+end$/, '')], ([inner]) => withBody(first.code, inner)),
      );
      const explanation =
        body === undefined
          ? small('if-needs-then', 'two-statements', 'closer-on-line')
          : because('habit-body');
      return changed(whole, explanation, ...first.changes);
    });
  }

  /** Works with the names that a header brings, such as its counter. */
  #within(header: string, work: () => Attempt): Attempt {
    const [names, known] = [this.names, this.#known];
    this.names = parseLines(header, names).tree.names;
    this.#known = new Map();
    const found = work();
    [this.names, this.#known] = [names, known];
    return found;
  }
}
