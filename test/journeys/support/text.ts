import { expect } from '@playwright/test';
import { showView } from './app.js';

export const textEditor = (page) => page.getByRole('textbox', { name: 'Program text' });

/** Opens the Text tab, unless the text is showing already. */
async function showText(page) {
  const blocks = page.getByRole('tab', { name: 'Blocks', exact: true });
  if ((await blocks.getAttribute('aria-selected')) === 'true') await showView(page, 'Text');
  await expect(textEditor(page)).toBeVisible();
}

/** Replaces the whole program, as a paste would: one edit, with no indenting or completion. */
export async function writeProgram(page, source: string) {
  await showText(page);
  await textEditor(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  if (source === '') await page.keyboard.press('Delete');
  else await page.keyboard.insertText(source);
}

/** The lines that the editor shows. It draws only those near the screen, so this suits short programs. */
export async function readProgram(page): Promise<string> {
  await showText(page);
  return (await textEditor(page).locator('.cm-line').allTextContents()).join('\n');
}

export async function expectProgram(page, expected: string | RegExp) {
  const text = expect.poll(() => readProgram(page));
  await (typeof expected === 'string' ? text.toBe(expected) : text.toMatch(expected));
}
