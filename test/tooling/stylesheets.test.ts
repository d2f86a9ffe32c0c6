import { readdirSync, readFileSync } from 'node:fs';
import postcss from 'postcss';
import { expect, test } from 'vitest';

/** The sheets whose rules reach the whole page on purpose. */
const GLOBAL = [
  'src/ui/styles/base.css',
  'src/ui/styles/controls.css',
  'src/ui/styles/dialog.css',
  'src/ui/styles/theme.css',
  'src/ui/text-editor/colouring.css',
];

/** The roots of the parts that are no element of their own. Their other rules nest in these. */
const ROOTS =
  '#side-panel .block-help .block-picture-source .block-popups .checklist .diagnostic-list .drop-sign .lesson-finish .lesson-map .listing .madeup-renderer .menu .step-list'.split(
    ' ',
  );

const sheets = ['src', 'blocks', 'toolbox', 'public']
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path.replaceAll('\\', '/')}`),
  )
  .filter((path) => path.endsWith('.css'));

/** Whether a declaration treats left and right differently, whatever the direction of the page. */
function isPhysical({ prop, value }) {
  if (prop.startsWith('--')) return false;
  if (/(^|-)(left|right)($|-)/.test(prop)) return true;
  if (/^(text-align(-last)?|float|clear|justify-\w+)$/.test(prop)) return /\b(left|right)\b/.test(value);
  const values = postcss.list.space(value);
  if (prop === 'border-radius') {
    const [topLeft, topRight = topLeft, bottomRight = topLeft, bottomLeft = topRight] = values;
    return topLeft !== topRight || bottomLeft !== bottomRight;
  }
  const hasFourSides = /^((scroll-)?(margin|padding)|inset|border-(width|style|color))$/.test(prop);
  return hasFourSides && values.length === 4 && values[1] !== values[3];
}

function physicalIn(css) {
  const found = [];
  postcss
    .parse(css)
    .walkDecls((declaration) => void (isPhysical(declaration) && found.push(String(declaration))));
  return found;
}

const isNested = ({ parent }) =>
  parent && (parent.type === 'rule' || parent.name === 'keyframes' || isNested(parent));

/** A selector is scoped if it starts from one of our elements, or from something that holds one. */
function isScoped(selector) {
  const [, alternatives] = /^:where\((.*?)\)/.exec(selector) ?? [];
  if (alternatives) return postcss.list.comma(alternatives).every(isScoped);
  return /^mb-|^[\w.#-]+:has\((> )?mb-/.test(selector) || ROOTS.includes(selector);
}

function unscopedIn(css) {
  const selectors = [];
  postcss.parse(css).walkRules((rule) => void (isNested(rule) || selectors.push(...rule.selectors)));
  return selectors.filter((selector) => !isScoped(selector));
}

test('the checks tell good rules from bad', () => {
  const physical = [
    'left: 0',
    'margin-right: 1px',
    'border-top-left-radius: 1px',
    'text-align: left',
    'padding: 0 1px 0 calc(1px + 1em)',
    'border-radius: 1px 0 0 1px',
  ];
  for (const declaration of physical) expect(physicalIn(`a { b { ${declaration} } }`)).toEqual([declaration]);
  expect(
    physicalIn('a { inset-inline-start: 0; padding: 0 1px 2px 1px; border-radius: 1px 1px 0 0 }'),
  ).toEqual([]);
  for (const css of [
    'p {}',
    'mb-a, p {}',
    '@media print { p {} }',
    '.a-b {}',
    ':where(mb-a, p) {}',
    'p:not(mb-a) {}',
  ])
    expect(unscopedIn(css), css).not.toEqual([]);
  expect(unscopedIn('mb-a { p {} } .dialog:has(mb-a) {} .menu { p {} } @keyframes c { from {} }')).toEqual(
    [],
  );
  expect(sheets).toEqual(expect.arrayContaining(GLOBAL));
});

test.each(sheets)('%s is scoped, and has no left or right', (path) => {
  const css = readFileSync(path, 'utf8');
  expect(physicalIn(css)).toEqual([]);
  if (!GLOBAL.includes(path)) expect(unscopedIn(css)).toEqual([]);
});
