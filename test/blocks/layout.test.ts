import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { layoutOf, readLayout } from '../../blocks/layout/format.js';
import { byRunningOrder, CLEARANCE, placeLoose, placeNext } from '../../blocks/layout/spread.js';
import { everyNode, topLevelOf } from '../../blocks/model/block-node.js';
import { nodeAt } from '../../blocks/model/locate.js';
import { toBlocks, toText } from '../../blocks/program.js';
import { sizeLimits, toBlocksWithinLimits } from '../../blocks/size.js';
import { seeded } from '../support/property.js';
import { open } from './play.js';

const stacksOf = ({ board }) =>
  board.stacks.map(({ nodes }) => nodes.map(({ type, shape }) => shape.name ?? type).join(' '));
const retyped = (program, source) => toBlocks(source, layoutOf(program.board));

describe('version 1', () => {
  const source = readFileSync('test/blocks/frozen/layout-1.mup', 'utf8');
  const layout = JSON.parse(readFileSync('test/blocks/frozen/layout-1.json', 'utf8'));

  test('still puts the blocks where they were', () => {
    const { board } = toBlocks(source, layout);
    expect(board.stacks.map(({ nodes, at }) => [nodes[0].id, at])).toEqual([
      ['b0', { x: 24, y: 24 }],
      ['b5', { x: 300, y: 260 }],
    ]);
    expect(everyNode(topLevelOf(board)).filter(({ collapsed }) => collapsed)).toMatchObject([
      { type: 'define' },
    ]);
    expect(board.loose).toMatchObject([{ node: { fields: { OP: '*' } }, at: { x: 500, y: 40 } }]);
    expect(layoutOf(board)).toEqual(layout);
  });

  test.each([
    [null],
    ['text'],
    [{}],
    [{ ...layout, version: 2 }],
    [{ ...layout, stacks: [{ line: 0, at: { x: 1e99, y: 0 } }] }],
  ])('anything else is passed over: %j', (stored) => expect(readLayout(stored)).toBeNull());

  test('a loose block that lacks a part is dropped, and the rest is kept', () => {
    const [{ piece, at }] = layout.parked;
    const damaged = { ...layout, parked: [{ piece: { ...piece, fields: {} }, at }] };
    expect(readLayout(damaged)).toEqual({ ...layout, parked: [] });
  });

  test('a damaged layout never changes the program', () => {
    const places = (value, path = []) =>
      value && typeof value === 'object'
        ? Object.keys(value).flatMap((key) => [[...path, key], ...places(value[key], [...path, key])])
        : [];
    const junk = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom('b0', 'call', 'raw', -1, 99, 0));
    const law = (path, value) => {
      const damaged = structuredClone(layout);
      path.slice(0, -1).reduce((inner, key) => inner[key], damaged)[path.at(-1)] = value;
      const program = toBlocks(source, damaged);
      const ids = everyNode(topLevelOf(program.board)).flatMap(({ id }) => id || []);
      expect(new Set(ids).size).toBe(ids.length);
      expect(toText(program.board, program).source).toBe(source);
    };
    fc.assert(fc.property(fc.constantFrom(...places(layout)), junk, law), seeded(300));
  });
});

describe('new text', () => {
  test('is one stack, apart from functions and their comments', () => {
    expect(stacksOf(open('push\n\npop\n-- why\nto f\nend\nf'))).toEqual(['push pop', 'comment define', 'f']);
  });

  test('is cut into stacks when it is long, at blank lines if it has them', () => {
    const heights = (source) => open(source).board.stacks.map(({ nodes }) => nodes.length);
    expect(heights('pop\n'.repeat(60))).toEqual([28, 28, 4]);
    expect(heights(`${'pop\n'.repeat(10)}\n`.repeat(3))).toEqual([20, 10]);
  });
});

