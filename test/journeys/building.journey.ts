import { measureStl } from '../support/measure-stl.js';
import { downloadFrom, expect, messages, openApp, test } from './support/app.js';
import { blockNamed, blocksNamed, dragBetween, setNumber, tapBlockIn } from './support/blocks.js';
import {
  chooseTool,
  clickScene,
  dragHandle,
  handleNamed,
  lookFrom,
  modelAtRest,
} from './support/pointing.js';
import { chooseFromMenu, nameField } from './support/projects.js';
import { viewerScene } from './support/viewer.js';

// Only sizes are typed. The points below say where to look for a face on the screen, and every click misses a little.

test.use({ reducedMotion: 'reduce' });

test.beforeEach(async ({ page }) => {
  await openApp(page);
  await chooseFromMenu(page, 'New project');
  await expect(nameField(page)).toHaveValue(/^New project/);
  await expect(blocksNamed(page, 'moveto')).toHaveCount(0);
});

/** Taps a block in the Shapes drawer, and types over those of its sizes that are given. */
async function addShape(page, name: string, ...sizes: (number | string | null)[]) {
  const count = await blocksNamed(page, name).count();
  await tapBlockIn(page, 'Shapes', name);
  const block = blockNamed(page, name, count);
  await expect(block).toBeVisible();
  for (const [nth, size] of sizes.entries())
    if (size !== null) await setNumber(page, block, String(size), { nth });
}

async function standOn(page, point: number[]) {
  const count = await blocksNamed(page, 'jumpto').count();
  await clickScene(page, point);
  await expect(blocksNamed(page, 'jumpto')).toHaveCount(count + 1);
}

/** The exported STL's measures and corners. It must be one clean piece, of a program that needed no hint. */
async function exported(page) {
  await modelAtRest(page);
  await expect(messages(page).getByRole('listitem')).toHaveCount(0);
  await page.getByRole('button', { name: 'Export' }).click();
  const { bytes } = await downloadFrom(page, () => page.getByRole('button', { name: 'Download' }).click());
  const measures = measureStl(bytes);
  expect(measures).toMatchObject({ faults: [], shells: 1 });
  const corners = Array.from({ length: 3 * measures.triangles }, (_, corner) => {
    const at = 96 + 50 * Math.floor(corner / 3) + 12 * (corner % 3);
    return [0, 4, 8].map((offset) => bytes.readFloatLE(at + offset));
  });
  return { ...measures, corners };
}

/** The middle and the size of the box around some corners. */
function boxOf(corners) {
  const ends = [0, 1, 2].map((axis) =>
    [Math.min, Math.max].map((end) => end(...corners.map((at) => at[axis]))),
  );
  return { middle: ends.map(([min, max]) => (min + max) / 2), size: ends.map(([min, max]) => max - min) };
}

const about = (...values) => values.map((value) => expect.closeTo(value, 1));
/** The area of a circle with 64 sides. */
const disc = (radius) => 32 * radius ** 2 * Math.sin(Math.PI / 32);

test('a house with a door', async ({ page }) => {
  await addShape(page, 'cube');
  await addShape(page, 'climb');
  await addShape(page, 'roof');
  await chooseTool(page, 'Stand on a face');
  await standOn(page, [0, -10, 10]);
  await addShape(page, 'cuboid', 6, 12, 1);
  await page.getByRole('button', { name: 'Put the tool away' }).click();
  await clickScene(page, [-1, -11, 7]);
  await dragHandle(page, handleNamed(page, 'Move along z'), [0, -10.5, 10], [0, -10.5, 6]);

  const { volume, max, corners } = await exported(page);
  expect(volume).toBeCloseTo(8000 + 2000 + 72, 0);
  expect(max).toEqual(about(10, 10, 30));
  expect(boxOf(corners.filter(([, y]) => y < -10.5))).toEqual({
    middle: about(0, -11, 6),
    size: about(6, 0, 12),
  });
});

test('a keyring with a name and a hole', async ({ page }) => {
  await addShape(page, 'cuboid');
  await chooseTool(page, 'Stand on a face');
  await standOn(page, [-14, 0, 5]);
  await addShape(page, 'drill');
  await standOn(page, [5, 0, 5]);
  await addShape(page, 'text');

  const { min, max, corners } = await exported(page);
  expect([min, max]).toEqual([about(-20, -10, 0), about(20, 10, 7)]);
  const hole = boxOf(corners.filter(([x]) => x > -20 && x < -10));
  expect(hole).toEqual({ middle: [expect.closeTo(-14, -0.4), ...about(0, 2.5)], size: about(6, 6, 5) });
  const name = boxOf(corners.filter(([, , z]) => z > 5.5));
  expect(name.middle).toEqual([expect.closeTo(5, -0.4), ...about(0, 7)]);
  expect(name.size[0]).toBeGreaterThan(2 * name.size[1]);
});

test('a snowman with a level nose', async ({ page }) => {
  await addShape(page, 'sphere');
  await chooseTool(page, 'Stand on a face');
  await standOn(page, [0, -0.5, 20]);
  await addShape(page, 'sphere', 7);
  await standOn(page, [0.3, -7, 26.8]);
  await addShape(page, 'cone', 8, 1.5);

  const { min, max, corners } = await exported(page);
  const height = max[2] - min[2];
  expect(height).toBeGreaterThanOrEqual(33);
  expect(height).toBeLessThan(33.9);
  const tip = boxOf(corners.filter(([, y]) => y === min[1]));
  expect(tip).toEqual({
    middle: [...about(0), expect.closeTo(-14.5, 0), ...about(max[2] - 7)],
    size: about(0, 0, 0),
  });
});

test('a car with four wheels', async ({ page }) => {
  async function addWheels(y) {
    for (const x of [-12, 12]) {
      await standOn(page, [x, y, 0.7]);
      await addShape(page, 'cylinder', 3, 5);
    }
  }
  await addShape(page, 'cuboid', null, null, 10);
  await chooseTool(page, 'Stand on a face');
  await modelAtRest(page);
  await lookFrom(page, 'Front');
  await addWheels(-10);
  // Dragging by half of the view's height turns it half-way round.
  const { x, y, height } = await viewerScene(page).boundingBox();
  await dragBetween(page, { x: x + 80, y: y + 120 }, { x: x + 80 + height / 2, y: y + 120 });
  await addWheels(10);

  const { volume, min, corners } = await exported(page);
  expect(volume).toBeCloseTo(8000 + 4 * 3 * disc(5), 0);
  for (const [end, side] of [
    [-1, -1],
    [-1, 1],
    [1, -1],
    [1, 1],
  ]) {
    expect(boxOf(corners.filter(([x, y]) => x * end > 0 && y * side > 11))).toEqual({
      middle: about(12 * end, 13 * side, min[2] + 5),
      size: about(10, 0, 10),
    });
  }
});
