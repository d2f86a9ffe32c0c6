import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';

const pages = [
  ...readdirSync('.'),
  ...readdirSync('docs', { recursive: true }).map((path) => `docs/${path}`),
].filter((path) => path.endsWith('.md'));
const markdown = new MarkdownIt();
const read = (page) => readFileSync(page, 'utf8');

/** A path from the project's root. One with a placeholder, such as `*` or `NAME`, stands for many files. */
const SOURCE_PATH =
  /^(src|blocks|toolbox|test|bench|scripts|locales|lessons|examples|public|docs|\.ci)\/[\w./-]*$/;
const isSourcePath = (code) => SOURCE_PATH.test(code) && !code.includes('NAME');

/** The anchors that GitHub gives to a page's headings. */
function anchorsIn(text) {
  const tokens = markdown.parse(text, {});
  const slugs = tokens
    .filter((_, index) => tokens[index - 1]?.type === 'heading_open')
    .map(({ children }) => children.map(({ content }) => content).join(''))
    .map((title) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length;
    return repeats > 0 ? `${slug}-${repeats}` : slug;
  });
}

/** The relative links, and the source paths in backticks, that lead nowhere. */
function brokenIn(page, text) {
  const resolves = (link) => {
    const [path, anchor] = decodeURI(link).split('#');
    const file = join(dirname(page), path);
    return existsSync(file) && (!anchor || anchorsIn(path ? read(file) : text).includes(anchor));
  };
  const inline = markdown.parse(text, {}).flatMap(({ children }) => children ?? []);
  const links = inline.flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []);
  const code = inline.filter(({ type }) => type === 'code_inline').map(({ content }) => content);
  return [
    ...links.filter((link) => !/^[a-z]+:/.test(link) && !resolves(link)),
    ...code.filter((path) => isSourcePath(path) && !existsSync(path)),
  ];
}

test.each(pages)('every link, anchor and source path in %s leads somewhere', (page) => {
  expect(brokenIn(page, read(page))).toEqual([]);
});

test('a broken one is found, and a sound one is not', () => {
  const headings = '# A `b`: c\n# A `b`: c\n';
  const sound = '[a](#a-b-c) [a](#a-b-c-1) [a](../README.md#limits) `src/main.ts` `lessons/NAME.lesson.md`';
  const broken = '[a](gone.md) ![a](gone.png) [a](#gone) [a](../README.md#gone) `src/gone.ts`';
  expect(brokenIn('docs/page.md', `${headings}${sound} ${broken}`)).toEqual([
    'gone.md',
    'gone.png',
    '#gone',
    '../README.md#gone',
    'src/gone.ts',
  ]);
});
