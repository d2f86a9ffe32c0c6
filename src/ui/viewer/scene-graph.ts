import { Scene, type Vector2 } from 'three';
import type { Motion } from '../../engine/replay.js';
import type { Span } from '../../language/source.js';
import type { Overlay, PrintMarks } from '../state/workbench.js';
import { Axes } from './axes.js';
import type { CameraRig } from './camera-rig.js';
import { CursorMarker } from './cursor.js';
import { sameItems, type DisplayedScene } from './displayed-scene.js';
import { drawCreases, drawInsides, drawMeshes, drawOverlays, drawPaths } from './drawings.js';
import type { Framed } from './follower.js';
import { drawFormer } from './former.js';
import { halfHeightAt } from './framing.js';
import { Grid } from './grid.js';
import { insidesOf, wholeSurfaces } from './insides.js';
import type { SceneLabel } from './labels.js';
import { Layer, segments, type Drawable, type Drawing } from './layer.js';
import { Materials } from './materials.js';
import { drawMotion } from './motion.js';
import { drawPrintMarks } from './print-marks.js';
import { drawChosenSteps, outlineChosen } from './selection.js';
import { sitesWithin } from './sites.js';
import type { ViewChoices } from './view-choices.js';

/** Everything that decides the picture, but for the camera. */
export interface ViewportContent {
  readonly displayed: DisplayedScene;
  /** In the scene's own text. */
  readonly selected: Span | null;
  readonly overlays: readonly Overlay[];
  readonly openEdges: Float32Array | null;
  readonly printMarks: PrintMarks | null;
  readonly choices: ViewChoices;
  /** While stepping. */
  readonly motion: Motion | null;
  readonly dimmed: boolean;
  readonly dark: boolean;
}

/** The three.js scene. Each layer is rebuilt only when what it shows has changed. */
export class SceneGraph {
  readonly scene = new Scene();
  readonly #materials = new Materials();
  readonly #grid = new Grid(this.#materials.grid);
  readonly #axes = new Axes(this.#materials);
  readonly #cursor = new CursorMarker(this.#materials);
  readonly #layers = new Map<string, { layer: Layer; drawing: Drawing; inputs: readonly unknown[] }>();

  constructor() {
    this.#fill('grid', [], () => [this.#grid.lines]);
    this.#fill('axes', [], () => this.#axes.lines);
    this.#fill('cursor', [], () => this.#cursor);
  }

  get gridSpacing(): number {
    return this.#grid.spacing;
  }

  setContent(content: ViewportContent): void {
    const { displayed, motion, overlays, openEdges, printMarks, choices, dimmed, dark } = content;
    const materials = this.#materials;
    const { meshes, scene } = displayed;
    const ghosts = overlays.filter(({ role }) => role === 'ghost');
    const differences = overlays.filter(({ role }) => role !== 'ghost');
    this.#cursor.show(displayed);
    materials.setDark(dark);
    materials.setDimmed(dimmed);
    materials.crease.uniforms.overDark.value = dark && choices.seeThrough;
    this.#fill('model', [choices.wireframe, choices.seeThrough, ...meshes], () =>
      choices.seeThrough
        ? drawInsides(insidesOf(displayed), materials)
        : drawMeshes(meshes, materials, choices.wireframe),
    );
    this.#fill('paths', [scene], () => drawPaths(scene?.paths ?? [], materials));
    this.#fill('ghost', ghosts, () => drawOverlays(ghosts, materials));
    this.#fill('differences', differences, () => drawOverlays(differences, materials));
    this.#fill('edges', [openEdges], () => (openEdges ? segments(openEdges, materials.strokes.open) : []));
    this.#fill('printMarks', [printMarks], () => (printMarks ? drawPrintMarks(printMarks, materials) : []));
    this.#fill('motion', [motion], () => (motion ? drawMotion(motion, materials) : []));
    this.#setSelection(content);
  }

  /** Creases take a while to find, so a large model may be drawn without them at first. */
  setCreases({ displayed, choices }: ViewportContent, ready: boolean): void {
    this.#fill('creases', [ready, choices.wireframe, choices.seeThrough, ...displayed.meshes], () => {
      if (!ready || choices.wireframe) return [];
      return drawCreases(
        choices.seeThrough ? wholeSurfaces(insidesOf(displayed)) : displayed.meshes,
        this.#materials,
      );
    });
  }

  setFormer(former: Framed | null): void {
    this.#fill('former', [former], () => (former ? drawFormer(former, this.#materials) : []));
  }

  /** Fits to the view whatever depends on it, and gives the labels that go with those things. */
  follow({ camera, viewpoint, pane }: CameraRig, size: Vector2, pixelRatio: number): SceneLabel[] {
    this.#materials.setScale(size, pixelRatio, (2 * halfHeightAt(viewpoint.distance)) / size.y);
    this.#grid.follow(viewpoint, size.y);
    const ends = this.#axes.follow(camera, pane, viewpoint.target, this.#cursor.position);
    return [
      ...ends.map(([name, point]) => ({ text: name, point, look: `axis ${name}` })),
      ...[...this.#layers.values()].flatMap(({ drawing }) => drawing.follow?.(camera, size.y) ?? []),
    ];
  }

  #setSelection({ displayed, selected, overlays }: ViewportContent): void {
    const { paths = [], sites = [] } = displayed.scene ?? {};
    const chosen = () => (selected ? sitesWithin(sites, selected) : new Uint8Array());
    const span = [selected?.start, selected?.end];
    const solids = this.#fill('glow', [...span, sites, ...displayed.meshes], () =>
      outlineChosen(displayed, chosen(), this.#materials),
    );
    // The block just edited is selected, and its glow would paint over the very stretch that is marked as extra.
    const strays = overlays.some((overlay) => overlay.role === 'extra' && overlay.paths?.length);
    this.#fill('steps', [...span, displayed, strays], () => {
      // Once a solid glows, the path that it was built on would only clutter it.
      const walked = solids.drawables.length > 0 ? paths.filter(({ role }) => role !== 'used') : paths;
      return selected && !strays ? drawChosenSteps(walked, chosen(), this.#materials) : [];
    });
  }

  #fill(
    name: ConstructorParameters<typeof Layer>[0],
    inputs: readonly unknown[],
    draw: () => Drawing | readonly Drawable[],
  ): Drawing {
    const filled = this.#layers.get(name);
    if (filled && sameItems(filled.inputs, inputs)) return filled.drawing;
    const layer = filled?.layer ?? new Layer(name);
    const drawn = draw();
    const drawing = 'drawables' in drawn ? drawn : { drawables: drawn };
    layer.replace(drawing.drawables);
    this.scene.add(layer);
    this.#layers.set(name, { layer, drawing, inputs });
    return drawing;
  }
}
