import { expect } from '@playwright/test';

export const viewerScene = (page) => page.getByRole('application', { name: '3D view' });

/** Tests on a pixel's red, green and blue, from 0 to 255. */
const tones = {
  red: (r, g, b) => r > 90 && r > 2 * g && r > 2 * b,
  green: (r, g, b) => g > 90 && g > 1.8 * r && g > 1.8 * b,
  /** A loose path, or the cursor. */
  path: (r, g, b) => b > 170 && b > 2 * g && r < 120 && r >= g,
  /** The outline of what is selected. */
  glow: (r, g, b) => r > 245 && g > 170 && g < 220 && b < 90 && (b < 12 || b > 66),
};

/** Waits until the viewer owes no more frames. */
export async function viewerAtRest(page) {
  await expect(viewerScene(page)).toBeVisible();
  await expect(viewerScene(page)).not.toHaveAttribute('data-drawing');
}

/** What is on the screen where the viewer is, as RGBA bytes. */
async function viewerPixels(page) {
  await viewerAtRest(page);
  const clip = await viewerScene(page).boundingBox();
  const png = (await page.screenshot({ clip, scale: 'css' })).toString('base64');
  const { width, data } = await page.evaluate(async (encoded) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(encoded), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const bytes = context.getImageData(0, 0, image.width, image.height).data;
    return { width: image.width, data: new TextDecoder('utf-16le').decode(Uint16Array.from(bytes)) };
  }, png);
  return { clip, width, bytes: Buffer.from(data, 'latin1') };
}

/**
 * The pixels of one tone in the viewer, in page coordinates: how many, their box, and `inside`,
 * one of them near their middle that is safe to click.
 */
export async function findTone(page, tone: keyof typeof tones) {
  const { clip, width, bytes } = await viewerPixels(page);
  const has = (index) => tones[tone](bytes[index * 4], bytes[index * 4 + 1], bytes[index * 4 + 2]);
  const found = [];
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let index = 0; index < bytes.length / 4; index++) {
    if (!has(index)) continue;
    const [x, y] = [clip.x + (index % width), clip.y + Math.floor(index / width)];
    found.push({ x, y, deep: [-3, 3, -3 * width, 3 * width].every((step) => has(index + step)) });
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y)];
  }
  const remoteness = ({ x, y, deep }) =>
    Math.hypot(x - (box.left + box.right) / 2, y - (box.top + box.bottom) / 2) + (deep ? 0 : width);
  const inside = found.reduce((best, spot) => (remoteness(spot) < remoteness(best) ? spot : best), found[0]);
  return { count: found.length, box, inside };
}

/** Waits until the viewer shows at least `least` pixels of a tone, and gives them. The x label alone has 300 red. */
export async function expectDrawn(page, tone: keyof typeof tones = 'red', least = 1500) {
  let found;
  await expect.poll(async () => (found = await findTone(page, tone)).count).toBeGreaterThan(least);
  return found;
}
