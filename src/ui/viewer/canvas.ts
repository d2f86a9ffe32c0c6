import { Vector2, type Camera, type Scene, type WebGLRenderer } from 'three';
import { newRenderer } from './renderer.js';

export type GraphicsState = 'working' | 'lost' | 'absent';

const MOST_PIXEL_RATIO = 2;
/** How long the browser has to give a lost context back before a new one is asked for. */
const RESTORE_MILLISECONDS = 2000;

/** The canvas and its renderer, kept alive through a lost context. */
export class Canvas {
  /** In CSS pixels. */
  readonly size = new Vector2();
  #renderer: WebGLRenderer | null = null;
  #restoreTimer: ReturnType<typeof setTimeout> | undefined;
  readonly #holder: HTMLElement;
  readonly #onChange: () => void;

  constructor(holder: HTMLElement, onChange: () => void) {
    this.#holder = holder;
    this.#onChange = onChange;
    this.restart();
  }

  get graphics(): GraphicsState {
    if (!this.#renderer) return 'absent';
    return this.#renderer.getContext().isContextLost() ? 'lost' : 'working';
  }

  get pixelRatio(): number {
    return Math.min(devicePixelRatio, MOST_PIXEL_RATIO);
  }

  /** How many geometries have buffers on the graphics card. */
  get geometries(): number {
    return this.#renderer?.info.memory.geometries ?? 0;
  }

  restart(): void {
    this.dispose();
    // On a dense screen the steps in an edge are too small to be worth smoothing.
    this.#renderer = newRenderer({ antialias: this.pixelRatio < MOST_PIXEL_RATIO });
    const canvas = this.#renderer?.domElement;
    if (!canvas) return;
    canvas.addEventListener('webglcontextlost', this.#lost);
    canvas.addEventListener('webglcontextrestored', this.#restored);
    this.#holder.prepend(canvas);
  }

  draw(scene: Scene, camera: Camera): void {
    const renderer = this.#renderer;
    if (!renderer) return;
    // Setting a canvas's size clears it and makes new buffers, even when the size is the same.
    if (!renderer.getSize(new Vector2()).equals(this.size) || renderer.getPixelRatio() !== this.pixelRatio) {
      renderer.setDrawingBufferSize(this.size.x, this.size.y, this.pixelRatio);
    }
    renderer.render(scene, camera);
  }

  dispose(): void {
    clearTimeout(this.#restoreTimer);
    const renderer = this.#renderer;
    if (!renderer) return;
    renderer.domElement.removeEventListener('webglcontextlost', this.#lost);
    renderer.domElement.removeEventListener('webglcontextrestored', this.#restored);
    renderer.domElement.remove();
    renderer.dispose();
    if (this.graphics === 'working') renderer.forceContextLoss();
    this.#renderer = null;
  }

  readonly #lost = (): void => {
    this.#restoreTimer = setTimeout(() => {
      this.restart();
      this.#onChange();
    }, RESTORE_MILLISECONDS);
    this.#onChange();
  };

  readonly #restored = (): void => {
    clearTimeout(this.#restoreTimer);
    this.#onChange();
  };
}
