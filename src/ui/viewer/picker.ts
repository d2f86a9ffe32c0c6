import { Vector2 } from 'three';
import type { Span } from '../../language/source.js';
import { announce } from '../kit/notices.js';
import type { Workbench } from '../state/workbench.js';
import { viewerText } from '../strings/viewer.js';
import { carrySpan } from '../text-editor/difference.js';
import { coordinates } from './describe.js';
import { pickSite, pickVertex, type Targets } from './picking.js';
import type { Shown } from './shown.js';
import { piecesOf, vertexAt } from './sites.js';
import type { View } from './view.js';

const REACH = { mouse: 9, touch: 22 };
/** A press that travels further than this is a drag. */
const CLICK_PIXELS = { mouse: 4, touch: 10 };
const HOVER_MILLISECONDS = 40;
/** A larger model is searched for corners on a click, but not under a passing pointer. */
const MOST_HOVERED_TRIANGLES = 150_000;
const MOST_SPOKEN_CHARACTERS = 80;

const kindOf = ({ pointerType }: PointerEvent) => (pointerType === 'touch' ? 'touch' : 'mouse');

/** Leads from the picture to the program, and to coordinates, by pointer or by key. */
export class Picker {
  #press: Vector2 | null = null;
  #hover: ReturnType<typeof setTimeout> | undefined;
  #vertexIndex: number | null = null;
  /** A selection points into the text as it was at the time. */
  #selection = { span: null as Span | null, source: '' };

  constructor(
    private readonly holder: HTMLElement,
    private readonly view: View,
    private readonly bench: Workbench,
    private readonly shown: () => Shown,
    signal: AbortSignal,
  ) {
    holder.addEventListener('pointerdown', (event) => this.#down(event), { signal });
    holder.addEventListener('pointermove', (event) => this.#move(event), { signal });
    holder.addEventListener('pointerup', (event) => this.#up(event), { signal });
    holder.addEventListener('pointerleave', (event) => kindOf(event) === 'mouse' && this.#forgetVertex(), {
      signal,
    });
  }

  /** The selection, as a span of the text that the scene came from. */
  get selected(): Span | null {
    const { span } = this.bench.selection.state;
    if (span !== this.#selection.span) this.#selection = { span, source: this.bench.work.source };
    return span && carrySpan(span, this.#selection.source, this.shown().source);
  }

  pickMiddle(): void {
    const span = this.#spanAt(this.view.screen.size.clone().divideScalar(2), REACH.touch);
    this.#select(span);
    if (!span) announce(viewerText.nothingThere);
  }

  nextPiece(step: 1 | -1): void {
    const pieces = piecesOf(this.shown());
    const now = this.selected;
    const index = pieces.findIndex(({ start, end }) => start === now?.start && end === now.end);
    const next = index < 0 && step < 0 ? pieces.at(-1) : pieces.at((index + step) % pieces.length);
    if (next) this.#select(next);
    else announce(viewerText.nothingThere);
  }

  nextVertex(step: 1 | -1): void {
    this.#vertexIndex = this.#vertexIndex === null ? Math.min(step, 0) : this.#vertexIndex + step;
    const found = vertexAt(this.shown(), this.#vertexIndex);
    this.view.markVertex(found?.point ?? null);
    announce(
      found
        ? viewerText.vertex(found.number, found.count, coordinates(found.point))
        : viewerText.nothingThere,
    );
  }

  clear(): void {
    this.#forgetVertex();
    this.#select(null);
  }

  get #targets(): Targets {
    const { meshes, scene } = this.shown();
    return { meshes, paths: scene?.paths ?? [] };
  }

  #place({ clientX, clientY }: PointerEvent): Vector2 {
    const { left, top } = this.holder.getBoundingClientRect();
    return new Vector2(clientX - left, clientY - top);
  }

  #down(event: PointerEvent): void {
    this.#forgetVertex();
    this.#press = event.isPrimary && event.button === 0 ? this.#place(event) : null;
  }

  #move(event: PointerEvent): void {
    const at = this.#place(event);
    if (this.#press && this.#press.distanceTo(at) > CLICK_PIXELS[kindOf(event)]) this.#press = null;
    if (event.buttons !== 0) return;
    clearTimeout(this.#hover);
    this.#hover = setTimeout(() => {
      const { meshes, paths } = this.#targets;
      const triangles = meshes.reduce((sum, { sites }) => sum + sites.length, 0);
      const targets = { paths, meshes: triangles > MOST_HOVERED_TRIANGLES ? [] : meshes };
      this.view.markVertex(pickVertex(this.view.aim(at, REACH.mouse), targets));
    }, HOVER_MILLISECONDS);
  }

  #up(event: PointerEvent): void {
    const at = this.#press;
    this.#press = null;
    if (!at) return;
    const reach = REACH[kindOf(event)];
    this.#select(this.#spanAt(at, reach));
    this.view.markVertex(pickVertex(this.view.aim(at, reach), this.#targets));
  }

  #spanAt(at: Vector2, reach: number): Span | null {
    const site = pickSite(this.view.aim(at, reach), this.#targets);
    return (site !== null && this.shown().scene?.sites[site]?.span) || null;
  }

  #select(inScene: Span | null): void {
    const { source } = this.bench.work;
    const span = inScene && carrySpan(inScene, this.shown().source, source);
    // A fresh object, so that picking the same piece again brings its block back into view.
    this.bench.select(span && { ...span }, 'viewer');
    if (!span) return;
    const line = source.slice(0, span.start).split('\n').length;
    announce(
      viewerText.piece(
        line,
        source.slice(span.start, Math.min(span.end, span.start + MOST_SPOKEN_CHARACTERS)),
      ),
    );
  }

  #forgetVertex(): void {
    clearTimeout(this.#hover);
    this.#vertexIndex = null;
    this.view.markVertex(null);
  }
}
