import { describe, expect, it } from 'vitest';
import { historyKind } from '../../src/projects/history.js';
import { historyOf, MOST_HISTORY_CHARACTERS, MOST_VERSIONS } from '../../src/projects/storage/history.js';
import { VersionPicker } from '../../src/projects/storage/version-picker.js';
import { newWork } from '../../src/projects/work.js';
import { draftHistoryKind } from '../../src/teaching/storage/kinds.js';
import { coaster } from '../teaching/support.js';

const MINUTE = 60_000;
const version = (at, source) => ({ at, work: newWork({ source, seed: 1 }) });

/** The texts that are kept from a run of edits, `apart` milliseconds apart. */
function kept(sources, apart = 100) {
  const picker = new VersionPicker(historyKind);
  const versions = sources.map((source, index) => version(index * apart, source));
  return versions
    .slice(1)
    .flatMap((after, index) => picker.edited(versions[index], after).map(({ work }) => work.source));
}

describe('picking versions', () => {
  it('keeps the project as it was opened, and not every key press', () => {
    expect(kept(['move 1', 'move 10', 'move 100'])).toEqual(['move 1']);
  });

  it('keeps one every two minutes', () => {
    expect(kept(['a1', 'a2', 'a3', 'a4', 'a5', 'a6'], MINUTE)).toEqual(['a1', 'a3', 'a5']);
  });

  it('keeps what was there before everything was deleted or pasted over', () => {
    expect(kept(['', 'move 1\nyaw 2', ''])).toEqual(['move 1\nyaw 2']);
    expect(kept(['', 'move 1\nyaw 2', 'something else\nand much longer'])).toEqual(['move 1\nyaw 2']);
  });

  it('keeps the whole text when it is rubbed out one letter at a time', () => {
    const text = 'moveto 10, 20, 30';
    const typed = [...text].map((_, length) => text.slice(0, length));
    expect(kept([...typed, text, ...typed.toReversed()])).toEqual([text]);
  });

  const LONG = Array.from({ length: 40 }, (_, line) => `moveto ${line}, 0, 0`);
  const without = (start, count) => LONG.toSpliced(start, count).join('\n');

  it.each([
    ['one line is pasted over', 'cube 10', 'sphere 25'],
    ['two of forty lines are deleted', without(0, 0), without(10, 2)],
    [
      'a long line is typed over',
      `${without(0, 0)}\nprint "a sentence worth keeping"`,
      `${without(0, 0)}\np`,
    ],
  ])('keeps what was there before %s', (_, was, is) => expect(kept(['', was, is])).toEqual([was]));

  it.each([
    ['a number changes', without(0, 0).replace('10,', '25,')],
    ['lines change places', LONG.toReversed().join('\n')],
    ['everything is indented', `repeat 2\n  ${LONG.join('\n  ')}\nend`],
    ['a name grows by a letter wherever it is used', without(0, 0).replaceAll('moveto', 'movetoo')],
  ])('keeps nothing more when %s', (_, is) => expect(kept(['', without(0, 0), is])).toEqual([]));

  it('keeps loose blocks that are deleted', () => {
    const loose = { at: 1, work: newWork({ layout: { parked: [{ piece: { type: 'arithmetic' } }] } }) };
    const picker = new VersionPicker(historyKind);
    picker.edited(version(0, ''), loose);
    expect(picker.edited(loose, version(2, ''))).toEqual([loose]);
  });

  it.each([
    ['rubbed out', (text) => [...text].map((_, length) => text.slice(0, length)).toReversed()],
    ['typed over', () => ['x']],
  ])('keeps a short solution that is %s in a long draft', (_, destroy) => {
    const text = 'cuboid 71, 20, 3';
    const drafts = ['', 'c', text, ...destroy(text)].map((solution, at) => ({
      at,
      work: { ...coaster, steps: coaster.steps.with(0, { ...coaster.steps[0], solution }) },
    }));
    const picker = new VersionPicker(draftHistoryKind);
    const picked = drafts.slice(1).flatMap((after, index) => picker.edited(drafts[index], after));
    expect(picked.map(({ work }) => work.steps[0].solution)).toEqual(['', text]);
  });

  it('keeps nothing when only the view changes', () => {
    expect(kept(['move 1', 'move 1'], 10 * MINUTE)).toEqual([]);
  });
});

describe('a history', () => {
  it('holds each text once, at its latest time', () => {
    const { versions } = historyOf(historyKind, [version(1, 'a'), version(2, 'b'), version(3, 'a')]);
    expect(versions).toEqual([version(3, 'a'), version(2, 'b')]);
  });

  it('thins the past, and still reaches the first version and every age between', () => {
    let versions = [];
    for (let minute = 0; minute < 1000; minute++) {
      ({ versions } = historyOf(historyKind, [version(minute * MINUTE, `${minute}`), ...versions]));
    }
    const ages = versions.map(({ work }) => 999 - Number(work.source));
    expect(ages).toHaveLength(MOST_VERSIONS);
    expect([...ages.slice(0, 5), ages.at(-1)]).toEqual([0, 1, 2, 3, 4, 999]);
    ages.slice(2).forEach((age, index) => expect(age).toBeLessThanOrEqual(2 * ages[index + 1]));
  });

  it('keeps the version before a deletion through a long afternoon of small changes', () => {
    const precious = 'to tower\ncube 1\ncube 2\ncube 3\ncube 4\ncube 5\nend';
    let versions = [];
    for (let minute = 0; minute < 400; minute++) {
      const source = `move ${minute}\n${minute === 101 ? precious : ''}`;
      ({ versions } = historyOf(historyKind, [version(minute * MINUTE, source), ...versions]));
    }
    expect(versions.filter(({ work }) => work.source.includes(precious))).toHaveLength(1);
  });

  it('is bounded in size, but never drops its newest version', () => {
    const ofSize = (size) =>
      historyOf(
        historyKind,
        [1, 2, 3, 4, 5].map((at) => version(at, `${at}`.repeat(size))),
      );
    expect(ofSize(MOST_HISTORY_CHARACTERS * 0.3).versions.map(({ at }) => at)).toEqual([5, 4, 3]);
    expect(ofSize(MOST_HISTORY_CHARACTERS * 2).versions.map(({ at }) => at)).toEqual([5]);
  });
});
