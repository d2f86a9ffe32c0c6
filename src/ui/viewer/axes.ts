import { Vector3, type Vector2 } from 'three';
import { currentLocale } from '../../messages/format.js';
import { segments, type Drawable } from './layer.js';
import { millimetresPerPixel, type ViewCamera } from './lens.js';
import type { Materials } from './materials.js';
import { toScreen } from './picking.js';

const units = { x: new Vector3(1, 0, 0), y: new Vector3(0, 1, 0), z: new Vector3(0, 0, 1) };
export type AxisName = keyof typeof units;
const names = Object.keys(units) as AxisName[];

/** Labels keep clear of the edges, and of the buttons along the bottom and the inline end. */
const MARGIN = { near: 18, far: 70 };
const TRIES = 40;
const LEAST_PIXELS = 24;

/** The positive half of each axis, as long as the view has room for. */
export class Axes {
  readonly lines: readonly Drawable[];

  constructor(materials: Materials) {
    this.lines = names.flatMap((name) =>
      segments(new Float32Array([0, 0, 0, ...units[name]]), materials.strokes[name]),
    );
  }

  /** Gives the far end of each axis that can be seen, for its label. */
  follow(camera: ViewCamera, size: Vector2, target: Vector3): [AxisName, Vector3][] {
    const room = millimetresPerPixel(camera, target, size.y) * Math.max(size.x, size.y) * 0.6;
    const origin = new Vector3();
    toScreen(origin, camera, size);
    const fits = (end: Vector3) => {
      const spot = end.clone();
      if (!toScreen(spot, camera, size) || spot.distanceTo(origin) < LEAST_PIXELS) return false;
      const x = currentLocale().direction === 'rtl' ? size.x - spot.x : spot.x;
      return Math.min(x, spot.y) > MARGIN.near && Math.min(size.x - x, size.y - spot.y) > MARGIN.far;
    };
    return names.flatMap((name, index): [AxisName, Vector3][] => {
      const longest = Math.max(0, target[name]) + room;
      const ends = Array.from({ length: TRIES }, (_, i) =>
        units[name].clone().multiplyScalar(longest * (1 - i / TRIES)),
      );
      const end = ends.find(fits);
      const endOn = Math.abs(camera.getWorldDirection(new Vector3())[name]) > 0.99;
      this.lines[index].scale.setScalar(end?.[name] ?? longest);
      this.lines[index].visible = !endOn;
      return end && !endOn ? [[name, end]] : [];
    });
  }
}
