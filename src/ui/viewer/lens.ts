import { MathUtils, OrthographicCamera, PerspectiveCamera, Vector3, type Box3, type Vector2 } from 'three';
import { corners, halfHeightAt, type Viewpoint } from './framing.js';

export type ViewCamera = PerspectiveCamera | OrthographicCamera;

/** A view that is flatter than this cannot be told from a parallel one. */
const NEARLY_FLAT = 0.98;
/** The grid and the axes reach this many times the viewpoint's distance. */
const SURROUNDINGS = 8;

/** The size of a pixel at a point of the scene. */
export function millimetresPerPixel(camera: ViewCamera, point: Vector3, heightPixels: number): number {
  const depth =
    camera instanceof OrthographicCamera ? 1 : -point.clone().applyMatrix4(camera.matrixWorldInverse).z;
  return (2 * Math.abs(depth)) / camera.projectionMatrix.elements[5] / heightPixels;
}

/**
 * Makes a viewpoint into a camera. As the view flattens, the eye draws back and its field narrows, so that whatever
 * is at the target keeps its size, until a parallel camera can take over unnoticed.
 */
export class Lens {
  readonly #perspective = new PerspectiveCamera();
  readonly #parallel = new OrthographicCamera();

  /** Sets the near and far planes around `box`, so that no size of model is cut off. */
  aim(viewpoint: Viewpoint, size: Vector2, box: Box3): ViewCamera {
    const { target, direction, distance, flatness, shift, up = new Vector3(0, 0, 1) } = viewpoint;
    const reach = Math.max(0, ...(box.isEmpty() ? [] : corners(box)).map((each) => each.distanceTo(target)));
    const flat = flatness > NEARLY_FLAT;
    const camera = flat ? this.#parallel : this.#perspective;
    const away = flat ? Math.max(distance, 2 * reach) : distance / (1 - flatness);
    const half = halfHeightAt(distance);
    camera.position.copy(target).addScaledVector(direction, away);
    camera.up.copy(up);
    camera.lookAt(target);
    camera.far = away + Math.max(SURROUNDINGS * distance, 1.1 * reach);
    if (camera instanceof OrthographicCamera) {
      const across = (half * size.x) / size.y;
      Object.assign(camera, { left: -across, right: across, top: half, bottom: -half, near: -camera.far });
    } else {
      camera.fov = MathUtils.radToDeg(2 * Math.atan(half / away));
      camera.near = Math.max(away / 100, Math.min(away / 5, box.distanceToPoint(camera.position) / 2));
    }
    shiftView(camera, size, shift);
    camera.updateMatrixWorld();
    return camera;
  }
}

/** Puts the camera's target off the middle of the view. */
export function shiftView(camera: ViewCamera, { x, y }: Vector2, shift: Vector2): void {
  camera.setViewOffset(x, y, -shift.x * x, -shift.y * y, x, y);
}
