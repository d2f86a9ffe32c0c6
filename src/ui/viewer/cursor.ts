import { Matrix4, Vector3, type Material } from 'three';
import type { Pose } from '../../engine/result.js';
import { inFront, surface, type Drawable } from './layer.js';
import { millimetresPerPixel, type ViewCamera } from './lens.js';
import type { Materials } from './materials.js';

const PIXELS_PER_UNIT = 30;
/** In a low pane, as on a phone, the full size would hide the path. */
const MOST_SHARE_OF_HEIGHT = 0.1;

// A paper plane. x is its right, y its heading and z its up side, which carries the fin.
const nose = [0, 1.25, 0];
const left = [-0.52, -0.5, 0];
const right = [0.52, -0.5, 0];
const back = [0, -0.2, 0.16];
const belly = [0, -0.2, -0.14];
const fin = {
  front: [0, 0.55, 0.07],
  top: [0, -0.5, 0.72],
  left: [-0.1, -0.24, 0.1],
  right: [0.1, -0.24, 0.1],
};

const WING = [0.3, 0.25, 1];
const UNDERSIDE = [0.3, 0.32, 0.45];
const FIN = [1, 0.8, 0];

const faces = [
  [WING, nose, left, back],
  [WING, nose, back, right],
  [WING, back, left, belly],
  [WING, back, belly, right],
  [UNDERSIDE, nose, belly, left],
  [UNDERSIDE, nose, right, belly],
  [FIN, fin.front, fin.left, fin.top],
  [FIN, fin.front, fin.top, fin.right],
  [FIN, fin.top, fin.left, fin.right],
];

/** Shows where the cursor is, which way it heads and which side is up, at one size whatever the zoom. */
export class CursorMarker {
  readonly drawables: readonly Drawable[];
  /** Set once every path has become a solid. The model then all but hides the marker, which is otherwise on top. */
  resting = false;

  constructor(materials: Materials) {
    const positions = new Float32Array(faces.flatMap(([, ...corners]) => corners.flat()));
    const colors = new Float32Array(faces.flatMap(([colour]) => [colour, colour, colour].flat()));
    const triangles = Uint32Array.from({ length: faces.length * 3 }, (_, index) => index);
    const plane = (material: Material) => surface({ positions, colors, triangles }, material);
    this.drawables = [plane(materials.faintCursor), inFront(plane(materials.cursor), () => !this.resting)];
  }

  follow(pose: Pose | undefined, camera: ViewCamera, heightPixels: number): void {
    for (const drawable of this.drawables) drawable.visible = pose !== undefined;
    if (!pose) return;
    const forward = new Vector3(...pose.forward).normalize();
    const across = forward
      .clone()
      .cross(new Vector3(...pose.up))
      .normalize();
    const turn = new Matrix4().makeBasis(across, forward, across.clone().cross(forward));
    const pixels = Math.min(PIXELS_PER_UNIT, MOST_SHARE_OF_HEIGHT * heightPixels);
    for (const { position, quaternion, scale } of this.drawables) {
      position.set(...pose.position);
      quaternion.setFromRotationMatrix(turn);
      scale.setScalar(millimetresPerPixel(camera, position, heightPixels) * pixels);
    }
  }
}
