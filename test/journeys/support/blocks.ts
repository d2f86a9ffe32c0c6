import { expect } from '@playwright/test';

// A block is named by what it calls or sets (`move`, `.rgb`), or else by its type (`repeat`, `if`, `assign`).

const CANVAS = 'mb-block-editor .blocklySvg .blocklyBlockCanvas';
const FLYOUT = 'mb-block-editor .blocklyToolboxFlyout';

export const blockEditor = (page) => page.locator('mb-block-editor');
export const blocksNamed = (page, name: string) => page.locator(`${CANVAS} [data-block="${name}"]`);
export const blockNamed = (page, name: string, nth = 0) => blocksNamed(page, name).nth(nth);
/** A shape that is offered inside `place` goes by the shape's name. */
export function offeredBlock(page, name: string, nth = 0) {
  const named = `[data-block="${name}"]`;
  return page
    .locator(`${FLYOUT} .blocklyBlockCanvas > :is(${named}, [data-block="place"]:has(> ${named}))`)
    .nth(nth);
}

/** A block's own outline, without the blocks below it. */
export const outlineOf = (block) => block.locator('> .blocklyPath').first();

/** The numbers, words or colours typed into a block's own sockets, from left to right. */
export async function slotOf(block, nth = 0) {
  const slots = await block.locator('> .blocklyShadow').all();
  const lefts = await Promise.all(slots.map(async (slot) => (await slot.boundingBox()).x));
  return slots[lefts.indexOf(lefts.toSorted((a, b) => a - b)[nth])];
}

export async function blocksReady(page) {
  await expect(page.locator('.block-area')).toHaveAttribute('aria-busy', 'false');
}

/** Blockly reports a change a frame and a task after it. */
export const blocksAtRest = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++)
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  });

export async function openDrawer(page, name: string, { touch = false } = {}) {
  await blocksReady(page);
  const drawer = page.getByRole('treeitem', { name, exact: true });
  if ((await drawer.getAttribute('aria-selected')) !== 'true') await (touch ? drawer.tap() : drawer.click());
  await expect(page.locator(FLYOUT)).toBeVisible();
}

/** Presses, moves in steps and lets go, with the mouse or with a finger. */
export async function dragBetween(page, from, to, { touch = false, via = from } = {}) {
  const along = (a, b, share) => ({ x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share });
  const way = [along(from, via, 0.5), via, along(via, to, 0.3), along(via, to, 0.7), to];
  if (touch) {
    const session = await page.context().newCDPSession(page);
    const send = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await send('touchStart', from);
    for (const point of way) await send('touchMove', point);
    await send('touchEnd');
    await session.detach();
  } else {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    for (const { x, y } of way) await page.mouse.move(x, y);
    await page.mouse.up();
  }
  await blocksAtRest(page);
}

/** Where the top left of a dragged block should land. */
async function cornerFor(page, { under, inside, into, at }) {
  const neighbour = under ?? inside;
  const box = await (into ?? (neighbour ? outlineOf(neighbour) : page.locator('.block-space'))).boundingBox();
  if (into) return box;
  if (under) return { x: box.x, y: box.y + box.height - 6 };
  if (inside) return { x: box.x + 14, y: box.y + 42 };
  return { x: box.x + (at?.x ?? 170), y: box.y + (at?.y ?? 30) };
}

/**
 * Drags a block to a place: `{under: block}`, `{inside: loop}`, `{into: slot}`, or `{at: {x, y}}` in pixels from
 * the editor's corner, which is the default. `touch: true` uses a finger.
 */
export async function dragBlock(page, block, place = {}) {
  // Playwright's own box takes in the wide stroke of a selected block, which no pointer can hold.
  const box = await outlineOf(block).evaluate((outline) => outline.getBoundingClientRect().toJSON());
  const grip = { x: 6, y: Math.min(box.height / 2, 18) };
  const corner = await cornerFor(page, place);
  const [from, to] = [box, corner].map(({ x, y }) => ({ x: x + grip.x, y: y + grip.y }));
  // Coming from the side, the block passes no other place whose preview would shift the target.
  await dragBetween(page, from, to, { touch: place.touch, via: { x: to.x + 150, y: to.y } });
}

