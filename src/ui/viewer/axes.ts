import { Box2, Vector2, Vector3 } from 'three';
import type { Vec3 } from '../../geometry/math/vector.js';
import { segments, type Drawable } from './layer.js';
import { millimetresPerPixel, type ViewCamera } from './lens.js';
import type { Materials } from './materials.js';
import type { Pane } from './pane.js';
import { toScreen } from './picking.js';

const units = { x: new Vector3(1, 0, 0), y: new Vector3(0, 1, 0), z: new Vector3(0, 0, 1) };
export type AxisName = keyof typeof units;
const names = Object.keys(units) as AxisName[];

/** A label keeps this far inside a clear area of the pane, and this far from the cursor. */
const CLEARANCE = { edge: 8, cursor: 36 };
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
  follow(camera: ViewCamera, { size, areas }: Pane, target: Vector3, cursor?: Vec3): [AxisName, Vector3][] {
    const room = millimetresPerPixel(camera, target, size.y) * Math.max(size.x, size.y) * 0.6;
    const origin = new Vector3();
    toScreen(origin, camera, size);
    const cursorSpot = cursor && new Vector3(...cursor);
    if (cursorSpot) toScreen(cursorSpot, camera, size);
    const fits = (end: Vector3) => {
      const spot = end.clone();
      if (!toScreen(spot, camera, size) || spot.distanceTo(origin) < LEAST_PIXELS) return false;
      if (cursorSpot && spot.distanceTo(cursorSpot) < CLEARANCE.cursor) return false;
      const label = new Box2().expandByPoint(new Vector2(spot.x, spot.y)).expandByScalar(CLEARANCE.edge);
      return areas.some((area) => area.containsBox(label));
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
