import { Vector2 } from 'three';
import type { Span } from '../../language/source.js';
import { t } from '../../messages/format.js';
import { announce } from '../kit/notices.js';
import type { Workbench } from '../state/workbench.js';
import { carrySpan } from '../text-editor/difference.js';
import { coordinates } from './describe.js';
import { insidesOf, wholeSurfaces } from './insides.js';
import { pickInside } from './pick-inside.js';
import { pickSite, pickVertex, plainRay, rayThrough, type Picked, type PickTargets } from './picking.js';
import type { DisplayedScene } from './displayed-scene.js';
import { visibleSpans, vertexAt } from './sites.js';
import type { Viewport } from './viewport.js';

export const REACH = { mouse: 9, touch: 22 };
/** A press that travels further than this is a drag. */
const CLICK_PIXELS = { mouse: 4, touch: 10 };
const HOVER_MILLISECONDS = 40;
/** A larger model is searched for corners on a click, but not under a passing pointer. */
const MOST_HOVERED_TRIANGLES = 150_000;
const MOST_SPOKEN_CHARACTERS = 80;

const kindOf = ({ pointerType }: PointerEvent) => (pointerType === 'touch' ? 'touch' : 'mouse');

/** A place in the view, in CSS pixels from its top left. */
export interface Spot {
  readonly x: number;
  readonly y: number;
}

/** Whatever has taken over hovering and clicking. `reach` is how far off the pointer may be, in pixels. */
export interface PointerDelegate {
  hover(at: Spot | null, reach: number): void;
  click(at: Spot, reach: number): void;
}

