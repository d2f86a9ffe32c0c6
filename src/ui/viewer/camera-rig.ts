import { MathUtils, Vector2, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Pose } from '../../engine/result.js';
import { around, BED, NO_EXTENT, type Extent } from './extent.js';
import { fitted, resized, visibilityOf, type Visibility } from './fitting.js';
import { between, directions, GLIDE_MILLISECONDS, newCamera, type Viewpoint } from './framing.js';
import { Lens, shiftView, type ViewCamera } from './lens.js';
import { Ride } from './ride.js';
import { measurePane, paneAround, type Pane } from './pane.js';

/** How far the zoom goes each way, as a multiple of the model's size. */
const ZOOM_RANGE = { nearest: 1 / 300, furthest: 3000 };
/** A flat view regains its perspective little by little, as it is turned through this angle. */
const UNFLATTENING_RADIANS = MathUtils.degToRad(15);
/** Behind and above the cursor, and a little to its right, so that no turn is seen edge on. */
const RIDING = { direction: new Vector3(0.7, -1, 0.75).normalize(), closeness: 0.7 };

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** The camera, and how pointers, keys, buttons and a ride with the cursor move it. */
export class CameraRig {
  /** Points that a fitted view shows besides the model, to leave room for drawing. */
  room: readonly Vector3[] = [];
  /** The controls move this camera, which is always in perspective. The lens makes the one that draws. */
  readonly #eye = newCamera();
  readonly #lens = new Lens();
  readonly #ride = new Ride();
  readonly #controls: OrbitControls;
  readonly #element: HTMLElement;
  #pane = paneAround(new Vector2(1, 1), []);
  #extent = NO_EXTENT;
  /** Where the camera was last put, before the controls had their say. */
  #placed!: Viewpoint;
  #glide: { readonly from: Viewpoint; readonly to: Viewpoint; readonly began: number } | null = null;
  /** Once the child has chosen a view, nothing but the child changes it. */
  #chosen = false;
  /** While riding, the view to come back to. */
  #parked: { readonly viewpoint: Viewpoint; readonly chosen: boolean; readonly pane: Pane } | null = null;
  readonly #onChange: () => void;

