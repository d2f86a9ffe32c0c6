import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { statementsOf } from '../../blocks/layout/fingerprints.js';
import { layoutOf } from '../../blocks/layout/format.js';
import { everyNode, isLiteral, topLevelOf } from '../../blocks/model/block-node.js';
import { toBlocks, toText } from '../../blocks/program.js';
import { valueFrom } from '../../blocks/text/snippet.js';
import { writeBoard } from '../../blocks/text/write.js';
import { parse } from '../../src/interpreter/parse.js';
import { BLANK } from '../../src/language/lexer.js';
import { seeded } from '../support/property.js';
import { corpus } from './corpus.js';
import { copyOf, edit, moves, open, play, reloaded, shownAll } from './play.js';
import { brokenTexts, texts } from './texts.js';

const nodesOf = ({ board }) => everyNode(topLevelOf(board));
const isValid = (source) => parse(source).diagnostics.length === 0;
const rawBlocks = (source) => nodesOf(toBlocks(source)).filter(({ type }) => type === 'raw');
const validTexts = texts.filter(isValid);
const validCorpus = corpus.filter(([, source]) => isValid(source));

/** A law holds for generated programs and for every program in the repository. `choice` picks what to edit. */
function holds(law, generated, programs, runs) {
  test('for generated programs', () => fc.assert(fc.property(generated, fc.nat(), law), seeded(runs)));
  test('for every program in the repository', () => {
    expect(programs.length).toBeGreaterThan(400);
    for (const [index, [name, source]] of programs.entries()) {
      try {
        law(source, index * 7919);
      } catch (error) {
        throw new Error(name, { cause: error });
      }
    }
  });
}

describe('1. Text to blocks to text gives the same bytes', () => {
  const law = (source) => {
    const program = open(source);
    expect(writeBoard(copyOf(program.board), program)).toBe(source);
    expect(toText(copyOf(program.board), program).source).toBe(source);
  };
  holds(law, fc.oneof(texts, brokenTexts), corpus, 600);

  test('for any characters at all', () => {
    const unit = fc.constantFrom(
      ...'-—\n\r\t "|(){}=,a1\ufeff\u2028',
      '--off ',
      'end',
      'repeat 2',
      'to f',
      'if a',
    );
    fc.assert(fc.property(fc.string({ unit, maxLength: 30, size: 'max' }), law), seeded(500));
  });

  describe('and no valid program needs a block of raw text', () => {
    holds((source) => void expect(rawBlocks(source)).toEqual([]), validTexts, validCorpus, 600);

    test('where most generated programs are valid', () => {
      const sample = fc.sample(texts, seeded(300));
      expect(sample.filter(isValid).length).toBeGreaterThan(0.8 * sample.length);
    });
  });
});

describe('2. Editing a block changes only its own text', () => {
  describe('a number', () => {
    const law = (source, choice) => {
      const program = open(source);
      const numbers = nodesOf(program).flatMap((node, index) => (node.type === 'number' ? [index] : []));
      if (numbers.length === 0) return;
      const index = numbers[choice % numbers.length];
      const { start, end } = nodesOf(program)[index].spelling.span;
      const after = edit(program, (board) => (nodesOf({ board })[index].fields.NUMBER = '41.5')).program;
      expect([`41.5`, `(41.5)`].map((text) => source.slice(0, start) + text + source.slice(end))).toContain(
        after.source,
      );
    };
    holds(law, validTexts, validCorpus, 250);
  });

  describe('a statement', () => {
    const law = (source, choice) => {
      const program = open(source);
      const statements = statementsOf(topLevelOf(program.board)).filter(
        ({ sockets, type }) => type !== 'define' && Object.keys(sockets).length > 0,
      );
      if (statements.length === 0) return;
      const { id, spelling } = statements[choice % statements.length];
      const after = edit(program, (board) => {
        const { sockets } = nodesOf({ board }).find((node) => node.id === id);
        sockets[Object.keys(sockets)[0]] = valueFrom(
          ['1 + 2', 'sin 30', '-1', 'pi', 'if true then 1'][choice % 5],
        );
      }).program.source;
      const lineStart = source.lastIndexOf('\n', spelling.span.start) + 1;
      const lineEnd = source.indexOf('\n', spelling.span.end);
      expect(after.slice(0, lineStart)).toBe(source.slice(0, lineStart));
      if (lineEnd > 0) expect(after.slice(lineEnd - source.length)).toBe(source.slice(lineEnd));
    };
    holds(law, validTexts, validCorpus, 250);
  });
});

