import { Vector2, Vector3 } from 'three';
import type { Vec3 } from '../../geometry/math/vector.js';
import type { Ray } from '../../geometry/mesh/cast-ray.js';
import type { Observable } from '../../observable/emitter.js';
import type { DisplayedScene } from './displayed-scene.js';
import { directions, type ViewDirection } from './framing.js';
import { millimetresPerPixel } from './lens.js';
import type { Picker, Spot } from './picker.js';
import { pickVertex, plainRay, rayThrough, toScreen } from './picking.js';
import type { Viewport } from './viewport.js';

/** The view as the tools that are laid over it see it: in plain numbers, without three.js. */
export class Stage {
  readonly #viewport: Viewport;
  readonly #displayed: () => DisplayedScene;

  constructor(
    /** Takes the pointer and the keys. */
    readonly element: HTMLElement,
    viewport: Viewport,
    readonly picker: Picker,
    displayed: () => DisplayedScene,
  ) {
    this.#viewport = viewport;
    this.#displayed = displayed;
  }

  get displayed(): DisplayedScene {
    return this.#displayed();
  }

  get drawn(): Observable<[]> {
    return this.#viewport.drawn;
  }

  get size(): Spot {
    return this.#viewport.canvas.size;
  }

  get gridSpacing(): number {
    return this.#viewport.gridSpacing;
  }

  /** From the model towards the eye. */
  get direction(): Vec3 {
    return this.#viewport.rig.viewpoint.direction.toArray();
  }

  /** What the camera looks at. */
  get target(): Vec3 {
    return this.#viewport.rig.viewpoint.target.toArray();
  }

  /** Null for a point behind the eye. */
  project(point: Vec3): Spot | null {
    const spot = new Vector3(...point);
    return toScreen(spot, this.#viewport.rig.camera, this.#viewport.canvas.size) ? spot : null;
  }

  rayAt({ x, y }: Spot): Ray {
    return plainRay(rayThrough(this.#viewport.aim(new Vector2(x, y), 0)));
  }

  /** The nearest corner of the model, or vertex of a path, that can be seen. */
  vertexAt({ x, y }: Spot, reach: number): Vec3 | undefined {
    const { meshes, scene } = this.displayed;
    const aim = this.#viewport.aim(new Vector2(x, y), reach);
    return pickVertex(aim, { meshes, paths: scene?.paths ?? [] })?.toArray();
  }

  millimetresPerPixel(point: Vec3): number {
    return millimetresPerPixel(this.#viewport.rig.camera, new Vector3(...point), this.size.y);
  }

  /** Has every fitted view show these points too. */
  keepRoom(points: readonly Vec3[]): void {
    this.#viewport.rig.room = points.map((point) => new Vector3(...point));
  }

  fit(from?: ViewDirection): void {
    this.#viewport.rig.fit(from && directions[from]);
  }

  orbit(rightDegrees: number, upDegrees: number): void {
    this.#viewport.rig.orbit(rightDegrees, upDegrees);
  }

  /** Stops the camera from following the model, or lets it again. */
  holdSteady(steady: boolean): void {
    this.#viewport.holdSteady(steady);
  }
}