/** Leads from the picture to the program, and to coordinates, by pointer or by key. */
export class Picker {
  delegate: PointerDelegate | null = null;
  /** What is buried can then be picked too. */
  seeThrough = false;
  #picked: {
    readonly what: Picked;
    readonly as: Span | null;
    readonly from: DisplayedScene;
    readonly at: Vector2;
  } | null = null;
  #press: Vector2 | null = null;
  #hover: ReturnType<typeof setTimeout> | undefined;
  #vertexIndex: number | null = null;
  /** A selection points into the text as it was at the time. */
  #selection = { span: null as Span | null, source: '' };
  readonly #holder: HTMLElement;
  readonly #viewport: Viewport;
  readonly #bench: Workbench;
  readonly #displayed: () => DisplayedScene;

  constructor(
    holder: HTMLElement,
    viewport: Viewport,
    bench: Workbench,
    displayed: () => DisplayedScene,
    signal: AbortSignal,
  ) {
    this.#holder = holder;
    this.#viewport = viewport;
    this.#bench = bench;
    this.#displayed = displayed;
    holder.addEventListener('pointerdown', (event) => this.#down(event), { signal });
    holder.addEventListener('pointermove', (event) => this.#move(event), { signal });
    holder.addEventListener('pointerup', (event) => this.#up(event), { signal });
    holder.addEventListener('pointerleave', (event) => kindOf(event) === 'mouse' && this.#leave(), {
      signal,
    });
  }

  /** The selection, as a span of the text that the scene came from. */
  get selected(): Span | null {
    const { span } = this.#bench.selection.state;
    if (span !== this.#selection.span) this.#selection = { span, source: this.#bench.work.source };
    return span && carrySpan(span, this.#selection.source, this.#displayed().source);
  }

  /** Just what was clicked, if the selection came from a click on this scene. One span may make many things. */
  get picked(): Picked | null {
    const last = this.#picked;
    const holds =
      last?.as === this.#bench.selection.state.span && last.from.scene === this.#displayed().scene;
    return holds ? last.what : null;
  }

  pickMiddle(): void {
    const { rig, canvas } = this.#viewport;
    const middle = rig.viewpoint.shift.clone().addScalar(0.5).multiply(canvas.size);
    if (!this.#pick(middle, REACH.touch)) announce(t('viewer-nothing-there'));
  }

  nextSpan(step: 1 | -1): void {
    const displayed = this.#displayed();
    const meshes = this.seeThrough ? wholeSurfaces(insidesOf(displayed)) : displayed.meshes;
    const spans = visibleSpans({ ...displayed, meshes });
    const now = this.selected;
    const index = spans.findIndex(({ start, end }) => start === now?.start && end === now.end);
    const next = index < 0 && step < 0 ? spans.at(-1) : spans.at((index + step) % spans.length);
    if (next) this.#select(next);
    else announce(t('viewer-nothing-there'));
  }

  nextVertex(step: 1 | -1): void {
    this.#vertexIndex = this.#vertexIndex === null ? Math.min(step, 0) : this.#vertexIndex + step;
    const found = vertexAt(this.#displayed(), this.#vertexIndex);
    this.#viewport.markVertex(found?.point ?? null);
    announce(
      found
        ? t('viewer-vertex', { number: found.number, count: found.count, ...coordinates(found.point) })
        : t('viewer-nothing-there'),
    );
  }

  clear(): void {
    this.#forgetVertex();
    this.#select(null);
  }

  get #targets(): PickTargets {
    const { meshes, scene } = this.#displayed();
    return { meshes, paths: scene?.paths ?? [] };
  }

  #pointOf({ clientX, clientY }: PointerEvent): Vector2 {
    const { left, top } = this.#holder.getBoundingClientRect();
    return new Vector2(clientX - left, clientY - top);
  }

  #down(event: PointerEvent): void {
    this.#forgetVertex();
    this.#press = event.isPrimary && event.button === 0 ? this.#pointOf(event) : null;
  }

  #move(event: PointerEvent): void {
    const at = this.#pointOf(event);
    if (this.#press && this.#press.distanceTo(at) > CLICK_PIXELS[kindOf(event)]) this.#press = null;
    if (event.buttons !== 0) return;
    clearTimeout(this.#hover);
    this.#hover = setTimeout(() => {
      const { meshes, paths } = this.#targets;
      const triangles = meshes.reduce((sum, { sites }) => sum + sites.length, 0);
      const large = triangles > MOST_HOVERED_TRIANGLES;
      if (this.delegate) return this.delegate.hover(large ? null : at, REACH.mouse);
      const targets = { paths, meshes: large ? [] : meshes };
      this.#viewport.markVertex(pickVertex(this.#viewport.aim(at, REACH.mouse), targets));
    }, HOVER_MILLISECONDS);
  }

  #up(event: PointerEvent): void {
    const at = this.#press;
    this.#press = null;
    if (!at) return;
    const reach = REACH[kindOf(event)];
    if (this.delegate) return this.delegate.click(at, reach);
    this.#pick(at, reach);
    this.#viewport.markVertex(pickVertex(this.#viewport.aim(at, reach), this.#targets));
  }

  #leave(): void {
    this.#forgetVertex();
    this.delegate?.hover(null, REACH.mouse);
  }

  #thingAt(at: Vector2, reach: number): Picked | null {
    const aim = this.#viewport.aim(at, reach);
    if (!this.seeThrough) return pickSite(aim, this.#targets);
    const again = this.#picked && this.#picked.at.distanceTo(at) <= reach ? this.picked?.site : undefined;
    const path = pickSite(aim, { ...this.#targets, meshes: [] });
    if (path && again === undefined) return path;
    return pickInside(plainRay(rayThrough(aim)), insidesOf(this.#displayed()), again) ?? path;
  }

  /** Gives whether there was anything to select. */
  #pick(at: Vector2, reach: number): boolean {
    const from = this.#displayed();
    const what = this.#thingAt(at, reach);
    const span = (what && from.scene?.sites[what.site]?.span) ?? null;
    this.#select(span);
    this.#picked = what && { what, as: this.#bench.selection.state.span, from, at };
    return span !== null;
  }

  #select(inScene: Span | null): void {
    const { source } = this.#bench.work;
    const span = inScene && carrySpan(inScene, this.#displayed().source, source);
    // A fresh object, so that picking the same thing again brings its block back into view.
    this.#bench.select(span && { ...span }, 'viewer');
    if (!span) return;
    const line = source.slice(0, span.start).split('\n').length;
    const code = source.slice(span.start, Math.min(span.end, span.start + MOST_SPOKEN_CHARACTERS));
    announce(t('viewer-made-by', { line, code }));
  }

  #forgetVertex(): void {
    clearTimeout(this.#hover);
    this.#vertexIndex = null;
    this.#viewport.markVertex(null);
  }
}
