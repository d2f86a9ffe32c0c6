import { render } from 'lit';
import type { Vector2, Vector3 } from 'three';
import { t } from '../../messages/format.js';
import { Emitter } from '../../observable/emitter.js';
import { CameraRig } from './camera-rig.js';
import { coordinates } from './describe.js';
import { contentExtent } from './extent.js';
import { Follower } from './follower.js';
import { planLabels, renderLabels, type SceneLabel } from './labels.js';
import type { Aim } from './picking.js';
import { Canvas, type GraphicsState } from './canvas.js';
import { sameItems } from './displayed-scene.js';
import { SceneGraph, type ViewportContent } from './scene-graph.js';
import { triangleCount } from './subsets.js';

/** What the element needs to know to render its buttons and legend. */
export interface ViewportStatus {
  readonly graphics: GraphicsState;
  readonly gridSpacing: number;
  /** The model is out of sight, a speck, or has just outgrown a view that the child chose. */
  readonly modelOutOfView: boolean;
  /** Another frame is on its way. */
  readonly busy: boolean;
}

/** A larger model gets its creases only once it has stopped changing for a while. */
const CREASES = { mostTrianglesAtOnce: 30_000, milliseconds: 250 };

/** The canvas, camera and scene together. It draws one frame after each change, and none otherwise. */
export class Viewport {
  readonly rig: CameraRig;
  readonly canvas: Canvas;
  frames = 0;
  readonly follower: Follower;
  readonly drawn = new Emitter();
  #steady = false;
  readonly #graph = new SceneGraph();
  readonly #resizes: ResizeObserver;
  #content: ViewportContent | undefined;
  #drawn: ViewportContent | undefined;
  #framed: readonly unknown[] = [];
  #names: readonly SceneLabel[] = [];
  #vertex: Vector3 | null = null;
  #graphLabels: readonly SceneLabel[] = [];
  #creasesDue: ReturnType<typeof setTimeout> | undefined;
  #outgrown = false;
  #request = 0;
  readonly #labelHolder: HTMLElement;
  readonly #onStatus: (status: ViewportStatus) => void;

  constructor(holder: HTMLElement, labelHolder: HTMLElement, onStatus: (status: ViewportStatus) => void) {
    this.#labelHolder = labelHolder;
    this.#onStatus = onStatus;
    this.canvas = new Canvas(holder, () => this.redraw());
    this.rig = new CameraRig(holder, () => this.redraw());
    this.follower = new Follower(this.rig, () => this.redraw());
    this.#resizes = new ResizeObserver(([{ contentRect }]) => this.#resize(contentRect));
    this.#resizes.observe(holder);
  }

  /** The side of a square of the grid. */
  get gridSpacing(): number {
    return this.#graph.gridSpacing;
  }

  setContent(content: ViewportContent): void {
    const last = this.#content;
    if (last && sameItems(comparedValues(last), comparedValues(content))) return;
    if (content.displayed.scene !== last?.displayed.scene) {
      this.#names = planLabels(content.displayed.scene);
      this.markVertex(null);
    }
    if (!sameItems(content.displayed.meshes, last?.displayed.meshes ?? [])) this.#awaitCreases(content);
    this.#content = content;
    this.redraw();
  }

  /** Shows a vertex's coordinates beside it. */
  markVertex(vertex: Vector3 | null): void {
    if (vertex === this.#vertex) return;
    this.#vertex = vertex;
    this.#placeLabels();
  }

  /** While something is being dragged, the camera does not follow the model. */
  holdSteady(steady: boolean): void {
    this.#steady = steady;
    this.#framed = [];
    this.follower.postpone();
    this.redraw();
  }

  aim(at: Vector2, reach: number): Aim {
    return { camera: this.rig.camera, size: this.canvas.size, at, reach };
  }

  redraw(): void {
    if (this.#request) return;
    this.#request = requestAnimationFrame(() => this.#draw());
    this.#sendStatus();
  }

  dispose(): void {
    cancelAnimationFrame(this.#request);
    this.#resizes.disconnect();
    clearTimeout(this.#creasesDue);
    this.follower.dispose();
    this.rig.dispose();
    this.canvas.dispose();
  }

  #resize({ width, height }: DOMRectReadOnly): void {
    this.canvas.size.set(Math.round(width), Math.round(height));
    if (width >= 1 && height >= 1) this.rig.setSize(this.canvas.size);
    this.redraw();
  }

  #awaitCreases({ displayed }: ViewportContent): void {
    clearTimeout(this.#creasesDue);
    this.#creasesDue = undefined;
    if (triangleCount(displayed.meshes) <= CREASES.mostTrianglesAtOnce) return;
    this.#creasesDue = setTimeout(() => {
      this.#creasesDue = undefined;
      this.redraw();
    }, CREASES.milliseconds);
  }

  #ride({ choices, motion, displayed }: ViewportContent): void {
    const cursor = choices.ride && motion ? displayed.scene?.cursor : null;
    // The camera holds its heading through a turn, or the world would seem to turn and not the cursor.
    this.rig.ride(cursor ? (motion?.turn?.from ?? cursor) : null);
  }

  #frame(content: ViewportContent): void {
    const inputs = [content.displayed, content.overlays];
    if (this.#steady || content.displayed.stepping || sameItems(inputs, this.#framed)) return;
    this.#framed = inputs;
    const wasWhole = this.rig.visibility !== 'spilling';
    this.follower.show({
      displayed: content.displayed,
      extent: contentExtent(content.displayed, content.overlays),
    });
    this.#outgrown ||= wasWhole;
  }

  #draw(): void {
    const content = this.#content;
    const { size, pixelRatio, graphics } = this.canvas;
    if (content && size.x > 0 && size.y > 0 && graphics === 'working') {
      this.#ride(content);
      this.#frame(content);
      this.rig.advance(performance.now());
      this.#graph.setContent(content);
      this.#graph.setCreases(content, this.#creasesDue === undefined);
      this.#graph.setFormer(content.displayed.stepping ? null : this.follower.former);
      this.#graphLabels = this.#graph.follow(this.rig, size, pixelRatio);
      this.canvas.draw(this.#graph.scene, this.rig.camera);
      this.#placeLabels();
      this.#count(content);
      this.drawn.emit();
    }
    this.#request = 0;
    if (this.rig.gliding && graphics === 'working') this.redraw();
    else this.#sendStatus();
  }

  #count(content: ViewportContent): void {
    this.frames++;
    if (content.displayed.scene && content.displayed.scene !== this.#drawn?.displayed.scene) {
      performance.clearMarks('model-drawn');
      performance.mark('model-drawn');
    }
    this.#drawn = content;
  }

  #placeLabels(): void {
    const point = this.#vertex;
    const vertex = point ? [{ text: t('viewer-point', coordinates(point)), point, look: 'vertex' }] : [];
    const labels = [...this.#graphLabels, ...this.#names, ...vertex];
    render(renderLabels(labels, this.rig.camera, this.canvas.size), this.#labelHolder);
  }

  #sendStatus(): void {
    const visibility = this.rig.gliding || this.follower.waiting ? 'whole' : this.rig.visibility;
    this.#outgrown &&= visibility === 'spilling';
    this.#onStatus({
      graphics: this.canvas.graphics,
      gridSpacing: this.#graph.gridSpacing,
      modelOutOfView: visibility === 'lost' || this.#outgrown,
      busy: this.#request !== 0 || this.follower.waiting || this.#creasesDue !== undefined,
    });
  }
}

function comparedValues({ selected, ...rest }: ViewportContent): unknown[] {
  return [selected?.start, selected?.end, ...Object.values(rest)];
}
