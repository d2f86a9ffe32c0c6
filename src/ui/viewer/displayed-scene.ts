import type { Scene } from '../../engine/result.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { Workbench } from '../state/workbench.js';

/** A scene as the viewer shows it. */
export interface DisplayedScene {
  readonly scene: Scene | null;
  /** The scene's meshes, or the united model's, without the hidden parts. */
  readonly meshes: readonly PartMesh[];
  /** The text that the scene's sites point into. */
  readonly source: string;
  /** A moment of stepping, which the camera does not follow. */
  readonly stepping: boolean;
}

export const nothingDisplayed: DisplayedScene = { scene: null, meshes: [], source: '', stepping: false };

/** The longest that the last true shape is held on screen while the next is being united. */
const HOLD_MILLISECONDS = 1500;

export function sameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/**
 * Decides which scene to show, and whether as its preview or its united model. A preview lacks its booleans, so
 * showing it between two united models would make holes flicker shut. The older model is held for a while instead.
 */
export class SceneChooser {
  #finished = nothingDisplayed;
  #displayed = nothingDisplayed;
  #isTrueShape = false;
  #awaited: Scene | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #sources = new WeakMap<Scene, string>();
  readonly #bench: Workbench;
  readonly #onHoldEnded: () => void;

  constructor(bench: Workbench, onHoldEnded: () => void) {
    this.#bench = bench;
    this.#onHoldEnded = onHoldEnded;
  }

  /** Stops holding the last true shape, as when other work is opened. */
  release(): void {
    clearTimeout(this.#timer);
    this.#isTrueShape = false;
  }

  /** Gives the same object for as long as the choice is the same. */
  choose(): DisplayedScene {
    const { moment, printView, hiddenParts } = this.#bench.showing.state;
    this.#followRun();
    const whole = moment
      ? { scene: moment.scene, meshes: moment.scene.meshes, source: this.#bench.work.source, stepping: true }
      : printView
        ? { ...printView, meshes: printView.scene.meshes, stepping: false }
        : this.#finished;
    const meshes = whole.meshes.filter((mesh) => !hiddenParts.has(mesh.part));
    const last = this.#displayed;
    const same =
      whole.scene === last.scene && whole.stepping === last.stepping && sameItems(meshes, last.meshes);
    return same ? last : (this.#displayed = { ...whole, meshes });
  }

  #followRun(): void {
    const { scene, model, resultSource, phase } = this.#bench.running.state;
    // A stale scene outlives its run, and `resultSource` moves on without it.
    if (scene && !this.#sources.has(scene)) this.#sources.set(scene, resultSource);
    const isTrueShape = scene !== null && (scene.faithful || model !== null);
    if (
      scene &&
      !isTrueShape &&
      this.#isTrueShape &&
      this.#finished.meshes.length > 0 &&
      phase !== 'stopped'
    ) {
      this.#holdFor(scene);
      return;
    }
    clearTimeout(this.#timer);
    this.#isTrueShape = isTrueShape;
    this.#finished = scene
      ? { scene, meshes: (model ?? scene).meshes, source: this.#sources.get(scene)!, stepping: false }
      : nothingDisplayed;
  }

  #holdFor(scene: Scene): void {
    if (scene === this.#awaited) return;
    this.#awaited = scene;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.release();
      this.#onHoldEnded();
    }, HOLD_MILLISECONDS);
  }
}
