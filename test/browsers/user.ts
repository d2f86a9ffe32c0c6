import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import type { Driver } from './driver.js';

/** Runs in the page: the box of the first match whose words or label start so, if a press would reach it. */
async function reachableBox(selector, words, grip) {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  for (const element of document.querySelectorAll(selector)) {
    const names = [element.textContent.trim(), element.getAttribute('aria-label') ?? ''];
    if (element.disabled || !names.some((name) => name.startsWith(words))) continue;
    const { x, y, width, height } = element.getBoundingClientRect();
    await frame();
    await frame();
    const later = element.getBoundingClientRect();
    const point = { x: x + (grip?.x ?? width / 2), y: y + (grip?.y ?? height / 2) };
    const isStill = later.x === x && later.y === y;
    if (isStill && element.contains(document.elementFromPoint(point.x, point.y)))
      return { x, y, height, point };
  }
  return null;
}

/** Works the app with real pointer and key input, and waits for each thing as a person would. */
export function userOf(driver: Driver) {
  const poll = (run, ...args) =>
    expect.poll(() => driver.evaluate(run, ...args), { message: args.join(' ') });

  async function find(selector, words = '', grip = null) {
    let box;
    const look = async () => (box = await driver.evaluate(reachableBox, selector, words, grip));
    await expect.poll(look, { message: `${selector} “${words}”` }).toBeTruthy();
    return box;
  }

  const click = async (selector, words?) => driver.stroke([(await find(selector, words)).point]);

  async function type(text) {
    for (const key of text) await driver.press(key === '\n' ? 'Enter' : key);
  }

  const expectText = (selector) =>
    poll(
      (all) => [...document.querySelectorAll(all)].map((each) => each.textContent.trim()).join('\n'),
      selector,
    );

  return {
    click,
    type,
    expectText,
    poll,

    /** Drags a block out of its drawer, to under another block or else into the open. */
    async dragIn(drawer, name, under?) {
      const grip = { x: 6, y: 18 };
      await find('.block-area[aria-busy=false]');
      const place = await find(under ? `${under} > .blocklyPath` : '.block-space', '', grip);
      const corner = under
        ? { x: place.x, y: place.y + place.height - 6 }
        : { x: place.x + 220, y: place.y + 60 };
      await click('[role=treeitem]', drawer);
      const { point: from } = await find(`.blocklyToolboxFlyout [data-block="${name}"]`, '', grip);
      const to = { x: corner.x + grip.x, y: corner.y + grip.y };
      await driver.stroke([
        from,
        ...[20, 80].map((far) => ({ ...from, x: from.x + far })),
        ...[150, 60, 10, 0].map((far) => ({ ...to, x: to.x + far })),
      ]);
    },

    async setNumber(block, text) {
      await click(`${block} > .blocklyShadow`);
      await poll(() => document.activeElement.matches('.blocklyHtmlInput')).toBe(true);
      await type(`${text}\n`);
    },

    /** Exports an STL, and takes it out of the downloads once it is as long as its header says. */
    async exportStl() {
      await click('.app-bar button', 'Export');
      await click('mb-export button', 'Download');
      let path, bytes;
      const isWhole = () => {
        path = join(
          driver.downloads,
          readdirSync(driver.downloads).find((name) => name.endsWith('.stl')),
        );
        bytes = readFileSync(path);
        return bytes.length === 84 + 50 * bytes.readUInt32LE(80);
      };
      await expect.poll(isWhole, { message: 'a whole STL in the downloads' }).toBe(true);
      rmSync(path);
      return bytes;
    },
  };
}
