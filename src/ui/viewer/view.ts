import { render } from 'lit';
import type { Vector2, Vector3 } from 'three';
import { viewerText } from '../strings/viewer.js';
import { CameraRig } from './camera-rig.js';
import { coordinates } from './describe.js';
import { planLabels, renderLabels, type Label } from './labels.js';
import type { Aim } from './picking.js';
import { Screen, type Graphics } from './screen.js';
import { sameItems } from './shown.js';
import { bestDirection, contentBox, Stage, type Content } from './stage.js';

/** What the words and buttons around the picture depend on. */
export interface Report {
  readonly graphics: Graphics;
  readonly gridSpacing: number;
  /** The model is out of sight, a speck, or has just outgrown a view that the child chose. */
  readonly astray: boolean;
  /** Another frame is owed. */
  readonly busy: boolean;
}

/** The picture itself. It draws one frame after each change, and none otherwise. */
export class View {
  readonly rig: CameraRig;
  readonly screen: Screen;
  frames = 0;
  readonly #stage = new Stage();
  readonly #resizes: ResizeObserver;
  #content: Content | undefined;
  #drawn: Content | undefined;
  #framed: readonly unknown[] = [];
  #names: readonly Label[] = [];
  #vertex: Vector3 | null = null;
  #axisLabels: readonly Label[] = [];
  #outgrown = false;
  #request = 0;

  constructor(
    holder: HTMLElement,
    private readonly labelHolder: HTMLElement,
    private readonly onReport: (report: Report) => void,
  ) {
    this.screen = new Screen(holder, () => this.redraw());
    this.rig = new CameraRig(holder, () => this.redraw());
    this.#resizes = new ResizeObserver(([{ contentRect }]) => this.#resize(contentRect));
    this.#resizes.observe(holder);
  }

  setContent(content: Content): void {
    const last = this.#content;
    if (last && sameItems(ingredients(last), ingredients(content))) return;
    if (content.shown.scene !== last?.shown.scene) {
      this.#names = planLabels(content.shown.scene);
      this.markVertex(null);
    }
    this.#content = content;
    this.redraw();
  }

  /** Shows a vertex's coordinates beside it. */
  markVertex(vertex: Vector3 | null): void {
    if (vertex === this.#vertex) return;
    this.#vertex = vertex;
    this.#placeLabels();
  }

  aim(at: Vector2, reach: number): Aim {
    return { camera: this.rig.camera, size: this.screen.size, at, reach };
  }

  redraw(): void {
    if (this.#request) return;
    this.#request = requestAnimationFrame(() => this.#draw());
    this.#report();
  }

  dispose(): void {
    cancelAnimationFrame(this.#request);
    this.#resizes.disconnect();
    this.rig.dispose();
    this.screen.dispose();
  }

  #resize({ width, height }: DOMRectReadOnly): void {
    this.screen.size.set(Math.round(width), Math.round(height));
    if (width >= 1 && height >= 1) this.rig.setSize(width, height);
    this.redraw();
  }

  #frame(content: Content): void {
    const inputs = [content.shown, content.overlays];
    if (content.shown.passing || sameItems(inputs, this.#framed)) return;
    this.#framed = inputs;
    const wasWhole = this.rig.visibility !== 'spilling';
    this.rig.setContent(contentBox(content), bestDirection(content.shown));
    this.#outgrown ||= wasWhole;
  }

  #draw(): void {
    const content = this.#content;
    const { size, pixelRatio, graphics } = this.screen;
    if (content && size.x > 0 && size.y > 0 && graphics === 'working') {
      this.#frame(content);
      this.rig.advance(performance.now());
      this.#stage.setContent(content);
      const ends = this.#stage.follow(this.rig, size, pixelRatio);
      this.#axisLabels = ends.map(([name, point]) => ({ text: name, point, look: `axis ${name}` }));
      this.screen.draw(this.#stage.scene, this.rig.camera);
      this.#placeLabels();
      this.#count(content);
    }
    this.#request = 0;
    if (this.rig.gliding && graphics === 'working') this.redraw();
    else this.#report();
  }

  #count(content: Content): void {
    this.frames++;
    if (content.shown.scene && content.shown.scene !== this.#drawn?.shown.scene) {
      performance.clearMarks('model-drawn');
      performance.mark('model-drawn');
    }
    this.#drawn = content;
  }

  #placeLabels(): void {
    const point = this.#vertex;
    const vertex = point ? [{ text: viewerText.point(coordinates(point)), point, look: 'vertex' }] : [];
    const labels = [...this.#axisLabels, ...this.#names, ...vertex];
    render(renderLabels(labels, this.rig.camera, this.screen.size), this.labelHolder);
  }

  #report(): void {
    const visibility = this.rig.gliding ? 'whole' : this.rig.visibility;
    this.#outgrown &&= visibility === 'spilling';
    this.onReport({
      graphics: this.screen.graphics,
      gridSpacing: this.#stage.gridSpacing,
      astray: visibility === 'lost' || this.#outgrown,
      busy: this.#request !== 0,
    });
  }
}

function ingredients({ selected, ...rest }: Content): unknown[] {
  return [selected?.start, selected?.end, ...Object.values(rest)];
}
