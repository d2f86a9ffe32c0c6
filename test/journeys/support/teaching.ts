import { readFileSync } from 'node:fs';
import { expect } from './app.js';

export const lessonPanel = (page) => page.locator('mb-lesson-panel');
export const dialogNamed = (page, name) => page.getByRole('dialog', { name });
export const buttonIn = (place, name) => place.getByRole('button', { name, exact: typeof name === 'string' });

export const coasterText = readFileSync('test/teaching/frozen/coaster.lesson.md', 'utf8');
export const lessonFile = (text = coasterText) => ({ name: 'coaster.lesson.md', bytes: text });

export async function openDesk(page) {
  await buttonIn(page, 'Lessons').click();
  await buttonIn(page, 'Teacher’s desk').click();
  await expect(dialogNamed(page, 'Teacher’s desk')).toBeVisible();
}

export const expectStep = (page, title) =>
  expect(lessonPanel(page).getByRole('heading', { level: 2 })).toHaveText(title);
export const expectPassed = (page) => expect(lessonPanel(page).locator('.cheer')).toBeVisible();

/** Presses a button that asks for files, and gives it these. */
export async function chooseFiles(button, ...files) {
  const [chooser] = await Promise.all([button.page().waitForEvent('filechooser'), button.click()]);
  await chooser.setFiles(
    files.map(({ name, bytes }) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })),
  );
}

export function handInFile(name, sources, fileName = `${name}.hand-in.json`) {
  const steps = Object.entries(sources).map(([id, source]) => ({ id, work: { source } }));
  const lesson = { id: 'square-coaster', title: 'A square coaster' };
  return {
    name: fileName,
    bytes: JSON.stringify({ format: 'madeup-hand-in', version: 1, name, lesson, steps }),
  };
}
