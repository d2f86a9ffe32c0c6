import { Box3, MathUtils, Vector2, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import {
  BED,
  directions,
  fittingDistance,
  flatnessAlong,
  newCamera,
  visibilityOf,
  type Viewpoint,
  type Visibility,
} from './framing.js';
import { Lens, shiftView, type ViewCamera } from './lens.js';

const SHARE_OF_VIEW = 0.9;
/** A view that follows a growing model leaves it room, so that the next change is seen as growth. */
const SHARE_WHEN_FOLLOWING = 0.78;
/** A fitted model stays above the buttons along the bottom. */
const BUTTON_ROW_PIXELS = 44;
const GLIDE_MILLISECONDS = 260;
/** How far the zoom goes each way, as a multiple of the distance that fits. */
const ZOOM_RANGE = 1000;
/** A flat view regains its perspective little by little, as it is turned through this angle. */
const UNFLATTENING_RADIANS = MathUtils.degToRad(15);

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** The camera, and all that moves it: pointers, keys, buttons, and a model that outgrows the view. */
export class CameraRig {
  /** The controls move this camera, which is always in perspective. The lens makes the one that draws. */
  readonly #eye = newCamera();
  readonly #lens = new Lens();
  readonly #size = new Vector2(1, 1);
  readonly #shift = new Vector2();
  /** How flat the view was when it was last put in place, and where it looked from. */
  #flat = { flatness: 0, direction: directions.corner };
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
    this.#controls = new OrbitControls(this.#eye, element);
    this.#controls.zoomToCursor = true;
    this.#place(this.#fitting(directions.corner));
    this.#controls.addEventListener('change', () => {
      this.#takeOver();
      if (this.viewpoint.flatness === 0) this.#flat.flatness = 0;
      onChange();
    });
    // The controls overlook a move below a fixed size, which around a tiny model is every move.
    element.addEventListener('pointermove', ({ buttons }) => buttons !== 0 && onChange());
    element.addEventListener('wheel', onChange, { passive: true });
  }

  /** Parallel in a flat view, and otherwise in perspective. */
  get camera(): ViewCamera {
    return this.#lens.aim(this.viewpoint, this.#size, this.#box);
  }

  get viewpoint(): Viewpoint {
    const target = this.#controls.target.clone();
    const offset = this.#eye.position.clone().sub(target);
    const turned = MathUtils.smoothstep(offset.angleTo(this.#flat.direction), 1e-3, UNFLATTENING_RADIANS);
    const flatness = this.#flat.flatness * (1 - turned);
    return {
      target,
      distance: offset.length(),
      direction: offset.normalize(),
      flatness,
      shift: this.#shift.clone(),
    };
  }

  get gliding(): boolean {
    return this.#glide !== null;
  }

  get visibility(): Visibility {
    return this.#box.isEmpty() ? 'whole' : visibilityOf(this.#box, this.camera);
  }

  setSize(width: number, height: number): void {
    const buttons = Math.min(BUTTON_ROW_PIXELS, height / 4);
    this.#size.set(width, height);
    shiftView(this.#eye, this.#size, this.#shift.set(0, -buttons / 2 / height));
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
    return {
      target: box.getCenter(new Vector3()),
      direction,
      distance,
      flatness: flatnessAlong(direction),
      shift: this.#shift.clone(),
    };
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

  #place({ target, direction, distance, flatness }: Viewpoint): void {
    this.#controls.target.copy(target);
    this.#flat = { flatness, direction };
    this.#eye.position.copy(target).addScaledVector(direction, distance);
    this.#eye.lookAt(target);
    Object.assign(this.#eye, { near: distance / 100, far: distance * 10 }).updateProjectionMatrix();
    this.#eye.updateMatrixWorld();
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
    flatness: MathUtils.lerp(from.flatness, to.flatness, progress),
    shift: from.shift.clone().lerp(to.shift, progress),
  };
}
