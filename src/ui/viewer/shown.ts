import type { Scene } from '../../engine/result.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { Workbench } from '../state/workbench.js';

/** A scene as the viewer shows it. */
export interface Shown {
  readonly scene: Scene | null;
  /** The scene's meshes, or the united model's, without the hidden parts. */
  readonly meshes: readonly PartMesh[];
  /** The text that the scene's sites point into. */
  readonly source: string;
  /** A moment of stepping, which the camera does not follow. */
  readonly passing: boolean;
}

export const nothingShown: Shown = { scene: null, meshes: [], source: '', passing: false };

/** How long a carved model stays up in the hope that its successor will be carved too. */
const HOLD_MILLISECONDS = 1500;

export function sameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Decides, from the state of the workbench, which scene and which form of it to show. */
export class SceneChooser {
  #finished = nothingShown;
  #shown = nothingShown;
  #isTrueShape = false;
  #awaited: Scene | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #sources = new WeakMap<Scene, string>();

  constructor(
    private readonly bench: Workbench,
    private readonly onHoldEnded: () => void,
  ) {}

  /** Another work's model is no stand-in for this one's. */
  release(): void {
    clearTimeout(this.#timer);
    this.#isTrueShape = false;
  }

  /** Gives the same object for as long as the choice is the same. */
  choose(): Shown {
    const { moment, hiddenParts } = this.bench.showing.state;
    this.#followRun();
    const whole = moment
      ? { scene: moment.scene, meshes: moment.scene.meshes, source: this.bench.work.source, passing: true }
      : this.#finished;
    const meshes = whole.meshes.filter((mesh) => !hiddenParts.has(mesh.part));
    const last = this.#shown;
    const same =
      whole.scene === last.scene && whole.passing === last.passing && sameItems(meshes, last.meshes);
    return same ? last : (this.#shown = { ...whole, meshes });
  }

  #followRun(): void {
    const { scene, model, resultSource, phase } = this.bench.running.state;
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
      ? { scene, meshes: (model ?? scene).meshes, source: this.#sources.get(scene)!, passing: false }
      : nothingShown;
  }

  #holdFor(scene: Scene): void {
    if (scene === this.#awaited) return;
    this.#awaited = scene;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.release();
      this.onHoldEnded();
    }, HOLD_MILLISECONDS);
  }
}
