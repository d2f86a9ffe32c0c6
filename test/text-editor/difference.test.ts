import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { carrySpan, difference } from '../../src/ui/text-editor/difference.js';
import { rewrite } from '../../src/ui/text-editor/rewriting.js';
import { seeded } from '../support/property.js';

const texts = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', '😀', '😁', '🐀') });

describe('the difference between two texts', () => {
  it('turns one into the other without splitting a character', () => {
    fc.assert(
      fc.property(texts, texts, (before, after) => {
        const { from, to, insert } = difference(before, after);
        expect(before.slice(0, from) + insert + before.slice(to)).toBe(after);
        expect(insert.isWellFormed() && before.slice(from, to).isWellFormed()).toBe(true);
      }),
      seeded(500),
    );
  });

  it.each([
    ['after it', 'yaw 1\nmove 10\nend', 'move 10'],
    ['before it', 'yaw 100\nmove 10', 'move 10'],
    ['inside it', 'yaw 1\nmove 250', 'move 250'],
    ['at its end', 'yaw 1\nmove 105', 'move 105'],
    ['across it', 'cube 3', null],
  ])('carries a span over a change %s', (_, after, expected) => {
    const span = carrySpan({ start: 6, end: 13 }, 'yaw 1\nmove 10', after);
    expect(span && after.slice(span.start, span.end)).toBe(expected);
  });
});

describe('a change from outside keeps the caret, shown as ^', () => {
  it.each([
    ['move 1\nya^w 9', 'move 100\nya^w 9'],
    ['mo^ve 1\nyaw 9', 'mo^ve 1\nyaw 90'],
    ['move ^', 'move 10^'],
    ['if a\nmove   1\nya^w  2\nend', 'if a\n  move 1\n  ya^w 2\nend'],
  ])('%j', (before, after) => {
    const state = EditorState.create({
      doc: before.replace('^', ''),
      selection: { anchor: before.indexOf('^') },
    });
    const { newDoc, newSelection } = state.update(rewrite(state, after.replace('^', '')));
    expect([String(newDoc), newSelection.main.head]).toEqual([after.replace('^', ''), after.indexOf('^')]);
  });
});