  constructor(element: HTMLElement, onChange: () => void) {
    this.#element = element;
    this.#onChange = onChange;
    this.#controls = new OrbitControls(this.#eye, element);
    this.#controls.zoomToCursor = true;
    this.#place(fitted(BED, directions.corner, this.#pane));
    this.#controls.addEventListener('change', () => {
      this.#takeOver();
      if (this.#local.flatness === 0) this.#placed = { ...this.#placed, flatness: 0 };
      onChange();
    });
    // The controls overlook a move below a fixed size, which around a tiny model is every move.
    element.addEventListener('pointermove', ({ buttons }) => buttons !== 0 && onChange());
    element.addEventListener('wheel', onChange, { passive: true });
  }

  /** Parallel in a flat view, and otherwise in perspective. */
  get camera(): ViewCamera {
    return this.#lens.aim(this.viewpoint, this.#pane.size, this.#extent.box);
  }

  get viewpoint(): Viewpoint {
    return this.#ride.carry(this.#local);
  }

  /** Where the camera will come to rest. */
  get destination(): Viewpoint {
    return this.#glide?.to ?? this.#local;
  }

  get gliding(): boolean {
    return this.#glide !== null || this.#ride.moving;
  }

  /** Nobody has chosen the view, so it may follow the model. */
  get free(): boolean {
    return !this.#chosen && !this.#parked;
  }

  get pane(): Pane {
    return this.#pane;
  }

  get visibility(): Visibility {
    return this.#parked ? 'whole' : visibilityOf(this.#extent, this.destination, this.#pane.size);
  }

  setSize(size: Vector2): void {
    const before = this.#pane;
    this.#pane = measurePane(this.#element, size);
    shiftView(this.#eye, size, this.#placed.shift);
    if (!this.free) return;
    const to = this.#resized(this.destination, before);
    if (this.#glide) this.#glide = { ...this.#glide, to };
    else this.#place(to);
  }

  /** Says what there is to see. The camera stays where it is. */
  setExtent(extent: Extent): void {
    this.#extent = extent;
    this.#measure();
    const { min, max } = this.#subject.box;
    const { distance } = this.destination;
    this.#controls.minDistance = Math.min(distance, min.distanceTo(max) * ZOOM_RANGE.nearest);
    this.#controls.maxDistance = Math.max(distance, min.distanceTo(max) * ZOOM_RANGE.furthest);
  }

  forgetChoice(): void {
    this.ride(null);
    this.#chosen = false;
  }

  /** Fits a first model at once, unless the child has already chosen a view. */
  open(direction: Vector3): void {
    if (!this.free) return;
    this.#glide = null;
    this.#place(fitted(this.#subject, direction, this.#pane));
  }

  fit(direction?: Vector3): void {
    this.forgetChoice();
    this.#measure();
    this.glideTo(fitted(this.#subject, direction ?? this.destination.direction, this.#pane));
  }

  glideTo(to: Viewpoint): void {
    this.#glide = reducedMotion.matches ? null : { from: this.#local, to, began: performance.now() };
    if (!this.#glide) this.#place(to);
    this.#onChange();
  }

  /** Keeps the camera behind this pose, until it is given null. With reduced motion it does not turn. */
  ride(pose: Pose | null): void {
    const parked = this.#parked;
    const still = reducedMotion.matches;
    this.#ride.follow(pose, still, performance.now());
    if (pose && !parked) {
      const viewpoint = this.destination;
      this.#parked = { viewpoint, chosen: this.#chosen, pane: this.#pane };
      const angle = still ? {} : { direction: RIDING.direction, flatness: 0 };
      this.glideTo({
        ...viewpoint,
        ...angle,
        target: new Vector3(),
        distance: viewpoint.distance * RIDING.closeness,
      });
    } else if (parked && !pose) {
      this.#parked = null;
      this.#chosen = parked.chosen;
      this.glideTo(parked.chosen ? parked.viewpoint : this.#resized(parked.viewpoint, parked.pane));
    }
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
    this.#ride.advance(now);
    if (!this.#glide) return;
    const { from, to, began } = this.#glide;
    const progress = MathUtils.smoothstep(now - began, 0, GLIDE_MILLISECONDS);
    if (progress === 1) this.#glide = null;
    this.#place(progress === 1 ? to : between(from, to, progress));
  }

  dispose(): void {
    this.#controls.dispose();
  }

  get #subject(): Extent {
    if (this.room.length > 0) return around([...this.#extent.points, ...this.room]);
    return this.#extent.box.isEmpty() ? BED : this.#extent;
  }

  /** The viewpoint in the ride's frame. */
  get #local(): Viewpoint {
    const target = this.#controls.target.clone();
    const offset = this.#eye.position.clone().sub(target);
    const turned = MathUtils.smoothstep(offset.angleTo(this.#placed.direction), 1e-3, UNFLATTENING_RADIANS);
    const { flatness, shift } = this.#placed;
    return {
      target,
      distance: offset.length(),
      direction: offset.normalize(),
      flatness: flatness * (1 - turned),
      shift,
    };
  }

  #measure(): void {
    this.#pane = measurePane(this.#element, this.#pane.size);
  }

  #resized(viewpoint: Viewpoint, from: Pane): Viewpoint {
    if (this.#extent.box.isEmpty()) return fitted(this.#subject, viewpoint.direction, this.#pane);
    if (from.size.equals(this.#pane.size)) return viewpoint;
    return resized(this.#extent, viewpoint, from, this.#pane);
  }

  #takeOver(): void {
    this.#chosen = true;
    this.#glide = null;
  }

  #nudge(move: () => void): void {
    this.#place(this.destination);
    this.#takeOver();
    move();
    this.#onChange();
  }

  #place(viewpoint: Viewpoint): void {
    const { target, direction, distance, shift } = (this.#placed = viewpoint);
    const eye = this.#eye;
    this.#controls.target.copy(target);
    eye.position.copy(target).addScaledVector(direction, distance);
    eye.lookAt(target);
    Object.assign(eye, { near: distance / 100, far: distance * 10 });
    shiftView(eye, this.#pane.size, shift);
    eye.updateMatrixWorld();
  }
}
