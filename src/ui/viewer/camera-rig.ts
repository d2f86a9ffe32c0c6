import { Box3, MathUtils, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import {
  BED,
  clipAround,
  directions,
  fittingDistance,
  newCamera,
  visibilityOf,
  type Visibility,
} from './framing.js';

const SHARE_OF_VIEW = 0.9;
/** A view that follows a growing model leaves it room, so that the next change is seen as growth. */
const SHARE_WHEN_FOLLOWING = 0.78;
/** A fitted model stays above the buttons along the bottom. */
const BUTTON_ROW_PIXELS = 44;
const GLIDE_MILLISECONDS = 260;
/** How far the zoom goes each way, as a multiple of the distance that fits. */
const ZOOM_RANGE = 1000;

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

export interface Viewpoint {
  readonly target: Vector3;
  readonly direction: Vector3;
  readonly distance: number;
}

/** The camera, and all that moves it: pointers, keys, buttons, and a model that outgrows the view. */
export class CameraRig {
  readonly camera = newCamera();
  readonly #controls: OrbitControls;
  #box = new Box3();
  #glide: { readonly from: Viewpoint; readonly to: Viewpoint; readonly began: number } | null = null;
  /** Once the child has chosen a view, nothing but the child changes it. */
  #chosen = false;
  #awaitingModel = true;
  #usable = { aspect: 1, share: 1 };
  readonly #onChange: () => void;

  constructor(element: HTMLElement, onChange: () => void) {
    this.#onChange = onChange;
    this.#controls = new OrbitControls(this.camera, element);
    this.#controls.zoomToCursor = true;
    this.#place(this.#fitting(directions.corner));
    this.#controls.addEventListener('change', () => {
      this.#takeOver();
      onChange();
    });
    // The controls overlook a move below a fixed size, which around a tiny model is every move.
    element.addEventListener('pointermove', ({ buttons }) => buttons !== 0 && onChange());
    element.addEventListener('wheel', onChange, { passive: true });
  }

  get viewpoint(): Viewpoint {
    const target = this.#controls.target.clone();
    const offset = this.camera.position.clone().sub(target);
    return { target, distance: offset.length(), direction: offset.normalize() };
  }

  get gliding(): boolean {
    return this.#glide !== null;
  }

  get visibility(): Visibility {
    return this.#box.isEmpty() ? 'whole' : visibilityOf(this.#box, this.camera);
  }

  setSize(width: number, height: number): void {
    const buttons = Math.min(BUTTON_ROW_PIXELS, height / 4);
    this.camera.setViewOffset(width, height, 0, buttons / 2, width, height);
    this.#usable = { aspect: width / (height - buttons), share: 1 - buttons / height };
    if (this.#chosen || (!this.#box.isEmpty() && this.visibility === 'whole')) return;
    this.#go(this.#fitting(this.#destination.direction), { glide: false });
  }

  /** The next model to arrive is shown whole. */
  startAfresh(): void {
    this.#awaitingModel = true;
    this.#chosen = false;
  }

  /** The camera stays where it is, unless nobody has placed it and the model no longer suits it. */
  setContent(box: Box3, bestSeenFrom: Vector3): void {
    this.#box = box;
    const { distance } = this.#fitting(directions.corner);
    const now = this.#destination.distance;
    this.#controls.minDistance = Math.min(now, distance / ZOOM_RANGE);
    this.#controls.maxDistance = Math.max(now, distance * ZOOM_RANGE);
    if (this.#awaitingModel && !this.#chosen) this.#go(this.#fitting(bestSeenFrom), { glide: false });
    else if (!this.#chosen && (this.#glide || this.visibility !== 'whole')) {
      this.#go(this.#fitting(this.#destination.direction, SHARE_WHEN_FOLLOWING), {
        glide: !reducedMotion.matches,
      });
    }
    if (!box.isEmpty()) this.#awaitingModel = false;
  }

  fit(direction = this.#destination.direction): void {
    this.#chosen = this.#awaitingModel = false;
    this.#go(this.#fitting(direction), { glide: !reducedMotion.matches });
  }

  orbit(rightDegrees: number, upDegrees: number): void {
    this.#nudge(() => {
      this.#controls.rotateLeft(MathUtils.degToRad(rightDegrees));
      this.#controls.rotateUp(MathUtils.degToRad(-upDegrees));
    });
  }

  pan(rightPixels: number, upPixels: number): void {
    this.#nudge(() => this.#controls.pan(rightPixels, -upPixels));
  }

  zoom(factor: number): void {
    this.#nudge(() => this.#controls.dollyIn(1 / factor));
  }

  /** Brings the camera up to date for a frame. */
  advance(now: number): void {
    if (this.#glide) {
      const { from, to, began } = this.#glide;
      const progress = MathUtils.smoothstep(now - began, 0, GLIDE_MILLISECONDS);
      if (progress === 1) this.#glide = null;
      this.#place(progress === 1 ? to : between(from, to, progress));
    }
    clipAround(this.camera, this.viewpoint.distance, this.#box);
  }

  dispose(): void {
    this.#controls.dispose();
  }

  get #destination(): Viewpoint {
    return this.#glide?.to ?? this.viewpoint;
  }

  #fitting(direction: Vector3, share = SHARE_OF_VIEW): Viewpoint {
    const box = this.#box.isEmpty() ? BED : this.#box;
    const distance = fittingDistance(box, direction, this.#usable.aspect, share * this.#usable.share);
    return { target: box.getCenter(new Vector3()), direction, distance };
  }

  #takeOver(): void {
    this.#chosen = true;
    this.#glide = null;
  }

  #nudge(move: () => void): void {
    this.#place(this.#destination);
    this.#takeOver();
    move();
    this.#onChange();
  }

  #go(to: Viewpoint, { glide }: { glide: boolean }): void {
    this.#glide = glide ? { from: this.viewpoint, to, began: performance.now() } : null;
    if (!glide) this.#place(to);
    this.#onChange();
  }

  #place({ target, direction, distance }: Viewpoint): void {
    this.#controls.target.copy(target);
    this.camera.position.copy(target).addScaledVector(direction, distance);
    this.camera.lookAt(target);
    clipAround(this.camera, distance, this.#box);
  }
}

/** Turns about the z axis and tilts separately, so that the horizon stays level on the way. */
function between(from: Viewpoint, to: Viewpoint, progress: number): Viewpoint {
  const bearing = ({ direction }: Viewpoint) => Math.atan2(direction.y, direction.x);
  const tilt = ({ direction }: Viewpoint) => Math.asin(direction.z);
  const turn = MathUtils.euclideanModulo(bearing(to) - bearing(from) + Math.PI, 2 * Math.PI) - Math.PI;
  const around = bearing(from) + turn * progress;
  const above = MathUtils.lerp(tilt(from), tilt(to), progress);
  return {
    target: from.target.clone().lerp(to.target, progress),
    direction: new Vector3(Math.cos(around), Math.sin(around), Math.tan(above)).normalize(),
    distance: MathUtils.lerp(from.distance, to.distance, progress),
  };
}
