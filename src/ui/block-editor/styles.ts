import * as Blockly from 'blockly/core';

export const MEDIA = './blockly-media/';

const adopted = new Set<string>();

/**
 * The page's policy forbids the `<style>` elements that Blockly adds, but allows a constructed sheet.
 * The layer lets the page's own rules win over Blockly's.
 */
export function adoptStyles(css: string): void {
  if (adopted.has(css)) return;
  adopted.add(css);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`@layer blockly {${css}}`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

/** Blockly keeps its stylesheet to itself, so it is asked to inject it somewhere that is not in the page. */
export function adoptBlocklyStyles(): void {
  const root = document.createElement('div').attachShadow({ mode: 'open' });
  Blockly.Css.inject(root.appendChild(document.createElement('div')), true, MEDIA);
  adoptStyles(root.querySelector('style')!.textContent);
}
