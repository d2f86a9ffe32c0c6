import type { CameraRig } from './camera-rig.js';
import type { DisplayedScene } from './displayed-scene.js';
import type { Extent } from './extent.js';
import { following } from './fitting.js';
import { directions } from './framing.js';

/** The camera waits until edits pause for this long, so that a change is first seen at its true size. */
const PAUSE_MILLISECONDS = 600;
const FORMER_MILLISECONDS = 6000;
/** A camera that zooms by less than this factor hides too little of a change to need the former model shown. */
const NOTABLE_ZOOM = 1.3;

/** A model that the camera has shown. */
export interface Framed {
  readonly displayed: DisplayedScene;
  readonly extent: Extent;
}

/** Keeps a changing model in a view that nobody has chosen, without hiding that it has grown or shrunk. */
export class Follower {
  /** The camera is about to move. */
  waiting = false;
  #former: Framed | null = null;
  /** Null until newly opened work has made something. */
  #latest: Framed | null = null;
  /** The model before the edits that have not yet paused. */
  #settled: Framed | null = null;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #forgetting: ReturnType<typeof setTimeout> | undefined;
  readonly #rig: CameraRig;
  readonly #onChange: () => void;

  constructor(rig: CameraRig, onChange: () => void) {
    this.#rig = rig;
    this.#onChange = onChange;
  }

  /** The model as it was, for a while after the camera has zoomed to follow it. */
  get former(): Framed | null {
    return this.#former;
  }

  /** The next model to arrive is fitted. */
  startAfresh(): void {
    this.dispose();
    this.waiting = false;
    this.#latest = this.#settled = this.#former = null;
    this.#rig.forgetChoice();
  }

  show(framed: Framed): void {
    const rig = this.#rig;
    const last = this.#latest;
    rig.setExtent(framed.extent);
    if (framed.displayed.scene !== last?.displayed.scene) this.#former = null;
    if (!last) rig.open(bestDirection(framed.displayed));
    if (framed.extent.box.isEmpty()) return;
    this.#latest = framed;
    if (!last) return;
    this.#settled ??= last;
    this.waiting = this.#wanted() !== null;
    clearTimeout(this.#pause);
    if (this.waiting && rig.visibility === 'lost') this.#catchUp();
    else this.#pause = setTimeout(() => this.#catchUp(), PAUSE_MILLISECONDS);
  }

  /** Leaves any move that is due until a model is next shown. */
  postpone(): void {
    clearTimeout(this.#pause);
    this.waiting = false;
  }

  dispose(): void {
    clearTimeout(this.#pause);
    clearTimeout(this.#forgetting);
  }

  #wanted() {
    const rig = this.#rig;
    if (!rig.free || !this.#settled || !this.#latest) return null;
    return following(this.#settled.extent, this.#latest.extent, rig.destination, rig.pane);
  }

  #catchUp(): void {
    const wasWaiting = this.waiting;
    const wanted = wasWaiting ? this.#wanted() : null;
    if (wanted) {
      const zoom = wanted.distance / this.#rig.destination.distance;
      // The outline of some other program's model would explain nothing.
      const [was, is] = [this.#settled, this.#latest].map((each) => each?.displayed.scene?.sites.length);
      if (was === is && Math.max(zoom, 1 / zoom) > NOTABLE_ZOOM) this.#remember(this.#settled);
      this.#rig.glideTo(wanted);
    }
    this.#settled = null;
    this.waiting = false;
    if (wasWaiting) this.#onChange();
  }

  #remember(former: Framed | null): void {
    this.#former = former;
    clearTimeout(this.#forgetting);
    this.#forgetting = setTimeout(() => {
      if (!this.#former) return;
      this.#former = null;
      this.#onChange();
    }, FORMER_MILLISECONDS);
  }
}

/** A flat plan is best seen from above. */
function bestDirection({ scene, meshes }: DisplayedScene) {
  const isPlan = meshes.length === 0 && scene?.paths.some(({ role }) => role === 'line');
  return isPlan ? directions.top : directions.corner;
}
