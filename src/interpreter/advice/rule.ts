import type { ParameterKind } from '../../builtins/declaration/description.js';
import type { Token } from '../../language/tree.js';
import type { Message, MessageId } from '../../messages/message.js';
import { depthChange, keyOf, wordsOf } from './code.js';

/** What a value is wanted for. `text` is any value, where bare words may be a string without its quotes. */
export type WantedKind = ParameterKind | 'colour' | 'text';

/** What a slot holds: a value to translate, one name, one number, or anything at all, left as it is. */
export type SlotKind = WantedKind | 'name' | 'digits' | 'raw';

export type PatternPart =
  | { readonly words: readonly string[]; readonly optional?: boolean }
  | { readonly slot: string; readonly kind: SlotKind };

export type Slots = Readonly<Record<string, string>>;

/** Why a change was made to what was typed. */
export interface Explanation {
  readonly reason: Message;
  /** Marks a small change, and lists the diagnostics whose own words already ask for it. */
  readonly covers?: readonly MessageId[];
}

/** A way that people write something, and the way that Madeup does. */
export interface RewriteRule {
  readonly pattern: readonly PatternPart[];
  /** Gives Madeup, or something nearer to it, or undefined to pass. */
  readonly write: (slots: Slots) => string | undefined;
  readonly explanation?: Explanation;
  /** It makes something up, so it is tried only when nothing else will do. */
  readonly guesses?: boolean;
}

/**
 * Reads a pattern such as `turn|spin left? {angle}`. A bar parts alternatives, a question mark makes a word
 * optional, and a slot holds a number unless it says otherwise, as `{shade:colour}` does.
 */
export function patternOf(notation: string): PatternPart[] {
  return notation.split(' ').map((part): PatternPart => {
    const [, slot, kind = 'number'] = /^\{(\w+)(?::(\w+))?\}$/.exec(part) ?? [];
    if (slot) return { slot, kind: kind as SlotKind };
    return { words: part.replace(/\?$/, '').split('|'), optional: part.endsWith('?') };
  });
}

/** The pattern of exactly these words, with a slot for each `{name}`. */
export function patternOfLabel(label: string, kindOf: (slot: string) => SlotKind): PatternPart[] {
  return label
    .split(/\{(\w+)\}/)
    .flatMap((part, i): PatternPart[] =>
      i % 2 ? [{ slot: part, kind: kindOf(part) }] : wordsOf(part).map((word) => ({ words: [keyOf(word)] })),
    );
}

/** `write` may be a template, in which `{name}` is what that slot holds. */
export function rule(
  notation: string,
  write: string | RewriteRule['write'],
  explanation?: Explanation,
): RewriteRule {
  const fill = (template: string) => (slots: Slots) =>
    template.replace(/\{(\w+)\}/g, (_, slot) => slots[slot]);
  return {
    pattern: patternOf(notation),
    write: typeof write === 'string' ? fill(write) : write,
    explanation,
  };
}

export const guess = (certain: RewriteRule): RewriteRule => ({ ...certain, guesses: true });

/** Every way that the code fits a pattern, as the text of each slot. Earlier slots start as short as they can be. */
export function* matches(
  pattern: readonly PatternPart[],
  code: string,
  words: readonly Token[],
): Generator<Slots> {
  function* from(index: number, at: number, slots: Slots): Generator<Slots> {
    const part: PatternPart | undefined = pattern[index];
    if (!part) {
      if (at === words.length) yield slots;
    } else if ('words' in part) {
      if (at < words.length && part.words.includes(keyOf(words[at]))) yield* from(index + 1, at + 1, slots);
      if (part.optional) yield* from(index + 1, at, slots);
    } else {
      const single = { name: 'name', digits: 'number' }[part.kind as string];
      for (let last = at, depth = 0; last < words.length && depth >= 0; last++) {
        if (single && (last > at || words[at].kind !== single)) return;
        depth += depthChange(words[last]);
        if (depth !== 0 || (index === pattern.length - 1 && last < words.length - 1)) continue;
        yield* from(index + 1, last + 1, {
          ...slots,
          [part.slot]: code.slice(words[at].start, words[last].end),
        });
      }
    }
  }
  yield* from(0, 0, {});
}

/** A quick test that rules out most patterns: are all of its words there? */
export function mayMatch(pattern: readonly PatternPart[], keys: ReadonlySet<string>): boolean {
  for (const part of pattern) {
    if ('words' in part && !part.optional && !part.words.some((word) => keys.has(word))) return false;
  }
  return true;
}