/** Turns the wheel over the open drawer until a block is in sight. */
async function scrollDrawerTo(page, block) {
  const drawer = await page.locator(FLYOUT).boundingBox();
  await expect(async () => {
    const { y, height } = await outlineOf(block).boundingBox();
    const hidden = Math.min(0, y - drawer.y) + Math.max(0, y + height - drawer.y - drawer.height);
    if (hidden === 0) return;
    await page.mouse.move(drawer.x + 5, drawer.y + drawer.height / 2);
    await page.mouse.wheel(0, hidden + 20 * Math.sign(hidden));
    throw new Error('The block is out of sight.');
  }).toPass({ timeout: 30_000 });
}

/** Opens a drawer and drags one of its blocks to a place, as for `dragBlock`. `nth` picks among namesakes. */
export async function dragBlockIn(page, drawer: string, name: string, place = {}) {
  await openDrawer(page, drawer, place);
  await scrollDrawerTo(page, offeredBlock(page, name, place.nth));
  await dragBlock(page, offeredBlock(page, name, place.nth), place);
}

/** Taps a block in a drawer, which adds it to the end of the program. */
export async function tapBlockIn(page, drawer: string, name: string, { touch = false, nth = 0 } = {}) {
  await openDrawer(page, drawer, { touch });
  await scrollDrawerTo(page, offeredBlock(page, name, nth));
  const outline = outlineOf(offeredBlock(page, name, nth));
  await outline[touch ? 'tap' : 'click']({ position: { x: 6, y: 18 } });
  await blocksAtRest(page);
}

/** Presses a key until the focus is in or on an element. */
export async function pressUntilFocused(page, key: string, target, most = 40) {
  const isThere = () => target.evaluate((element) => element.contains(document.activeElement));
  for (let presses = 0; presses < most && !(await isThere()); presses++) await page.keyboard.press(key);
  expect(await isThere(), `${key} should reach ${target}`).toBe(true);
}

/**
 * Takes a block from a drawer with keys alone; the focus must be somewhere in the block editor.
 * It lands by the block that last had the focus, and `moves` are arrow keys that then choose another place.
 */
export async function keyBlockIn(page, drawer: string, name: string, moves: string[] = []) {
  await blocksReady(page);
  await page.keyboard.press('t');
  await page.keyboard.press('Home');
  await pressUntilFocused(page, 'ArrowDown', page.getByRole('treeitem', { name: drawer, exact: true }));
  await page.keyboard.press('ArrowRight');
  await pressUntilFocused(page, 'ArrowDown', offeredBlock(page, name));
  for (const key of ['Enter', ...moves, 'Enter']) await page.keyboard.press(key);
  await blocksAtRest(page);
}

async function typeOver(page, text: string) {
  await expect(page.locator('.blocklyHtmlInput')).toBeFocused();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
  await blocksAtRest(page);
}

/** Clicks or taps a block's `nth` number, and types over it. */
export async function setNumber(page, block, text: string, { nth = 0, touch = false } = {}) {
  await (await slotOf(block, nth))[touch ? 'tap' : 'click']();
  await typeOver(page, text);
}

/** Types over the `nth` number of the block that has the focus, with keys alone. */
export async function keyNumber(page, text: string, nth = 0) {
  for (let step = 0; step <= nth; step++) await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await typeOver(page, text);
}

export async function chooseFromBlockMenu(page, block, item: string | RegExp) {
  await outlineOf(block).click({ button: 'right', position: { x: 6, y: 18 } });
  await page.getByRole('menuitem', { name: item }).click();
  await blocksAtRest(page);
}