describe('3. Blocks keep their ids, places and folds', () => {
  test('through text and back, for any workspace', () => {
    const law = (actions) => {
      const program = actions.reduce((present, action) => play(present, action).program, open(''));
      expect(copyOf(reloaded(program).board)).toEqual(copyOf(program.board));
    };
    fc.assert(fc.property(moves, law), seeded(60));
  });

  describe('when one line of the text is edited', () => {
    const law = (source, choice) => {
      const program = open(source);
      const statements = statementsOf(topLevelOf(program.board));
      const lines = statements.filter(
        ({ type, spelling }) => type === 'call' && /(^|\n)[ \t]*$/.test(source.slice(0, spelling.span.start)),
      );
      const line = lines[choice % lines.length];
      if (!line || line.disabled) return;
      for (const [index, each] of statements.entries())
        if (index % 3 === 0 && each !== line) each.collapsed = true;
      program.board.loose.push({ node: valueFrom('6 * 7'), at: { x: 700, y: 40 } });

      const { start, end } = line.spelling.span;
      const typed = ['roll 77', 'roll 77 +', 'zzz'][choice % 3];
      const { board } = toBlocks(source.slice(0, start) + typed + source.slice(end), layoutOf(program.board));
      const others = (all) => {
        const edited = everyNode(all.filter(({ id }) => id === line.id));
        return everyNode(
          all.filter((each) => !edited.includes(each)),
          (each) => !edited.includes(each),
        )
          .filter((each) => !edited.includes(each) && !isLiteral(each))
          .map(({ id, collapsed }) => ({ id, collapsed }));
      };
      const places = ({ stacks }) => stacks.map(({ nodes, at }) => [at, nodes.map(({ id }) => id)]);
      expect(others(statementsOf(topLevelOf(board)))).toEqual(others(statements));
      expect(places(board)).toEqual(places(program.board));
      expect(board.loose).toEqual(copyOf(program.board).loose);
    };
    holds(law, validTexts, validCorpus, 250);
  });
});

describe('4. Any workspace gives text that parses and means what the blocks show', () => {
  const law = (source, actions) => {
    let present = open(source);
    for (const action of actions) {
      const { board, program } = play(present, action);
      expect(parse(program.source).diagnostics, program.source).toEqual([]);
      expect(shownAll(topLevelOf(toBlocks(program.source).board)), program.source).toEqual(
        shownAll(topLevelOf(board)),
      );
      present = program;
    }
  };

  test('when an import is switched off, and its calls remain', () => {
    const program = open('import "gears" as g\nrepeat 2 g.tooth 3\nmove g.width + 1\n');
    const after = edit(program, (board) => (nodesOf({ board })[0].disabled = true));
    expect(isValid(after.program.source), after.program.source).toBe(true);
    expect(rawBlocks(after.program.source)).toEqual([]);
    expect(shownAll(topLevelOf(after.program.board))).toEqual(shownAll(topLevelOf(after.board)));
  });
  test('built from nothing', () => fc.assert(fc.property(fc.constant(''), moves, law), seeded(100)));
  test('built on generated programs', () => fc.assert(fc.property(validTexts, moves, law), seeded(80)));
  test('built on every program in the repository', () => {
    const samples = fc.sample(moves, { ...seeded(), numRuns: validCorpus.length });
    validCorpus.forEach(([, source], index) => law(source, samples[index].slice(0, 3)));
  });
});

// The laws above read both sides with the same reader, so a block that it always misreads would pass them.
describe('5. The blocks alone, with the old text thrown away, give the same syntax tree', () => {
  const LAYOUT = ['start', 'end', 'oneLine'];

  /** Blocks put labelled arguments in their places, and show a missing one as an empty socket. */
  function byParameter({ callee, args }, names) {
    const labels = args.map(({ label }) => label?.name);
    const free = (names.functions.get(callee.name)?.parameters ?? []).filter(
      (name) => !labels.includes(name),
    );
    const given = args.map(({ value }, at) => [labels[at] ?? free.shift() ?? at, meaningOf(value, names)]);
    return Object.fromEntries(given.filter(([, value]) => value.name !== BLANK));
  }

  /** Without brackets and positions. A colour block holds each of three numbers to one part in 255. */
  function meaningOf(node, names) {
    if (Array.isArray(node)) return node.map((each) => meaningOf(each, names));
    if (node === null || typeof node !== 'object') return node;
    if (node.kind === 'group') return meaningOf(node.inner, names);
    if (node.kind === 'call') return [node.callee.name, byParameter(node, names)];
    const levels = node.kind === 'array' && node.items.map((item) => item.kind === 'number' && item.value);
    if (levels?.length === 3 && levels.every((level) => level !== false && level <= 1))
      return levels.map((level) => Math.round(255 * level));
    const entries = Object.entries(node).filter(([key]) => !LAYOUT.includes(key));
    return Object.fromEntries(entries.map(([key, value]) => [key, meaningOf(value, names)]));
  }

  const law = (source) => {
    const afresh = toText(copyOf(open(source).board), open('')).source;
    const [got, meant] = [afresh, source]
      .map((text) => parse(text))
      .map(({ body, names }) => meaningOf(body, names));
    expect(got, afresh).toEqual(meant);
  };
  holds(law, validTexts, validCorpus, 250);
});
