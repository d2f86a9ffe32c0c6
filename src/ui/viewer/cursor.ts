import type { Material } from 'three';
import type { Pose } from '../../engine/result.js';
import type { DisplayedScene } from './displayed-scene.js';
import { orientationOf } from './framing.js';
import { inFront, polylines, surface, type Drawable, type Drawing } from './layer.js';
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

/** A ring in the plane that a placed shape would stand on, and an arrow along the way that it would rise. */
const RING = { radius: 0.7, sides: 20 };
const ARROW = { height: 1.4, barb: 0.17 };

function ringLines(): Float32Array[] {
  const points = Array.from({ length: RING.sides + 1 }, (_, side) => {
    const angle = (2 * Math.PI * side) / RING.sides;
    return [RING.radius * Math.cos(angle), RING.radius * Math.sin(angle), 0];
  });
  return [new Float32Array(points.flat())];
}

function arrowLines(): Float32Array[] {
  const { height, barb } = ARROW;
  const neck = height - 1.5 * barb;
  const head = (x: number, y: number) => [-x, -y, neck, 0, 0, height, x, y, neck];
  return [[0, 0, 0, 0, 0, height], head(barb, 0), head(0, barb)].map((line) => new Float32Array(line));
}

/** Shows where the cursor is, which way it heads and which side is up, at one size whatever the zoom. */
export class CursorMarker implements Drawing {
  readonly drawables: readonly Drawable[];
  readonly #ring: readonly Drawable[];
  readonly #arrow: readonly Drawable[];
  #pose: Pose | undefined;
  /** Set once every path has become a solid. The plane is then faint where the model hides it, and otherwise on top. */
  #resting = false;

  constructor(materials: Materials) {
    const positions = new Float32Array(faces.flatMap(([, ...corners]) => corners.flat()));
    const colors = new Float32Array(faces.flatMap(([colour]) => [colour, colour, colour].flat()));
    const triangles = Uint32Array.from({ length: faces.length * 3 }, (_, index) => index);
    const plane = (material: Material) => surface({ positions, colors, triangles }, material);
    const { stand, standCasing } = materials.strokes;
    const cased = (lines: Float32Array[]) =>
      [standCasing, stand].flatMap((stroke) => polylines(lines, stroke));
    this.#ring = cased(ringLines());
    this.#arrow = cased(arrowLines());
    this.drawables = [
      ...this.#ring,
      ...this.#arrow,
      plane(materials.faintCursor),
      inFront(plane(materials.cursor), () => !this.#resting),
    ];
  }

  get position(): Pose['position'] | undefined {
    return this.#pose?.position;
  }

  show({ scene, meshes, stepping }: DisplayedScene): void {
    const walking = scene?.paths.some(({ role }) => role === 'loose');
    this.#pose = scene?.cursor;
    this.#resting = !stepping && meshes.length > 0 && !walking;
    for (const drawable of this.drawables) drawable.visible = scene !== null;
    for (const line of this.#ring) line.visible = meshes.length > 0;
    // That a shape stands upright goes without saying.
    for (const line of this.#arrow) line.visible = meshes.length > 0 && (scene?.cursor.up[2] ?? 1) < 0.9999;
  }

  follow(camera: ViewCamera, heightPixels: number): void {
    const pose = this.#pose;
    if (!pose) return;
    const pixels = Math.min(PIXELS_PER_UNIT, MOST_SHARE_OF_HEIGHT * heightPixels);
    for (const { position, quaternion, scale } of this.drawables) {
      position.set(...pose.position);
      quaternion.copy(orientationOf(pose));
      scale.setScalar(millimetresPerPixel(camera, position, heightPixels) * pixels);
    }
  }
}
