import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BLOCK_LABELS } from '../../locales/types/block-labels.js';
import { readMessages } from '../../scripts/message-types.js';
import { builtins } from '../../src/builtins/catalogue.js';
import { formKey } from '../../src/builtins/words.js';
import { runProgram } from '../../src/engine/index.js';
import { parse } from '../../src/interpreter/parse.js';
import { advise } from '../../src/interpreter/advice/advise.js';
import { applyEdits } from '../../src/language/fix.js';
import { isComment, tokenize } from '../../src/language/lexer.js';
import { seeded } from '../support/property.js';
import { cases, mutated } from './programs.js';
import { run } from './run.js';
import { effectOf, mended, slipsIn } from './slips.js';

const LIBRARIES = { libraries: { gears: 'to tooth = 3' } };
const BASE = 'x = 2\nxs = {4, 5, 6}\nto f a = a\n';

const repairs = new Map();
const mendedOnce = (typed) => repairs.get(typed) ?? repairs.set(typed, mended(typed, LIBRARIES)).get(typed);

async function expectMended(typed, meant) {
  const { source } = await mendedOnce(typed);
  const effect = await effectOf(source, LIBRARIES);
  expect(effect, source).toEqual(await effectOf(meant, LIBRARIES));
  expect(effect.errors).toEqual([]);
}

describe.each(['common', 'invented', 'messages'])(
  'the buttons make what was meant of the %s slip',
  (file) => {
    it.each(slipsIn(file))('%j', expectMended);
  },
);

