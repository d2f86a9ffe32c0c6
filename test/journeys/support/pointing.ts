import { expect } from '@playwright/test';
import { dragBetween } from './blocks.js';
import { viewerAtRest, viewerScene } from './viewer.js';

export const toolLine = (page) => page.locator('.tool-bar p');
export const handleNamed = (page, name: string | RegExp) => page.getByRole('application', { name });

export async function chooseTool(page, name: string, { touch = false } = {}) {
  const press = (target) => (touch ? target.tap() : target.click());
  await press(page.getByRole('button', { name: 'Point and build' }));
  await press(page.getByRole('menuitem', { name }));
  await expect(page.getByRole('button', { name: 'Put the tool away' })).toBeVisible();
}

/** Waits until the program has run and been united, and the viewer has drawn it. */
export async function modelAtRest(page) {
  await page.waitForFunction(() => document.querySelector('mb-viewer').bench.running.state.phase === 'idle');
  await viewerAtRest(page);
}

/** Where a point of the scene is on the page. It stands in for a child's eye; nothing is given to the app. */
export async function spotOf(page, point: number[]) {
  const box = await viewerScene(page).boundingBox();
  const { x, y } = await page
    .locator('mb-pointing')
    .evaluate(({ stage }, at) => ({ ...stage.project(at) }), point);
  return { x: box.x + x, y: box.y + y };
}

/** Clicks or taps a point of the scene, missing by a few pixels as a hand does. */
export async function clickScene(page, point: number[], { touch = false } = {}) {
  await modelAtRest(page);
  const { x, y } = await spotOf(page, point);
  await (touch ? page.touchscreen.tap(x + 3, y - 2) : page.mouse.click(x + 3, y - 2));
}

/** Where to take hold of a handle, and where to let go for it to move as from one point of the scene to another. */
export async function dragPlan(page, handle, from: number[], to: number[]) {
  await expect(handle).toHaveAttribute('aria-busy', 'false');
  await modelAtRest(page);
  const { x, y, width, height } = await handle.boundingBox();
  const [start, end] = [await spotOf(page, from), await spotOf(page, to)];
  const grip = { x: x + width / 2, y: y + height / 2 };
  return [grip, { x: grip.x + end.x - start.x, y: grip.y + end.y - start.y }];
}

export async function dragHandle(page, handle, from: number[], to: number[], { touch = false } = {}) {
  await dragBetween(page, ...(await dragPlan(page, handle, from, to)), { touch });
}

export async function lookFrom(page, name: '3D' | 'Front' | 'Top' | 'Side') {
  await page.getByRole('button', { name, exact: true }).click();
}
