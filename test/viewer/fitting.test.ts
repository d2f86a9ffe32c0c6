import fc from 'fast-check';
import { Box2, Vector2, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { extentOf } from '../../src/ui/viewer/extent.js';
import { fitted, following, resized } from '../../src/ui/viewer/fitting.js';
import { directions } from '../../src/ui/viewer/framing.js';
import { Lens } from '../../src/ui/viewer/lens.js';
import { paneAround } from '../../src/ui/viewer/pane.js';
import { toScreen } from '../../src/ui/viewer/picking.js';
import { seeded } from '../support/property.js';
import { cube } from './scenes.js';

const rectangle = (x, y, width, height) => new Box2(new Vector2(x, y), new Vector2(x + width, y + height));
const controlsOf = ({ x, y }) => [
  rectangle(8, 8, 44, 44),
  rectangle(x - 52, 8, 44, Math.min(176, y - 70)),
  rectangle(x - 200, y - 52, 192, 44),
  rectangle(8, y - 80, 90, 72),
];
const paneOf = (size) => paneAround(size, controlsOf(size));
const cuboid = (sides, scale = 1) => cube({ side: scale }).positions.map((value, i) => value * sides[i % 3]);

/** Measured through the real camera, and not by the sums that fit it. */
function onScreen(positions, viewpoint, size) {
  const camera = new Lens().aim(viewpoint, size, extentOf([positions]).box);
  const bounds = new Box2();
  for (let at = 0; at < positions.length; at += 3) {
    const spot = new Vector3().fromArray(positions, at);
    if (!toScreen(spot, camera, size)) throw new Error('A vertex is cut off.');
    bounds.expandByPoint(new Vector2(spot.x, spot.y));
  }
  return bounds;
}

function expectClear(positions, viewpoint, size) {
  const bounds = onScreen(positions, viewpoint, size);
  expect(rectangle(0, 0, size.x, size.y).containsBox(bounds)).toBe(true);
  expect(controlsOf(size).filter((control) => control.intersectsBox(bounds))).toEqual([]);
  return bounds.min.distanceTo(bounds.max);
}

const sizes = fc
  .tuple(fc.integer({ min: 270, max: 1900 }), fc.integer({ min: 150, max: 1200 }))
  .map((sides) => new Vector2(...sides));
const side = fc.integer({ min: 10, max: 60 });
const shapes = fc.tuple(side, side, side);
const angles = fc.constantFrom(...Object.values(directions));

test('a fitted model is clear of the controls in any pane, and stays so when the pane changes', () => {
  const holds = (shape, direction, size, nextSize) => {
    const positions = cuboid(shape);
    const extent = extentOf([positions]);
    const viewpoint = fitted(extent, direction, paneOf(size));
    expectClear(positions, viewpoint, size);
    expectClear(positions, resized(extent, viewpoint, paneOf(size), paneOf(nextSize)), nextSize);
  };
  fc.assert(fc.property(shapes, angles, sizes, sizes, holds), seeded(100));
});

/** The model's size on the screen when it is fitted, and after each change of scale. */
function sizesSeen(shape, direction, size, factors) {
  const pane = paneOf(size);
  let scale = 1;
  let viewpoint = fitted(extentOf([cuboid(shape)]), direction, pane);
  return [1, ...factors].map((factor) => {
    const [before, after] = [cuboid(shape, scale), cuboid(shape, (scale *= factor))];
    viewpoint = following(extentOf([before]), extentOf([after]), viewpoint, pane) ?? viewpoint;
    return expectClear(after, viewpoint, size);
  });
}

test('doubling never looks smaller, nor halving larger, and the model stays clear of the controls', () => {
  const holds = (shape, direction, factors) => {
    const seen = sizesSeen(shape, direction, new Vector2(560, 540), factors);
    // Perspective alone changes a model's size a little when the camera slides to it.
    factors.forEach((factor, i) =>
      expect((seen[i + 1] / seen[i]) ** Math.log2(factor)).toBeGreaterThan(0.98),
    );
  };
  fc.assert(
    fc.property(shapes, angles, fc.array(fc.constantFrom(2, 0.5), { maxLength: 8 }), holds),
    seeded(100),
  );
});

test('a fitted model looks a third larger when it doubles, and the camera stays still when it halves', () => {
  const size = new Vector2(560, 540);
  const holds = (shape, direction) => {
    const [first, doubled] = sizesSeen(shape, direction, size, [2]);
    expect(doubled / first).toBeGreaterThan(4 / 3);
    const [whole, half] = [1, 0.5].map((scale) => extentOf([cuboid(shape, scale)]));
    expect(following(whole, half, fitted(whole, direction, paneOf(size)), paneOf(size))).toBe(null);
  };
  fc.assert(fc.property(shapes, angles, holds), seeded(100));
});

test('the camera stays still for a model that still suits it', () => {
  const pane = paneOf(new Vector2(560, 540));
  const [first, ...others] = [1, 1.1, 0.5].map((scale) => extentOf([cuboid([20, 20, 20], scale)]));
  const viewpoint = fitted(first, directions.corner, pane);
  expect(others.map((extent) => following(first, extent, viewpoint, pane))).toEqual([null, null]);
});

test('the extent of many vertices holds every one, in few points', () => {
  const spiral = Float32Array.from({ length: 90_000 }, (_, i) => Math.sin((i / 3000) * (1 + (i % 3))));
  spiral[4000] = 9;
  const extent = extentOf([spiral.subarray(0, 300), spiral.subarray(300)]);
  expect([extent.points.length <= 2048, extent.box.max.y]).toEqual([true, 9]);
  const size = new Vector2(560, 540);
  expectClear(spiral, fitted(extent, directions.corner, paneOf(size)), size);
});

test('a view keeps its scale at the target, and changes evenly, as it flattens', () => {
  const size = new Vector2(560, 540);
  const extent = extentOf([cuboid([20, 20, 20])]);
  const viewpoint = fitted(extent, directions.front, paneOf(size));
  const widths = Array.from({ length: 101 }, (_, i) => {
    const { min, max } = onScreen(cuboid([20, 20, 20]), { ...viewpoint, flatness: i / 100 }, size);
    return max.x - min.x;
  });
  expect(widths[0]).toBeGreaterThan(widths[100] + 30);
  expect(Math.max(...widths.slice(1).map((width, i) => Math.abs(width - widths[i])))).toBeLessThan(1.5);
});
