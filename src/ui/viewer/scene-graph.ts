import { Box3, Scene, Vector3, type Vector2 } from 'three';
import type { Span } from '../../language/source.js';
import type { Overlay } from '../state/workbench.js';
import { Axes, type AxisName } from './axes.js';
import type { CameraRig } from './camera-rig.js';
import { CursorMarker } from './cursor.js';
import { drawGlow, drawMeshes, drawOverlays, drawPaths } from './drawings.js';
import { BED, boxAround, directions, halfHeightAt } from './framing.js';
import { Grid } from './grid.js';
import { Layer, segments, type Drawable } from './layer.js';
import { Materials } from './materials.js';
import { sameItems, type DisplayedScene } from './displayed-scene.js';
import { sitesWithin } from './sites.js';

/** Everything that decides the picture, but for the camera. */
export interface ViewportContent {
  readonly displayed: DisplayedScene;
  /** In the scene's own text. */
  readonly selected: Span | null;
  readonly overlays: readonly Overlay[];
  readonly openEdges: Float32Array | null;
  readonly wireframe: boolean;
  readonly dimmed: boolean;
  readonly dark: boolean;
}

/** A smaller path, in millimetres, would be lost on the bed. */
const LEAST_BED_PATH = 4;

/** What the camera should show: the model, its paths and a lesson's target. */
export function contentBox({ displayed: { scene, meshes }, overlays }: ViewportContent): Box3 {
  const paths = scene?.paths.filter((path) => path.role !== 'used') ?? [];
  const box = boxAround([
    ...[...meshes, ...paths, ...overlays.flatMap((overlay) => overlay.meshes)].map(
      ({ positions }) => positions,
    ),
    ...overlays.flatMap((overlay) => overlay.paths ?? []),
  ]);
  if (!scene || meshes.length > 0 || box.isEmpty()) return box;
  box.expandByPoint(new Vector3(...scene.cursor.position));
  // One vertex has no size of its own: it is seen by how far it is from the start.
  if (box.min.equals(box.max)) box.expandByPoint(new Vector3());
  const size = box.min.distanceTo(box.max);
  if (size === 0) return box.makeEmpty();
  // Fitted closely, `move 5` and `move 10` would make the very same picture.
  return size >= LEAST_BED_PATH && box.intersectsBox(BED) ? box.union(BED) : box;
}

/** A flat plan is best seen from above. */
export function bestDirection({ scene, meshes }: DisplayedScene): Vector3 {
  const isPlan = meshes.length === 0 && scene?.paths.some(({ role }) => role === 'line');
  return isPlan ? directions.top : directions.corner;
}

/** The three.js scene. Each layer is rebuilt only when what it shows has changed. */
export class SceneGraph {
  readonly scene = new Scene();
  readonly #materials = new Materials();
  readonly #grid = new Grid(this.#materials.grid);
  readonly #axes = new Axes(this.#materials);
  readonly #cursor = new CursorMarker(this.#materials);
  readonly #layers = new Map<string, { readonly layer: Layer; inputs: readonly unknown[] }>();
  #displayed: DisplayedScene | undefined;

  constructor() {
    this.#fill('grid', [this.#grid], () => [this.#grid.lines]);
    this.#fill('axes', [this.#axes], () => this.#axes.lines);
    this.#fill('cursor', [this.#cursor], () => this.#cursor.drawables);
  }

  get gridSpacing(): number {
    return this.#grid.spacing;
  }

  setContent({ displayed, selected, overlays, openEdges, wireframe, dimmed, dark }: ViewportContent): void {
    const materials = this.#materials;
    const { meshes } = (this.#displayed = displayed);
    const { paths = [], sites = [] } = displayed.scene ?? {};
    const ghosts = overlays.filter(({ role }) => role === 'ghost');
    const differences = overlays.filter(({ role }) => role !== 'ghost');
    this.#cursor.resting =
      !displayed.stepping && meshes.length > 0 && !paths.some(({ role }) => role === 'loose');
    materials.setDark(dark);
    materials.setDimmed(dimmed);
    this.#fill('model', [wireframe, ...meshes], () => drawMeshes(meshes, materials, wireframe));
    this.#fill('paths', [displayed.scene], () => drawPaths(paths, materials));
    this.#fill('ghost', ghosts, () => drawOverlays(ghosts, materials));
    this.#fill('differences', differences, () => drawOverlays(differences, materials));
    this.#fill('edges', [openEdges], () => (openEdges ? segments(openEdges, materials.strokes.open) : []));
    // The block just edited is selected, and its glow would paint over the very stretch that is marked as extra.
    const strays = differences.some((overlay) => overlay.role === 'extra' && overlay.paths?.length);
    this.#fill('glow', [displayed, selected?.start, selected?.end, strays], () =>
      selected
        ? drawGlow({ meshes, paths: strays ? [] : paths }, sitesWithin(sites, selected), materials)
        : [],
    );
  }

  /** Fits the grid, the axes and the cursor to the view, and gives the places for the axes' labels. */
  follow({ camera, viewpoint }: CameraRig, size: Vector2, pixelRatio: number): [AxisName, Vector3][] {
    this.#materials.setScale(size, pixelRatio, (2 * halfHeightAt(viewpoint.distance)) / size.y);
    this.#grid.follow(viewpoint, size.y);
    this.#cursor.follow(this.#displayed?.scene?.cursor, camera, size.y);
    return this.#axes.follow(camera, size, viewpoint.target);
  }

  #fill(
    name: ConstructorParameters<typeof Layer>[0],
    inputs: readonly unknown[],
    draw: () => readonly Drawable[],
  ): void {
    const filled = this.#layers.get(name);
    if (filled && sameItems(filled.inputs, inputs)) return;
    const layer = filled?.layer ?? new Layer(name);
    layer.replace(draw());
    this.scene.add(layer);
    this.#layers.set(name, { layer, inputs });
  }
}
