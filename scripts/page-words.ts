import { readFileSync } from 'node:fs';
import { FluentBundle, FluentResource } from '@fluent/bundle';
import type { Plugin } from 'vite';

const bundle = new FluentBundle('en-GB', { useIsolating: false });
bundle.addResource(new FluentResource(readFileSync('locales/en/shell.ftl', 'utf8')));

/** Words a message at build time, for what is read before any code runs. */
export function english(id: string): string {
  const pattern = bundle.getMessage(id)?.value;
  if (!pattern) throw new Error(`shell.ftl has no message ${id}.`);
  return bundle.formatPattern(pattern);
}

/** The only markup that a message may hold is `<a>`, which links to the page itself. */
function asHtml(words: string): string {
  return words.replace(/<\/?a>|[&<>"]/g, (found) => {
    if (found === '<a>') return '<a href="" target="_blank">';
    return found === '</a>' ? found : `&#${found.charCodeAt(0)};`;
  });
}

/** Fills each `{ message-id }` in index.html. */
export const wordsInPage: Plugin = {
  name: 'words-in-page',
  transformIndexHtml: (page) => page.replace(/\{ ([a-z-]+) \}/g, (_, id: string) => asHtml(english(id))),
};