describe('edited text', () => {
  const program = open('to f\nend\n\npush\npop');

  test.each([
    ['a line at the end of a paragraph', 'to f\nend\nhome\n\npush\npop', ['define home', 'push pop']],
    ['a line at the start of one', 'to f\nend\n\nhome\npush\npop', ['define', 'home push pop']],
    ['the first line of a stack deleted', 'to f\nend\n\npop', ['define', 'pop']],
    ['a loop put round a stack', 'to f\nend\n\nrepeat 2\n  push\n  pop\nend', ['define', 'repeat']],
  ])('keeps its stacks in place after %s', (_, source, stacks) => {
    const after = retyped(program, source);
    expect(stacksOf(after)).toEqual(stacks);
    expect(after.board.stacks.map(({ at }) => at)).toEqual(program.board.stacks.map(({ at }) => at));
  });

  test('is laid out afresh if it is another program', () => {
    expect(retyped(program, 'move 1\nyaw 2\nroll 3\ndowel').board.stacks).toMatchObject([{ at: null }]);
  });
});

describe('placing stacks', () => {
  const place = (extents) => extents.reduce((placed, extent) => [...placed, placeNext(placed, extent)], []);
  const box = (x, y) => ({ at: { x, y }, width: 100, height: 100 });
  const placesOf = (...boxes) => place(boxes).map(({ at }) => [at.x, at.y]);

  test('leaves alone those that are clear of one another', () => {
    expect(placesOf(box(0, 0), box(124, 0), box(0, 124)).join(' ')).toBe('0,0 124,0 0,124');
  });

  test('moves down one that is covered, or near enough to look joined, and those that it then covers', () => {
    expect(placesOf(box(0, 0), box(0, 50), box(0, 200)).join(' ')).toBe('0,0 0,172 0,344');
    expect(placesOf(box(0, 0), box(0, 104)).join(' ')).toBe('0,0 0,172');
  });

  test('moves along one that stands beside a stack that has widened', () => {
    expect(placesOf(box(0, 0), box(90, 10)).join(' ')).toBe('0,0 124,10');
  });

  const at = fc.record({ x: fc.nat(300), y: fc.nat(300) });
  const size = { width: fc.nat(300), height: fc.nat(300) };
  const extent = fc.record({ at: fc.option(at), ...size });

  test('leaves clear room round every stack and loose value, and then moves nothing more', () => {
    const gap = (a, b) => Math.max(b.at.x - a.at.x - a.width, b.at.y - a.at.y - a.height);
    const law = (extents, values) => {
      const stacks = place(extents);
      expect(place(stacks)).toEqual(stacks);
      const all = values.reduce((placed, value) => [...placed, placeLoose(placed, value)], stacks);
      return all.every((a) => all.every((b) => a === b || Math.max(gap(a, b), gap(b, a)) >= CLEARANCE));
    };
    fc.assert(fc.property(fc.array(extent), fc.array(fc.record({ at, ...size })), law), seeded());
  });

  test('never changes the order in which they run', () => {
    const law = (extents) =>
      place(extents).every(({ at }, index, all) => index === 0 || byRunningOrder(all[index - 1].at, at) < 0);
    fc.assert(fc.property(fc.array(extent), law), seeded());
  });
});

test('a span finds the innermost block that holds it', () => {
  const source = 'repeat 2\n  move sin 30\n  --off yaw 1\nend\n\npop';
  const { board } = open(source);
  const nameAt = (text) => {
    const node = nodeAt(board, { start: source.indexOf(text), end: source.indexOf(text) + text.length });
    return node?.shape.name ?? node?.type;
  };
  expect(['30', 'move sin', 'yaw', 'end', 'pop'].map(nameAt)).toEqual([
    'sin',
    'move',
    'yaw',
    'repeat',
    'pop',
  ]);
});

describe.each([
  ['characters', 'blocks-too-long', (size) => `-- ${'x'.repeat(size - 3)}`],
  ['blocks', 'blocks-too-many', (size) => 'pop\n'.repeat(size)],
  [
    'column',
    'blocks-too-tall',
    (size) => `to f\n${'pop\n'.repeat(99)}repeat 2\n${'pop\n'.repeat(size - 100)}end\nend`,
  ],
  ['depth', 'blocks-too-deep', (size) => `print ${'1 + '.repeat(size - 2)}1`],
])('the limit on %s', (limit, id, sourceOf) => {
  test('allows a program at it, and refuses one past it or far past it', () => {
    const most = sizeLimits[limit];
    expect(toBlocksWithinLimits(sourceOf(most)).board.stacks).not.toEqual([]);
    for (const size of [most + 1, most * 5]) {
      expect(() => toBlocksWithinLimits(sourceOf(size))).toThrow(
        expect.objectContaining({ reason: { id, args: { most } } }),
      );
    }
  });
});