describe('a block’s words, typed as text,', () => {
  const valueOf = ({ suggested }) => (/^[\w@]+ /.test(suggested) ? `(${suggested})` : suggested);
  const forms = builtins.flatMap((builtin) =>
    builtin.forms.flatMap((form) => {
      const id = `builtin-${formKey(builtin, form)}`;
      const required = form.parameters.filter(({ optional }) => !optional);
      const extras = form.parameters.filter(({ optional }) => optional);
      const filled = (label) =>
        label.replace(/\{(\w+)\}/g, (_, name) => valueOf(form.parameters.find((each) => each.name === name)));
      const lead = form.gives === 'value' ? 'v = ' : '';
      const call = (parameters) => `${lead}${builtin.name} ${parameters.map(valueOf).join(', ')}`;
      const tail = extras.map((extra) => ` ${BLOCK_LABELS[`${id}.${extra.name}`][0]} ${valueOf(extra)}`);
      return BLOCK_LABELS[`${id}.label`].flatMap((label) => [
        [lead + filled(label), call(required)],
        ...(tail.length > 0 ? [[lead + filled(label) + tail.join(''), call(form.parameters)]] : []),
      ]);
    }),
  );

  it.each(forms)('%j become %j', async (typed, meant) => {
    const [problem] = (await runProgram({ source: typed })).problems;
    const source =
      problem?.severity === 'error' && problem.fix ? applyEdits(typed, problem.fix.edits) : typed;
    const calls = (text) =>
      tokenize(text.replace(/[(),]/g, ' ')).flatMap(({ kind, text }) => (kind === 'space' ? [] : text));
    expect(calls(source)).toEqual(calls(meant));
  });

  const KEYWORD_BLOCKS = {
    'block-assign': [{ name: 'y', value: '3' }, 'y = 3'],
    'block-assign-item': [{ list: 'xs', index: '1', value: '9' }, 'xs[1] = 9'],
    'block-repeat': [{ count: '3', do: '\nprint x\nend' }, 'repeat 3 print x'],
    'block-repeat.extra': [
      { around: '' },
      'repeat 2\nprint 1\naround\nprint 2\nend',
      'repeat 2\nprint 1\n*\nprint 2\nend',
    ],
    'block-for': [
      { name: 'i', word: BLOCK_LABELS['block-for-to'][0], limit: '3' },
      'for i to 3 print i',
      '*\nprint i\nend',
    ],
    'block-for-through': [{}, 'for i through 3 print i', 'count i from 0 * 3\nprint i\nend'],
    'block-for.extra': [{ step: '2' }, 'for i in 1..5 by 2 print i', 'count i from 1 to 5 *\nprint i\nend'],
    'block-for-range': [{ name: 'i', from: '2', limit: '4' }, 'for i in 2..4 print i', '*\nprint i\nend'],
    'block-for-range.second': [
      { name: 'i', from: '2', second: '4', limit: '8' },
      'for i in 2,4..8 print i',
      '*\nprint i\nend',
    ],
    'block-for-each': [{ name: 'i', limit: 'xs' }, 'for i in xs print i', '*\nprint i\nend'],
    'block-parameter.extra': [{ value: '7' }, 'print 7', 'to g n *\n  n\nend\nprint g'],
    'block-result': [{ value: 'x' }, 'print 2', 'to g\n*\nend\nprint g'],
    'block-import': [{ text: '"gears"', alias: 'g' }, 'print 3', '*\nprint g.tooth'],
    'block-comment': [{ comment: 'the 2 wheels' }, ''],
    'block-absolute': [{ value: '-3' }, 'print 3', 'print *'],
    'block-list': [{}, 'print {1, 2}', 'print * 1, 2'],
    'block-list.empty': [{}, 'print {}', 'print *'],
    'block-fill.extra': [{ value: '0' }, 'print 2 of 0', 'print 2 *'],
    'block-item': [{ index: '1', list: 'xs' }, 'print 5', 'print *'],
    'block-slice': [{ from: '0', to: '1', list: 'xs' }, 'print {4, 5}', 'print *'],
    'block-length': [{ list: 'xs' }, 'print 3', 'print *'],
    'block-reference': [{ name: 'f' }, 'print @f', 'print *'],
    'operator-divide-whole': [{}, 'print 4', 'print 8 * 2'],
    'operator-remainder': [{}, 'print 1', 'print 7 * 2'],
    'operator-power': [{}, 'print 49', 'print 7 * 2'],
    'operator-not-nearly': [{}, 'print true', 'print 7 * 2'],
    'builtin-radius.label': [{ value: '3' }, '.radius = 3'],
    'builtin-innerRadius.label': [{ value: '3' }, '.innerRadius = 3'],
    'builtin-rgb.label': [{ value: '{0, 1, 0}' }, '.rgb = {0, 1, 0}'],
    'builtin-nsides.label': [{ value: '7' }, 'nsides = 7'],
    'builtin-energy.label': [{ value: '3' }, '.energy = 3'],
    'builtin-halflife.label': [{ value: '3' }, '.halflife = 3'],
    'builtin-seed.label': [{ value: '3' }, 'seed = 3'],
  };

  it.each(Object.entries(KEYWORD_BLOCKS))('work for %s', (id, [slots, meant, around = '*']) => {
    const words = BLOCK_LABELS[id][0].replace(/\{(\w+)\}/g, (_, slot) => slots[slot]);
    return expectMended(BASE + around.replace('*', words), BASE + meant);
  });

  it('leave out only the labels that are Madeup already', () => {
    const withSockets = Object.keys(BLOCK_LABELS).filter(
      (id) => /^block-/.test(id) && /\{/.test(BLOCK_LABELS[id][0]),
    );
    expect(withSockets.filter((id) => !(id in KEYWORD_BLOCKS)).join(' ')).toBe(
      'block-while block-if block-if.else-if block-if.extra block-define block-raw block-not block-choice block-choice.extra',
    );
  });
});

describe('the first problem is the cause:', () => {
  it.each([
    ['moveto 0,0,0\nrepeat 4 times\nmove 10\nyaw 90\nend\ndowel', [2], 'Write it like this: repeat 4'],
    ['forever\nmove 1\nend', [1], 'for ever'],
    ['for i in range(4)\nmove 10\nend', [1], 'for i to 4'],
    ['repeat 4 {\nmove 1\nyaw 1\n}', [1], 'no brackets'],
    ['repeat 4\nmove 1\nendrepeat', [3], 'just "end"'],
    ['wiggle 4\n  move 1\nend', [1], "I don't know wiggle"],
    ['cube 1\nend', [2], 'has no loop'],
    ['.rgb = "red"\ncube 1', [1], '.rgb = {1, 0, 0}'],
    ['left 90', [1], 'yaw -90'],
    ['move 10cm', [1], 'millimetres'],
    ['if x = 1\ncube 1\nend', [1], '=='],
    ['set x to y + 1', [1], 'x = y + 1'],
    ['pen up', [1], 'jump'],
    ['name = input("Who?")', [1], 'slider'],
    ['dowel with radius 3', [1], 'before you move'],
  ])('%j', (source, lines, words) => {
    const { problems } = run(source);
    expect(problems.map(({ line }) => line)).toEqual(lines);
    expect(problems[0].message).toContain(words);
  });

  it('and keeps the code that it was released with', () => {
    const codes = ['left 90', 'forward 10', 'move 10cm'].map((source) => run(source).problems[0].code);
    expect(codes).toEqual(['unknown-name', 'too-many-arguments', 'unit']);
  });
});

describe('there is no advice', () => {
  const ROD = '\nmoveto 0, 0, 0\nmove 10\ndowel';

  it.each([
    `radius = 4\n.radius = radius${ROD}`,
    `radius = 4\nsphere radius${ROD}`,
    `to ball = sphere radius\nradius = 4\nball${ROD}`,
    'radius = 4\nmoveto 0, 0, 0\nbox',
    'radius = 4\ncube 10',
    'colour = {0, 0, 1}\n.rgb = colour\ncube 1',
    'colour = "blue"\nprint colour\ncube 1',
    'colour = "blue"',
    'left = 3\ncube left',
    'to left a = yaw -a\nleft 90',
    'to circle r = sphere r\ncircle 10',
    'to double n\n  n * 2\nend\nprint double 1',
    'to ahead\n  if true\n    forward\n  end\nend\nprint ahead',
    'a = cube 2\nb = cube 1\na - b',
    'start = cube 1\nstart',
  ])('for %j, which means what it says', (source) => expect(run(source).problems).toEqual([]));

  it.each([
    'print 1 / 0',
    'move 10 // n',
    'draw a star',
    'big cube',
    'n += 1',
    'end = 5',
    'x = 1\nprint 5, x * 2 +',
    'to square n = cube n\nsquare 1, 2 * 3',
    '.rgb = 2 * 3\ncube 1',
  ])('with a button for %j, where it would be a wild guess or lose work', (source) => {
    expect(run(source).problems[0]).toMatchObject({ severity: 'error' });
    expect(run(source).problems[0].fix).toBeUndefined();
  });

  it('for any program among the cases that has no mistake, except the one that shows a slip', () => {
    const advised = cases.filter(
      ({ source }) => !/expect error/.test(source) && advise(parse(source), []).length > 0,
    );
    expect(advised.map(({ name }) => name)).toEqual(['solids/plain_radius_spares_dowel.mup']);
  });
});

describe('a fix', () => {
  it.each([
    ['  left 90 -- turn\n', '  yaw -90 -- turn\n'],
    ['yaw --- far --- 10 degrees', 'yaw 10 --- far ---'],
    ['repeat 4 [rt 1 lt 2] -- both\r\n', 'repeat 4\r\n  yaw 1\r\n  yaw -2\r\nend -- both\r\n'],
    [
      'repeat 2: -- twice\r\n\tyaw 1 -- once\r\nyaw 2',
      'repeat 2 -- twice\r\n\tyaw 1 -- once\r\nend\r\nyaw 2',
    ],
    ['yaw 1\nend -- stray\n', 'yaw 1\n -- stray\n'],
    ['yaw 1 # it\'s "big"', 'yaw 1 -- it\'s "big"'],
  ])('keeps the layout and comments of %j', async (typed, wanted) =>
    expect((await mended(typed)).source).toBe(wanted),
  );

  it('has edits in order, loses no comment, and changes something, whatever the text', () => {
    const comments = (source) => tokenize(source).flatMap((token) => (isComment(token) ? token.text : []));
    const slips = fc.constantFrom(...slipsIn('invented').map(([typed]) => `${typed} -- kept`));
    const law = fc.property(
      fc.oneof(
        mutated,
        fc.array(slips, { minLength: 2, maxLength: 3 }).map((lines) => lines.join('\n')),
      ),
      (source) => {
        const tree = parse(source);
        for (const { fix } of advise(tree, tree.diagnostics).filter(({ fix }) => fix)) {
          const edges = [0, ...fix.edits.flatMap(({ start, end }) => [start, end]), source.length];
          expect(edges).toEqual(edges.toSorted((a, b) => a - b));
          const fixed = applyEdits(source, fix.edits);
          expect(fixed).not.toBe(source);
          for (const comment of comments(source)) expect(fixed).toContain(comment);
        }
      },
    );
    fc.assert(law, seeded(100));
  });

  it('reaches the library in words', async () => {
    expect((await runProgram({ source: 'left 90' })).problems[0].fix).toEqual({
      label: 'Change it to yaw -90',
      edits: [{ start: 0, end: 7, text: 'yaw -90' }],
    });
  });
});

/** Why a message that shows code has no button. */
const WITHOUT_FIX = {
  'The code is an example of a kind of thing, and the program does not say which one is wanted.': `
    import-needs-as wrong-operands.logic wrong-operand.not not-a-condition kind-advice-path kind-advice-solid
    kind-advice-sample kind-advice-function slider-name reference-needs-name parameter-needs-name zero-axis not-a-view
    not-paths not-a-point not-a-face too-few-outlines axis-in-outline axis-square-to-outline not-words
    no-such-function no-value-yet repeated-alias nested-pipes`,
  'Either of two changes may be meant.':
    'not-a-function text-is-fixed with-en-dash-note unknown-member cannot-assign',
  'The code only names what went wrong.': `
    wrong-operand.absolute not-whole has-no-items stray-hole not-positive positive-input too-far too-thin-to-measure if-needs-then`,
  'It is shown only when the value has a mistake of its own, so the code would not run.': 'set-to',
  'It is part of other messages, which have buttons.': 'try-twelve-sides try-lettering',
};

it('gives a button with every message that suggests code, or has a reason not to', async () => {
  const idsIn = (value) =>
    typeof value === 'object'
      ? [...(value.id ? [value.id] : []), ...Object.values(value.args ?? {}).flatMap(idsIn)]
      : [];
  const fixed = new Set();
  for (const [typed] of ['common', 'invented', 'messages'].flatMap(slipsIn))
    for (const { message } of (await mendedOnce(typed)).met) for (const id of idsIn(message)) fixed.add(id);
  const suggests = ({ pattern, variables }) =>
    variables.has('sample') ||
    variables.has('meant') ||
    /"CODE".{0,90}"StringLiteral"/.test(JSON.stringify(pattern));
  const suggesting = readMessages()
    .filter(({ file }) => ['language.ftl', 'syntax.ftl', 'advice.ftl', 'solids.ftl'].includes(file))
    .filter((each) => suggests(each) || /^sign-advice-/.test(each.id))
    .map(({ id }) => id);
  const excused = Object.values(WITHOUT_FIX).flatMap((ids) => ids.trim().split(/\s+/));
  expect(suggesting.length).toBeGreaterThan(60);
  expect(suggesting.filter((id) => !fixed.has(id) && !excused.includes(id))).toEqual([]);
});

it.each(['extrude 0, 0, 1, hieght', 'cuboid 5, 5, hight', 'cylinder 5, rigth'])(
  'an unknown last argument is named, and not made a statement of its own: %s',
  async (source) => {
    const [problem] = (await runProgram({ source })).problems;
    expect(problem.message).toContain(source.split(' ').at(-1));
    expect(problem.fix).toBeUndefined();
  },
);

it.each(['Moveto 0, 0, 0', 'Jumpto 0, 0, 0', 'Sphere 4'])(
  'capitals are given as the cause: %s',
  async (source) => {
    expect((await runProgram({ source })).problems[0].message).toContain('small letters');
  },
);
